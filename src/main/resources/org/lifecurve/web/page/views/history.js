// Every parameter through time, what each term added, and the map of improvement, beside the curve of the year under the pointer.
import { box, button, caption, menu, row, stack, table } from "../controls.js";
import { h, redraw } from "../dom.js";
import { assumptionsOf, card, empty, field, more, notesOf, remarks } from "../fields.js";
import { figure, legend, room } from "../figure.js";
import { sourceScopes, withNewLaw } from "../graduation.js";
import { decimals, only, significant } from "../numerals.js";
import {
  around,
  COLOURS,
  GREY,
  holding,
  INK,
  keysOf,
  panelFor,
  panelOf,
  panelsOf,
  pen,
  restyled,
  valueAt,
} from "../panels.js";
import { keyOf, library, periodOf, populations, tableOf, within, yearOf } from "../populations.js";
import { namesOf, ownScope, set, slide, withConsequences } from "../scopes.js";
import { ask, request } from "../server.js";
import { change, draftOn, newSource, sourceOf, study, workOn } from "../study.js";
import { takeaway } from "../takeaway.js";
import { lacking, periods, toolbar, yearScope } from "./shared.js";

/** @import { Children } from "../dom.js" */
/** @import { Population } from "../populations.js" */
/** @import { Options, Panel, Pick, Result, Series } from "../replies.js" */
/** @typedef {{one: Population, colour: string, fresh: boolean, parameters?: Result, expectations?: Result, terms?: Result, rates?: Result, map?: Result, file?: Result}} Drawn */

const [MOST_BESIDE, MILLISECONDS_A_YEAR, SIDE] = [5, 90, 294];
/** The year under the pointer, or being played. @type {number | null} */
let passing = null;
let player = 0;

/** @type {(year: number | null) => void} */
function pass(year) {
  passing = year;
  redraw();
}

/** @param {Population} one */
function stop(one) {
  clearInterval(player);
  player = 0;
  if (passing !== null && study.view === "history") set(yearScope(one), { year: String(passing) });
  pass(null);
}

/** @type {(one: Population, years: number[], from: number) => void} */
function play(one, years, from) {
  let index = years.indexOf(from) % (years.length - 1);
  const isWatched = () => study.view === "history" && keyOf(study) === one.key;
  player = setInterval(
    () => (index < years.length && isWatched() ? pass(years[index++]) : stop(one)),
    MILLISECONDS_A_YEAR,
  );
}

/** The figures of one history. Those of the rates come first, since they need no fit. @type {(one: Population, values: Options, colour: string, isOwn: boolean) => Drawn} */
function drawn(one, values, colour, isOwn) {
  const years = within(
    one,
    one.years.find((year) => year >= Number(values.from ?? 0)),
  );
  const isFitted = one.last.holds !== "parameters";
  const fitting = isFitted ? { ...years, ...only(values, namesOf("fitting")), smooth: !values.apart } : years;
  /** @type {(what: string, command: string, options: Parameters<typeof request>[3]) => ReturnType<typeof request>} */
  const of = (what, command, options) => request(`${one.name}: ${what}`, command, one.source, options);
  const quick = ask(`${one.key} rates`, [
    of("expectations", "plot expectation", years),
    of("rates", "plot contour", years),
    isOwn && of("improvement", "plot improvement", years),
  ]);
  const slow = ask(`${one.key} fits`, [
    of("parameters", "plot parameters", fitting),
    of("terms", "plot contributions", fitting),
    isOwn && of("file of parameters", isFitted ? "fit" : "read", fitting),
  ]);
  const [expectations, rates, map] = Object.values(quick.results);
  const [parameters, terms, file] = Object.values(slow.results);
  return { one, colour, fresh: quick.fresh && slow.fresh, parameters, expectations, terms, rates, map, file };
}

/** One panel for every population that has it. @type {(all: Drawn[], part: "parameters" | "expectations") => Panel[]} */
const overlaid = (all, part) =>
  panelsOf(all[0][part]).map((panel) =>
    holding(
      panel,
      all.flatMap(
        (each) =>
          panelOf(each[part], panel.id)?.series.map((series) => restyled(series, each.one.name, each.colour)) ?? [],
      ),
    ),
  );

