// Where each choice lives. A typed value is tried on the commands that will use it before it is stored.
import { redraw } from "./dom.js";
import { made } from "./numerals.js";
import { listing } from "./populations.js";
import { catalogue, failure, reason, run } from "./server.js";
import { change, draftOn, drag, sourceOf, study, workOn } from "./study.js";

/** @import { Declared, Options, Pick, Remark, Request, Result, Source, Study } from "./replies.js" */
/**
 * A set of choices with one owner.
 * @typedef {object} Scope
 * @property {string} id
 * @property {string} owner
 * @property {Options} values
 * @property {string[]} names The choices that can be made here.
 * @property {(values: Options) => (Request | false)[]} trial Commands that fail if these values are no good.
 * @property {(name: string, value: string) => boolean} [doubts] Whether a choice from a menu is tried too.
 * @property {(changes: Options, draft: Study) => unknown} write
 */
/** @typedef {{scope: Scope, changes: Options, why: Remark[] | null, at: string}} Proposal */

/** What has been typed and is not stored, by its field: while it is tried, and then if it was refused. @type {Map<string, Proposal>} */
export const proposals = new Map();
const ONE_NUMBER = /^(outlook (to|age|valued)|table (year|cohort))$/;
let trials = Promise.resolve();

/** @type {(group: string) => string[]} */
export const namesOf = (group) => catalogue.options[group].map(({ name }) => name);

/** @type {(name: string) => Declared | undefined} */
export const declared = (name) =>
  Object.values(catalogue.options)
    .flat()
    .find((option) => option.name === name);

/** @type {(pick: Pick, id: string, names: string[], trial?: Scope["trial"]) => Scope} */
export const ownScope = (pick, id, names, trial = () => []) => ({
  id,
  owner: pick.source + pick.population,
  get values() {
    return workOn(pick).choices[id] ?? {};
  },
  names,
  trial,
  write(changes, draft) {
    const { choices } = draftOn(pick, draft);
    choices[id] = made({ ...choices[id], ...changes });
  },
});

/** @type {(source: string) => Scope} */
export const readingScope = (source) => ({
  id: "read",
  owner: source,
  get values() {
    return sourceOf(source)?.read ?? {};
  },
  names: [...namesOf("reading").filter((name) => name !== "table"), "accept"],
  trial: (read) => [listing(source, read)],
  write(changes, draft) {
    const own = sourceOf(source, draft);
    if (own) own.read = made({ ...own.read, ...changes });
  },
});

/** @type {(trial: Scope["trial"]) => Scope} */
export const annuityScope = (trial) => ({
  id: "annuity",
  owner: "",
  get values() {
    return study.annuity;
  },
  names: namesOf("valuing").filter((name) => !["spouse", "spouse-sex"].includes(name)),
  trial,
  write: (changes, draft) => (draft.annuity = made({ ...draft.annuity, ...changes })),
});

/** The same scope, in which a change brings others with it. @type {(scope: Scope, following: (changes: Options) => Options) => Scope} */
export const withConsequences = (scope, following) =>
  Object.assign(Object.create(scope), {
    trial: (/** @type {Options} */ values) => {
      const changes = Object.fromEntries(
        Object.entries(values).filter(([name, value]) => scope.values[name] !== value),
      );
      return scope.trial(made({ ...values, ...following(changes), ...changes }));
    },
    write: (/** @type {Options} */ changes, /** @type {Study} */ draft) =>
      scope.write({ ...following(changes), ...changes }, draft),
  });

/** Stores values that need no trial, such as a menu's. @type {(scope: Scope, changes: Options) => void} */
export function set(scope, changes) {
  for (const [id, { why }] of proposals) if (why) proposals.delete(id);
  change((draft) => scope.write(changes, draft));
}

/** @type {(scope: Scope, changes: Options) => void} */
export const slide = (scope, changes) => drag((draft) => scope.write(changes, draft));

/** @type {(scope: Scope, values: Options) => Promise<Result[]>} */
async function failures(scope, values) {
  const requests = scope.trial(made(values)).flatMap((one) => one || []);
  return requests.length ? (await run(requests)).filter(({ failed }) => failed) : [];
}

/** @type {(results: Result[]) => Remark[]} */
const reasons = (results) => results.flatMap(({ notes }) => notes.filter(({ weight }) => weight === "failure"));

/** Where the commands failed already, a value may be one of several that are needed, so it is refused only if it is blamed. @type {(scope: Scope, changes: Options) => Promise<Remark[]>} */
async function objections(scope, changes) {
  // A command would take a list or a range, and give more tables than the view shows.
  const unclear = Object.entries(changes).find(
    ([name, value]) => ONE_NUMBER.test(`${scope.id} ${name}`) && !/^\d{0,4}$/.test(value),
  );
  if (unclear) return [failure(`'${unclear[1]}' is not a year or an age. Give one whole number.`)];
  const after = await failures(scope, { ...scope.values, ...changes });
  const before = after.length ? await failures(scope, scope.values) : [];
  const old = reasons(before).map(({ text }) => text);
  const blame = Object.entries(changes).flatMap(([name, value]) => [`--${name}`, `'${value}'`]);
  return reasons(after)
    .filter(({ text }) => !old.includes(text))
    .filter(({ text }) => after.length > before.length || blame.some((word) => text.includes(word)))
    .slice(0, 1);
}

/** @type {(id: string, scope: Scope, changes: Options) => void} */
export function propose(id, scope, changes) {
  /** @type {Proposal} */
  const proposal = { scope, changes, why: null, at: study.view };
  proposals.set(id, proposal);
  redraw();
  afterTrials(async () => {
    const why = Object.values(changes).some(Boolean)
      ? await objections(scope, changes).catch((problem) => [failure(reason(problem))])
      : [];
    if (proposals.get(id) !== proposal) return;
    if (why.length) proposal.why = why;
    else proposals.delete(id);
    if (!why.length) set(scope, changes);
    redraw();
  });
}

/** @param {() => unknown} action */
export function afterTrials(action) {
  trials = trials.then(action).then(() => {}, reportError);
}
