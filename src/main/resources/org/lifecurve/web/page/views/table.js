// The life table of any year or cohort, and a box for expressions.
import { menuField, table, textField } from "../controls.js";
import { h } from "../dom.js";
import { card, remarks } from "../notes.js";
import { plot, room } from "../plot.js";
import { inHand } from "../populations.js";
import { JUDGMENT, MODEL, VALUING, valuingFields } from "../scenarios.js";
import { about, ask } from "../server.js";
import { copier, sheets, takeaway } from "../takeaway.js";
import { option, options } from "../work.js";

/** @import { Cells, QueryReply, TableReply } from "../replies.js" */
/** @import { Asked } from "../server.js" */

const USUAL_QUESTIONS = "e65 a65 10q65 median";
/** @type {Record<string, string>} */
const HEADINGS = {
  value_lower: "lower",
  value_upper: "upper",
  value_period: "period of birth",
  value_period_at_age: "period at that age",
};

/** @type {(id: string, cells: Cells) => HTMLElement} */
function filled(id, { columns, rows }) {
  const kept = d3.range(columns.length).filter((i) => rows.some((row) => row[i]));
  return table(
    id,
    kept.map((i) => HEADINGS[columns[i]] ?? columns[i]),
    rows.map((row) => kept.map((i) => row[i])),
  );
}

export function tableView() {
  const years = inHand()?.years ?? [];
  const byCohort = years.length > 0 && option("basis") === "cohort";
  const usualBirth = String((years.at(-1) ?? 0) - 65);
  const chosen = {
    ...about(),
    ...options([...MODEL, ...JUDGMENT, "close"]),
    ...(byCohort ? { cohort: option("cohort") || usualBirth } : { year: option("year") }),
  };
  /** @type {Asked<TableReply>} */
  const life = ask("table", "table", { ...chosen, abridge: option("abridge") });
  /** @type {Asked<QueryReply>} */
  const answers = ask("query", "query", {
    ...chosen,
    ...options(VALUING),
    expression: option("expression") || USUAL_QUESTIONS,
  });
  const frame = { across: "Age", width: room(2), height: 150 };
  return [
    h(
      "div",
      { class: "row span" },
      years.length > 0 && [
        menuField("basis", "Table of", [
          ["", "A year"],
          ["cohort", "A generation"],
        ]),
        byCohort ? textField("cohort", "Born in", usualBirth) : textField("year", "Year", years.at(-1)),
      ],
      menuField("abridge", "Rows", [
        ["", "As they come"],
        ["5", "Five years"],
        ["10", "Ten years"],
      ]),
      textField("close", "Close it by", "open, kannisto, gompertz:90", "wide"),
      years.length > 0 &&
        h(
          "span",
          { class: "check quiet" },
          `Years after ${years.at(-1)} follow the Project view's method and your judgment.`,
        ),
    ),
    h(
      "div",
      { class: "stack" },
      card(answers, "Working out", (data) => [
        filled("answers", data.table),
        remarks(data.notes.filter(({ text }) => !life.data?.notes.some((note) => note.text === text))),
      ]),
      card(life, "Building the table", (data) => [
        h("h1", {}, data.title),
        remarks(data.notes),
        h(
          "div",
          { class: "panels" },
          plot({
            ...frame,
            id: "survivors",
            title: "Survivors, l(x), by age",
            layers: [
              { name: "l", kind: "line", colour: "ink", points: data.survivors.map(([age, alive]) => [age, alive]) },
            ],
          }),
          plot({
            ...frame,
            id: "deaths",
            title: "Deaths in a year of age, d(x)",
            layers: [
              {
                name: "d",
                kind: "line",
                colour: "ink",
                points: data.survivors.map(([age, , deaths]) => [age, deaths]),
              },
            ],
          }),
        ),
        filled("life-table", data.table),
        h("p", { class: "quiet caption" }, data.footnotes.join(" ")),
      ]),
    ),
    h(
      "div",
      { class: "stack" },
      h(
        "section",
        { class: "card" },
        h("h2", {}, "Ask the table"),
        textField("expression", "Expressions", USUAL_QUESTIONS, "full"),
        h("p", { class: "quiet" }, "Such as 5p30, 10q65, mu70, e65:10, a65, 10|a55, A65:10, median, mode or gini."),
        h("div", { class: "row" }, valuingFields()),
      ),

      takeaway(
        "life-table",
        life,
        [copier("life-table"), ...sheets("Answers", "answers", answers.address)],
        answers.data?.commands,
      ),
    ),
  ];
}
