// The parameters' futures in hand, and what they mean, beside the untouched projection, the kept ones and the other sex's.
import { box, caption, row, stack, table, tick, withLimits } from "../controls.js";
import { h } from "../dom.js";
import { card, chips, empty, field, more, notesOf, remarks } from "../fields.js";
import { legend } from "../figure.js";
import { fitScope, sourceScopes } from "../graduation.js";
import { decimals, sentence, without } from "../numerals.js";
import { COLOURS, GREY, INK, panelOf, pen, valueAt } from "../panels.js";
import { otherSex, within } from "../populations.js";
import * as scenarios from "../scenarios.js";
import { set } from "../scopes.js";
import { ask, request } from "../server.js";
import { beforeDrag, workOn } from "../study.js";
import { takeaway } from "../takeaway.js";
import { lacking, periods, toolbar } from "./shared.js";
import { agesShown, outcomes, paths, YEARS_OF_PAST } from "./futures.js";

/** @import { Children } from "../dom.js" */
/** @import { Population } from "../populations.js" */
/** @import { Options, Result, Scenario } from "../replies.js" */
/** @import { Outlook } from "../scenarios.js" */
/** @import { Scope } from "../scopes.js" */
/** @typedef {"periods" | "generations" | "parameters" | "expectations" | "rates"} Part */
/** @typedef {{id: string, name: string, one: Population, colour: string, values: Options, kept?: Scenario}} Case */
/** @typedef {Case & {fresh: boolean} & Partial<Record<Part, Result>>} Future */

const [YOURS, OTHER_SEX, ...KEPT] = [COLOURS[0], COLOURS[3], COLOURS[1], COLOURS[2], COLOURS[4], COLOURS[5], "#000000"];

/** Runs a scenario's commands. Its figures and its values come apart, so that neither waits for the other. @type {(own: Case, outlook: Outlook) => Future} */
function projected(own, outlook) {
  const { id, name, one, values } = own;
  const { origin, to, age } = outlook;
  /** @type {(command: string) => Options} */
  const options = (command) => ({
    ...within(one, undefined, origin),
    ...scenarios.projecting(one, values, command),
    to: String(to),
  });
  const live = id === "yours" && Boolean(beforeDrag);
  const table = ask(`${one.key} ${id} rates`, [scenarios.projectedTable(one, name, values, outlook)], live);
  const [rates] = Object.values(table.results);
  // The law and the method decide the first age, so the rest waits for it.
  const first = rates?.rows[0]?.age;
  const mayStart = table.fresh || (live && Boolean(rates));
  const at = [...new Set([first ?? age, age])].join(",");
  const valued = ask(
    `${one.key} ${id} values`,
    scenarios.valuations(one, name, values, { ...outlook, first }),
    live,
    mayStart,
  );
  const figures = [
    scenarios.isGraduated(one, values)
      ? request(`${name}: expectations`, "query", one.source, {
          ...options("query"),
          to: `${origin + 1}:${to}`,
          expression: at.replace(/\d+/g, "e$&"),
        })
      : request(`${name}: expectations`, "plot expectation", one.source, { ...options("plot"), at }),
    id !== "other" &&
      scenarios.hasLaw(scenarios.methodOf(one, values)) &&
      request(`${name}: parameters`, "plot parameters", one.source, options("plot")),
  ];
  const drawn = ask(`${one.key} ${id} figures`, figures, live, mayStart);
  const [periods, generations] = Object.values(valued.results);
  const [expectations, parameters] = Object.values(drawn.results);
  return {
    ...own,
    fresh: live || (valued.fresh && drawn.fresh),
    periods,
    generations,
    expectations,
    rates,
    parameters,
  };
}

