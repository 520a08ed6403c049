// The populations of the study's sources, and the options that pick one of them out for a command.
import { items, made } from "./numerals.js";
import { ask, request } from "./server.js";
import { change, draftOn, newSource, settle, sourceOf, study, workOn } from "./study.js";

/** @import { Options, Pick, Row, Source } from "./replies.js" */
/**
 * A history, or a table on its own.
 * @typedef {object} Facts
 * @property {string} key
 * @property {string} name
 * @property {string} place
 * @property {string} sex
 * @property {Row[]} tables As `read` lists them, the latest last.
 * @property {Row} last
 * @property {number[]} years
 * @property {Options} picking The options that tell it from its source's others.
 */
/** @typedef {Pick & Facts} Population */

const FIRST_ADULT_AGE = 18;

/** @type {(source: string, read: Options) => import("./replies.js").Request} */
export const listing = (source, read) => request("Populations", "read", source, { ...read, show: "populations" });

/** @type {(source: Source) => import("./server.js").Asked} */
export const reading = ({ id, read }) => ask(`source ${id}`, [listing(id, read)]);

/** @type {(pick: Pick) => string} */
export const keyOf = ({ source, population }) => JSON.stringify([source, population]);

/** @type {WeakMap<Row[], Population[]>} */
const grouped = new WeakMap();

/** @type {(row: Row) => string} */
const idOf = ({ population, sex, basis }) =>
  [population, !population.endsWith(`-${sex}`) && sex, basis].filter(Boolean).join(" ");

/** @type {(source: Source) => Population[]} */
export function populationsOf(source) {
  const rows = reading(source).results.Populations?.rows ?? [];
  if (!grouped.has(rows)) {
    const [places, sexes, bases] = ["population", "sex", "basis"].map((name) => new Set(rows.map((row) => row[name])));
    const all = d3.groups(rows, idOf).map(([population, tables]) => {
      const last = tables[tables.length - 1];
      return {
        source: source.id,
        population,
        key: keyOf({ source: source.id, population }),
        name: last.name.replace(/^elt (\w+)$/, "English Life Tables, $1s"),
        place: last.population,
        sex: last.sex ?? "",
        tables,
        last,
        years: [...new Set(tables.flatMap(({ year }) => year ?? []))],
        picking: made({
          table: places.size > 1 && last.population,
          sex: sexes.size > 1 && last.sex,
          basis: bases.size > 1 && last.basis,
        }),
      };
    });
    grouped.set(rows, all);
  }
  return grouped.get(rows) ?? [];
}

/** Every population that could be read. One whose name is not its alone has its source's too. */
export function populations() {
  const all = study.sources.flatMap(populationsOf);
  const alike = d3.group(all, ({ name }) => name);
  return all.map((one) =>
    alike.get(one.name)?.length === 1 ? one : { ...one, name: `${one.name} (${sourceOf(one.source)?.name})` },
  );
}

/** The population in hand. If reading its source anew has renamed it, its work goes with it. @returns {Population | undefined} */
export function inHand() {
  const source = sourceOf(study.source);
  const own = populations().filter((one) => one.source === study.source);
  const found = own.find(({ population }) => population === study.population);
  if (!source || !reading(source).fresh) return undefined;
  if (found || !own.length) return found;
  const heir = own.find(({ sex }) => study.population.split(" ").includes(sex)) ?? own[0];
  settle((draft) => {
    const works = sourceOf(draft.source, draft)?.populations ?? {};
    const isOther = /\b(fe)?male\b/.test(draft.population) && heir.sex && !draft.population.includes(` ${heir.sex} `);
    if (works[draft.population] && !works[heir.population] && !isOther) {
      works[heir.population] = works[draft.population];
      delete works[draft.population];
    }
    draft.population = heir.population;
  });
  return heir;
}

