// What the views of a population have in common.
import { row } from "../controls.js";
import { h } from "../dom.js";
import { card, chips, field } from "../fields.js";
import { sourceScopes } from "../graduation.js";
import { periodOf, yearOf } from "../populations.js";
import { ownScope, readingScope } from "../scopes.js";
import { draftOn, workOn } from "../study.js";

/** @import { Children } from "../dom.js" */
/** @import { Population } from "../populations.js" */
/** @import { Scope } from "../scopes.js" */

/** A view's controls, and then the choices of reading, which act in every view. @type {(one: Population, ...controls: Children[]) => HTMLElement} */
export function toolbar(one, ...controls) {
  const [accepting, reading] = sourceScopes(one);
  return h("div", { class: "row span", id: "toolbar" }, ...controls, chips(accepting, ["accept"]), chips(reading));
}

/** The population's year. Values that were moved by hand belong to the year in which they were. @type {(one: Population) => Scope} */
export const yearScope = (one) => ({
  ...ownScope(one, "when", []),
  values: { year: String(yearOf(one)) },
  write(changes, draft) {
    const { choices } = draftOn(one, draft);
    if (changes.year !== workOn(one).choices.when?.year) delete choices.fit?.moved;
    choices.when = { ...choices.when, ...changes };
  },
});

/** The years, each by its period's name. @type {(one: Population) => string[][]} */
export const periods = (one) =>
  d3.groups(one.tables, ({ year }) => String(year)).map(([year, [table]]) => [year, periodOf(table)]);

/** @type {(one: Population) => HTMLElement | false} */
export const yearMenu = (one) =>
  one.years.length > 1 && field(yearScope(one), "year", { choices: periods(one).reverse() });

/** A view that this population does not have, and the way to it if there is one. @type {(one: Population, why: string) => HTMLElement[]} */
export const lacking = (one, why) => [
  toolbar(one),
  card(
    "results",
    true,
    h("h1", {}, one.name),
    h("p", {}, why),
    !one.years.length && row(field(readingScope(one.source), "year", { label: "Give it a year", hint: "2020" })),
  ),
];