/** @type {(one: Population, outlook: Outlook, values: Options) => Case[]} */
function cases(one, outlook, values) {
  const other = workOn(one).choices.outlook?.alone ? undefined : otherSex(one);
  const isJudged = scenarios.JUDGMENT.some((name) => values[name]);
  return [
    {
      id: "untouched",
      name: "Untouched",
      one,
      colour: isJudged ? GREY : YOURS,
      values: without(values, scenarios.JUDGMENT),
    },
    ...(isJudged ? [{ id: "yours", name: "Yours", one, colour: YOURS, values }] : []),
    ...workOn(one).scenarios.map((kept, i) => ({
      id: `kept ${kept.id}`,
      name: kept.name,
      one,
      colour: KEPT[i % KEPT.length],
      values: kept.options,
      kept,
    })),
    ...(other && other.years[0] <= outlook.origin
      ? [
          {
            id: "other",
            name: sentence(`${other.sex}s`),
            one: other,
            colour: OTHER_SEX,
            values: scenarios.ownScenario(other),
          },
        ]
      : []),
  ];
}

/** The user's own row is there before any judgment is, so that the first drag moves nothing. @type {(all: Future[], came: Result | undefined, outlook: Outlook) => HTMLElement} */
function comparison(all, came, outlook) {
  const { to, age, valued } = outlook;
  const ages = agesShown(all, outlook);
  /** @type {(result: Result | undefined, expression: string, year: number) => Children} */
  const value = (result, expression, year) =>
    withLimits(
      result,
      result?.rows.find((one) => one.expression === expression && one.year === year),
      "value",
    );
  /** @type {Children[][]} */
  const rows = all.map(({ name, colour, periods, generations }) => [
    [dot(colour), name],
    ...ages.map((at) => value(periods, `e${at}`, to)),
    ...["e", "a"].map((letter) => value(generations, letter + age, valued - age)),
  ]);
  if (all[1]?.id !== "yours")
    rows.splice(1, 0, [h("span", { class: "quiet" }, "Yours: no judgment yet"), ...ages.map(() => ""), "", ""]);
  if (came)
    rows.push([[dot(INK), "What came"], ...ages.map((at) => decimals(valueAt(panelOf(came, `e${at}`), to))), "", ""]);
  return table(
    "scenarios",
    [
      hasLimits(all) ? "With 80% limits" : "Scenario",
      ...ages.map((at) => `Period e${at}, ${to}`),
      `Cohort e${age}, ${age} in ${valued}`,
      "Their annuity",
    ],
    rows,
    "fixed",
  );
}

/** @type {(all: Future[]) => boolean} */
const hasLimits = (all) => all.some(({ periods }) => periods?.rows[0]?.value_upper != null);

/** @type {(colour: string) => HTMLElement} */
const dot = (colour) => h("span", { class: "dot", color: colour }, "● ");

/** Each command warns for its own last year, so a kind of note is taken from the first that has it. @type {(results: (Result | undefined)[]) => import("../replies.js").Remark[]} */
const onceEach = (results) =>
  notesOf(results).filter(({ kind, weight, text }) => {
    const first = results.find((result) => result?.notes.some((note) => note.kind === kind));
    return weight === "failure" || first?.notes.some((note) => note.text === text);
  });

/** @type {(all: Future[], scopes: Scope[]) => HTMLElement} */
function assumed(all, scopes) {
  const lines = all.map(({ id, name, one, colour, values, kept, periods, generations, expectations }, i) => {
    const notes = onceEach([periods, generations, expectations]);
    const untouched = notesOf([all[0].periods, all[0].generations, all[0].expectations]).map(({ text }) => text);
    return h(
      "div",
      { class: "scenario", id: `scenario-${id}` },
      row(h("b", {}, dot(colour), name), kept && scenarios.keptButtons(one, kept)),
      h("p", { class: "quiet" }, scenarios.assumptions(one, values)),
      remarks(
        `scenario-${i}`,
        id === "yours" ? notes.filter(({ text }) => !untouched.includes(text)) : notes,
        kept || id === "other" ? [] : scopes,
      ),
    );
  });
  return box("assumptions", "What each assumes", lines);
}

