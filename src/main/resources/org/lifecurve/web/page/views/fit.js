// Actual against formula, with the parameters in hand; other laws beside it; and actual against expected deaths.
import { button, caption, cell, folded, headlines, menu, row, rowsOf, stack, table, withLimits } from "../controls.js";
import { h } from "../dom.js";
import { card, chips, empty, field, lawTitle, more, notesOf, otherInputs, remarks } from "../fields.js";
import { figure, room } from "../figure.js";
import { againstStandard, fitScope, graduating, sourceScopes, STANDARD, yearInHand } from "../graduation.js";
import { assigned, assignments, decimals, items, sentence, significant, without } from "../numerals.js";
import { GREY, INK, keysOf, panelOf, restyled } from "../panels.js";
import { isCounted, isExperience, periodOf } from "../populations.js";
import { namesOf, set } from "../scopes.js";
import { ask, catalogue, request } from "../server.js";
import { beforeDrag } from "../study.js";
import { takeaway } from "../takeaway.js";
import { toolbar, yearMenu } from "./shared.js";
import { parameterCard, parametersOf } from "./parameters.js";

/** @import { Children } from "../dom.js" */
/** @import { Population } from "../populations.js" */
/** @import { Options, Request, Result, Row, Series } from "../replies.js" */
/** @import { Scope } from "../scopes.js" */
/** @typedef {Record<string, Result>} Results */

const AGES_SHOWN = [20, 40, 65, 80];

/** @type {(shown: Results, actual: Result | undefined, isMoved: boolean, isCurve: boolean) => HTMLElement} */
function scores({ Fit: fit, Expectations: formula }, actual, isMoved, isCurve) {
  const [fitted] = fit.rows;
  const ages = (formula?.rows ?? []).filter(({ age }, i) => !i || AGES_SHOWN.includes(age));
  return headlines([
    [
      "s2",
      `S² at ${fitted.first_age}–${fitted.last_age}`,
      cell(fit, fitted, "s2", (s2) => (s2 < 1e-6 ? "0.0000" : significant(s2, 4))),
    ],
    ...ages.map(
      (own) =>
        /** @type {[string, Children, Children]} */ ([
          `e${own.age}`,
          [
            `e${own.age}, ${isCurve ? "given" : "actual"} `,
            cell(
              actual,
              actual?.rows.find(({ age }) => age === own.age),
              "ex",
              decimals,
            ),
          ],
          cell(formula, own, "ex", decimals),
        ]),
    ),
    [
      "verdict",
      isMoved ? "Parameters" : `Verdict, by ${fitted.loss} loss`,
      isMoved ? "moved by hand" : fitted.status.replaceAll("+", ", "),
    ],
  ]);
}

/** The command's figure, with the law's terms and the curve before a move laid under it. @type {(shown: Results, best: Results, height: number) => Children[]} */
function curves(shown, best, height) {
  const [rates, residuals] = ["q", "residuals"].map((id) => panelOf(shown.Figure, id));
  if (!rates) return [];
  const terms = panelOf(shown.Terms, "q")?.series.filter(({ role }) => role === "TERM") ?? [];
  const before = shown.Figure !== best.Figure && !shown.Ranking ? (panelOf(best.Figure, "q")?.series ?? []) : [];
  const under = [
    ...(terms.length > 1 ? terms : []),
    ...before
      .filter(({ role }) => role === "FORMULA")
      .slice(0, 1)
      .map((series) => restyled(series, "before the move", GREY)),
  ];
  // Beside its terms, which have the palette's first colours, one law is drawn in ink.
  /** @type {(series: Series) => Series} */
  const inked = (series) => (series.role === "FORMULA" && !shown.Ranking ? restyled(series, series.name, INK) : series);
  const own = [...rates.series.map(inked), ...under].filter(({ role }) => role !== "LIMITS");
  const keys = d3.groups(own, ({ name }) => name).map(([name, [{ pen }]]) => ({ name, pens: [pen] }));
  const up = terms.length > 1 && rates.up.scale === "LOG" ? { ...rates.up, low: rates.up.low / 3 } : rates.up;
  return [
    figure(
      { ...rates, up, series: [...under, ...rates.series.map(inked)] },
      { id: "curve", width: room(), height, keys, title: "Probability of death within a year, by age" },
    ),
    figure(residuals && { ...residuals, series: residuals.series.map(inked) }, {
      id: "residuals",
      width: room(),
      height: 120,
    }),
  ];
}

