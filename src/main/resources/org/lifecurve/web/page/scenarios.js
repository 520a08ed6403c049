// Scenarios: the choices that make one, the commands that value it, and the controls that keep several.
import { box, button, row } from "./controls.js";
import { h } from "./dom.js";
import { chips, field, inWords } from "./fields.js";
import { graduating, STANDARD, withNewLaw } from "./graduation.js";
import { made, only, without } from "./numerals.js";
import { isExperience, otherSex, within } from "./populations.js";
import { afterTrials, annuityScope, namesOf, ownScope, proposals, set, withConsequences } from "./scopes.js";
import { catalogue, newId, request } from "./server.js";
import { change, draftOn, study, workOn } from "./study.js";

/** @import { Population } from "./populations.js" */
/** @import { Options, Request, Scenario } from "./replies.js" */
/** @import { Scope } from "./scopes.js" */
/**
 * The years from and to which a population is projected, the life that is valued, and the first age if it is known.
 * @typedef {{origin: number, to: number, age: number, valued: number, first?: number}} Outlook
 */

const CONVERGENCE = ["converge-in", "initial-rate", "taper"];
export const JUDGMENT = ["set", "hold", "target", "long-term", ...CONVERGENCE];
const OF_A_METHOD = ["decline", "improvement"];
const OF_THE_FILTER = ["shock", "keep-shocks", "half-life", "trend-weight", "standard-decline", "target"];
const WITHOUT_A_LAW = ["poisson-lee-carter", "cbd", "apc", "li-lee"];
const [MOST_KEPT, USUAL_HORIZON, USUAL_AGE, USUAL_REVERSION, COHORTS_DRAWN] = [5, 50, 65, "50%", 3];

const lawOptions = () => [...namesOf("fitting"), "graduate", "against", ...STANDARD];
/** A generation needs rates until it has died out, so later ones would rest on far more years than were asked for. */
const YEARS_OF_COHORTS = 24;

/** One table has no trend, so only judgment can move it. @type {(one: Population, values: Options) => string} */
export const methodOf = (one, values) =>
  values.method ??
  (values.decline
    ? "constant-decline"
    : values.improvement
      ? "improvement-scale"
      : one.years.length > 1
        ? "joint-trend"
        : "no-change");

/** @type {(method: string, trait: "trended" | "filter" | "steered") => boolean} */
export const is = (method, trait) => catalogue.methods.some((known) => known.name === method && known[trait]);

/** @type {(method: string) => boolean} */
export const hasLaw = (method) => is(method, "trended") && !WITHOUT_A_LAW.includes(method);

/** Whether a graduated table is carried forward as it is. @type {(one: Population, values: Options) => boolean} */
export const isGraduated = (one, values) =>
  !is(methodOf(one, values), "trended") && (isExperience(one) || Object.keys(only(values, lawOptions())).length > 0);

/** What a scheme's projection takes from the Fit view, unless its scenario has a law of its own. @type {(one: Population, values: Options) => Options} */
export function lawFromFit(one, values) {
  if (!isExperience(one) || Object.keys(only(values, lawOptions())).length) return {};
  const fit = without(graduating(workOn(one).choices.fit ?? {}), ["dispersion"]);
  return isGraduated(one, values)
    ? fit
    : hasLaw(methodOf(one, values))
      ? only(fit, ["law", "formula", "loss", "ages"])
      : {};
}

/** @type {(one: Population, values: Options) => Options} */
export const lawOf = (one, values) => ({ ...lawFromFit(one, values), ...only(values, namesOf("fitting")) });

/** The options that project by a scenario. @type {(one: Population, values: Options, command?: string) => Options} */
export function projecting(one, values, command = "query") {
  const law = lawOf(one, values);
  return made({
    ...law,
    ...values,
    method: one.years.length > 1 ? values.method : methodOf(one, values),
    graduate: ["query", "table"].includes(command) && (isGraduated(one, values) || Object.keys(law).join() === "ages"),
  });
}

/** The annuity's terms. A spouse is the other sex of the same source. @type {(one: Population, terms?: Options) => Options} */
export const valuing = (one, terms = study.annuity) =>
  terms["spouse-age"] && otherSex(one)
    ? { reversion: USUAL_REVERSION, ...terms, spouse: one.source }
    : without(terms, ["spouse-age", "reversion"]);