/** @param {Population} one */
export function projectView(one) {
  if (!one.years.length) return lacking(one, "This table has no year, so it cannot be placed in time.");
  if (one.last.basis === "cohort")
    return lacking(one, "These are the tables of generations. A projection starts from the tables of years.");
  const [scope, looking] = [scenarios.scenarioScope(one), scenarios.outlookScope(one)];
  const outlook = scenarios.outlookOf(one);
  const { origin, to } = outlook;
  const all = cases(one, outlook, scope.values).map((own) => projected(own, outlook));
  const method = scenarios.methodOf(one, scope.values);
  const isPast = origin < one.years[one.years.length - 1];
  const since = within(
    one,
    one.years.find((year) => year > origin - YEARS_OF_PAST),
  );
  const { results: came } = ask(`${one.key} came`, [
    request("Starting rates", "table", one.source, within(one, origin, origin)),
    one.years.includes(to) && request("What came: rates", "table", one.source, within(one, to, to)),
    isPast &&
      request("What came: expectations", "plot expectation", one.source, {
        ...since,
        at: agesShown(all, outlook).join(","),
      }),
    isPast &&
      scenarios.hasLaw(method) &&
      request("What came: parameters", "plot parameters", one.source, {
        ...since,
        ...scenarios.lawOf(one, scope.values),
        smooth: one.last.holds !== "parameters",
      }),
  ]);
  const keys = [
    ...all.map(({ name, colour }) => ({ name, pens: [pen(colour === GREY ? "DASHED" : "SOLID", colour)] })),
    { name: "past", pens: [pen("SOLID", INK)] },
    ...(isPast ? [{ name: "what came", pens: [pen("POINTS", INK)] }] : []),
  ];
  const shown = [
    "method",
    ...(scenarios.is(method, "filter") ? ["half-life"] : []),
    ...(method === "constant-decline" ? ["decline"] : []),
    ...(method === "improvement-scale" ? ["improvement"] : []),
  ];
  const excess = all
    .flatMap(({ id, periods }) => (["untouched", "other"].includes(id) ? (periods?.notes ?? []) : []))
    .filter(({ kind }) => kind === "excess");
  const scopes = [scope, looking, ...sourceScopes(one)];
  const failures = notesOf([all[0].periods, all[0].generations]).filter(({ weight }) => weight === "failure");
  return [
    toolbar(
      one,
      shown.map((name) => field(scope, name)),
      one.years.length > 2 &&
        field(looking, "origin", { choices: [["", "The last"], ...periods(one).slice(1, -1).reverse()] }),
      field(looking, "to", { hint: to }),
      field(looking, "age", { label: "Value at age", hint: outlook.age }),
      field(looking, "valued", { label: "Reached in", hint: outlook.valued }),
      otherSex(one) &&
        tick("both-sexes", "Both sexes", !looking.values.alone, (on) => set(looking, { alone: on ? "" : "true" })),
      more([scope, scope.names.filter((name) => ![...shown, ...scenarios.JUDGMENT].includes(name))]),
      chips(scope, Object.keys(without(scope.values, scope.names))),
      chips(fitScope(one), Object.keys(scenarios.lawFromFit(one, scope.values))),
    ),
    card(
      "results",
      all.every(({ fresh }) => fresh),
      h("h1", {}, `${one.name}: ${method} from ${origin}`),
      !all[0].periods
        ? empty("Projecting…")
        : all[0].periods.failed
          ? remarks("project", failures, scopes)
          : [
              excess.length > 0 &&
                h("p", { class: "quiet", id: "excess" }, excess.map(({ text }) => sentence(text)).join(" ")),
              h("div", { id: "in-sight" }, comparison(all, came["What came: expectations"], outlook)),
              h("div", { class: "panels", id: "outcomes" }, outcomes(all, came, outlook, keys)),
              h(
                "div",
                { class: "panels", id: "paths" },
                paths(all, came["What came: parameters"], outlook, scope, keys),
              ),
              legend(keys),
              caption(
                `${hasLimits(all) ? "The bands are 80% limits. " : ""}${all.map(({ name, one: whose, values }) => `${name} (${scenarios.assumptions(whose, values)}).`).join(" ")}`,
              ),
            ],
    ),
    stack(
      scenarios.judgmentCard(one, scope),
      scenarios.annuityCard(one),
      assumed(all[0].periods?.failed ? all.slice(1) : all, scopes),
      takeaway(
        "projection",
        all.flatMap(({ periods, generations }) => [periods, generations]),
        [
          ...all.flatMap(({ parameters, expectations, rates }) => [parameters, expectations, rates]),
          ...Object.values(came),
        ],
        "scenarios",
      ),
    ),
  ];
}
