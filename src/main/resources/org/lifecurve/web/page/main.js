import { button, menu } from "./controls.js";
import { drawWith, h, patch, redraw } from "./dom.js";
import { openStudy, picker, saveStudy, transfer } from "./files.js";
import { noteList } from "./notes.js";
import { hideTip } from "./plot.js";
import { inHand, populations } from "./populations.js";
import { catalogue, connect, noteOf } from "./server.js";
import { addFiles, dataView } from "./views/data.js";
import { fitView } from "./views/fit.js";
import { historyView } from "./views/history.js";
import { projectView } from "./views/project.js";
import { tableView } from "./views/table.js";
import { done, go, redo, resume, select, undo, undone, work } from "./work.js";

const VIEWS = new Map([
  ["data", dataView],
  ["fit", fitView],
  ["history", historyView],
  ["project", projectView],
  ["table", tableView],
]);
const app = /** @type {HTMLElement} */ (document.getElementById("app"));
const root = document.documentElement;

/** @type {(view: string) => string} */
const title = (view) => view.charAt(0).toUpperCase() + view.slice(1);

const isDark = () =>
  root.dataset.theme ? root.dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;

function switchTheme() {
  root.dataset.theme = isDark() ? "light" : "dark";
  localStorage.setItem("theme", root.dataset.theme);
  redraw();
}

function header() {
  const all = populations();
  return h(
    "header",
    {},
    h("b", { title: `Version ${catalogue.version}` }, "lifecurve"),
    h(
      "nav",
      { "aria-label": "Views" },
      [...VIEWS.keys()].map((view) =>
        button(title(view), () => go(view), { id: `go-${view}`, "aria-current": view === work.view && "page" }),
      ),
    ),
    menu(
      "population",
      "Population",
      all.map(({ key, name }) => [key, name]),
      inHand()?.key ?? "",
      (key) => {
        const [source, population] = JSON.parse(key);
        select({ source, population });
      },
    ),
    button("Undo", undo, { id: "undo", class: "push", disabled: !done.length, title: "Ctrl+Z" }),
    button("Redo", redo, { id: "redo", disabled: !undone.length, title: "Ctrl+Shift+Z" }),
    button("Save study", saveStudy, { id: "save" }),
    picker("open", "Open study", ([file]) => openStudy(file), ".lifecurve,.zip"),
    button(isDark() ? "Light" : "Dark", switchTheme, { id: "theme" }),
  );
}

function transfers() {
  const { busy, failure } = transfer;
  return h(
    "div",
    { class: "span", hidden: !busy && !failure },
    busy &&
      h(
        "div",
        { class: "row" },
        "Moving files…",
        h("progress", {}),
        button("Cancel", () => busy.abort()),
      ),
    failure && [
      noteList([failure]),
      button(
        "Dismiss",
        () => {
          transfer.failure = null;
          redraw();
        },
        { class: "link" },
      ),
    ],
  );
}

function draw() {
  document.title = `${title(work.view)} · lifecurve`;
  patch(
    app,
    h(
      "div",
      { id: "app" },
      header(),
      h("main", { id: `view-${work.view}` }, transfers(), (VIEWS.get(work.view) ?? fitView)()),
    ),
  );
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
  addEventListener("keydown", (event) => {
    const typing = event.target instanceof Element && event.target.matches("input[type=text], textarea");
    if (event.key === "Escape") hideTip();
    if (typing || !(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== "z") return;
    event.preventDefault();
    (event.shiftKey ? redo : undo)();
  });
}

root.dataset.theme = localStorage.getItem("theme") ?? "";
try {
  const kept = await connect();
  resume(kept, catalogue.opened);
  listen();
  drawWith(draw);
} catch (problem) {
  app.replaceChildren(noteList([noteOf(problem)]));
}
