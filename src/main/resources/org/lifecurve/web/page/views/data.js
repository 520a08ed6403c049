// What was understood of each source.
import { button, menu, menuField, table, textField } from "../controls.js";
import { h, redraw } from "../dom.js";
import { picker, upload } from "../files.js";
import { card, noteList, remarks } from "../notes.js";
import { pairs, plot, room } from "../plot.js";
import { inHand, reading } from "../populations.js";
import { about, ask, catalogue, connect, forget } from "../server.js";
import { takeaway } from "../takeaway.js";
import { change, fresh, go, option, parse, select, work } from "../work.js";

/** @import { Binding } from "../controls.js" */
/** @import { DataReply } from "../replies.js" */
/** @import { Source, Work } from "../work.js" */

const MOST_LISTED = 200;
/** The source that is shown, if not that of the population in hand. One that cannot be read never takes its place. */
let shown = "";
/** @type {Work[]} */
let earlier = [];

/** @param {Source} source */
function add(source) {
  shown = source.id;
  change({
    view: "data",
    sources: work.sources.some(({ id }) => id === source.id) ? work.sources : [...work.sources, source],
  });
}

/** @type {(files: File[]) => Promise<void>} */
export const addFiles = (files) => upload(files, add);

/** @param {Source} source */
function remove({ id }) {
  const sources = work.sources.filter((other) => other.id !== id);
  forget(`data ${id}`);
  change({
    sources,
    beside: work.beside.filter(({ source }) => source !== id),
    ...(work.source === id && { source: sources[0].id, population: "" }),
  });
}

/** @type {(source: Source) => Binding} */
const readingOf = (source) => ({
  prefix: "read-",
  get: (name) => source.read[name] ?? "",
  set: (changes) =>
    change({
      sources: work.sources.map((other) =>
        other.id === source.id ? { ...other, read: { ...other.read, ...changes } } : other,
      ),
    }),
});

/** @type {(to: Binding) => HTMLElement} */
const readingFields = (to) =>
  h(
    "section",
    { class: "card" },
    h("h2", {}, "How to read it"),
    h(
      "div",
      { class: "row" },
      menuField("sex", "Sex", [["", "As given"], ["male"], ["female"], ["total"]], to),
      textField("year", "Years", "from:to", "", to),
      menuField("use", "Use", [["", "The first found"], ["qx"], ["mx"], ["deaths"], ["lx"], ["dx"]], to),
      textField("per", "Rates per", "1", "", to),
      menuField("decimal", "Decimal mark", [["", "Detect"], ["point"], ["comma"]], to),
      textField("sheet", "Sheet", "all", "", to),
      textField("columns", "Columns", "age,-,qx or qx=Rate", "wide", to),
      textField("pool", "Pool years", "1, 3, all", "", to),
    ),
    h("h2", {}, "For a file of members"),
    h(
      "div",
      { class: "row" },
      textField("period", "Period", "2016-01-01:2020-12-31", "wide", to),
      menuField(
        "weight",
        "Count",
        [
          ["", "Lives"],
          ["amounts", "Amounts"],
        ],
        to,
      ),
      menuField(
        "dates",
        "Dates",
        [
          ["", "Detect"],
          ["day-first", "Day first"],
          ["month-first", "Month first"],
        ],
        to,
      ),
      menuField(
        "by-year",
        "Tables",
        [
          ["", "One for the period"],
          ["true", "One for each year"],
        ],
        to,
      ),
    ),
  );

/** @param {Source} source */
function preview(source) {
  const population = work.source === source.id ? work.population : "";
  /** @type {{name: string, year: number | null, line: number[][]} | null} */
  const rates = ask("preview", "rates", { ...about({ source: source.id, population }), year: option("year") }).data;
  return (
    rates &&
    plot({
      id: "preview",
      title: `${rates.name}${rates.year ? `, ${rates.year}` : ""}: probability of death within a year, by age`,
      across: "Age",
      width: room(),
      height: 220,
      log: true,
      layers: [{ name: "q", kind: "points", colour: "ink", points: pairs(rates.line[0], rates.line[1]) }],
    })
  );
}

