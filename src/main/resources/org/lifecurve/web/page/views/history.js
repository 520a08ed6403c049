// Every parameter through time, beside the curve of the year under the pointer.
import { button, fitting, fittingFields, menu, table, tick } from "../controls.js";
import { h, redraw } from "../dom.js";
import { card, noteList, remarks, waiting } from "../notes.js";
import { decimals, significant } from "../numerals.js";
import { extent, pairs, plot, room } from "../plot.js";
import { inHand, populations } from "../populations.js";
import { about, ask } from "../server.js";
import { takeaway } from "../takeaway.js";
import { change, choose, drag, option, work } from "../work.js";

/** @import { Layer } from "../plot.js" */
/** @import { HistoryReply } from "../replies.js" */
/** @import { Asked } from "../server.js" */

const [MOST_BESIDE, MILLISECONDS_A_YEAR, SIDE] = [5, 90, 294];
/** The year under the pointer, or being played. @type {number | null} */
let passing = null;
let player = 0;

/** @type {(year: number | null) => void} */
function pass(year) {
  passing = year;
  redraw();
}

/** @type {(history: HistoryReply) => number} */
const indexOfYear = ({ years }) =>
  d3.bisectCenter(years, passing ?? (Number(option("year")) || years[years.length - 1]));

function stop() {
  clearInterval(player);
  player = 0;
  if (passing !== null && work.view === "history") choose({ year: String(passing) });
  pass(null);
}

/** @param {HistoryReply} history */
function play(history) {
  let index = indexOfYear(history) % (history.years.length - 1);
  player = setInterval(
    () => (index < history.years.length && work.view === "history" ? pass(history.years[index++]) : stop()),
    MILLISECONDS_A_YEAR,
  );
}

/** @param {HistoryReply[]} all */
function throughTime(all) {
  const [own] = all;
  const columns = room() > 960 ? 4 : 3;
  const shared = {
    across: "Year",
    mark: own.years[indexOfYear(own)],
    onpoint: (/** @type {number} */ year) => player || pass(year),
    onpick: (/** @type {number} */ year) => choose({ year: String(year) }),
  };
  /** @type {(values: (one: HistoryReply) => (number | null)[], colour: string) => Layer[]} */
  const lines = (values, colour) =>
    all.map((one, i) => ({
      name: one.name,
      kind: one.years.length > 1 ? "line" : "points",
      colour: all.length > 1 ? `c${i}` : colour,
      points: pairs(one.years, values(one)),
    }));
  const wide = { ...shared, width: room(2), height: 170, legend: true };
  const age = own.expectations[0].age;
  return h(
    "div",
    { class: "panels", onpointerleave: () => player || pass(null) },
    own.law.parameters.map(({ name, meaning, log, term }, i) =>
      plot({
        ...shared,
        id: `history-${name}`,
        title: name,
        subtitle: meaning,
        width: room(columns),
        height: 104,
        log: log && own.values.every((values) => values[i] > 0),
        layers: lines((one) => one.values.map((values) => values[i]), term < 0 ? "ink" : `c${term}`),
      }),
    ),
    own.expectations.map(({ age: at }) =>
      plot({
        ...shared,
        id: `history-e${at}`,
        title: `e${at}`,
        subtitle: `period expectation of life at ${at}`,
        width: room(columns),
        height: 104,
        layers: lines((one) => one.expectations.find((other) => other.age === at)?.values ?? [], "ink"),
      }),
    ),
    h(
      "div",
      { class: "panels full" },
      all
        .filter((one) => one.contributions.length > 1)
        .map((one, k) =>
          plot({
            ...wide,
            width: all.length > 1 ? room(2) : room(),
            id: `contributions-${k}`,
            title: `Years added to e${age} by each term since ${one.years[0]}`,
            subtitle: one.name,
            rules: [0],
            layers: one.contributions.map(({ term, values }, i) => ({
              name: term,
              kind: term === "residual" ? "dashed" : "line",
              colour: term === "residual" ? "c7" : `c${i}`,
              points: pairs(one.years, values),
            })),
          }),
        ),
    ),
  );
}

