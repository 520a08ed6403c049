// Asks the server. A view names a channel and what it wants there, and is drawn again when that comes.
import { redraw } from "./dom.js";
import { newId, work } from "./work.js";

/** @import { Choice, Options } from "./work.js" */
/** @import { Catalogue, Note } from "./replies.js" */
/**
 * @template T
 * @typedef {object} Asked
 * @property {T | null} data The last reply, which answers an earlier request unless `fresh`.
 * @property {Note | null} failure
 * @property {boolean} fresh
 * @property {[number, number] | null} progress Done and total, once the work has proved long.
 * @property {string} address
 * @property {() => void} cancel
 * @property {() => void} retry
 */
/** @typedef {{wanted: string, shown: string, data: any, failure: Note | null, progress: [number, number] | null, stop: (() => void) | null}} Channel */

const PATIENCE = 400;
/** @type {Map<string, Channel>} */
const channels = new Map();
/** @type {Catalogue} */
export let catalogue;

export class Refusal extends Error {
  /** @param {Note} note */
  constructor(note) {
    super(note.text);
    this.note = note;
  }
}

/** @type {(problem: unknown) => Note} */
export const noteOf = (problem) =>
  problem instanceof Refusal
    ? problem.note
    : { weight: "failure", text: problem instanceof Error ? problem.message : String(problem), remedies: [] };

/** @type {(route: string, fields: Options) => string} */
export const address = (route, fields) =>
  `api/${route}?${new URLSearchParams(Object.entries(fields).filter(([, value]) => value))}`;

/** @type {(url: string, init?: RequestInit) => Promise<Response>} */
export async function call(url, init) {
  const response = await fetch(url, init).catch(() => {
    throw new Error("The server does not answer. Start it again with lifecurve serve; your work is kept.");
  });
  if (response.ok) return response;
  const text = await response.text();
  throw text.startsWith("{") ? new Refusal(JSON.parse(text).failure) : new Error(text);
}

/** Gives the work that the server kept. @returns {Promise<string[]>} */
export async function connect() {
  const start = await (await call("api/start")).json();
  catalogue = start.catalogue;
  return start.works;
}

/** The fields that name a population, and say how its source is read. @type {(choice?: Choice) => Options} */
export function about({ source, population } = work) {
  const read = Object.entries(work.sources.find(({ id }) => id === source)?.read ?? {});
  return { source, population, ...Object.fromEntries(read.map(([name, value]) => [`read.${name}`, value])) };
}

/** @param {Channel} channel */
async function fetchFor(channel) {
  const [url, task, abort] = [channel.wanted, newId(), new AbortController()];
  const watch = setInterval(async () => {
    const progress = await call(`api/progress?task=${task}`).then(
      (response) => response.json(),
      () => null,
    );
    if (channel.stop === stop) channel.progress = progress ?? [0, 0];
    redraw();
  }, PATIENCE);
  const stop = () => {
    abort.abort();
    Object.assign(channel, { stop: null, progress: null });
    call(`api/cancel?task=${task}`, { method: "POST" }).catch(() => {});
  };
  channel.stop = stop;
  const outcome = await call(`${url}&task=${task}`, { signal: abort.signal })
    .then((response) => response.json())
    .then(
      (data) => ({ data, failure: null }),
      (problem) => ({ data: null, failure: noteOf(problem) }),
    );
  clearInterval(watch);
  if (!abort.signal.aborted) Object.assign(channel, outcome, { shown: url, stop: null, progress: null });
  redraw();
}

/**
 * A new request cancels the one before it. On a live channel, which follows the hand, it waits for that one instead, and
 * all requests between the two are dropped.
 * @type {(name: string, route: string, fields: Options, live?: boolean, mayStart?: boolean) => Asked<any>}
 */
export function ask(name, route, fields, live = false, mayStart = true) {
  const channel = channels.get(name) ?? {
    wanted: "",
    shown: "",
    data: null,
    failure: null,
    progress: null,
    stop: null,
  };
  channels.set(name, channel);
  const wanted = address(route, fields);
  if (wanted !== channel.wanted && (!live || wanted === channel.shown)) channel.stop?.();
  channel.wanted = wanted;
  const fresh = channel.shown === wanted;
  if (!fresh && !channel.stop && mayStart) void fetchFor(channel);
  return {
    data: channel.data,
    failure: fresh ? channel.failure : null,
    fresh,
    progress: channel.progress,
    address: wanted,
    cancel() {
      channel.stop?.();
      Object.assign(channel, { shown: wanted, data: null, failure: noteOf("Cancelled.") });
      redraw();
    },
    retry() {
      for (const other of channels.values()) if (other.failure) Object.assign(other, { shown: "", failure: null });
      redraw();
    },
  };
}

/** Drops a channel's last reply, which must not show while the next is awaited. @param {string} name */
export function forget(name) {
  channels.get(name)?.stop?.();
  channels.delete(name);
}