/** @type {(one: Population, values?: Options) => Outlook} */
export function outlookOf(one, values = workOn(one).choices.outlook ?? {}) {
  const last = one.years[one.years.length - 1];
  const wanted = Number(values.origin ?? last);
  const origin = one.years.filter((year) => year <= wanted).at(-1) ?? wanted;
  const to = Number(values.to ?? (origin < last ? last : 10 * Math.ceil((origin + USUAL_HORIZON) / 10)));
  const valued = Number(
    values.valued ?? Math.max(origin + 1, origin < last ? 0 : Math.min(to, new Date().getFullYear())),
  );
  return {
    origin,
    to,
    valued,
    age: Number(values.age ?? Math.max(USUAL_AGE, one.last.first_age)),
  };
}

/** The periods' and the generations' values under a scenario. @type {(one: Population, name: string, values: Options, outlook: Outlook, terms?: Options) => Request[]} */
export function valuations(one, name, values, { origin, to, age, valued, first }, terms) {
  const options = { ...within(one, undefined, origin), ...projecting(one, values) };
  const reached = d3
    .range(COHORTS_DRAWN)
    .map((i) => origin + 1 + Math.round((i * Math.min(YEARS_OF_COHORTS, to - origin - 1)) / (COHORTS_DRAWN - 1)));
  return [
    request(`${name}: periods`, "query", one.source, {
      ...options,
      to,
      expression: [...new Set([first ?? age, age])].map((at) => `e${at}`).join(","),
    }),
    request(`${name}: generations`, "query", one.source, {
      ...options,
      project: true,
      cohort: d3.sort(new Set([valued, ...reached].map((year) => year - age))).join(","),
      expression: `e${age},a${age}`,
      ...valuing(one, terms),
    }),
  ];
}

/** The last year's table, for its rates. @type {(one: Population, name: string, values: Options, outlook: Outlook) => Request} */
export const projectedTable = (one, name, values, { origin, to }) =>
  request(`${name}: rates`, "table", one.source, {
    ...within(one, undefined, origin),
    ...projecting(one, values),
    to,
    simulations: 0,
  });

/** A trial needs no limits. @type {(requests: Request[], values?: Options) => Request[]} */
const quickly = (requests, values = {}) =>
  requests.map((one) => ({ ...one, options: { ...one.options, simulations: values.simulations ?? "0" } }));

/** @type {(one: Population) => Options} */
export const ownScenario = (one) => workOn(one).choices.scenario ?? {};

/** @type {(names: string[]) => Options} */
const cleared = (names) => Object.fromEntries(names.map((name) => [name, ""]));

/** A new method drops the choices that it has no use for. @param {Population} one */
export function scenarioScope(one) {
  const names = [...namesOf("projecting"), ...namesOf("fitting").filter((name) => name !== "dispersion")];
  const own = ownScope(one, "scenario", names, (values) =>
    quickly([projectedTable(one, "", values, outlookOf(one)), ...valuations(one, "", values, outlookOf(one))], values),
  );
  // These two methods cannot work until their rate or scale is given too.
  own.doubts = (name, value) => Boolean(value) && !["constant-decline", "improvement-scale"].includes(value);
  return withConsequences(own, (changes) => {
    const method = "method" in changes ? methodOf(one, made(only(changes, ["method"]))) : "";
    return cleared([
      ...Object.keys(withNewLaw(changes)),
      ...(changes["long-term"] === "" ? CONVERGENCE : []),
      ...(method ? OF_A_METHOD : []),
      ...(method && is(method, "trended") ? ["against", ...STANDARD] : method ? ["window", "jump-off"] : []),
      ...(method && !is(method, "filter") ? OF_THE_FILTER : []),
      ...(method && !is(method, "steered") ? ["set", "hold"] : []),
      ...(method && !hasLaw(method) && is(method, "trended") ? ["law", "formula", "loss", "hump", "fix", "bound"] : []),
    ]);
  });
}

/** @param {Population} one */
export const outlookScope = (one) =>
  ownScope(one, "outlook", ["origin", "to", "age", "valued"], (values) =>
    quickly(valuations(one, "", ownScenario(one), outlookOf(one, values))),
  );

/** @type {(one: Population, trial: Scope["trial"]) => HTMLElement[]} */
export function annuityFields(one, trial) {
  const scope = withConsequences(annuityScope(trial), (changes) =>
    cleared(changes["spouse-age"] === "" ? ["reversion"] : []),
  );
  const hints = {
    interest: "4%",
    payments: "1 a year",
    escalation: "0%",
    guarantee: "0 years",
    "spouse-age": "none",
    reversion: USUAL_REVERSION,
  };
  const idle = otherSex(one) ? (study.annuity["spouse-age"] ? [] : ["reversion"]) : ["spouse-age", "reversion"];
  return scope.names
    .filter((name) => !idle.includes(name))
    .map((name) => field(scope, name, { hint: Reflect.get(hints, name) }));
}

