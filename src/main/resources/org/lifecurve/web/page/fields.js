// The controls of choices, and notes with their remedies. An option that no view has a word for gets its control from its declaration.
import { button, folded, menu, row, stack, tick } from "./controls.js";
import { h, redraw } from "./dom.js";
import { sentence } from "./numerals.js";
import { inHand, library } from "./populations.js";
import { declared, proposals, propose, set } from "./scopes.js";
import { catalogue } from "./server.js";
import { sourceOf, study } from "./study.js";

/** @import { Choices } from "./controls.js" */
/** @import { Children } from "./dom.js" */
/** @import { Options, Remark, Result, Way } from "./replies.js" */
/** @import { Scope } from "./scopes.js" */
/** @typedef {{label?: string, hint?: string | number, size?: string, choices?: Choices, id?: string}} Look */

/** @type {Record<string, string>} */
const LABELS = {
  accept: "Gone past",
  against: "Graduate by reference to",
  "against-sex": "The standard's sex",
  "against-year": "The standard's year",
  apart: "Fit each year alone",
  "by-year": "A table for each year",
  close: "Close it by",
  "converge-in": "Converging over",
  decline: "Yearly fall",
  dispersion: "Variance ×",
  exclude: "Leave out",
  fix: "Held",
  graduate: "Graduated",
  "half-life": "Half-life",
  improvement: "Scale",
  "initial-rate": "Starting at",
  "long-term": "Long-term fall",
  origin: "Stand at year",
  per: "Rates per",
  set: "Parameters",
  shock: "Years of excess",
  "spouse-age": "Spouse's age",
  taper: "Tapering over",
  to: "Project to",
  window: "Trend, years",
};
/** Examples, where the declared form would not be enough. @type {Options} */
const HINTS = {
  ages: "60:95",
  bound: "F=15:30",
  close: "kannisto",
  decline: "2%",
  exclude: "2015",
  fix: "F=20",
  "half-life": "1.5",
  formula: "q = a + b*c^x",
  period: "2016-01-01:2020-12-31",
  shock: "2020:2022",
  status: "Ceased=died",
};
/** @type {Record<string, string[]>} */
const FEW_VALUES = {
  sex: ["male", "female", "total"],
  "against-sex": ["male", "female", "total"],
  basis: ["period", "cohort"],
  use: ["qx", "mx", "deaths", "lx", "dx"],
  decimal: ["point", "comma"],
  weight: ["lives", "amounts"],
  dates: ["day-first", "month-first"],
};

export const UNITS = [
  ["", "Choose…"],
  ["1", "Per life"],
  ["100", "Per cent"],
  ["1000", "Per 1,000"],
  ["10000", "Per 10,000"],
  ["100000", "Per 100,000"],
];

/** @type {(name: string) => string} */
export const labelOf = (name) => LABELS[name] ?? name.charAt(0).toUpperCase() + name.slice(1).replaceAll("-", " ");

/** @type {(name: string) => string} */
export const lawTitle = (name) => catalogue.laws.find((law) => law.name === name)?.title ?? name;

/** A command cannot say how to read a second input, so a source that needs telling is not offered. @returns {Choices} */
export const otherInputs = () => [
  ["", "None"],
  ...study.sources.filter(({ read }) => !Object.keys(read).length).map(({ id, name }) => [id, name]),
  ...library().map(
    ([group, tables]) => /** @type {[string, string[][]]} */ ([group, tables.filter(([id]) => !sourceOf(id))]),
  ),
];

/** @type {(name: string) => Choices | undefined} */
function choicesOf(name) {
  const option = declared(name);
  const values = FEW_VALUES[name] ?? option?.choices ?? [];
  if (name === "law") return [["", "To suit the data"], ...catalogue.laws.map((law) => [law.name, law.title])];
  if (option?.takesInput || name === "against") return otherInputs();
  return values.length
    ? [["", name === "method" ? "To suit the data" : "Default"], ...values.map((value) => [value])]
    : undefined;
}

/** @type {(scope: Scope, id: string) => import("./scopes.js").Proposal | undefined} */
function proposalAt(scope, id) {
  const proposal = proposals.get(id);
  return proposal?.scope.owner === scope.owner && proposal.at === study.view ? proposal : undefined;
}

