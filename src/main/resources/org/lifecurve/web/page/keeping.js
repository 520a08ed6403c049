// Keeps each piece of work on the server. The browser holds every change until the server has it.
import { redraw } from "./dom.js";
import { call, catalogue, newId, reason } from "./server.js";

/** @import { Kept, Study } from "./replies.js" */

const [PAUSE, PAUSE_AFTER_FAILURE] = [300, 2000];

/** The id under which this tab's work is kept. */
export let keptAs = "";
/** Why the server does not have the latest work, if it does not. */
export let unkept = "";
let timer = 0;
let sending = Promise.resolve();
let release = () => {};

const unsent = () => `unsent ${catalogue.start} `;
const ownId = () => `work ${catalogue.start}`;

async function send() {
  try {
    for (const [key, text] of Object.entries(localStorage).filter(([key]) => key.startsWith(unsent()))) {
      await call(`work?id=${key.slice(unsent().length)}`, text);
      if (localStorage.getItem(key) === text) localStorage.removeItem(key);
    }
    unkept = "";
  } catch (problem) {
    unkept = reason(problem);
    sendAfter(PAUSE_AFTER_FAILURE);
  }
  redraw();
}

/** One sending at a time, so that an older copy never lands on a newer. */
const flush = () => (sending = sending.then(send));

/** @param {number} pause */
function sendAfter(pause) {
  clearTimeout(timer);
  timer = setTimeout(flush, pause);
}

/** @param {Study} study */
export function keep(study) {
  localStorage.setItem(unsent() + keptAs, JSON.stringify(study));
  sendAfter(PAUSE);
}

/** The lock tells a duplicated tab, which inherits the id, that it must take another. @param {string} id */
export function keepAs(id) {
  if (id === keptAs) return;
  keptAs = id;
  sessionStorage.setItem(ownId(), id);
  release();
  const held = new Promise((resolve) => (release = () => resolve(id)));
  void navigator.locks.request(id, () => held);
}

/** All the work that was started on the same inputs, the newest first. @returns {Promise<Kept[]>} */
export async function allKept() {
  await flush();
  return (await call("work")).json();
}

/** This tab's own work, or else the latest. */
export async function takeUp() {
  const kept = await allKept();
  const id = sessionStorage.getItem(ownId()) ?? sessionStorage.getItem("tab") ?? newId();
  const { held = [] } = await navigator.locks.query();
  keepAs(held.some(({ name }) => name === id) ? newId() : id);
  addEventListener("visibilitychange", flush);
  return (kept.find((one) => one.id === id) ?? kept.at(0))?.study;
}
