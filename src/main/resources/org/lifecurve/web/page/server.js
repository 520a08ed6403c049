// Runs commands on the server. A view names a channel and the commands that it wants there, and is drawn again when they are done.
import { redraw } from "./dom.js";
import { made } from "./numerals.js";

/** @import { Catalogue, Remark, Request, Result } from "./replies.js" */
/**
 * @typedef {object} Asked
 * @property {Record<string, Result>} results By their requests' names. They answer an earlier asking unless `fresh`.
 * @property {boolean} fresh
 */
/** @typedef {{wanted: string, shown: string, results: Result[], running: AbortController | null, asked: boolean}} Channel */

const [PATIENCE, MOST_REMEMBERED] = [400, 80];
const DOWN =
  "The server does not answer. Start it again with lifecurve serve; until then this browser keeps your work.";

/** @type {Map<string, Channel>} */
const channels = new Map();
/** @type {Map<string, Result[]>} */
const remembered = new Map();
/** All that is under way, with how far it is once it has proved long. @type {Map<AbortController, number[] | null>} */
export const underWay = new Map();
/** Why nothing more is being asked for, until the user tries again. */
export let halted = "";
/** @type {Catalogue} */
export let catalogue;

export const newId = () => crypto.randomUUID().replaceAll("-", "");

/** @type {(text: string) => Remark} */
export const failure = (text) => ({ kind: "page", weight: "failure", about: "", text, remedies: [], more: 0 });

/** @type {(problem: unknown) => string} */
export const reason = (problem) => (problem instanceof Error ? problem.message : String(problem));

/** @type {(route: string, body?: BodyInit, signal?: AbortSignal) => Promise<Response>} */
export async function call(route, body, signal) {
  const response = await fetch(`api/${route}`, { method: body === undefined ? "GET" : "POST", body, signal }).catch(
    () => Promise.reject(new Error(DOWN)),
  );
  if (response.ok) return response;
  const text = await response.text();
  throw new Error(text.startsWith("{") ? JSON.parse(text).text : text);
}

export async function connect() {
  catalogue = await (await call("catalogue")).json();
}

/** @type {(name: string, command: string, source: string, options: Parameters<typeof made>[0]) => Request} */
export const request = (name, command, source, options) => ({
  name,
  words: command.split(" "),
  source,
  options: made(options),
});

/**
 * Work that shows its progress, and that the page's one Cancel stops.
 * @template T
 * @param {(task: string, signal: AbortSignal) => Promise<T>} work
 */
export async function watched(work, stop = new AbortController()) {
  const task = newId();
  const watch = setInterval(async () => {
    const progress = await call(`progress?task=${task}`).then(
      (response) => response.json(),
      () => [0, 0],
    );
    if (underWay.has(stop)) underWay.set(stop, progress);
    redraw();
  }, PATIENCE);
  stop.signal.addEventListener("abort", () => void call(`cancel?task=${task}`, "").catch(() => {}));
  underWay.set(stop, null);
  redraw();
  try {
    return await work(task, stop.signal);
  } finally {
    clearInterval(watch);
    underWay.delete(stop);
    redraw();
  }
}

/** JSON has no NaN, so the server spells it out. @type {(result: Result, request: Request) => Result} */
function completed(result, request) {
  for (const { series, grid } of result.plots.flatMap(({ panels }) => panels)) {
    for (const one of series) Object.assign(one, { y: one.y.map(Number), upper: one.upper.map(Number) });
    if (grid) grid.values = grid.values.map((values) => values.map(Number));
  }
  const rows = result.cells.map((cells, index) => ({ ...Object.fromEntries(d3.zip(result.columns, cells)), index }));
  const failed = !result.plots.length && rows.every((row) => Reflect.get(row, "status") === "failed");
  return { ...result, request, rows, failed };
}

/** @type {(key: string) => Result[] | undefined} */
function recall(key) {
  const known = remembered.get(key);
  remembered.delete(key);
  if (known) remembered.set(key, known);
  return known;
}

/** @type {(requests: Request[], stop?: AbortController) => Promise<Result[]>} */
export async function run(requests, stop) {
  const key = JSON.stringify(requests);
  /** @type {Result[]} */
  const results =
    recall(key) ??
    (await watched(async (task, signal) => (await call(`run?task=${task}`, key, signal)).json(), stop)).map(
      (/** @type {Result} */ result, /** @type {number} */ i) => completed(result, requests[i]),
    );
  remembered.set(key, results);
  if (remembered.size > MOST_REMEMBERED) remembered.delete([...remembered.keys()][0]);
  return results;
}

/** @type {(channel: Channel, requests: Request[]) => Promise<void>} */
async function start(channel, requests) {
  const [shown, stop] = [channel.wanted, new AbortController()];
  channel.running = stop;
  try {
    const results = await run(requests, stop);
    if (!stop.signal.aborted) Object.assign(channel, { results, shown });
  } catch (problem) {
    if (!stop.signal.aborted) halted = reason(problem);
  }
  if (channel.running === stop) channel.running = null;
  redraw();
}

/** @param {Channel} channel */
function stop(channel) {
  channel.running?.abort();
  channel.running = null;
}

/**
 * A new asking cancels the one before it. On a live channel, which follows the hand, it waits for that one instead, and
 * all between the two are dropped.
 * @type {(name: string, requests: (Request | false | undefined)[], live?: boolean, mayStart?: boolean) => Asked}
 */
export function ask(name, all, live = false, mayStart = true) {
  const requests = all.flatMap((one) => one || []);
  const wanted = JSON.stringify(requests);
  const channel = channels.get(name) ?? { wanted, shown: "", results: [], running: null, asked: true };
  const known = channel.shown === wanted ? channel.results : requests.length ? recall(wanted) : [];
  if (known || (wanted !== channel.wanted && !live)) stop(channel);
  channels.set(name, Object.assign(channel, { wanted, asked: true }, known && { results: known, shown: wanted }));
  if (!known && !channel.running && !halted && mayStart) void start(channel, requests);
  return { results: Object.fromEntries(channel.results.map((one) => [one.name, one])), fresh: Boolean(known) };
}

/** Drops the channels that the last drawing did not ask for, and says whether any of the rest is still awaited. */
export function sweep() {
  for (const [name, channel] of channels) {
    if (!channel.asked) {
      stop(channel);
      channels.delete(name);
    }
    channel.asked = false;
  }
  return underWay.size > 0 || [...channels.values()].some(({ running }) => running);
}

export function cancel() {
  halted = "Cancelled.";
  for (const work of underWay.keys()) work.abort();
  redraw();
}

export function resume() {
  halted = "";
  redraw();
}
