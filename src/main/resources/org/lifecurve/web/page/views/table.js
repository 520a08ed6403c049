// The life table of any year or generation, and a box for questions about it.
import { box, caption, row, rowsOf, stack } from "../controls.js";
import { h } from "../dom.js";
import { card, chips, empty, field, more, notesOf, remarks } from "../fields.js";
import { figure, room } from "../figure.js";
import { fitScope, graduating, sourceScopes, yearInHand } from "../graduation.js";
import { items, only, without } from "../numerals.js";
import { INK, panelFor, pen, seriesOf } from "../panels.js";
import { isExperience, periodOf, within, yearOf } from "../populations.js";
import { annuityFields, lawFromFit, ownScenario, projecting, scenarioScope, valuing } from "../scenarios.js";
import { ownScope } from "../scopes.js";
import { ask, request } from "../server.js";
import { study, workOn } from "../study.js";
import { takeaway } from "../takeaway.js";
import { toolbar } from "./shared.js";

/** @import { Population } from "../populations.js" */
/** @import { Options, Request, Result } from "../replies.js" */

const [USUAL_AGE, LONGEST_LIFE] = [65, 130];
const HEADINGS = {
  value_lower: "lower",
  value_upper: "upper",
  value_period: "period of birth",
  value_period_at_age: "period at that age",
};

/** @type {(one: Population) => string} */
function usualQuestions({ last }) {
  const age = last.last_age < USUAL_AGE ? last.first_age : Math.max(USUAL_AGE, last.first_age);
  return `e${age} a${age} 10q${age} median${last.first_age ? age : ""}`;
}

/** Which table the choices ask for, and the options that make it. @type {(one: Population, values: Options) => {title: string, source: string, options: Options, isProjected: boolean, graduation: Options | undefined, year: string}} */
function chosen(one, values) {
  const last = one.years.at(-1);
  const isOfYears = last !== undefined && one.last.basis === "period";
  const byCohort = isOfYears && values.basis === "cohort";
  const year = byCohort
    ? (values.cohort ?? String(Math.min(last, new Date().getFullYear()) - USUAL_AGE + 1))
    : (values.year ?? String(yearOf(one) ?? ""));
  const isProjected = isOfYears && !(Number(year) + (byCohort ? LONGEST_LIFE : 0) <= last);
  const rates = values.rates ?? (isExperience(one) ? "graduated" : "observed");
  const graduation =
    rates === "graduated" && !isProjected && !byCohort
      ? without(graduating(workOn(one).choices.fit ?? {}), ["dispersion"])
      : undefined;
  const future = isProjected ? { ...projecting(one, ownScenario(one)), project: "true" } : {};
  const table = yearInHand(one, yearOf(one, year));
  const options = byCohort
    ? { ...within(one), cohort: year, ...future }
    : isProjected
      ? { ...within(one), to: year, ...without(future, ["project"]) }
      : {
          ...table.options,
          ...(graduation && { graduate: "true", ...graduation }),
        };
  const when = byCohort ? `born in ${year}` : isProjected ? year : periodOf(table.table);
  const how = isProjected ? `, projected after ${last}` : graduation ? ", graduated as in Fit" : "";
  return {
    title: `${[one.name, when].filter(Boolean).join(", ")}: ${byCohort ? "cohort" : one.last.basis} life table${how}`,
    source: byCohort ? one.source : table.source,
    options: { ...options, ...only(values, ["close"]) },
    isProjected,
    graduation,
    year,
  };
}

