// What was understood of each source, and the means to add, mend and remove them.
import { box, button, folded, row, stack, table } from "../controls.js";
import { h, redraw } from "../dom.js";
import { card, chips, empty, field, remarks } from "../fields.js";
import { figure, room } from "../figure.js";
import { announce, picker, upload } from "../files.js";
import { allKept } from "../keeping.js";
import { panelsOf } from "../panels.js";
import { inHand, listing, periodOf, populationsOf, reading, select, tableOf, within, yearOf } from "../populations.js";
import { readingScope } from "../scopes.js";
import { ask, reason, request, run, watched } from "../server.js";
import { change, fresh, replace, sourceOf, study } from "../study.js";
import { takeaway } from "../takeaway.js";
import { columnChooser } from "./columns.js";

/** @import { Children } from "../dom.js" */
/** @import { Kept, Result, Source, Study } from "../replies.js" */
/** @import { Scope } from "../scopes.js" */

const MOST_LISTED = 200;
const OF_MEMBERS = ["period", "weight", "dates", "by-year", "status"];
const OF_TABLES = ["use", "per", "basis"];
/** @type {Kept[] | null} */
let earlier = null;

/** @type {(source: Source, replacing?: Source) => void} */
const add = (source, replacing) =>
  change((draft) => {
    if (replacing) drop(replacing.id, draft);
    draft.sources.push(source);
    Object.assign(draft, { view: "data", source: source.id, population: "" });
  });

/** @type {(listed: Result | undefined) => boolean} */
const isScale = (listed) =>
  Boolean(listed?.failed && listed.notes.some(({ remedies }) => remedies[0]?.option === "improvement"));

/** @type {(source: Source) => Promise<boolean>} */
const isRead = async ({ id, read }) => !(await run([listing(id, read)]))[0].failed;

/** Deaths and exposures that come one after the other are joined: neither can be read alone, and together they can. @param {Source} source */
async function addOrJoin(source) {
  const others = (await isRead(source)) ? [] : study.sources.filter(({ id }) => /^[0-9a-f]{32}$/.test(id)).reverse();
  for (const other of others) {
    const both = { ...other, id: `${other.id}+${source.id}`, name: `${other.name}, ${source.name}` };
    if (!(await isRead(other)) && (await isRead(both))) {
      announce(`${source.name} is joined to ${other.name}.`);
      return add(both, other);
    }
  }
  add(source);
}

/** @type {(files: File[]) => Promise<void>} */
export const addFiles = (files) => upload(files, addOrJoin);

/** A source that is removed is no longer anyone's standard, scale or neighbour. @type {(id: string, draft: Study) => void} */
function drop(id, draft) {
  draft.sources = draft.sources.filter((other) => other.id !== id);
  for (const work of draft.sources.flatMap(({ populations }) => Object.values(populations))) {
    work.beside = work.beside.filter(({ source }) => source !== id);
    for (const options of [...Object.values(work.choices), ...work.scenarios.map((kept) => kept.options)]) {
      const uses = ["against", "standard", "improvement"].filter((name) => options[name] === id);
      for (const name of [...uses, ...(uses.includes("against") ? ["fix", "bound", "moved"] : [])])
        delete options[name];
    }
  }
  if (draft.source === id) Object.assign(draft, { source: draft.sources[0]?.id, population: "" });
}

/** @param {Source} source */
function preview(source) {
  const one = inHand();
  if (!one) return undefined;
  const year = yearOf(one);
  const { Rates: rates } = ask(`${one.key} preview`, [
    request("Rates", "plot rates", source.id, within(one, year, year)),
  ]).results;
  const title = [one.name, periodOf(tableOf(one, year))].filter(Boolean).join(", ");
  return figure(panelsOf(rates)[0], {
    id: "preview",
    title: `${title}: probability of death, by age`,
    width: room(),
    height: 220,
  });
}

/** @type {(source: Source, listed: Result) => Children[]} */
function understood(source, { lines }) {
  const all = populationsOf(source);
  const rows = all.slice(0, MOST_LISTED).map((one) => {
    const { name, tables, years, last } = one;
    return [
      name,
      years.length > 1 ? `${periodOf(tables[0])} to ${periodOf(last)} (${years.length})` : periodOf(last),
      `${last.first_age} to ${last.last_age}`,
      last.holds,
      button("Fit it", () => select(one, "fit"), { class: "link" }),
    ];
  });
  return [
    table("populations", ["Population", "Years", "Ages", "Holds", ""], rows, "words"),
    all.length > MOST_LISTED &&
      h("p", { class: "quiet" }, `And ${all.length - MOST_LISTED} more. The menu at the top has them all.`),
    preview(source),
    h("pre", { class: "quiet", id: "layouts" }, lines.slice(0, MOST_LISTED).join("\n")),
  ];
}