/** Why a value was not stored. It lies over the page, so nothing moves. @type {(scope: Scope, id: string) => Children} */
export function refusal(scope, id) {
  const proposal = proposalAt(scope, id);
  const dismiss = () => proposals.delete(id) && redraw();
  return (
    proposal?.why &&
    h(
      "div",
      { class: "refusal", role: "alert" },
      h("b", {}, "Not used. "),
      proposal.why.flatMap((note) => [
        worded(note),
        ...note.remedies
          .filter(({ value, option }) => value && scope.names.includes(option))
          .map((way) => applier(way, scope, id, proposal.changes)),
      ]),
      button("Dismiss", dismiss, { class: "link" }),
    )
  );
}

/** A box for text that becomes these changes. @type {(scope: Scope, id: string, value: string, changes: (text: string) => Options, more: import("./dom.js").Props) => Children} */
export function typed(scope, id, value, changes, more) {
  const proposal = proposalAt(scope, id);
  return [
    h("input", {
      type: "text",
      id,
      value: proposal ? typedText.get(id) : value,
      spellcheck: "false",
      autocomplete: "off",
      "aria-invalid": Boolean(proposal?.why) && "true",
      onchange: ({ target }) => {
        typedText.set(id, target.value);
        propose(id, scope, changes(target.value.trim()));
      },
      ...more,
    }),
    refusal(scope, id),
  ].flat();
}

/** @type {Map<string, string>} */
const typedText = new Map();

/** @type {(letters?: number) => string} */
const widthFor = (letters = 0) => (letters > 12 ? "wide" : letters > 5 ? "middling" : "");

/** @type {(scope: Scope, name: string, look?: Look) => HTMLElement} */
export function field(scope, name, look = {}) {
  const option = declared(name);
  const { id = `${scope.id}-${name}`, label = labelOf(name), choices = choicesOf(name) } = look;
  const value = scope.values[name] ?? "";
  const about = { title: option?.help, "data-choice": `${scope.id} ${name}` };
  if (option?.form === "" || name === "apart")
    return tick(id, label, Boolean(value), (on) => set(scope, { [name]: on ? "true" : "" }), about);
  const pending = proposalAt(scope, id);
  /** @type {(chosen: string) => void} */
  const choose = (chosen) =>
    scope.doubts?.(name, chosen) ? propose(id, scope, { [name]: chosen }) : set(scope, { [name]: chosen });
  return h(
    "div",
    { class: `field ${look.size ?? widthFor(HINTS[name]?.length)}`, ...about },
    h("label", { for: id }, label),
    choices
      ? [
          menu(id, label, choices, pending && !pending.why ? pending.changes[name] : value, choose),
          ...[refusal(scope, id)].flat(),
        ]
      : typed(scope, id, value, (text) => ({ [name]: text }), {
          placeholder: look.hint ?? (HINTS[name] && `e.g. ${HINTS[name]}`) ?? option?.form.toLowerCase(),
        }),
  );
}

/** @type {(name: string, value: string) => string} */
export const inWords = (name, value) =>
  value === "true"
    ? labelOf(name)
    : `${labelOf(name)}: ${sourceOf(value)?.name ?? (name === "law" ? lawTitle(value) : value.replaceAll(",", ", "))}`;

/** The choices among these that are made, each with the means to clear it. @type {(scope: Scope, names?: string[]) => HTMLElement[]} */
export const chips = (scope, names = Object.keys(scope.values)) =>
  names
    .filter((name) => scope.values[name])
    .map((name) =>
      button(`${inWords(name, scope.values[name])} ×`, () => set(scope, { [name]: "" }), {
        class: "chip",
        title: "Clear it",
        "data-choice": `${scope.id} ${name}`,
      }),
    );

/** The rest of a view's controls, one click away, and a chip for each of them that is in use. @type {(group: [Scope, string[], Children?]) => HTMLElement[]} */
export const more = ([scope, names, others]) => [
  h(
    "details",
    { id: "more", class: "more", open: names.some((name) => proposalAt(scope, `${scope.id}-${name}`)?.why) },
    h("summary", {}, "More choices"),
    row(
      names.map((name) => field(scope, name)),
      others,
    ),
  ),
  ...chips(scope, names),
];

