// Buttons, menus and tables, which know nothing of the study.
import { h } from "./dom.js";
import { decimals } from "./numerals.js";

/** @import { Children, Props } from "./dom.js" */
/** @import { Result, Row } from "./replies.js" */
/** @typedef {(string[] | [string, string[][]])[]} Choices Each is a value and its text, or a heading and its choices. */

/**
 * The second click of a double one does nothing, since another button may have come under the pointer.
 * @type {(label: Children, onclick: () => unknown, more?: Props) => HTMLElement}
 */
export const button = (label, onclick, more) =>
  h("button", { type: "button", onclick: ({ detail }) => detail < 2 && onclick(), ...more }, label);

/** @type {(choices: Choices, chosen: string) => HTMLElement[]} */
const entries = (choices, chosen) =>
  choices.map(([value, text]) =>
    Array.isArray(text)
      ? h("optgroup", { label: value }, entries(text, chosen))
      : h("option", { value, selected: value === chosen }, text ?? value),
  );

/** A choice that is not among those offered is still shown. @type {(id: string, label: string, choices: Choices, chosen: string, onchoice: (value: string) => void) => HTMLElement} */
export function menu(id, label, choices, chosen, onchoice) {
  const offered = choices.flatMap(([value, text]) => (Array.isArray(text) ? text.map(([inner]) => inner) : value));
  return h(
    "select",
    { id, "aria-label": label, onchange: ({ target }) => onchoice(target.value) },
    entries(offered.includes(chosen) ? choices : [...choices, [chosen]], chosen),
  );
}

/** @type {(id: string, label: string, checked: boolean, ontick: (checked: boolean) => void, more?: Props) => HTMLElement} */
export const tick = (id, label, checked, ontick, more) =>
  h(
    "label",
    { class: "check", ...more },
    h("input", { type: "checkbox", id, checked, onchange: ({ target }) => ontick(target.checked) }),
    label,
  );

/** @type {(...children: Children[]) => HTMLElement} */
export const row = (...children) => h("div", { class: "row" }, ...children);

/** @type {(...children: Children[]) => HTMLElement} */
export const stack = (...children) => h("div", { class: "stack" }, ...children);

/** @type {(id: string, title: string, ...children: Children[]) => HTMLElement} */
export const box = (id, title, ...children) =>
  h("section", { class: "card", id }, title && h("h2", {}, title), ...children);

/** @type {(id: string, summary: string, ...children: Children[]) => HTMLElement} */
export const folded = (id, summary, ...children) => h("details", { id }, h("summary", {}, summary), stack(...children));

/** @type {(...children: Children[]) => HTMLElement} */
export const caption = (...children) => h("p", { class: "quiet caption" }, ...children);

/** @type {(id: string, columns: Children[], rows: Children[][], style?: string) => HTMLElement} */
export function table(id, columns, rows, style = "") {
  /** @type {(tag: string, cells: Children[]) => HTMLElement} */
  const line = (tag, cells) =>
    h(
      "tr",
      {},
      cells.map((cell) => h(tag, {}, cell)),
    );
  return h(
    "div",
    { class: "scroll", tabindex: 0 },
    h(
      "table",
      { id, class: style },
      h("thead", {}, line("th", columns)),
      h(
        "tbody",
        {},
        rows.map((cells) => line("td", cells)),
      ),
    ),
  );
}

/**
 * One cell of a result, which says where in its command's output it stands.
 * @type {(result: Result | undefined, row: Row | undefined, column: string, format?: (value: number) => string) => HTMLElement | string}
 */
export const cell = (result, row, column, format) =>
  result && row && row[column] != null
    ? h(
        "span",
        { "data-cell": JSON.stringify([result.name, row.index, column]) },
        format ? format(row[column]) : result.shown[row.index][result.columns.indexOf(column)],
      )
    : format
      ? "–"
      : "";

/** @type {(result: Result | undefined, row: Row | undefined, column: string, places?: number) => Children} */
export function withLimits(result, row, column, places = 2) {
  const [value, lower, upper] = [column, `${column}_lower`, `${column}_upper`].map((name) =>
    cell(result, row, name, (number) => decimals(number, places)),
  );
  return [value, lower !== "–" && h("span", { class: "quiet" }, " (", lower, " to ", upper, ")")];
}

/** A result's rows, without the columns that are blank or left out. @type {(id: string, result: Result, leftOut?: string[], headings?: Record<string, string>) => HTMLElement} */
export function rowsOf(id, result, leftOut = [], headings = {}) {
  const columns = result.columns.filter(
    (name) => !["table", "year", "sex", ...leftOut].includes(name) && result.rows.some((one) => one[name] != null),
  );
  return table(
    id,
    columns.map((name) => headings[name] ?? name.replaceAll("_", " ")),
    result.rows.map((one) => columns.map((name) => cell(result, one, name))),
  );
}

/** Headline numbers, each an id, a label and a value. @type {(figures: [string, Children, Children][]) => HTMLElement} */
export const headlines = (figures) =>
  h(
    "div",
    { class: "figures" },
    figures.map(([id, label, value]) => h("div", {}, h("small", {}, label), h("b", { id }, value))),
  );
