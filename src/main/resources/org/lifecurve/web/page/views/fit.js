// Actual against formula, with the parameters in hand.
import { button, fitting, fittingFields, headlines, menuField, textField, tick } from "../controls.js";
import { h } from "../dom.js";
import { card, noteList, remarks } from "../notes.js";
import { assigned, assignments, decimals, sentence, significant } from "../numerals.js";
import { extent, pairs, plot, room } from "../plot.js";
import { inHand } from "../populations.js";
import { about, ask, catalogue, forget } from "../server.js";
import { sheets, takeaway } from "../takeaway.js";
import { beforeDrag, choose, drag, option, work } from "../work.js";

/** @import { Layer } from "../plot.js" */
/** @import { FitReply, Parameter } from "../replies.js" */
/** @import { Asked } from "../server.js" */

const [STEPS, REACH] = [500, 20];

/** A slider's scale: a good way either side of the fitted value, within the bounds. @type {(parameter: Parameter, value: number, error: number | null) => d3.ScaleContinuousNumeric<number, number>} */
function track({ log, lower, upper }, value, error) {
  const reach = Math.max(Math.abs(value), 5 * (error ?? 0)) || 1;
  const [from, to] = log && value > 0 ? [value / REACH, value * REACH] : [value - reach, value + reach];
  return (log && value > 0 ? d3.scaleLog() : d3.scaleLinear())
    .domain([Math.max(lower ?? from, from), Math.min(upper ?? to, to)])
    .range([0, STEPS])
    .clamp(true);
}

/** @param {FitReply} best */
function parameters(best) {
  const moved = assignments(option("moved"));
  const held = option("held").split(",").filter(Boolean);
  const values = Object.fromEntries(
    best.law.parameters.map(({ name }, i) => [name, moved[name] ?? String(best.values[i])]),
  );
  /** @type {(name: string, value: string) => import("../work.js").Options} */
  const move = (name, value) => ({
    moved: assigned({ ...moved, [name]: value }),
    held: [...new Set([...held, name])].join(","),
  });
  return h(
    "section",
    { class: "card" },
    h("h2", {}, "Parameters"),
    best.law.parameters.map((parameter, i) => {
      const { name, meaning, term } = parameter;
      const scale = track(parameter, best.values[i], best.errors[i]);
      const shown = name in moved ? moved[name] : significant(best.values[i]);
      return h(
        "div",
        { class: `parameter ${term < 0 ? "ink" : `c${term}`}` },
        h("b", {}, name),
        h("input", {
          type: "range",
          id: `slide-${name}`,
          min: 0,
          max: STEPS,
          value: Math.round(scale(Number(values[name])) ?? 0),
          "aria-label": `${name}, ${meaning}`,
          "aria-valuetext": shown,
          oninput: ({ target }) => drag(move(name, significant(scale.invert(Number(target.value))))),
          onchange: () => choose({}),
        }),
        h("input", {
          type: "text",
          id: `value-${name}`,
          value: shown,
          "aria-label": `Value of ${name}`,
          onchange: ({ target }) => choose(move(name, target.value.trim().replace(",", ".") || String(best.values[i]))),
        }),
        tick(`hold-${name}`, "hold", held.includes(name), (on) =>
          choose({ held: (on ? [...held, name] : held.filter((other) => other !== name)).join(",") }),
        ),
        h(
          "small",
          {},
          sentence(meaning),
          best.errors[i] != null && !(name in moved) && !best.isCurve && ` (± ${significant(best.errors[i], 2)})`,
        ),
      );
    }),
    h(
      "div",
      { class: "row" },
      button(
        "Refit the rest",
        () => choose({ moved: "", fix: assigned(Object.fromEntries(held.map((name) => [name, values[name]]))) }),
        { id: "refit", class: "main", disabled: !held.length && !option("fix") },
      ),
      button("Back to the best fit", () => choose({ moved: "", held: "", fix: "" }), {
        id: "best",
        disabled: !option("moved") && !option("fix"),
      }),
    ),
    h("p", { class: "quiet" }, best.law.formula),
  );
}