/** @type {(ranking: Result) => HTMLElement} */
function ranked(ranking) {
  const headings = {
    s2: "S²",
    loss_value: "loss",
    aic: "AIC",
    bic: "BIC",
    qaic: "quasi-AIC",
    parameters: "parameters",
  };
  const columns = Object.keys(headings).filter((name) => ranking.rows.some((law) => law[name] != null));
  const { first_age: first, last_age: last } = ranking.rows[0];
  return table(
    "ranking",
    [`Ranked at ages ${first}–${last}`, ...columns.map((name) => Reflect.get(headings, name)), "verdict"],
    ranking.rows.map((law) => [
      [cell(ranking, law, "rank"), `. ${lawTitle(law.law)}`],
      ...columns.map((name) => cell(ranking, law, name)),
      law.status?.replaceAll("+", ", "),
    ]),
  );
}

/** @type {(results: Results, scopes: Scope[]) => Children[]} */
function experience({ Deaths: deaths, "Deaths by age": drawn }, scopes) {
  const total = deaths?.rows.at(-1);
  return [
    total && [
      h("h2", {}, `Actual against expected deaths, by ${total.against}`),
      headlines([
        ["actual", "Actual", cell(deaths, total, "actual")],
        ["expected", "Expected", cell(deaths, total, "expected")],
        ["ratio", "Actual ÷ expected, with 95% limits", withLimits(deaths, total, "ratio", 3)],
      ]),
      h(
        "div",
        {},
        drawn?.plots[0]?.panels.map((panel, i) =>
          figure(panel, { id: `deaths-${i}`, width: room(), height: 170, keys: i ? [] : keysOf(drawn) }),
        ),
      ),
      folded(
        "by-age",
        "By age, in figures",
        rowsOf("deaths-by-age", deaths, ["against", "against_year", "against_sex", "age", "width"]),
      ),
    ],
    remarks("deaths", notesOf([deaths]), scopes),
  ];
}

/** @type {(scope: Scope) => Children} */
function rivalFields(scope) {
  const rivals = items(scope.values.rival);
  const others = catalogue.laws.filter(({ name }) => !rivals.includes(name)).map(({ name, title }) => [name, title]);
  return [
    h(
      "div",
      { class: "field", "data-choice": "fit rival" },
      h("label", { for: "fit-rival" }, "Beside it"),
      menu(
        "fit-rival",
        "Beside it",
        [["", "Add a law…"], ...others],
        "",
        (law) => law && set(scope, { rival: [...rivals, law].join(",") }),
      ),
    ),
    ...rivals.map((law) =>
      button(
        `${lawTitle(law)} ×`,
        () =>
          set(scope, {
            rival: items(scope.values.rival)
              .filter((other) => other !== law)
              .join(","),
          }),
        { class: "chip" },
      ),
    ),
  ];
}