/** @type {(one: Population) => Population | undefined} */
export const otherSex = (one) =>
  populations().find(
    ({ source, place, sex, last }) =>
      source === one.source &&
      place === one.place &&
      last.basis === one.last.basis &&
      [sex, one.sex].sort().join() === "female,male",
  );

/** The other sex, when it is first taken up, is looked at from the same years. @type {(pick: Pick, view?: string) => void} */
export function select({ source, population }, view = study.view) {
  const before = inHand();
  const isOtherSex = before && otherSex(before)?.key === keyOf({ source, population });
  change((draft) => {
    if (!sourceOf(source, draft)) draft.sources.push(newSource(source));
    if (population && !sourceOf(source, draft)?.populations[population])
      draftOn({ source, population }, draft).choices.outlook = { ...(isOtherSex && workOn(before).choices.outlook) };
    if (before) draftOn(before, draft);
    Object.assign(draft, { source, population, view });
  });
}

/** The population's own year: the one chosen if it has that, or else the nearest, or the latest. @type {(one: Population, wanted?: string) => number | undefined} */
export const yearOf = (one, wanted = workOn(one).choices.when?.year) =>
  Number(wanted) ? d3.least(one.years, (year) => Math.abs(year - Number(wanted))) : one.years.at(-1);

/** @type {(one: Population, year?: number) => Row} */
export const tableOf = (one, year) => one.tables.find((table) => table.year === year) ?? one.last;

/** Such as 2021-2023. @type {(table: Row) => string} */
export const periodOf = ({ year, period, basis }) =>
  year == null ? "" : `${basis === "cohort" ? "born " : ""}${period ?? year}`;

/** Whether it is a scheme's or an office's deaths, which are too few to use ungraduated. @type {(one: Population) => boolean} */
export const isExperience = ({ last }) => isCounted(last) && last.first_age >= FIRST_ADULT_AGE;

/** @type {(table: Row) => boolean} */
export const isCounted = ({ holds }) => holds === "deaths and exposures";

/** The options that read this population from one year to another, or whole. @type {(one: Population, first?: number, last?: number) => Options} */
export function within(one, first = one.years[0], last = one.years.at(-1) ?? first) {
  const read = sourceOf(one.source)?.read ?? {};
  // Years are chosen before they are pooled, and a pool is called by its middle year.
  const pooled = Number(read.pool) || 1;
  const [from, to] = [first - Math.floor(pooled / 2), last + Math.ceil(pooled / 2) - 1];
  const isPart = first > one.years[0] || last < one.years[one.years.length - 1];
  return made({
    ...read,
    ...one.picking,
    ...(isPart && { year: from === to ? from : `${from}:${to}` }),
    accept: [...new Set([...items(read.accept), ...items(workOn(one).choices.when?.accept)])].join(","),
  });
}

/** @type {(name: string) => string} */
const country = (name) =>
  name
    .replace("england-wales", "england-and-wales")
    .replaceAll("-", " ")
    .replace(/\b(?!and\b)[a-z]/g, (letter) => letter.toUpperCase());

/** The tables that need no file, by group. @returns {[string, string[][]][]} */
export function library() {
  const rows = ask("library", [request("Tables", "tables list", "", {})]).results.Tables?.rows ?? [];
  /** @type {(row: Row) => string} */
  const group = ({ table, status, sex }) =>
    /^elt\d/.test(table)
      ? status === "missing"
        ? ""
        : "English Life Tables"
      : status !== "bundled" || table === "atlas"
        ? ""
        : sex || table.startsWith("forfar")
          ? "Other bundled tables"
          : "Countries";
  /** @type {(row: Row) => string[]} */
  const entry = ({ table, title, sex }) => [
    table,
    /^elt\d/.test(table) ? `${title}, ${sex}s` : table.startsWith("forfar") || sex ? table : country(table),
  ];
  return d3
    .groups(rows, group)
    .filter(([name]) => name)
    .map(([name, own]) => [
      name,
      [...(name.startsWith("English") ? [["elt", "All of them, as a history"]] : []), ...own.map(entry)],
    ]);
}