/** @type {(note: Remark) => string} */
function worded({ about, more: others, text }) {
  const plain = text.replace(/(?<![\w-])'?--([a-z][a-z-]+)'?/g, (_, name) => `“${labelOf(name)}”`);
  const { place = "", sex = "" } = inHand() ?? {};
  const whose = `${about} `.startsWith(`${place} `)
    ? `${about} `.slice(place.length).replace(` ${sex} `, "").trim()
    : about;
  return sentence(
    whose && !text.startsWith(about) ? `${whose}${others ? ` and ${others} more` : ""}: ${plain}` : plain,
  );
}

/** @type {(way: Way, scope: Scope, id: string, pending?: Options) => HTMLElement} */
function applier({ advice, option, value }, scope, id, pending) {
  const adds = ["accept", "status"].includes(option);
  const whole = adds ? [scope.values[option], value].filter(Boolean).join(",") : value || "true";
  const label = adds || !value || advice.includes(value) ? advice : `${advice} (${inWords(option, value)})`;
  return button(label, () => propose(id, scope, { ...pending, [option]: whole }), { class: "link remedy" });
}

/** A unit is never suggested, but asked for. @type {(way: Way, i: number, all: Way[]) => boolean} */
const isAskedOnce = (way, i, all) => way.option !== "per" || all.findIndex(({ option }) => option === "per") === i;

/** A remedy that the view cannot apply is not offered. One with no value asks for it. @type {(way: Way, scopes: Scope[], id: string) => Children} */
function remedy(way, scopes, id) {
  const { advice, option, value } = way;
  const scope = scopes.find(({ names }) => names.includes(option));
  if (!scope || option === "columns" || (value && scope.values[option] === value)) return null;
  if (option === "per") return field(scope, option, { id, label: "The rates are", choices: UNITS, size: "inline" });
  if (value || declared(option)?.form === "")
    return h("span", { class: "field inline" }, applier(way, scope, id), refusal(scope, id));
  return field(scope, option, { id, label: advice, size: "inline wide" });
}

/** A choice that the command refuses as having no effect can be cleared from the refusal. @type {(note: Remark, scopes: Scope[]) => HTMLElement[]} */
const blamed = ({ weight, text }, scopes) =>
  weight === "failure" ? scopes.flatMap((scope) => chips(scope, [text.match(/^--([a-z-]+)/)?.[1] ?? ""])) : [];

/** @type {(id: string, notes: Remark[], scopes?: Scope[]) => HTMLElement} */
export const noteList = (id, notes, scopes = []) =>
  h(
    "ul",
    { class: "notes" },
    notes.map((note, i) =>
      h(
        "li",
        { class: note.weight, role: note.weight === "failure" && "alert", "data-kind": note.kind },
        worded(note),
        ...note.remedies.filter(isAskedOnce).map((way, k) => remedy(way, scopes, `${id}-${i}-${k}`)),
        blamed(note, scopes),
      ),
    ),
  );

/** Every note of these results, once. @type {(results: (Result | undefined)[]) => Remark[]} */
export const notesOf = (results) => [
  ...new Map(results.flatMap((result) => result?.notes ?? []).map((note) => [note.about + note.text, note])).values(),
];

/** Failures and warnings in full, and the rest folded away. @type {(id: string, notes: Remark[], scopes: Scope[]) => HTMLElement} */
export function remarks(id, notes, scopes) {
  const [failures, warnings, light] = ["failure", "warning", "information"].map((weight) =>
    notes.filter((note) => note.weight === weight),
  );
  return stack(
    light.length < notes.length && noteList(id, [...failures, ...warnings], scopes),
    assumptionsOf(id, light, scopes),
  );
}

/** @type {(id: string, notes: Remark[], scopes?: Scope[]) => HTMLElement | false} */
export function assumptionsOf(id, notes, scopes) {
  const light = notes.filter(({ weight }) => weight === "information");
  return (
    light.length > 0 &&
    folded(`${id}-assumed`, `What was assumed (${light.length})`, noteList(`${id}-light`, light, scopes))
  );
}

/** A card that is dimmed while newer results are awaited. @type {(id: string, fresh: boolean, ...children: Children[]) => HTMLElement} */
export const card = (id, fresh, ...children) => h("section", { id, class: fresh ? "card" : "card stale" }, ...children);

/** @type {(words: string) => HTMLElement} */
export const empty = (words) => h("p", { class: "empty" }, words);
