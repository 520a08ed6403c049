import { h } from "./dom.js";
import { catalogue } from "./server.js";
import { choose, option, options } from "./work.js";

/** @import { Children } from "./dom.js" */
/** @import { Options } from "./work.js" */
/** @typedef {{get: (name: string) => string, set: (changes: Options) => void, prefix: string}} Binding Where a control's value lives. */

/** @type {Binding} */
export const OPTIONS = { get: option, set: choose, prefix: "" };

/** @type {(label: string, onclick: (event: MouseEvent) => unknown, more?: import("./dom.js").Props) => HTMLElement} */
export const button = (label, onclick, more) => h("button", { type: "button", onclick, ...more }, label);

/** @type {(name: string, label: string, hint?: string | number, size?: string, to?: Binding) => HTMLElement} */
export const textField = (name, label, hint = "", size = "", to = OPTIONS) =>
  h(
    "label",
    { class: `field ${size}` },
    h("span", {}, label),
    h("input", {
      type: "text",
      id: to.prefix + name,
      value: to.get(name),
      placeholder: hint,
      spellcheck: "false",
      autocomplete: "off",
      onchange: ({ target }) => to.set({ [name]: target.value.trim() }),
    }),
  );

/** @type {(id: string, label: string, choices: string[][], chosen: string, onchoice: (value: string) => void) => HTMLElement} */
export const menu = (id, label, choices, chosen, onchoice) =>
  h(
    "select",
    { id, "aria-label": label, onchange: ({ target }) => onchoice(target.value) },
    choices.map(([value, text]) => h("option", { value, selected: value === chosen }, text ?? value)),
  );

/** Each choice is its value, and its text if that differs. @type {(name: string, label: string, choices: string[][], to?: Binding) => HTMLElement} */
export const menuField = (name, label, choices, to = OPTIONS) =>
  h(
    "label",
    { class: "field" },
    h("span", {}, label),
    menu(to.prefix + name, label, choices, to.get(name), (value) => to.set({ [name]: value })),
  );

/** @type {(id: string, label: string, checked: boolean, ontick: (checked: boolean) => void) => HTMLElement} */
export const tick = (id, label, checked, ontick) =>
  h(
    "label",
    { class: "check" },
    h("input", { type: "checkbox", id, checked, onchange: ({ target }) => ontick(target.checked) }),
    label,
  );

/** @type {(name: string, label: string) => HTMLElement} */
export const tickField = (name, label) =>
  tick(name, label, Boolean(option(name)), (on) => choose({ [name]: on ? "true" : "" }));

/** @type {(id: string, columns: string[], rows: Children[][], style?: string) => HTMLElement} */
export const table = (id, columns, rows, style = "") =>
  h(
    "div",
    { class: "scroll", tabindex: 0 },
    h(
      "table",
      { id, class: style },
      h(
        "thead",
        {},
        h(
          "tr",
          {},
          columns.map((name) => h("th", { scope: "col" }, name)),
        ),
      ),
      h(
        "tbody",
        {},
        rows.map((row) =>
          h(
            "tr",
            {},
            row.map((cell) => h("td", {}, cell)),
          ),
        ),
      ),
    ),
  );

/** Headline numbers, each an id, a label and a value. @type {(items: string[][]) => HTMLElement} */
export const headlines = (items) =>
  h(
    "div",
    { class: "figures" },
    items.map(([id, label, value]) => h("div", {}, h("span", {}, label), h("b", { id }, value))),
  );

export const FITTING = ["law", "formula", "loss", "ages", "hump", "dispersion"];
export const fitting = () => options(FITTING);

/** The choices of a fit, which every view of curves shares. */
export const fittingFields = () =>
  /** @type {HTMLElement[]} */ ([
    menuField("law", "Law", [
      ["", "To suit the data"],
      ...catalogue.laws.map(({ name, title }) => [name, title]),
      ["formula", "A formula of your own"],
    ]),
    option("law") === "formula" && textField("formula", "Formula", "q = a + b*c^x", "wide"),
    menuField("loss", "Loss", [["", "The law's own"], ...catalogue.losses.map((loss) => [loss])]),
    textField("ages", "Ages", "from:to"),
    menuField("hump", "Hump", [
      ["", "Default"],
      ["young", "Young"],
      ["any", "Any age"],
    ]),
  ]);
