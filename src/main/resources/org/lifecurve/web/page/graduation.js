// A population's fit of one year, which the Fit view shows and which a scheme's tables rest on.
import { only } from "./numerals.js";
import { isExperience, tableOf, within, yearOf } from "./populations.js";
import { namesOf, ownScope, readingScope, withConsequences } from "./scopes.js";
import { request } from "./server.js";

/** @import { Population } from "./populations.js" */
/** @import { Options } from "./replies.js" */

export const STANDARD = ["against-year", "against-sex"];

/** The inputs and options of the population's year. The bundled curves have the deaths of one year beside them. @param {Population} one */
export function yearInHand(one, year = yearOf(one)) {
  const isCounted = one.source === "england-wales" && one.sex === "male" && year === 1991;
  return isCounted
    ? {
        source: "england-wales-1991-male",
        options: {},
        table: { ...tableOf(one, year), holds: "deaths and exposures" },
      }
    : { source: one.source, options: within(one, year, year), table: tableOf(one, year) };
}

/** The options that make this graduation. @type {(values: Options) => Options} */
export const graduating = (values) =>
  only(values, [...namesOf("fitting"), ...(values.against ? ["against", ...STANDARD] : [])]);

/** Held values and bounds belong to a law, and a law and a formula take each other's place. @type {(changes: Options) => Options} */
export const withNewLaw = (changes) =>
  ["law", "formula", "against"].some((name) => name in changes)
    ? { law: "", formula: "", against: "", fix: "", bound: "", hump: "", moved: "", set: "", hold: "" }
    : {};

/** A law that is named has its own ages and loss, so a scheme's are set beside it, where they can be seen. @param {Population} one */
export function fitScope(one) {
  const { source, options, table } = yearInHand(one);
  const own = ownScope(one, "fit", [...namesOf("fitting"), "against", ...STANDARD], (values) => [
    request("Fit", "fit", source, { ...options, ...graduating(values) }),
    Boolean(values.standard) &&
      request("Deaths", "compare", source, { ...options, ...againstStandard(values), show: "deaths" }),
  ]);
  const { loss = "poisson", ages = `${table.first_age}:${table.last_age}` } = own.values;
  return withConsequences(own, (changes) => ({
    ...withNewLaw(changes),
    ...((changes.law || changes.formula) && isExperience(one) && { loss, ages }),
  }));
}

/** @type {(values: Options) => Options} */
export const againstStandard = (values) => ({ against: values.standard, ...only(values, [...STANDARD, "ages"]) });

/** Where a view's remedies and chips go if they are not its own: a refusal that was accepted, and the reading. @param {Population} one */
export const sourceScopes = (one) => {
  const reading = readingScope(one.source);
  reading.names = reading.names.filter((name) => !["year", "sex", "basis"].includes(name));
  return [ownScope(one, "when", ["accept"]), reading];
};