/** @type {(fit: FitReply, best: FitReply, rival: FitReply | null) => SVGElement[]} */
function panels(fit, best, rival) {
  const standardised = fit.counted && option("residuals") === "standardised";
  /** @type {(one: FitReply, name: string, colour: string) => Layer} */
  const residuals = (one, name, colour) => ({
    name,
    colour,
    kind: "points",
    points: one.residuals.map(([age, ratio, z]) => [age, standardised ? z : ratio]),
  });
  /** @type {(one: FitReply, name: string, colour: string) => Layer} */
  const curve = (one, name, colour) => ({ name, colour, kind: "line", points: pairs(one.ages, one.q) });
  /** @type {Layer} */
  const actual = {
    name: fit.isCurve ? "the curve as given" : fit.counted ? "actual, with 95% limits" : "actual",
    kind: "points",
    colour: "quiet",
    points: fit.actual,
  };
  const frame = { across: "Age", width: room(), xs: [fit.ages[0], fit.ages[fit.ages.length - 1]] };
  const [low, high] = extent([actual], true);
  return [
    plot({
      ...frame,
      id: "curve",
      title: "Probability of death within a year, by age",
      height: Math.max(280, innerHeight - 500),
      log: true,
      legend: true,
      ys: [low / 4, Math.min(1.05, high)],
      layers: [
        ...(fit.terms.length > 1 ? fit.terms : []).map(
          (term, i) =>
            /** @type {Layer} */ ({
              name: fit.law.terms[i],
              kind: "dashed",
              colour: `c${i}`,
              points: pairs(fit.ages, term),
            }),
        ),
        ...(fit === best ? [] : [curve(best, "before the move", "c7")]),
        ...(rival ? [curve(rival, rival.law.title, "c3")] : []),
        actual,
        curve(fit, "formula", "ink"),
      ],
    }),
    plot({
      ...frame,
      id: "residuals-by-age",
      title: standardised
        ? "Standardised deviations: by chance alone, 19 in 20 lie between the outer rules"
        : "Formula ÷ actual − 1",
      height: 130,
      percent: !standardised,
      rules: standardised ? [-1.96, 0, 1.96] : [0],
      layers: [...(rival ? [residuals(rival, rival.law.title, "c3")] : []), residuals(fit, fit.law.title, "ink")],
    }),
  ];
}

export function fitView() {
  const table = { ...about(), year: option("year") };
  /** @type {Asked<FitReply>} */
  const best = ask("fit", "fit", { ...table, ...fitting(), against: option("against"), fix: option("fix") });
  /** @type {Asked<FitReply> | null} */
  const rival = option("rival")
    ? ask("rival", "fit", { ...table, law: option("rival"), loss: option("loss"), ages: option("ages") })
    : null;
  let shown = best;
  if (option("moved") && best.fresh && best.data) {
    const fitted = Object.fromEntries(
      d3.zip(
        best.data.law.parameters.map(({ name }) => name),
        best.data.values.map(String),
      ),
    );
    const moved = ask(
      "moved",
      "fit",
      {
        ...table,
        ...fitting(),
        against: option("against"),
        hump: "",
        fix: assigned({ ...fitted, ...assignments(option("moved")) }),
      },
      true,
    );
    shown = {
      ...moved,
      data: moved.failure ? null : (moved.data ?? best.data),
      fresh: moved.fresh || Boolean(beforeDrag),
    };
  } else {
    forget("moved");
  }
  const years = inHand()?.years ?? [];
  const other = rival?.fresh ? rival.data : null;
  return [
    h(
      "div",
      { class: "row span" },
      years.length > 1 && textField("year", `Year, ${years[0]}–${years.at(-1)}`, years.at(-1)),
      fittingFields(),
      menuField("rival", "Beside it", [
        ["", "No other law"],
        ...catalogue.laws.map(({ name, title }) => [name, title]),
      ]),
      work.sources.length > 1 &&
        menuField("against", "Graduate by reference to", [
          ["", "No standard"],
          ...work.sources.filter(({ id }) => id !== work.source).map(({ id, name }) => [id, name]),
        ]),
      best.data?.counted && textField("dispersion", "Variance ×", "1, estimate"),
      best.data?.counted &&
        menuField("residuals", "Residuals", [
          ["", "Relative"],
          ["standardised", "Standardised"],
        ]),
    ),
    card(shown, "Fitting", (fit) => [
      h("h1", {}, `${fit.name}${fit.year == null ? "" : `, ${fit.year}`}: ${fit.law.title}`),
      headlines([
        ["s2", `S² at ${fit.first}–${fit.last}`, significant(fit.s2, 4)],
        ...(other
          ? [["rival-s2", `${other.law.title}, at ${other.first}–${other.last}`, significant(other.s2, 4)]]
          : []),
        ...fit.expectations.map(([age, actual, formula]) => [
          `e${age}`,
          `e${age}, ${fit.isCurve ? "given" : "actual"} ${decimals(actual)}`,
          decimals(formula),
        ]),
        [
          "status",
          option("moved") ? "Parameters" : `Verdict, by ${fit.loss} loss`,
          option("moved") ? "moved by hand" : fit.status.replaceAll("+", ", "),
        ],
      ]),
      h("div", {}, panels(fit, best.data ?? fit, other)),
      h(
        "p",
        { class: "quiet caption" },
        fit.isCurve
          ? "This year holds a fitted curve, with no observed rates, so the points are that curve's own."
          : "The expectations of life are period ones, in years: the formula's in bold, and the data's above them.",
      ),
      rival?.failure && noteList([rival.failure]),
      remarks(fit.notes),
    ]),
    h(
      "div",
      { class: "stack" },
      best.data && parameters(best.data),
      best.failure && option("fix") && button("Back to the best fit", () => choose({ moved: "", held: "", fix: "" })),
      takeaway("fit", shown, sheets("Residuals", "residuals", `${shown.address}&show=residuals`)),
    ),
  ];
}