/** @type {(all: Drawn[], shared: Partial<import("../figure.js").Setting>) => Children[]} */
function contributions(all, shared) {
  const split = all.filter(({ terms }) => panelsOf(terms)[0]?.series.filter(({ role }) => role === "TERM").length > 1);
  const names = [...new Set(split.flatMap(({ terms }) => panelsOf(terms)[0].series.map(({ name }) => name)))];
  /** @type {(each: Drawn, name: string) => string} */
  const total = ({ terms }, name) =>
    decimals(
      panelsOf(terms)[0]
        .series.find((series) => series.name === name)
        ?.y.at(-1),
    );
  return split.length
    ? [
        h("h2", {}, `${split[0].terms?.plots[0].title}, in years`),
        table(
          "totals",
          ["", ...names],
          split.map((each) => [
            `${each.one.name}, ${d3.extent(panelsOf(each.terms)[0].series[0].x).join(" to ")}`,
            ...names.map((name) => total(each, name)),
          ]),
        ),
        h(
          "div",
          { class: "panels" },
          split.map(({ one, terms }, i) =>
            figure(panelsOf(terms)[0], {
              ...shared,
              id: `contributions-${i}`,
              title: one.name,
              width: room(Math.min(2, split.length)),
              height: 170,
              keys: keysOf(terms),
            }),
          ),
        ),
      ]
    : [];
}

/** A year's column of the surface. @type {(rates: Result | undefined, year: number, name: string, colour: string, kind?: string) => Series[]} */
function curveOf(rates, year, name, colour, kind = "SOLID") {
  const grid = panelsOf(rates)[0]?.grid;
  const logs = grid?.values[grid.x.indexOf(year)];
  return grid && logs
    ? [{ name, role: "ACTUAL", pen: pen(kind, colour), x: grid.y, y: logs.map((log) => 10 ** log), upper: [] }]
    : [];
}

/** @type {(all: Drawn[], years: number[], year: number) => HTMLElement} */
function ofTheYear(all, years, year) {
  const [{ one, rates }] = all;
  const period = periodOf(tableOf(one, year));
  const series = [
    ...curveOf(rates, years[0], periodOf(tableOf(one, years[0])), GREY, "DASHED"),
    ...all.flatMap((each) => curveOf(each.rates, year, all.length > 1 ? each.one.name : period, each.colour)),
  ];
  const panel = panelFor("q", "Age", "LOG", series);
  const ends = all.flatMap((each) => panelsOf(each.rates)[0]?.grid?.values.flatMap((logs) => d3.extent(logs)) ?? []);
  const lines = /** @type {const} */ (["parameters", "expectations"]).flatMap((part) =>
    panelsOf(all[0][part]).map(({ id }) => [
      id,
      ...all.map((each) => (part === "parameters" ? significant : decimals)(valueAt(panelOf(each[part], id), year))),
    ]),
  );
  return box(
    "of-the-year",
    "",
    row(
      button(player ? "Stop" : "Play", () => (player ? stop(one) : play(one, years, year)), {
        id: "play",
        class: "main",
      }),
      h("h2", { class: "check", id: "year-shown" }, period),
    ),
    h("input", {
      type: "range",
      id: "scrub",
      min: 0,
      max: years.length - 1,
      value: years.indexOf(year),
      "aria-label": "Year",
      "aria-valuetext": period,
      oninput: ({ target }) => {
        passing = null;
        slide(yearScope(one), { year: String(years[target.value]) });
      },
      onchange: () => change(() => {}),
    }),
    series.length > 0 &&
      figure(
        {
          ...panel,
          up: around(
            panel.up,
            ends.map((log) => 10 ** Number(log)),
          ),
        },
        {
          id: "curve-of-year",
          title: "Probability of death, by age",
          width: SIDE,
          height: 210,
          keys: series.map(({ name, pen: own }) => ({ name, pens: [own] })),
        },
      ),
    table(
      "year-values",
      [
        "",
        ...all.map((each) => (all.length > 1 ? h("span", { color: each.colour, title: each.one.name }, "●") : period)),
      ],
      lines,
    ),
  );
}

/** A bundled country is added before its populations are known, so the one of the same sex stands for it. @type {(one: Population, pick: Pick) => Population | undefined} */
function found(one, { source, population }) {
  const own = populations().filter((other) => other.source === source && other.years.length > 1);
  return population
    ? own.find((other) => other.population === population)
    : (own.find(({ sex }) => sex === one.sex) ?? own[0]);
}