/** @param {Population} one */
export const annuityCard = (one) =>
  box(
    "annuity",
    "The annuity, paid in advance",
    row(annuityFields(one, (terms) => quickly(valuations(one, "", ownScenario(one), outlookOf(one), terms)))),
  );

/** A name that is taken gets a number. @type {(wanted: string, taken: string[]) => string} */
function freeName(wanted, taken) {
  const names = [
    ...(wanted ? [wanted] : []),
    ...d3.range(wanted ? 2 : 1, taken.length + 3).map((n) => `${wanted || "Scenario"} ${n}`),
  ];
  return names.find((name) => !taken.includes(name)) ?? wanted;
}

/** A kept scenario does not follow later changes in the Fit view. @type {(one: Population) => Options} */
function settledLaw(one) {
  const law = lawFromFit(one, ownScenario(one));
  const isChosen = Object.keys(only({ ...law, ...ownScenario(one) }, lawOptions())).length > 0;
  return isExperience(one) && !isChosen ? { graduate: "true" } : law;
}

/** It waits for a value that has just been typed, and does nothing if that is refused. @param {Population} one */
function keep(one) {
  const input = /** @type {HTMLInputElement} */ (document.getElementById("scenario-name"));
  afterTrials(() => {
    const isRefused = [...proposals.values()].some(({ scope, why }) => why && scope.id === "scenario");
    if (isRefused || workOn(one).scenarios.length >= MOST_KEPT) return;
    change((draft) => {
      const { scenarios, choices } = draftOn(one, draft);
      const name = freeName(input.value.trim(), ["Untouched", "Yours", ...scenarios.map((kept) => kept.name)]);
      scenarios.push({ id: newId(), name, options: { ...settledLaw(one), ...ownScenario(one) } });
      choices.scenario = without(ownScenario(one), JUDGMENT);
    });
    input.value = "";
  });
}

/** @type {(one: Population, scope: Scope) => HTMLElement} */
export function judgmentCard(one, scope) {
  const { values } = scope;
  const method = methodOf(one, values);
  /** @type {(name: string, offered: unknown, hint: string, size?: string) => HTMLElement | false} */
  const offer = (name, offered, hint, size = "") =>
    Boolean(offered || values[name]) && field(scope, name, { hint, size });
  return box(
    "judgment",
    "Your judgment",
    offer("set", is(method, "steered"), "Drag a ring, or type D=0.0003@2050", "full"),
    row(
      offer("long-term", true, "e.g. 1.5%"),
      offer("target", is(method, "filter"), "e.g. e0=85@2050", "middling"),
      offer("converge-in", values["long-term"], "20 years"),
      offer("initial-rate", values["long-term"], "the trend"),
      offer("taper", values["long-term"], "85:110"),
      chips(scope, ["hold"]),
    ),
    row(
      h(
        "div",
        { class: "field middling" },
        h("label", { for: "scenario-name" }, "Name it"),
        h("input", {
          type: "text",
          id: "scenario-name",
          maxlength: 60,
          onkeydown: ({ key }) => key === "Enter" && keep(one),
        }),
      ),
      button("Keep", () => keep(one), {
        id: "keep",
        class: "main",
        disabled: workOn(one).scenarios.length >= MOST_KEPT,
      }),
      button("Reset", () => set(scope, cleared(JUDGMENT)), {
        id: "reset",
        disabled: !JUDGMENT.some((name) => values[name]),
      }),
    ),
  );
}

/** @type {(one: Population, values: Options) => string} */
export const assumptions = (one, values) =>
  Object.entries({
    method: methodOf(one, values),
    ...(isGraduated(one, values) && { graduate: "true" }),
    ...lawFromFit(one, values),
    ...values,
  })
    .map(([name, value]) => inWords(name, value))
    .join(" · ");

/** @type {(one: Population, scenario: Scenario) => HTMLElement[]} */
export const keptButtons = (one, { id, options }) => [
  button("Take up", () => change((draft) => (draftOn(one, draft).choices.scenario = options)), {
    class: "link",
    title: "Make its choices yours",
  }),
  button(
    "Remove",
    () => change((draft) => (draftOn(one, draft).scenarios = workOn(one).scenarios.filter((kept) => kept.id !== id))),
    { class: "link remove" },
  ),
];
