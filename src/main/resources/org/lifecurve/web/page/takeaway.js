// What a view offers to take away: its numbers, its figure, and the commands that it ran for them.
import { box, button, folded, row } from "./controls.js";
import { h } from "./dom.js";
import { sheetButtons } from "./files.js";
import { pictureButtons } from "./pictures.js";

/** @import { Result } from "./replies.js" */

/** @type {(results: (Result | undefined)[]) => Result[]} */
const given = (results) => results.flatMap((result) => (result && !result.failed ? [result] : []));

/** @type {(result: Result) => HTMLElement} */
const command = ({ name, command: text, request }) =>
  h(
    "div",
    { class: "command" },
    row(h("span", { class: "quiet" }, name), sheetButtons(name.toLowerCase().replace(/[^\p{L}\d]+/gu, "-"), [request])),
    h("code", { tabindex: 0, "data-result": name }, text),
  );

/** Copies a table so that it pastes into a spreadsheet, where a label must not become a formula. @type {(id: string) => HTMLElement} */
const copier = (id) =>
  button("Copy", () =>
    navigator.clipboard.writeText(
      [...document.querySelectorAll(`#${id} tr`)]
        .map((line) =>
          [...line.children]
            .map(({ textContent }) => (textContent ?? "").replace(/\s+/g, " ").replace(/^(?=[=+@"]|-(?![\d.]+$))/, "'"))
            .join("\t"),
        )
        .join("\n"),
    ),
  );

/**
 * @param {string} name
 * @param {(Result | undefined)[]} main What the view's own CSV holds.
 * @param {(Result | undefined)[]} others
 * @param {string} [table] The id of a table to copy.
 */
export function takeaway(name, main, others, table) {
  const all = [...new Set(given([...main, ...others]))];
  const requests = given(main).map(({ request }) => request);
  return (
    requests.length > 0 &&
    box(
      "takeaway",
      "Take it away",
      row(sheetButtons(name, requests), pictureButtons(name), table && copier(table)),
      folded("commands", "The commands behind these numbers", all.map(command)),
    )
  );
}
