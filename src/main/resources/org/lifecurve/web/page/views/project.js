// The parameters' futures in hand, and what they mean, beside the untouched projection.
import { fittingFields, textField } from "../controls.js";
import { h } from "../dom.js";
import { handle } from "../handle.js";
import { card, noteList, remarks, waiting } from "../notes.js";
import { assigned, assignments, significant } from "../numerals.js";
import { extent, pairs, plot, room, sharedKey } from "../plot.js";
import {
  annuityInWords,
  comparison,
  isJudged,
  JUDGMENT,
  judgmentCard,
  MODEL,
  modelFields,
  outlook,
  valuingFields,
} from "../scenarios.js";
import { catalogue, forget } from "../server.js";
import { copier, sheets, takeaway } from "../takeaway.js";
import { beforeDrag, choose, drag, option, options, work } from "../work.js";

/** @import { Value } from "../numerals.js" */
/** @import { Layer } from "../plot.js" */
/** @import { Curves, ProjectReply } from "../replies.js" */
/** @import { Outlook } from "../scenarios.js" */

const COLOURS = ["c1", "c2", "c3", "c4", "c5"];
/** Each parameter's axis, which must hold still under a drag. @type {Map<string, number[]>} */
const axes = new Map();

/** @type {(all: Outlook[], centre: (data: ProjectReply) => Value[][], limits?: (data: ProjectReply) => Value[][]) => Layer[]} */
const fans = (all, centre, limits = centre) =>
  all.flatMap(
    ({ name, colour, asked: { data } }, i) =>
      /** @type {Layer[]} */ (
        data
          ? [
              ...(i === 0 || colour === "c0"
                ? [{ name: `${name}, 80% limits`, kind: "band", colour, points: limits(data) }]
                : []),
              { name, kind: i ? "line" : "dashed", colour, points: centre(data) },
            ]
          : []
      ),
  );

/** @type {(all: Outlook[], base: ProjectReply) => SVGElement[]} */
function outcomes(all, { years, origin, age, firstAge, known, start, outcome }) {
  const frame = { across: "Year", width: room(room() > 960 ? 4 : 2), height: 170 };
  const last = years[years.length - 1];
  /** @type {(column: number) => Layer[]} */
  const past = (column) => [
    {
      name: "past",
      kind: "line",
      colour: "ink",
      points: known.filter(([year]) => Number(year) <= origin).map((row) => [row[0], row[column]]),
    },
    {
      name: "what came",
      kind: "points",
      colour: "ink",
      points: known.filter(([year]) => Number(year) > origin).map((row) => [row[0], row[column]]),
    },
  ];
  /** @type {(basis: "period" | "cohort", index: number) => Layer[]} */
  const future = (basis, index) => fans(all, (data) => data.years.map((year, i) => [year, ...data[basis][i][index]]));
  /** @type {Layer[]} */
  const rates = [
    { name: `past, ${origin}`, kind: "line", colour: "ink", points: pairs(start[0], start[1]) },
    ...fans(all, ({ end }) => pairs(end[0], end[1])),
  ];
  if (outcome) rates.push({ name: "what came", kind: "points", colour: "ink", points: pairs(outcome[0], outcome[1]) });
  return [
    sharedKey(
      [...future("period", 0), ...past(1)].filter(({ points }) => points.length),
      room(),
    ),
    plot({
      ...frame,
      id: "projected-curve",
      title: `Period rates in ${last}`,
      subtitle: `q by age, beside ${origin}'s`,
      across: "Age",
      log: true,
      layers: rates,
    }),
    plot({
      ...frame,
      id: "projected-period",
      title: `Period e${firstAge}`,
      subtitle: "years, on each year's own rates",
      mark: origin,
      layers: [...future("period", 0), ...past(1)],
    }),
    plot({
      ...frame,
      id: "projected-cohort",
      title: `Cohort e${age}`,
      subtitle: `years, by the year of reaching ${age}`,
      layers: future("cohort", 0),
    }),
    plot({
      ...frame,
      id: "projected-annuity",
      title: `Cohort annuity at ${age}`,
      subtitle: "of 1 a year, on the terms chosen",
      layers: future("cohort", 1),
    }),
  ];
}