/** @type {(one: Population, beside: Population[]) => Children} */
function besideFields(one, beside) {
  const others = populations().filter(
    ({ years, key }) => years.length > 1 && ![one, ...beside].some((shown) => shown.key === key),
  );
  const countries = (library().find(([group]) => group === "Countries")?.[1] ?? []).filter(
    ([source]) => !sourceOf(source),
  );
  /** @type {(key: string) => unknown} */
  const add = (key) =>
    key &&
    change((draft) => {
      const [source, population] = JSON.parse(key);
      if (!sourceOf(source, draft)) draft.sources.push(newSource(source));
      draftOn(one, draft).beside.push({ source, population });
    });
  /** @type {import("../controls.js").Choices} */
  const choices = [
    ["", "Add a population…"],
    ...others.map(({ key, name }) => [key, name]),
    ["Countries", countries.map(([source, name]) => [keyOf({ source, population: "" }), name])],
  ];
  return [
    beside.length < MOST_BESIDE &&
      h(
        "div",
        { class: "field", "data-choice": "history beside" },
        h("label", { for: "beside" }, "Beside it"),
        menu("beside", "Beside it", choices, "", add),
      ),
    ...beside.map(({ key, name }) =>
      button(
        `${name} ×`,
        () =>
          change(
            (draft) =>
              (draftOn(one, draft).beside = workOn(one).beside.filter((pick) => found(one, pick)?.key !== key)),
          ),
        { class: "chip" },
      ),
    ),
  ];
}

/** @param {Population} one */
export function historyView(one) {
  if (one.years.length < 2)
    return lacking(one, "This is one table, so it has no history. Choose a population with several years.");
  const last = one.years[one.years.length - 1];
  const fitting = namesOf("fitting");
  const scope = withConsequences(
    ownScope(one, "history", fitting, (values) => [
      request("Fit", "fit", one.source, { ...within(one, last, last), ...only(values, fitting) }),
    ]),
    withNewLaw,
  );
  const from = Math.min(Number(scope.values.from) || 0, one.years[one.years.length - 2]);
  const years = one.years.filter((year) => year >= from);
  const beside = workOn(one)
    .beside.flatMap((pick) => found(one, pick) ?? [])
    .filter(({ key }, i, all) => key !== one.key && all.findIndex((other) => other.key === key) === i);
  const all = [one, ...beside].map((each, i) =>
    drawn(each, { ...scope.values, from: String(from) }, beside.length ? COLOURS[i] : INK, i === 0),
  );
  const year = Math.max(years[0], yearOf(one, passing === null ? undefined : String(passing)) ?? last);
  const [own] = all;
  const shared = {
    mark: year,
    onpoint: (/** @type {number} */ at) => player || pass(at),
    onpick: (/** @type {number} */ at) => set(yearScope(one), { year: String(yearOf(one, String(at))) }),
  };
  const keys = all.map((each) => ({ name: each.one.name, pens: [pen("SOLID", each.colour)] }));
  const isFitted = all.some((each) => each.one.last.holds !== "parameters");
  const main = all.flatMap(({ parameters, expectations, terms }) => [parameters, expectations, terms]);
  const law = own.parameters?.plots[0]?.title.replace("The parameters of ", "");
  const map = own.map?.plots[0];
  return [
    toolbar(
      one,
      field(scope, "from", { label: "Starting in", choices: [["", periods(one)[0][1]], ...periods(one).slice(1, -1)] }),
      isFitted && field(scope, "law"),
      besideFields(one, beside),
      isFitted && more([scope, [...fitting.filter((name) => name !== "law"), "apart"]]),
    ),
    card(
      "results",
      all.every(({ fresh }) => fresh),
      h("h1", {}, `${one.name}, ${years[0]} to ${last}${law ? `: ${law}` : ""}`),
      remarks(
        "history",
        notesOf(main).filter(({ weight }) => weight !== "information"),
        [scope, ...sourceScopes(one)],
      ),
      h(
        "div",
        { class: "stack", id: "through-time", onpointerleave: () => player || pass(null) },
        beside.length > 0 && legend(keys),
        h(
          "div",
          { class: "panels" },
          [...overlaid(all, "expectations"), ...overlaid(all, "parameters")].map((panel) =>
            figure(panel, {
              ...shared,
              id: `history-${panel.id}`,
              title: /^e\d/.test(panel.id) ? `${panel.id}: period expectation of life` : panel.heading,
              tall: true,
              width: room(room() > 840 ? 4 : 3),
              height: 104,
              keys,
              shared: true,
            }),
          ),
        ),
        !own.parameters && empty("Fitting every year…"),
        ...contributions(all, shared),
      ),
      map && figure(map.panels[0], { id: "improvement", title: map.title, width: room(), height: 300, bar: map.bar }),
      caption([...new Set([own.terms, own.map].flatMap((result) => result?.plots[0]?.notes ?? []))].join(" ")),
      assumptionsOf("history", notesOf([...main, own.map])),
    ),
    stack(
      takeaway("history", main, [own.file, own.map, ...all.map(({ rates }) => rates)]),
      ofTheYear(all, years, year),
    ),
  ];
}