/** @param {HistoryReply[]} all */
function ofTheYear(all) {
  const [own] = all;
  const index = indexOfYear(own);
  const year = own.years[index];
  const present = all
    .map((one, i) => ({ one, at: one.years.indexOf(year), colour: all.length > 1 ? `c${i}` : "ink" }))
    .filter(({ at }) => at >= 0);
  const ys = extent(
    [
      {
        name: "",
        kind: "line",
        colour: "",
        points: all.flatMap(({ q }) =>
          q
            .map((curve) => [
              [0, Math.min(...curve)],
              [0, Math.max(...curve)],
            ])
            .flat(),
        ),
      },
    ],
    true,
  );
  return h(
    "section",
    { class: "card" },
    h(
      "div",
      { class: "row" },
      button(player ? "Stop" : "Play", () => (player ? stop() : play(own)), {
        id: "play",
        class: "main",
        disabled: own.years.length < 2,
      }),
      h("h2", { class: "check", id: "year-shown" }, year),
    ),
    h("input", {
      type: "range",
      id: "scrub",
      min: 0,
      max: own.years.length - 1,
      value: index,
      "aria-label": "Year",
      "aria-valuetext": year,
      oninput: ({ target }) => {
        passing = null;
        drag({ year: String(own.years[target.value]) });
      },
      onchange: () => choose({ year: option("year") }),
    }),
    plot({
      id: "curve-of-year",
      title: `Probability of death by age, ${year}`,
      across: "Age",
      width: SIDE,
      height: 240,
      log: true,
      ys,
      legend: true,
      layers: [
        { name: String(own.years[0]), kind: "dashed", colour: "c7", points: pairs(own.ages, own.q[0]) },
        ...present.flatMap(
          ({ one, at, colour }) =>
            /** @type {Layer[]} */ ([
              ...(one.actual[at] && all.length === 1
                ? [
                    {
                      name: "actual",
                      kind: "points",
                      colour: "c7",
                      points: pairs(one.actual[at][0], one.actual[at][1]),
                    },
                  ]
                : []),
              {
                name: all.length > 1 ? one.name : String(year),
                kind: "line",
                colour,
                points: pairs(one.ages, one.q[at]),
              },
            ]),
        ),
      ],
    }),
    table(
      "year-values",
      ["", ...present.map(({ one }) => one.name)],
      [
        ...own.law.parameters.map(({ name }, i) => [
          name,
          ...present.map(({ one, at }) => significant(one.values[at][i])),
        ]),
        ...own.expectations.map(({ age }) => [
          `e${age}`,
          ...present.map(({ one, at }) => decimals(one.expectations.find((other) => other.age === age)?.values[at])),
        ]),
      ],
    ),
  );
}

export function historyView() {
  const choices = { ...fitting(), smooth: option("apart") ? "" : "true" };
  /** @type {Asked<HistoryReply>} */
  const own = ask("history", "history", { ...about(), ...choices });
  const known = populations().filter(({ years, key }) => years.length > 1 && key !== inHand()?.key);
  const beside = known.filter((one) =>
    work.beside.some(({ source, population }) => source === one.source && population === one.id),
  );
  /** @type {Asked<HistoryReply>[]} */
  const others =
    own.fresh && own.data
      ? beside.map((choice, i) =>
          ask(`beside ${i}`, "history", {
            ...about(choice),
            ...choices,
            law: option("law") || (own.data?.law.name ?? ""),
          }),
        )
      : [];
  const all = [own.data, ...others.map(({ fresh, data }) => (fresh ? data : null))].filter((one) => one !== null);
  const pending = others.find(({ progress }) => progress);
  return [
    h(
      "div",
      { class: "row span" },
      fittingFields(),
      tick("smooth", "Fit the years together", !option("apart"), (on) => choose({ apart: on ? "" : "true" })),
      beside.length < MOST_BESIDE &&
        menu(
          "add-beside",
          "Add a population",
          [
            ["", "Add a population…"],
            ...known.filter((one) => !beside.includes(one)).map(({ key, name }) => [key, name]),
          ],
          "",
          (key) => {
            const [source, population] = JSON.parse(key);
            change({ beside: [...work.beside, { source, population }] });
          },
        ),
      beside.map((one) =>
        button(
          `${one.name} ×`,
          () =>
            change({
              beside: work.beside.filter(({ source, population }) => source !== one.source || population !== one.id),
            }),
          { "aria-label": `Remove ${one.name}` },
        ),
      ),
    ),
    card(own, "Fitting every year", (history) => [
      h(
        "h1",
        {},
        `${all.map(({ name }) => name).join(" and ")}: ${history.law.title}, ${history.years[0]} to ${history.years.at(-1)}`,
      ),
      throughTime(all),
      noteList(others.flatMap(({ failure }) => failure ?? [])),
      remarks(all.flatMap(({ notes }) => notes)),
      pending && waiting(pending, "Fitting the other"),
    ]),
    h("div", { class: "stack" }, own.data && ofTheYear(all), takeaway("history", own)),
  ];
}