/** @type {(source: Source, data: DataReply) => import("../dom.js").Children[]} */
function understood(source, { populations, layouts, notes, reconciliations }) {
  const current = inHand();
  return [
    h("h1", {}, source.name),
    remarks(notes, readingOf(source)),
    table(
      "populations",
      ["Population", "Years", "Ages", "Holds", ""],
      populations.slice(0, MOST_LISTED).map(({ id, name, years, ages, holds }) => [
        name,
        years.length > 1 ? `${years[0]} to ${years.at(-1)} (${years.length})` : years.join(""),
        ages,
        holds,
        button(
          current?.source === source.id && current.id === id ? "In hand" : "Fit it",
          () => {
            select({ source: source.id, population: id });
            go("fit");
          },
          { class: "link" },
        ),
      ]),
      "words",
    ),
    populations.length > MOST_LISTED &&
      h("p", { class: "quiet" }, `And ${populations.length - MOST_LISTED} more. The menu at the top has them all.`),
    reconciliations.map(({ period, steps }, i) => table(`reconciliation-${i}`, [`Records, ${period}`, ""], steps)),
    populations.length > 0 && preview(source),
    noteList(layouts.slice(0, MOST_LISTED).map((text) => ({ weight: "information", text, remedies: [] }))),
  ];
}

function adding() {
  const paste = () => {
    const box = /** @type {HTMLTextAreaElement} */ (document.getElementById("pasted"));
    if (box.value.trim()) void addFiles([new File([box.value], "pasted.txt")]);
  };
  return h(
    "section",
    { class: "card" },
    h("h2", {}, "Add data"),
    h(
      "div",
      { class: "drop" },
      "Drop files anywhere on the page. Drop deaths and exposures together.",
      picker("files", "Choose files", addFiles),
    ),
    h("textarea", {
      id: "pasted",
      rows: 3,
      placeholder: "Or paste a table, with its headings",
      "aria-label": "A table to read",
    }),
    h(
      "div",
      { class: "row" },
      button("Read it", paste, { id: "read-pasted" }),
      menu(
        "bundled",
        "Add a bundled table",
        [["", "Or a bundled table…"], ...catalogue.bundled.map((name) => [name])],
        "",
        (id) => id && add({ id, name: id, read: {} }),
      ),
    ),
  );
}

async function listEarlier() {
  earlier = (await connect().catch(() => [])).flatMap((text) => {
    try {
      return [parse(text)];
    } catch {
      return [];
    }
  });
  redraw();
}

/** @type {(current: Source) => HTMLElement} */
const sources = (current) =>
  h(
    "section",
    { class: "card" },
    h("h2", {}, "In this study"),
    table(
      "sources",
      ["Source", ""],
      work.sources.map((source) => [
        [
          source === current
            ? h("b", {}, source.name)
            : button(
                source.name,
                () => {
                  shown = source.id;
                  redraw();
                },
                { class: "link" },
              ),
          reading(source.id).failure && " (not read)",
        ],
        button("Remove", () => remove(source), { disabled: work.sources.length < 2 }),
      ]),
    ),
    h(
      "div",
      { class: "row" },
      button("Start afresh", () => change(fresh(catalogue.opened))),
      button("Earlier work", listEarlier),
    ),
    earlier.map((old) =>
      button([...old.sources, ...old.scenarios].map(({ name }) => name).join("; "), () => change(old), {
        class: "link",
      }),
    ),
  );

export function dataView() {
  const source =
    work.sources.find(({ id }) => id === shown) ?? work.sources.find(({ id }) => id === work.source) ?? work.sources[0];
  const asked = reading(source.id);
  return [
    h(
      "div",
      { class: "stack" },
      card(asked, "Reading", (data) => understood(source, data), readingOf(source)),
      readingFields(readingOf(source)),
    ),
    h("div", { class: "stack" }, adding(), sources(source), takeaway("data", asked)),
  ];
}
