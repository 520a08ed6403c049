// This tab's study: its one copy, its undo, and the back button, which moves among views and populations and changes no choice.
import { redraw } from "./dom.js";
import { keep, keepAs, keptAs } from "./keeping.js";
import { catalogue, newId, resume } from "./server.js";

/** @import { Pick, PopulationWork, Source, Study } from "./replies.js" */
/** @typedef {{study: Study, id: string}} Step */

const [VERSION, MOST_UNDONE] = [2, 200];

/** @type {Study} */
export let study;
/** @type {Step[]} */
export const done = [];
/** @type {Step[]} */
export const undone = [];
/** The study as it was before a drag, while one lasts. @type {Study | null} */
export let beforeDrag = null;

/** @type {() => PopulationWork} */
export const noWork = () => ({ choices: {}, beside: [], scenarios: [] });

/** @type {(id: string, name?: string) => Source} */
export const newSource = (id, name = id) => ({ id, name, read: {}, populations: {} });

/** @returns {Study} */
export function fresh() {
  const start = { version: VERSION, view: "fit", population: "", annuity: {} };
  const sources = catalogue.opened.map(({ id, name }) => newSource(id, name));
  if (sources.length) return { ...start, sources, source: sources[0].id };
  const [source, population] = ["england-wales", "england-wales male period"];
  const populations = { [population]: { ...noWork(), choices: { when: { year: "1991" } } } };
  return { ...start, sources: [{ ...newSource(source), populations }], source, population };
}

/** @type {(id: string, from?: Study) => Source | undefined} */
export const sourceOf = (id, from = study) => from.sources.find((source) => source.id === id);

/** @type {(pick: Pick, from?: Study) => PopulationWork} */
export const workOn = ({ source, population }, from = study) =>
  sourceOf(source, from)?.populations[population] ?? noWork();

/** The same within a draft, where it is made if there is none yet. @type {(pick: Pick, draft: Study) => PopulationWork} */
export const draftOn = ({ source, population }, draft) =>
  ((sourceOf(source, draft)?.populations ?? {})[population] ??= noWork());

const place = () => ({ view: study.view, source: study.source, population: study.population });

/** @param {Study} first */
export function begin(first) {
  study = { ...first, view: location.hash.slice(1) || first.view };
  history.replaceState(place(), "", `#${study.view}`);
  addEventListener("popstate", ({ state }) =>
    show({ ...study, ...(sourceOf(state?.source) && state), view: location.hash.slice(1) || "fit" }),
  );
}

/** @param {Study} next */
function show(next) {
  study = next;
  if (!beforeDrag) keep(study);
  resume();
}

/** @param {Study} next */
function visit(next) {
  const from = JSON.stringify(place());
  show(next);
  if (JSON.stringify(place()) !== from) history.pushState(place(), "", `#${study.view}`);
}

/** @type {(edit: (draft: Study) => unknown) => Study} */
function edited(edit) {
  const draft = structuredClone(study);
  edit(draft);
  return draft;
}

/** @param {Study} before */
function remember(before) {
  done.splice(0, done.push({ study: before, id: keptAs }) - MOST_UNDONE);
  undone.length = 0;
}

/** @type {(view: string) => void} */
export const go = (view) => visit({ ...study, view });

/** One step that can be undone. It ends any drag. @param {(draft: Study) => unknown} edit */
export function change(edit) {
  const before = beforeDrag ?? study;
  beforeDrag = null;
  visit(edited(edit));
  if (JSON.stringify(before) !== JSON.stringify(study)) remember(before);
}

/** A step of a drag, which is undone as a whole. @param {(draft: Study) => unknown} edit */
export function drag(edit) {
  beforeDrag ??= study;
  show(edited(edit));
}

/** A change that the user did not make, and that is no step. @param {(draft: Study) => unknown} edit */
export function settle(edit) {
  study = edited(edit);
  history.replaceState(place(), "", `#${study.view}`);
  redraw();
}

/** Takes up other work under a new id, so that this work stays among the earlier. @param {Study} other */
export function replace(other) {
  remember(study);
  keepAs(newId());
  visit(other);
}

/** @type {(from: Step[], to: Step[]) => void} */
function step(from, to) {
  const next = from.pop();
  if (!next) return;
  to.push({ study, id: keptAs });
  keepAs(next.id);
  visit(next.study);
}

export const undo = () => step(done, undone);
export const redo = () => step(undone, done);
