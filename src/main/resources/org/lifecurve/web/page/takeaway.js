// What a view offers to take away: its data, its figure, and the command that gives the same numbers.
import { button } from "./controls.js";
import { h, redraw, s } from "./dom.js";
import { noteList } from "./notes.js";
import { call, noteOf } from "./server.js";

/** @import { Note, Reply } from "./replies.js" */
/** @import { Asked } from "./server.js" */

const STYLES = [
  "fill",
  "stroke",
  "stroke-width",
  "stroke-dasharray",
  "stroke-linecap",
  "stroke-linejoin",
  "opacity",
  "font-size",
  "font-weight",
  "font-family",
];
const [MARGIN, LINE, SHARPNESS] = [16, 16, 2];
/** @type {Note | null} */
let trouble = null;
let preparing = "";

/** @type {(content: Blob, name: string) => void} */
export function download(content, name) {
  const href = URL.createObjectURL(content);
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** The view's panels where they stand, under its title and over its captions, in light colours. */
function figure() {
  const root = document.documentElement;
  const theme = root.dataset.theme ?? "";
  root.dataset.theme = "light";
  const plots = [...document.querySelectorAll("svg.plot")];
  const boxes = plots.map((plot) => plot.getBoundingClientRect());
  const [left, top] = [Math.min(...boxes.map((box) => box.left)), Math.min(...boxes.map((box) => box.top))];
  const width = Math.max(...boxes.map((box) => box.right)) - left + 2 * MARGIN;
  const bottom = Math.max(...boxes.map((box) => box.bottom)) - top + 3 * MARGIN;
  const panels = plots.map((plot, i) => {
    const copy = /** @type {Element} */ (plot.cloneNode(true));
    const parts = copy.querySelectorAll("*");
    plot.querySelectorAll("*").forEach((part, k) => {
      const style = getComputedStyle(part);
      for (const name of STYLES) parts[k].setAttribute(name, style.getPropertyValue(name));
    });
    copy.querySelectorAll(".handle").forEach((handle) => handle.remove());
    return s("g", { transform: `translate(${boxes[i].left - left + MARGIN},${boxes[i].top - top + 3 * MARGIN})` }, [
      ...copy.children,
    ]);
  });
  root.dataset.theme = theme;
  const lines = [...document.querySelectorAll(".caption")].flatMap(
    (caption) => caption.textContent?.match(new RegExp(`\\S.{0,${Math.floor(width / 6.2)}}(?=\\s|$)`, "g")) ?? [],
  );
  const height = bottom + LINE * lines.length + MARGIN;
  const whole = s(
    "svg",
    { width, height, viewBox: `0 0 ${width} ${height}`, "font-family": "Liberation Sans, Arial, sans-serif" },
    s("rect", { width, height, fill: "#fff" }),
    s("text", { x: MARGIN, y: 30, "font-size": 16, "font-weight": 600 }, document.querySelector("h1")?.textContent),
    panels,
    lines.map((line, i) => s("text", { x: MARGIN, y: bottom + LINE * (i + 1), "font-size": 11, fill: "#555" }, line)),
  );
  // XML forbids most control characters, which a label may hold.
  return new Blob([new XMLSerializer().serializeToString(whole).replace(/\p{Cc}/gu, " ")], { type: "image/svg+xml" });
}

/** @returns {Promise<Blob>} */
async function png() {
  const image = new Image();
  image.src = URL.createObjectURL(figure());
  await image.decode();
  const canvas = new OffscreenCanvas(image.width * SHARPNESS, image.height * SHARPNESS);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  return canvas.convertToBlob();
}

/** @type {(label: string, name: string, make: () => Promise<Blob> | Blob) => HTMLElement} */
const offer = (label, name, make) =>
  button(
    preparing === name ? `${label}…` : label,
    async () => {
      trouble = null;
      preparing = name;
      redraw();
      try {
        download(await make(), name);
      } catch (problem) {
        trouble = noteOf(problem);
      }
      preparing = "";
      redraw();
    },
    { "data-file": name, "aria-busy": String(preparing === name) },
  );

/** @type {(label: string, name: string, address: string) => HTMLElement[]} */
export const sheets = (label, name, address) =>
  ["csv", "xlsx"].map((format) =>
    offer(`${label} ${format === "csv" ? "CSV" : format}`.trim(), `${name}.${format}`, async () =>
      (await call(`${address}&format=${format}`)).blob(),
    ),
  );

/** @type {(name: string, asked: Asked<Reply>, more?: HTMLElement[], commands?: string[]) => HTMLElement | null} */
export const takeaway = (name, asked, more = [], commands = []) =>
  asked.data &&
  h(
    "section",
    { class: "card" },
    h("h2", {}, "Take it away"),
    h(
      "div",
      { class: "row" },
      sheets("", name, asked.address),
      offer("PNG", `${name}.png`, png),
      offer("SVG", `${name}.svg`, figure),
      more,
    ),
    trouble && noteList([trouble]),
    h(
      "div",
      { class: "stack" },
      [...asked.data.commands, ...commands].map((command) =>
        h("code", { tabindex: 0, "aria-label": "The command that gives these numbers" }, command),
      ),
    ),
  );

/** Copies a table so that it pastes into a spreadsheet, where a label must not become a formula. @type {(id: string) => HTMLElement} */
export const copier = (id) =>
  button("Copy the table", () =>
    navigator.clipboard.writeText(
      [...document.querySelectorAll(`#${id} tr`)]
        .map((row) =>
          [...row.children]
            .map(({ textContent }) => (textContent ?? "").replace(/\s+/g, " ").replace(/^(?=[=+@"]|-(?![\d.]+$))/, "'"))
            .join("\t"),
        )
        .join("\n"),
    ),
  );