/** @type {(one: Population, values: Options, terms?: Options) => Request[]} */
function requests(one, values, terms = study.annuity) {
  const { source, options } = chosen(one, values);
  const questions = items(values.expression ?? usualQuestions(one));
  const isAnnuity = questions.some((question) => /^([\d.]+\|)?(a[\d[]|joint|last)/.test(question));
  const isOneLife = questions.some((question) => /^([\d.]+\|)?a[\d[]/.test(question));
  const basis = without(
    only(valuing(one, terms), isAnnuity ? Object.keys(valuing(one, terms)) : ["interest"]),
    isOneLife ? [] : ["reversion"],
  );
  return [
    request("Life table", "table", source, { ...options, abridge: values.abridge }),
    request("Answers", "query", source, { ...options, expression: questions.join(","), ...basis }),
  ];
}

/** @type {(life: Result, column: string, title: string) => HTMLElement | undefined} */
function column(life, name, title) {
  const rows = life.rows.filter(({ width }) => width).map((one) => ({ ...one, dx: one.dx / one.width }));
  const series = seriesOf(rows, ({ age }) => age, name, name, pen("SOLID", INK));
  return figure(panelFor(name, "Age", "COUNT", series), { id: name, title, width: room(2), height: 140 });
}

/** @param {Population} one */
export function tableView(one) {
  const scope = ownScope(one, "table", ["year", "cohort", "close", "abridge", "expression"], (values) =>
    requests(one, values),
  );
  const { title, isProjected, graduation, year } = chosen(one, scope.values);
  const { results, fresh } = ask(`${one.key} table`, requests(one, scope.values));
  const { "Life table": life, Answers: answers } = results;
  const isOfYears = one.years.length > 0 && one.last.basis === "period";
  const byCohort = isOfYears && scope.values.basis === "cohort";
  const [scenario, fit] = [scenarioScope(one), fitScope(one)];
  const scopes = [scope, ...(isProjected ? [scenario] : graduation ? [fit] : []), ...sourceScopes(one)];
  const rates = [
    ["graduated", "Graduated, as in Fit"],
    ["observed", "As observed"],
  ].map(([value, text], i) => [i === Number(!isExperience(one)) ? "" : value, text]);
  return [
    toolbar(
      one,
      isOfYears &&
        field(scope, "basis", {
          label: "Table of",
          choices: [
            ["", "A year"],
            ["cohort", "A generation"],
          ],
        }),
      one.years.length > 0 &&
        field(scope, byCohort ? "cohort" : "year", {
          label: byCohort || !isOfYears ? "Born in" : "Year",
          hint: year,
          size: "",
        }),
      !isProjected &&
        !byCohort &&
        (one.last.holds !== "parameters" || scope.values.rates) &&
        field(scope, "rates", { choices: rates }),
      field(scope, "abridge", {
        label: "Rows",
        choices: [
          ["", "As they come"],
          ["5", "Five years"],
          ["10", "Ten years"],
        ],
      }),
      more([scope, ["close"]]),
      isProjected && [...chips(scenario), ...chips(fit, Object.keys(lawFromFit(one, scenario.values)))],
      graduation && chips(fit, Object.keys(graduation)),
    ),
    card(
      "results",
      fresh,
      h("h1", {}, title),
      !life && empty("Building the table…"),
      remarks("table", notesOf([life, answers]), scopes),
      answers && !answers.failed && rowsOf("answers", answers, [], HEADINGS),
      life &&
        !life.failed && [
          h(
            "div",
            { class: "panels" },
            column(life, "lx", "Survivors, l(x)"),
            column(life, "dx", "Deaths in a year of age, d(x)"),
          ),
          rowsOf("life-table", life, ["basis", "rule", "weight", "squares"]),
          caption(life.lines.join(" ")),
        ],
    ),
    stack(
      box(
        "questions",
        "Ask the table",
        field(scope, "expression", { label: "Expressions", hint: usualQuestions(one), size: "full" }),
        h("p", { class: "quiet" }, "Such as 5p30, 10q65, mu70, e65:10, a65, 10|a55, A65:10, median, mode or gini."),
        row(
          annuityFields(one, (terms) =>
            requests(one, { ...scope.values, expression: usualQuestions(one).split(" ")[1] }, terms).slice(1),
          ),
        ),
      ),
      takeaway("life-table", [life], [answers], "life-table"),
    ),
  ];
}