/** @param {Population} one */
export function fitView(one) {
  const { source, options, table: given } = yearInHand(one);
  const scope = fitScope(one);
  const { values } = scope;
  const scopes = [scope, ...sourceScopes(one)];
  const [isCurve, counted] = [given.holds === "parameters", isCounted(given)];
  const usualResiduals = isExperience(one) ? "standardised" : "relative";
  /** @type {(chosen: Options) => (Request | false)[]} */
  const requests = (chosen) => {
    const all = { ...options, ...chosen };
    const law = [chosen.law, chosen.against && "reference", isCurve && !chosen.law && !chosen.formula && given.law];
    const drawn = { ...all, law: law.filter(Boolean).join(",") };
    const alone = !chosen.law?.includes(",") && !(chosen.law && (chosen.formula || chosen.against));
    return [
      request("Fit", "fit", source, all),
      request("Expectations", "fit", source, { ...without(all, ["dispersion"]), show: "expectations" }),
      request("Figure", "plot fit", source, {
        ...drawn,
        "no-band": true,
        standardised: counted && (values.residuals ?? usualResiduals) === "standardised",
      }),
      alone && !chosen.against && request("Terms", "plot terms", source, all),
      !alone && request("Ranking", "fit", source, { ...all, show: "ranking" }),
    ];
  };
  const best = ask(`${one.key} fit`, [...requests(graduating(values)), request("Actual", "table", source, options)]);
  const fitted = best.results.Fit?.failed ? undefined : best.results.Fit?.rows[0];
  /** The default law is named so that others can be set beside it or its values held, and a name must not cost it its ages and loss. @type {(fit: Row) => Options} */
  const named = (fit) =>
    values.law || values.formula || values.against
      ? graduating(values)
      : {
          ...(fit.first_age > 0 && { loss: fit.loss, ages: `${fit.first_age}:${fit.last_age}` }),
          ...graduating(values),
          law: fit.law,
        };
  /** @type {(moved: string) => Options} */
  const movedTo = (moved) => {
    const all = Object.fromEntries(parametersOf(best.results.Fit).map(({ name }) => [name, fitted?.[name]]));
    return { ...without(named(fitted ?? given), ["hump", "bound"]), fix: assigned({ ...all, ...assignments(moved) }) };
  };
  const moving = Object.assign(Object.create(scope), {
    trial: (/** @type {Options} */ { moved }) => [request("Fit", "fit", source, { ...options, ...movedTo(moved) })],
  });
  const laws = fitted && [...new Set([...items(named(fitted).law), ...items(values.rival)])].join(",");
  const other =
    best.fresh && fitted && (values.moved || values.rival)
      ? values.moved
        ? ask(`${one.key} moved`, requests(movedTo(values.moved)), true)
        : ask(`${one.key} rivals`, requests({ ...named(fitted), law: String(laws) }))
      : undefined;
  const shown = other?.results.Fit ? other.results : best.results;
  const against = { ...options, ...againstStandard(values) };
  const deaths =
    counted && values.standard
      ? ask(`${one.key} deaths`, [
          request("Deaths", "compare", source, { ...against, show: "deaths" }),
          request("Deaths by age", "plot deaths", source, against),
        ])
      : undefined;
  const standard = field(scope, "standard", { label: "Actual ÷ expected against", choices: otherInputs() });
  const residuals = field(scope, "residuals", {
    choices: ["relative", "standardised"].map((kind) => [kind === usualResiduals ? "" : kind, sentence(kind)]),
  });
  const lead = shown.Ranking ? best.results : shown;
  const title = [one.name, periodOf(given)].filter(Boolean).join(", ");
  const notes = notesOf([shown.Fit, shown.Ranking, !shown.Fit?.failed ? shown.Figure : undefined]);
  return [
    toolbar(
      one,
      yearMenu(one),
      field(scope, "law"),
      rivalFields(scope),
      counted && (isExperience(one) || values.standard) && standard,
      more([
        scope,
        [
          ...namesOf("fitting").filter((name) => name !== "law"),
          "against",
          ...(values.against || values.standard ? STANDARD : []),
        ],
        counted ? [residuals, !isExperience(one) && !values.standard && standard] : [],
      ]),
      chips(scope, counted ? ["residuals"] : []),
    ),
    h(
      "div",
      { class: "stack", id: "results" },
      deaths &&
        card("experience", deaths.fresh, ...experience(deaths.results, [{ ...scope, names: STANDARD }, ...scopes])),
      card(
        "fitted",
        best.fresh && (!other || other.fresh || Boolean(beforeDrag)),
        h(
          "h1",
          {},
          fitted ? `${title}: ${fitted.law === "reference" ? "graduated by reference" : lawTitle(fitted.law)}` : title,
        ),
        !shown.Fit && empty("Fitting…"),
        shown.Fit &&
          !lead.Fit.failed && [
            shown.Ranking?.rows.length
              ? ranked(shown.Ranking)
              : scores(lead, best.results.Actual, Boolean(values.moved), isCurve),
            h("div", {}, ...curves(shown, best.results, Math.max(240, innerHeight - 450))),
            caption(
              isCurve
                ? "This year holds a fitted curve, with no observed rates, so the points are that curve's own."
                : shown.Ranking
                  ? "Each law is drawn as fitted at its own ages, and ranked at the ages that they share."
                  : `The expectations of life are period ones, in years: the formula's in bold, and the data's above them.${counted ? " The bars are 95% limits." : ""}`,
            ),
          ],
        remarks("fit", notes, scopes),
      ),
    ),
    stack(
      fitted ? parameterCard(scope, best.results.Fit, moving, isCurve) : row(chips(scope, ["moved"])),
      takeaway(
        "fit",
        [shown.Fit],
        [
          shown.Ranking,
          shown.Expectations,
          best.results.Actual,
          shown.Figure,
          shown.Terms,
          ...Object.values(deaths?.results ?? {}),
        ],
      ),
    ),
  ];
}
