// Notes with their remedies, and the states of a card that waits for the server.
import { button, OPTIONS } from "./controls.js";
import { h } from "./dom.js";
import { sentence } from "./numerals.js";
import { go, work } from "./work.js";

/** @import { Binding } from "./controls.js" */
/** @import { Children } from "./dom.js" */
/** @import { Note, Remedy } from "./replies.js" */
/** @import { Asked } from "./server.js" */

/** The settings that the page can apply. A remedy for any other is advice alone. */
const APPLIED = {
  "": [
    "year",
    "law",
    "loss",
    "ages",
    "hump",
    "dispersion",
    "formula",
    "against",
    "fix",
    "method",
    "window",
    "exclude",
    "keep-shocks",
    "decline",
    "improvement",
    "set",
    "long-term",
    "converge-in",
    "initial-rate",
    "taper",
    "to",
    "interest",
    "close",
    "abridge",
    "cohort",
    "payments",
    "escalation",
    "guarantee",
    "spouse-age",
    "reversion",
  ],
  "read-": ["sex", "year", "use", "columns", "sheet", "per", "decimal", "pool", "period", "weight", "dates", "by-year"],
};

/** @type {(remedy: Remedy, to: Binding) => Children} */
function control({ advice, setting, value }, to) {
  if (!APPLIED[to.prefix ? "read-" : ""].includes(setting)) return ` ${advice}.`;
  return button(
    advice,
    () => {
      const field = document.getElementById(to.prefix + setting);
      if (value || ["keep-shocks", "by-year"].includes(setting)) return to.set({ [setting]: value || "true" });
      if (!field) go(work.view === "project" ? "fit" : "project");
      field?.closest("details")?.setAttribute("open", "");
      field?.focus();
    },
    { class: "link" },
  );
}

/** @type {(notes: Note[], to?: Binding) => HTMLElement} */
export const noteList = (notes, to = OPTIONS) =>
  h(
    "ul",
    { class: "notes" },
    notes.map((note) =>
      h(
        "li",
        { class: note.weight, role: note.weight === "failure" && "alert" },
        note.about ? `${note.about}${note.more ? ` and ${note.more} more` : ""}: ${note.text}` : sentence(note.text),
        ...note.remedies.map((remedy) => control(remedy, to)),
      ),
    ),
  );

/** Warnings in full, and the rest folded away. @type {(notes: Note[], to?: Binding) => HTMLElement} */
export function remarks(notes, to) {
  const light = notes.filter(({ weight }) => weight === "information");
  return h(
    "div",
    { class: "stack" },
    light.length < notes.length &&
      noteList(
        notes.filter((note) => !light.includes(note)),
        to,
      ),
    light.length > 0 && h("details", {}, h("summary", {}, `What was assumed (${light.length})`), noteList(light, to)),
  );
}

/** @type {(asked: Asked<unknown>, doing: string) => HTMLElement} */
export function waiting({ progress, cancel }, doing) {
  const counted = progress && progress[1] > 1;
  return h(
    "div",
    { class: progress ? "waiting" : "" },
    progress && [
      h("span", { class: "quiet" }, counted ? `${doing}: ${progress[0]} of ${progress[1]}` : `${doing}…`),
      h("progress", counted ? { value: progress[0], max: progress[1] } : {}),
      button("Cancel", cancel),
    ],
  );
}

/**
 * A card for a reply: dimmed while a newer one is awaited, and replaced by the reason if there is none.
 * @template T
 * @param {Asked<T>} asked
 * @param {string} doing
 * @param {(data: T) => Children[]} content
 * @param {Binding} [to]
 */
export function card(asked, doing, content, to) {
  const body = asked.failure
    ? [noteList([asked.failure], to), h("div", {}, button("Try again", asked.retry))]
    : asked.data
      ? content(asked.data)
      : [h("p", { class: "empty" }, `${doing}…`)];
  return h(
    "section",
    { class: asked.fresh ? "card" : "card stale", "aria-busy": String(!asked.fresh) },
    ...body,
    asked.progress && waiting(asked, doing),
  );
}
