// Saves a view's figures, or one panel of them, as they are on the screen.
import { button } from "./controls.js";
import { h, s } from "./dom.js";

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

/** @type {(content: Blob, name: string) => void} */
export function download(content, name) {
  const href = URL.createObjectURL(content);
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** The panels where they stand, under the view's title and over its captions, in light colours. @param {SVGElement[]} [alone] */
function svg(alone) {
  const root = document.documentElement;
  const theme = root.dataset.theme ?? "";
  root.dataset.theme = "light";
  document.body.append(...(alone ?? []));
  const plots = alone ?? [...document.querySelectorAll("#results svg.plot")];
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
  alone?.forEach((plot) => plot.remove());
  root.dataset.theme = theme;
  const lines = [...(alone ? [] : document.querySelectorAll(".caption"))].flatMap(
    (caption) => caption.textContent?.match(new RegExp(`\\S.{0,${Math.floor(width / 6.2)}}(?=\\s|$)`, "g")) ?? [],
  );
  const title = document.querySelector("h1")?.textContent ?? "";
  const height = bottom + LINE * lines.length + MARGIN;
  const whole = s(
    "svg",
    { width, height, viewBox: `0 0 ${width} ${height}`, "font-family": "Liberation Sans, Arial, sans-serif" },
    s("rect", { width, height, fill: "#fff" }),
    s("text", { x: MARGIN, y: 30, "font-size": Math.min(16, (1.6 * width) / title.length), "font-weight": 600 }, title),
    panels,
    lines.map((line, i) => s("text", { x: MARGIN, y: bottom + LINE * (i + 1), "font-size": 11, fill: "#555" }, line)),
  );
  // XML forbids most control characters, which a label may hold.
  return new Blob([new XMLSerializer().serializeToString(whole).replace(/\p{Cc}/gu, " ")], { type: "image/svg+xml" });
}

/** @type {(drawing: Blob) => Promise<Blob>} */
async function png(drawing) {
  const image = new Image();
  image.src = URL.createObjectURL(drawing);
  await image.decode();
  const canvas = new OffscreenCanvas(image.width * SHARPNESS, image.height * SHARPNESS);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  return canvas.convertToBlob();
}

/** For the whole view, or for what this draws. @type {(name: string, alone?: () => SVGElement[]) => HTMLElement[]} */
export const pictureButtons = (name, alone) => [
  button("PNG", async () => download(await png(svg(alone?.())), `${name}.png`), { "data-file": `${name}.png` }),
  button("SVG", () => download(svg(alone?.()), `${name}.svg`), { "data-file": `${name}.svg` }),
];
