// A file's first cells, with a menu over each column, for when lifecurve cannot tell what they are. Nothing is guessed.
import { button, menu, row, table } from "../controls.js";
import { h, redraw } from "../dom.js";
import { refusal, UNITS } from "../fields.js";
import { propose } from "../scopes.js";
import { call, watched } from "../server.js";

/** @import { Children } from "../dom.js" */
/** @import { Scope } from "../scopes.js" */

const MEANINGS = [
  ["-", "Leave out"],
  ["age", "Age"],
  ["qx", "Probability of death, q"],
  ["mx", "Death rate, m"],
  ["deaths", "Deaths"],
  ["exposure", "Exposure"],
  ["lx", "Survivors, l"],
  ["dx", "A life table's deaths, d"],
  ["year", "Year"],
  ["sex", "Sex"],
  ["table", "Population"],
];

/** Each source's cells, and what has been said of them so far. @type {Map<string, {cells: string[][], names: string[], per: string}>} */
const drafts = new Map();

/** @type {(scope: Scope) => {cells: string[][], names: string[], per: string}} */
function draftOf({ owner, values }) {
  const draft = drafts.get(owner) ?? { cells: [], names: values.columns?.split(",") ?? [], per: values.per ?? "" };
  if (!drafts.has(owner))
    watched(
      async () => (draft.cells = await (await call(`cells?${new URLSearchParams({ source: owner })}`)).json()),
    ).catch(() => {});
  drafts.set(owner, draft);
  return draft;
}

/** @type {(scope: Scope) => Children} */
export function columnChooser(scope) {
  const draft = draftOf(scope);
  const names = d3.range(d3.max(draft.cells, ({ length }) => length) ?? 0).map((i) => draft.names[i] ?? "-");
  const hasRates = names.includes("qx") || names.includes("mx");
  const isWhole = names.includes("age") && names.some((name) => /x$|deaths/.test(name)) && (!hasRates || draft.per);
  /** @type {(change: () => unknown) => void} */
  const say = (change) => void (change(), redraw());
  const read = () =>
    propose("read-as", scope, { columns: names.join(","), per: hasRates && draft.per !== "1" ? draft.per : "" });
  return (
    names.length > 0 && [
      h("h2", {}, "Say what each column is"),
      table(
        "cells",
        names.map((name, i) =>
          menu(`column-${i}`, `Column ${i + 1}`, MEANINGS, name, (chosen) => say(() => (draft.names[i] = chosen))),
        ),
        draft.cells,
        "words",
      ),
      row(
        hasRates &&
          h(
            "div",
            { class: "field" },
            h("label", { for: "unit" }, "The rates are"),
            menu("unit", "The rates are", UNITS, draft.per, (per) => say(() => (draft.per = per))),
          ),
        h(
          "div",
          { class: "field" },
          button("Read it so", read, { id: "read-as", class: "main", disabled: !isWhole }),
          refusal(scope, "read-as"),
        ),
      ),
    ]
  );
}
