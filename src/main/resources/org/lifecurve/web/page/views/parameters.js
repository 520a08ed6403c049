// A fit's parameters, to move, type and hold.
import { box, button, tick } from "../controls.js";
import { h } from "../dom.js";
import { typed } from "../fields.js";
import { assigned, assignments, sentence, significant, without } from "../numerals.js";
import { set, slide } from "../scopes.js";
import { catalogue } from "../server.js";

/** @import { Options, Parameter, Result } from "../replies.js" */
/** @import { Scope } from "../scopes.js" */

const [STEPS, REACH] = [500, 20];

/** A fit's parameters are its columns that have a standard error's beside them. @type {(fit: Result) => Parameter[]} */
export function parametersOf({ columns, rows: [fitted] }) {
  const known = catalogue.laws.find(({ name }) => name === fitted.law)?.parameters ?? [];
  const plain = { meaning: "", lower: -Infinity, upper: Infinity, log: false, term: -1 };
  return columns
    .filter((name) => columns.includes(`se_${name}`) && fitted[name] != null)
    .map((name) => known.find((parameter) => parameter.name === name) ?? { ...plain, name });
}

/** A slider's scale: a good way either side of the fitted value, within the bounds. @type {(parameter: Parameter, value: number, error: number | null) => d3.ScaleContinuousNumeric<number, number>} */
function track({ log, lower, upper }, value, error) {
  const reach = Math.max(Math.abs(value), 5 * (error ?? 0)) || 1;
  const [from, to] = log && value > 0 ? [value / REACH, value * REACH] : [value - reach, value + reach];
  return (log && value > 0 ? d3.scaleLog() : d3.scaleLinear())
    .domain([Math.max(Number(lower), from), Math.min(Number(upper), to)])
    .range([0, STEPS])
    .clamp(true);
}

/** A tick is on exactly when the fit holds that parameter. @type {(scope: Scope, best: Result, movingScope: Scope, isCurve: boolean) => HTMLElement} */
export function parameterCard(scope, best, movingScope, isCurve) {
  const [fitted] = best.rows;
  const [moved, held] = [assignments(scope.values.moved), assignments(scope.values.fix)];
  const lines = parametersOf(best).map((parameter) => {
    const { name, meaning, term } = parameter;
    const error = fitted[`se_${name}`];
    const scale = track(parameter, fitted[name], error);
    const shown = moved[name] ?? significant(fitted[name]);
    /** @type {(value: string) => Options} */
    const move = (value) => ({ moved: assigned(value ? { ...moved, [name]: value } : without(moved, [name])) });
    /** @type {(on: boolean) => void} */
    const hold = (on) =>
      set(scope, { ...move(""), fix: assigned(on ? { ...held, [name]: shown } : without(held, [name])) });
    return h(
      "div",
      { class: `parameter ${term < 0 ? "ink" : `c${term}`}`, "data-choice": `parameter ${name}` },
      h("b", {}, name),
      h("input", {
        type: "range",
        id: `slide-${name}`,
        min: 0,
        max: STEPS,
        value: Math.round(scale(Number(shown)) ?? 0),
        "aria-label": `${name}, ${meaning}`,
        "aria-valuetext": shown,
        oninput: ({ target }) => slide(scope, move(significant(scale.invert(Number(target.value))))),
        onchange: () => set(scope, {}),
      }),
      h(
        "div",
        { class: "field" },
        typed(movingScope, `value-${name}`, shown, (text) => move(text.replace(/^(-?\d+),(\d+)$/, "$1.$2")), {
          "aria-label": `Value of ${name}`,
        }),
      ),
      tick(`hold-${name}`, "hold", name in held, hold),
      h(
        "small",
        { title: meaning },
        sentence(meaning.replace(/,.*/, "")),
        error > 0 && !isCurve && ` (±\u00a0${significant(error, 2)})`,
      ),
    );
  });
  return box(
    "parameters",
    "Parameters",
    lines,
    h(
      "div",
      { class: "row", "data-choice": "fit moved" },
      button("Hold and refit", () => set(scope, { moved: "", fix: assigned({ ...held, ...moved }) }), {
        id: "refit",
        class: "main",
        disabled: !scope.values.moved,
        title: "Hold the parameters that you moved, and fit the rest again",
      }),
      button("Back to the best fit", () => set(scope, { moved: "", fix: "" }), {
        id: "best",
        disabled: !scope.values.moved && !scope.values.fix,
      }),
    ),
    h("p", { class: "quiet" }, catalogue.laws.find(({ name }) => name === fitted.law)?.formula),
  );
}