/** @type {(all: Outlook[], base: ProjectReply, yours: ProjectReply) => SVGElement[]} */
function paths(all, { parameters, years, origin, method }, yours) {
  if (!parameters) return [];
  const last = years[years.length - 1];
  const set = assignments(option("set"));
  const alike = all.filter(({ asked }) => asked.data?.parameters?.law.name === parameters.law.name);
  const steered = catalogue.methods.some((known) => known.name === method && known.steered);
  return parameters.law.parameters.map(({ name, meaning, log: positive, lower, upper }, i) => {
    /** @type {(curves?: Curves) => Value[][]} */
    const own = (curves) =>
      curves
        ? pairs(
            curves.years,
            curves.values.map((values) => values[i]),
          )
        : [];
    /** @type {Layer[]} */
    const layers = [
      ...fans(
        alike,
        (data) => own(data.parameters?.future),
        (data) => data.years.map((year, k) => [year, ...(data.parameters?.limits[k][i] ?? [])]),
      ),
      { name: "past", kind: "line", colour: "ink", points: own(parameters.past) },
      { name: "what came", kind: "points", colour: "ink", points: own(parameters.outcome) },
    ];
    const typed = parseFloat(set[name]);
    const value = Number.isFinite(typed) ? typed : Number(own((yours.parameters ?? parameters).future).at(-1)?.[1]);
    const log = positive && value > 0;
    if (!beforeDrag || !axes.has(name)) axes.set(name, extent(layers, log, 0.2, [value]));
    return plot({
      id: `path-${name}`,
      title: name,
      subtitle: meaning,
      across: "Year",
      width: room(room() > 960 ? 5 : 3),
      height: 120,
      log,
      ys: axes.get(name),
      mark: origin,
      layers,
      overlay: !steered
        ? undefined
        : (x, scale) =>
            handle(
              { id: `handle-${name}`, label: `${name} in ${last}`, x: x(last), value, set: name in set, scale },
              {
                onmove: (to) =>
                  drag({
                    set: assigned({
                      ...set,
                      [name]: `${significant(Math.max(lower ?? to, Math.min(upper ?? to, to)))}@${last}`,
                    }),
                  }),
                ondone: () => choose({}),
                onclear: () =>
                  choose({
                    set: assigned(Object.fromEntries(Object.entries(set).filter(([other]) => other !== name))),
                  }),
              },
            ),
    });
  });
}

/** The untouched projection, the user's own, and the kept ones. Each waits for the one before, to leave the page responsive. */
function outlooks() {
  const all = [outlook("untouched", "Untouched", "quiet", options(MODEL))];
  const ready = () => all.every(({ asked, limits }) => asked.fresh && (!limits || limits.fresh));
  if (isJudged() && all[0].asked.fresh && all[0].asked.data)
    all.push(outlook("yours", "Yours", "c0", options([...MODEL, ...JUDGMENT]), true));
  else forget("yours");

  work.scenarios.forEach(({ name, options: own }, i) => {
    const kept = outlook(
      `scenario ${name}`,
      name,
      COLOURS[i % COLOURS.length],
      own,
      false,
      !beforeDrag && all.length === 1 + Number(isJudged()) + i && ready(),
    );
    if (kept.asked.fresh) all.push(kept);
  });
  return all;
}

export function projectView() {
  const all = outlooks();
  const base = all[0].asked;
  const yours = all.find(({ colour }) => colour === "c0")?.asked ?? base;
  const pending = all.flatMap(({ asked, limits }) => [asked, limits]).find((asked) => asked?.progress);
  const busy =
    !beforeDrag &&
    (all.length < 1 + Number(isJudged()) + work.scenarios.length ||
      all.some(({ asked, limits }) => !asked.fresh || limits?.fresh === false));
  const together = `${base.address}&${new URLSearchParams(all.flatMap(({ name, options: own }, i) => Object.entries({ ...own, scenario: name }).map(([key, value]) => [`${i}.${key}`, value])))}`;
  return [
    h(
      "div",
      { class: "row span" },
      modelFields(),
      textField("origin", "Stand at year", "the last"),
      textField("to", "Project to", base.data?.years.at(-1)),
      textField("age", "Value at age", base.data?.age),
      textField("valued", "Reached in", base.data?.valued),
    ),
    card(base, "Projecting", (data) => [
      h("h1", {}, `${data.name}: ${data.method} from ${data.origin}`),
      h("div", { "aria-busy": String(busy) }, comparison(all, data)),
      noteList(
        all.flatMap(({ name, asked, limits }) =>
          [asked.failure ?? limits?.failure ?? []].flat().map((failure) => ({ ...failure, about: name })),
        ),
      ),
      h("div", { class: "panels" }, outcomes(all, data)),
      h("div", { class: "panels" }, paths(all, data, yours.data ?? data)),
      h(
        "p",
        { class: "quiet caption" },
        ` Bands and brackets are 80% limits. ${(yours.data ?? data).assumptions.join(" ")} ${annuityInWords(data)}`,
      ),
      pending && waiting(pending, "Simulating"),
    ]),
    h(
      "div",
      { class: "stack" },
      judgmentCard(),
      yours.data?.notes.some(({ weight }) => weight !== "information") &&
        remarks(yours.data.notes.filter(({ weight }) => weight !== "information")),
      h("section", { class: "card" }, h("h2", {}, "The annuity"), h("div", { class: "row" }, valuingFields())),
      h(
        "section",
        { class: "card" },
        h("details", {}, h("summary", {}, "The law behind it"), h("div", { class: "row" }, fittingFields())),
      ),
      takeaway("projection", yours, [
        copier("scenarios"),
        ...(all.length > 1 ? sheets("Scenarios", "scenarios", together) : []),
      ]),
    ),
  ];
}