/** @type {(scope: Scope, listed: Result | undefined) => HTMLElement} */
function readingCard(scope, listed) {
  const isOfMembers =
    OF_MEMBERS.some((name) => scope.values[name]) ||
    Boolean(listed?.lines.some((line) => /member/i.test(line))) ||
    Boolean(listed?.notes.some(({ remedies }) => remedies.some(({ option }) => OF_MEMBERS.includes(option))));
  const rest = scope.names.filter(
    (name) => ![...OF_MEMBERS, "accept", ...(isOfMembers ? OF_TABLES : [])].includes(name),
  );
  return box(
    "reading",
    "How to read it",
    isOfMembers && row(scope.names.filter((name) => OF_MEMBERS.includes(name)).map((name) => field(scope, name))),
    row(
      chips(
        scope,
        Object.keys(scope.values).filter((name) => !isOfMembers || !OF_MEMBERS.includes(name)),
      ),
    ),
    folded(
      "more",
      "More choices",
      row(rest.map((name) => field(scope, name))),
      !listed?.failed && !isOfMembers && columnChooser(scope),
    ),
  );
}

function adding() {
  const paste = () => {
    const text = /** @type {HTMLTextAreaElement} */ (document.getElementById("pasted"));
    if (text.value.trim()) void addFiles([new File([text.value], "pasted.txt")]);
  };
  return box(
    "adding",
    "Add data",
    h(
      "div",
      { class: "drop" },
      "Drop files anywhere on the page. The bundled tables are in the menu at the top.",
      picker("files", "Choose files", addFiles),
    ),
    h("textarea", { id: "pasted", rows: 3, placeholder: "Or paste a table", "aria-label": "A table to read" }),
    row(button("Read it", paste, { id: "read-pasted" })),
  );
}

/** @type {(kept: Kept) => HTMLElement} */
function earlierWork({ changed, study: old }) {
  const scenarios = old.sources
    .flatMap(({ populations }) => Object.values(populations))
    .flatMap((work) => work.scenarios);
  const when = new Date(changed).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
  const open = () => {
    earlier = null;
    replace(old);
  };
  return button(`${when}: ${[...old.sources, ...scenarios].map(({ name }) => name).join("; ")}`, open, {
    class: "link earlier",
  });
}

/** A tab that only looked at some work keeps a copy of it. @type {(all: Kept[]) => Kept[]} */
function distinct(all) {
  /** @type {(one: Study) => string} */
  const choices = ({ sources: own, annuity }) => JSON.stringify([own, annuity]);
  return d3
    .groups(all, (kept) => choices(kept.study))
    .flatMap(([same, [latest]]) => (same === choices(study) ? [] : [latest]));
}

const listEarlier = () =>
  watched(allKept)
    .then((kept) => (earlier = distinct(kept)))
    .then(redraw, (problem) => announce(reason(problem), true));

const sources = () =>
  box(
    "study",
    "In this study",
    table(
      "sources",
      ["Source", ""],
      study.sources.map((source) => [
        [
          source.id === study.source
            ? h("b", {}, source.name)
            : button(source.name, () => select({ source: source.id, population: "" }), { class: "link" }),
          reading(source).results.Populations?.failed && !isScale(reading(source).results.Populations) && " (not read)",
        ],
        button("Remove", () => change((draft) => drop(source.id, draft)), {
          class: "remove",
          disabled: study.sources.length < 2,
        }),
      ]),
    ),
    row(
      button("Start afresh", () => replace(fresh()), { id: "afresh" }),
      button("Earlier work", listEarlier, { id: "earlier" }),
    ),
    earlier && (earlier.length ? earlier.map(earlierWork) : h("p", { class: "quiet" }, "There is none.")),
  );

export function dataView() {
  const source = sourceOf(study.source) ?? study.sources[0];
  const scope = readingScope(source.id);
  const { results, fresh: isFresh } = reading(source);
  const listed = results.Populations;
  const values = listed && {
    ...listed,
    name: "Values",
    command: listed.command.replace(" --show populations", ""),
    request: request("Values", "read", source.id, source.read),
  };
  const asksForColumns =
    listed?.failed &&
    listed.notes.some(({ remedies }) => remedies.some(({ option }) => ["columns", "per"].includes(option)));
  return [
    stack(
      card(
        "results",
        isFresh,
        h("h1", {}, source.name),
        isScale(listed)
          ? h("p", {}, "This holds rates of improvement. To use it, choose it as the Scale in the Project view.")
          : listed
            ? remarks("data", listed.notes, [scope])
            : empty("Reading…"),
        ...(listed && !listed.failed ? understood(source, listed) : [asksForColumns && columnChooser(scope)]),
      ),
      readingCard(scope, listed),
    ),
    stack(adding(), sources(), takeaway("data", [values], [listed])),
  ];
}
