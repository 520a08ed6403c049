import { button, menu, row } from "./controls.js";
import { drawWith, h, patch, redraw } from "./dom.js";
import { card, empty, noteList } from "./fields.js";
import { hideTip } from "./figure.js";
import { announce, notice, openStudy, picker, saveStudy } from "./files.js";
import { takeUp, unkept } from "./keeping.js";
import { sentence } from "./numerals.js";
import { inHand, keyOf, library, populations, reading, select } from "./populations.js";
import { proposals } from "./scopes.js";
import { cancel, catalogue, connect, failure, halted, reason, resume, sweep, underWay } from "./server.js";
import { begin, done, fresh, go, redo, sourceOf, study, undo, undone } from "./study.js";
import { addFiles, dataView } from "./views/data.js";
import { fitView } from "./views/fit.js";
import { historyView } from "./views/history.js";
import { projectView } from "./views/project.js";
import { tableView } from "./views/table.js";

/** @import { Population } from "./populations.js" */

const VIEWS = new Map([
  ["fit", fitView],
  ["history", historyView],
  ["project", projectView],
  ["table", tableView],
]);
const app = /** @type {HTMLElement} */ (document.getElementById("app"));
const root = document.documentElement;

const isDark = () =>
  root.dataset.theme ? root.dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;

function switchTheme() {
  root.dataset.theme = isDark() ? "light" : "dark";
  localStorage.setItem("theme", root.dataset.theme);
  redraw();
}

/** @param {Population | undefined} one */
function populationMenu(one) {
  /** @type {import("./controls.js").Choices} */
  const choices = [
    ...(one ? [] : [[keyOf(study), sourceOf(study.source)?.name ?? ""]]),
    ["In this study", populations().map(({ key, name }) => [key, name])],
  ];
  for (const [group, tables] of library()) {
    const others = tables.filter(([source]) => !sourceOf(source));
    choices.push([group, others.map(([source, name]) => [keyOf({ source, population: "" }), name])]);
  }
  return menu("population", "Population", choices, one?.key ?? keyOf(study), (key) => {
    const [source, population] = JSON.parse(key);
    select({ source, population });
  });
}

/** @param {Population | undefined} one */
const header = (one) =>
  h(
    "header",
    {},
    h("b", { title: `Version ${catalogue.version}` }, "lifecurve"),
    h(
      "nav",
      { "aria-label": "Views" },
      ["data", ...VIEWS.keys()].map((view) =>
        button(sentence(view), () => go(view), { id: `go-${view}`, "aria-current": view === study.view && "page" }),
      ),
    ),
    populationMenu(one),
    button("Undo", undo, { id: "undo", class: "push", disabled: !done.length, title: "Ctrl+Z", onclick: undo }),
    button("Redo", redo, { id: "redo", disabled: !undone.length, title: "Ctrl+Shift+Z", onclick: redo }),
    button("Save study", saveStudy, { id: "save" }),
    picker("open", "Open study", ([file]) => openStudy(file), ".lifecurve,.zip"),
    button(isDark() ? "Light" : "Dark", switchTheme, { id: "theme" }),
  );

/** Progress and notices lie over the foot of the page, so that they move nothing. */
function status() {
  const slow = [...underWay.values()].flatMap((progress) => (progress ? [progress] : []));
  const [count, total] = slow.find((progress) => progress[1] > 1) ?? [];
  const trouble = halted || unkept;
  return h(
    "aside",
    { id: "status", role: "status" },
    slow.length > 0 &&
      row(
        total ? `Working: ${count} of ${total}` : "Working…",
        h("progress", total ? { value: count, max: total } : {}),
        button("Cancel", cancel, { id: "cancel" }),
      ),
    trouble && h("div", { class: "row failure" }, sentence(trouble), button("Try again", resume, { id: "again" })),
    notice.text &&
      h(
        "div",
        { class: notice.failed ? "row failure" : "row", id: "notice" },
        sentence(notice.text),
        button("Dismiss", () => announce("")),
      ),
  );
}

/** A source that cannot be read is shown where it can be mended. @param {Population | undefined} one */
function view(one) {
  const source = sourceOf(study.source);
  if (study.view === "data" || !source || (!one && reading(source).fresh)) return dataView();
  return one ? (VIEWS.get(study.view) ?? fitView)(one) : card("results", true, empty(`Reading ${source.name}…`));
}

function draw() {
  const one = inHand();
  const parts = [header(one), h("main", { id: `view-${study.view}` }, view(one)), status()];
  const busy = sweep() || [...proposals.values()].some(({ why }) => !why);
  document.title = `${sentence(study.view)} · lifecurve`;
  patch(app, h("div", { id: "app", "aria-busy": String(busy) }, parts));
}

const closeMore = () => document.querySelector(".more:not(:has(.refusal))")?.removeAttribute("open");

/** Puts away all that lies over the page. */
function dismiss() {
  hideTip();
  closeMore();
  for (const [id, { why }] of proposals) if (why) proposals.delete(id);
  redraw();
}

function listen() {
  addEventListener("resize", redraw);
  addEventListener("hashchange", hideTip);
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (!files.length) return;
    event.preventDefault();
    void (files[0].name.endsWith(".lifecurve") ? openStudy(files[0]) : addFiles(files));
  });
  for (const kind of ["pointerdown", "focusin"])
    addEventListener(kind, ({ target }) => target instanceof Element && !target.closest(".more") && closeMore());
  addEventListener("keydown", (event) => {
    const typing = event.target instanceof Element && event.target.matches("input[type=text], textarea");
    if (event.key === "Escape") dismiss();
    if (typing || !(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== "z") return;
    event.preventDefault();
    (event.shiftKey ? redo : undo)();
  });
}

root.dataset.theme = localStorage.getItem("theme") ?? "";
try {
  await connect();
  begin((await takeUp()) ?? fresh());
  listen();
  drawWith(draw);
} catch (problem) {
  app.replaceChildren(noteList("start", [failure(reason(problem))]));
}
