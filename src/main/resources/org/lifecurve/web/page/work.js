// This tab's work: its one copy, its undo, and its keeping across reloads, restarts and the back button.
import { redraw } from "./dom.js";

/** @typedef {Record<string, string>} Options Choices by the names that the server knows. Blank is the default. */
/** @typedef {{id: string, name: string, read: Options}} Source */
/** @typedef {{source: string, population: string}} Choice */
/** @typedef {{name: string, options: Options}} Scenario */
/**
 * @typedef {object} Work
 * @property {number} version
 * @property {string} view
 * @property {Source[]} sources
 * @property {string} source
 * @property {string} population
 * @property {Choice[]} beside Other populations in the History view.
 * @property {Options} options
 * @property {Scenario[]} scenarios
 */

const VERSION = 1;
const MOST_UNDONE = 200;
const PAUSE_BEFORE_KEEPING = 400;

/** @type {Work} */
export let work = fresh([]);
/** @type {Work[]} */
export const done = [];
/** @type {Work[]} */
export const undone = [];
/** The work as it was before a drag, while one lasts. @type {Work | null} */
export let beforeDrag = null;
let timer = 0;

export const newId = () => crypto.randomUUID().replaceAll("-", "");
const tab = sessionStorage.getItem("tab") ?? newId();

/** @type {(name: string) => string} */
export const option = (name) => work.options[name] ?? "";

/** @type {(names: string[], from?: Options) => Options} */
export const options = (names, from = work.options) =>
  Object.fromEntries(names.map((name) => [name, from[name] ?? ""]));

/**
 * @param {{id: string, name: string}[]} opened
 * @returns {Work}
 */
export function fresh(opened) {
  const sources = (opened.length ? opened : [{ id: "england-wales", name: "england-wales" }]).map((source) => ({
    ...source,
    read: {},
  }));
  const start = {
    version: VERSION,
    view: "fit",
    sources,
    source: sources[0].id,
    population: "",
    beside: [],
    scenarios: [],
  };
  return opened.length
    ? { ...start, options: {} }
    : { ...start, population: "england-wales male period", options: { year: "1991" } };
}

/**
 * @param {string} text
 * @returns {Work}
 */
export function parse(text) {
  /** @type {(value: any) => boolean} */
  const texts = (value) => value instanceof Object && Object.values(value).every((item) => typeof item === "string");
  /** @type {(list: any, check: (item: any) => boolean) => boolean} */
  const each = (list, check) => Array.isArray(list) && list.every((item) => item instanceof Object && check(item));
  let read;
  try {
    read = JSON.parse(text);
  } catch {
    read = null;
  }
  if (read?.version > VERSION) throw new Error("This study was saved by a later lifecurve. Upgrade to open it.");
  const whole =
    read?.version === VERSION &&
    texts([read.view, read.source, read.population]) &&
    texts(read.options) &&
    each(read.sources, (source) => texts([source.id, source.name]) && texts(source.read)) &&
    each(read.beside, (choice) => texts([choice.source, choice.population])) &&
    each(read.scenarios, (scenario) => texts([scenario.name]) && texts(scenario.options));
  if (!whole) throw new Error("This study is damaged. Save it again from the workbench that made it.");
  return read;
}

/**
 * Takes up this tab's own work, or else the latest that the server kept.
 * @param {string[]} kept
 * @param {{id: string, name: string}[]} opened
 */
export function resume(kept, opened) {
  const own = sessionStorage.getItem("opened") === JSON.stringify(opened) ? sessionStorage.getItem("work") : null;
  try {
    work = parse(own ?? kept[0] ?? "");
  } catch {
    work = fresh(opened);
  }
  work.view = location.hash.slice(1) || work.view;
  sessionStorage.setItem("tab", tab);
  sessionStorage.setItem("opened", JSON.stringify(opened));
  history.replaceState(place(), "", `#${work.view}`);
  addEventListener("popstate", ({ state }) => {
    const known = work.sources.some(({ id }) => id === state?.source);
    show({ ...work, ...(known && state), view: location.hash.slice(1) || "fit" });
  });
  addEventListener("pagehide", () => timer && send());
}

const place = () => ({ view: work.view, source: work.source, population: work.population });

function send() {
  timer = 0;
  // The tab has its own copy, so a server that is down loses nothing.
  fetch(`api/work?tab=${tab}`, { method: "POST", body: JSON.stringify(work), keepalive: true }).catch(() => {});
}

/** @param {Work} next */
function show(next) {
  work = next;
  sessionStorage.setItem("work", JSON.stringify(work));
  clearTimeout(timer);
  timer = setTimeout(send, PAUSE_BEFORE_KEEPING);
  redraw();
}

/** @param {Work} next */
function visit(next) {
  const from = JSON.stringify(place());
  show(next);
  if (JSON.stringify(place()) !== from) history.pushState(place(), "", `#${work.view}`);
}

/** @type {(view: string) => void} */
export const go = (view) => visit({ ...work, view });

/** One step that can be undone. It ends any drag. @param {Partial<Work>} changes */
export function change(changes) {
  const before = beforeDrag ?? work;
  beforeDrag = null;
  visit({ ...work, ...changes });
  if (JSON.stringify(before) === JSON.stringify(work)) return;
  done.splice(0, done.push(before) - MOST_UNDONE);
  undone.length = 0;
}

/** Sets options, and drops those that were about another table or law. @param {Options} changes */
export function choose(changes) {
  /** @type {(names: string[]) => boolean} */
  const touches = (names) =>
    names.some((name) => name in changes && changes[name] !== (beforeDrag ?? work).options[name]);
  const dropped = touches(["law", "formula", "against"])
    ? ["moved", "held", "fix", "set", "hump"]
    : touches(["method"])
      ? ["set", "decline", "improvement", "keep-shocks"]
      : touches(["year"])
        ? ["moved", "held", "fix"]
        : [];
  change({ options: { ...work.options, ...options(dropped, {}), ...changes } });
}

/** A step of a drag, which is undone as a whole. @param {Options} changes */
export function drag(changes) {
  beforeDrag ??= work;
  show({ ...work, options: { ...work.options, ...changes } });
}

/** @type {(choice: Choice, more?: Partial<Work>) => void} */
export const select = (choice, more) =>
  change({
    ...choice,
    ...more,
    options: { ...work.options, ...options(["moved", "held", "fix", "origin", "against"], {}) },
  });

/** @type {(from: Work[], to: Work[]) => void} */
function step(from, to) {
  const next = from.pop();
  if (!next) return;
  to.push(work);
  visit(next);
}

export const undo = () => step(done, undone);
export const redo = () => step(undone, done);
