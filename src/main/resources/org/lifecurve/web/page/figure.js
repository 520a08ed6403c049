// Draws the descriptions of figures that the commands give. It works out nothing but positions.
import { h, s } from "./dom.js";
import { significant } from "./numerals.js";
import { pictureButtons } from "./pictures.js";

/** @import { Axis, ColourBar, Grid, Key, Panel, Pen, Series } from "./replies.js" */
/** @typedef {d3.ScaleContinuousNumeric<number, number>} Scale */
/**
 * Where and how a panel is set in the page.
 * @typedef {object} Setting
 * @property {string} id
 * @property {number} width
 * @property {number} height
 * @property {string} [title] What follows a colon is set lighter, on up to two lines.
 * @property {boolean} [tall] Whether to leave room for the second, as its neighbours do.
 * @property {Key[]} [keys] Its legend, which a panel that shares one shows only when it is saved alone.
 * @property {boolean} [shared]
 * @property {ColourBar | null} [bar]
 * @property {number} [mark] A value of x to mark.
 * @property {(x: number) => void} [onpoint]
 * @property {(x: number) => void} [onpick]
 * @property {(x: Scale, y: Scale) => SVGElement | undefined} [overlay]
 */

const [LEFT, RIGHT, FOOT, LINE, LETTER, INDENT] = [52, 10, 22, 16, 6, 6];
const SIDE_AND_MARGINS = 320 + 12 + 2 * 16 + 2 * 13;
let cursor = 0;

/** The width of each of so many panels side by side in the main card. @type {(columns?: number) => number} */
export const room = (columns = 1) => Math.floor(Math.max(560, document.body.clientWidth - SIDE_AND_MARGINS) / columns);

/** @type {(axis: Axis, from: number, to: number) => Scale} */
const scaleOf = ({ scale, low, high }, from, to) =>
  (scale === "LOG" ? d3.scaleLog() : d3.scaleLinear()).domain([low, high]).range([from, to]);

/** @type {(axis: Axis, count: number) => number[]} */
function ticks({ scale, low, high }, count) {
  if (scale !== "LOG" || high / low < 6)
    return d3.ticks(low, high, count).filter((tick) => scale !== "WHOLE" || Number.isInteger(tick));
  const powers = d3.range(Math.floor(Math.log10(low)), Math.log10(high));
  const [fine, plain] = [[1, 2, 5], [1]].map((steps) =>
    powers
      .flatMap((power) => steps.map((step) => Number(`${step}e${power}`)))
      .filter((tick) => tick >= low && tick <= high),
  );
  return fine.length <= count + 2
    ? fine
    : plain.length < 2
      ? fine.filter((_, i) => i % 2 === 0)
      : plain.filter((_, i) => i % Math.ceil(plain.length / (count + 2)) === 0);
}

/** Every second one, if their labels would touch. @type {(marks: number[], x: Scale) => number[]} */
const thinned = (marks, x) => (x(marks[1]) - x(marks[0]) < 6 * LETTER ? marks.filter((_, i) => i % 2 === 0) : marks);

/** @type {(axis: Axis, value: number, figures?: number) => string} */
const numeral = ({ scale }, value, figures) =>
  scale === "PERCENT"
    ? `${significant(100 * value, 4)}%`
    : value > 0 && value < 1e-5
      ? Number(significant(value, figures)).toExponential()
      : significant(value, figures);

/** @type {(pen: Pen) => boolean} */
const isDots = ({ kind }) => /POINTS|RINGS/.test(kind);

/** The style sheet gives each colour its dark twin. @type {(pen: Pen, d: string) => SVGElement} */
const stroke = (pen, d) =>
  s("path", {
    class: isDots(pen) ? "points" : pen.kind.toLowerCase(),
    color: pen.colour.slice(0, 7),
    opacity: pen.colour.length > 7 && (parseInt(pen.colour.slice(7), 16) / 255).toFixed(2),
    "stroke-width": 0.9 * pen.size,
    d,
  });

/** @type {(series: Series, across: Scale, up: Scale, axis: Axis) => SVGElement} */
function shape({ pen, x, y, upper }, across, up, { scale }) {
  /** @type {(value: number) => boolean} */
  const shows = (value) => Number.isFinite(value) && !(scale === "LOG" && value <= 0);
  /** @type {(i: number, values?: number[]) => string} */
  const at = (i, values = y) =>
    `${across(x[i]).toFixed(1)},${(shows(values[i]) ? up(values[i]) : up.range()[0]).toFixed(1)}`;
  const places = d3.range(x.length).filter((i) => shows(upper.length ? upper[i] : y[i]));
  const steps =
    pen.kind === "BAND"
      ? [...places.map((i, k) => (k ? "L" : "M") + at(i)), ...places.map((i) => `L${at(i, upper)}`).reverse()]
      : pen.kind === "BARS"
        ? places.map((i) => `M${at(i)}L${at(i, upper)}`)
        : places.map((i) => (isDots(pen) ? `M${at(i)}h0` : (shows(y[i - 1]) ? "L" : "M") + at(i)));
  return stroke(pen, steps.join(""));
}

/** A map has thousands of cells, so its outlines, one for each colour, are worked out once. @type {WeakMap<Grid, [string, string][]>} */
const outlines = new WeakMap();

/** @type {(grid: Grid, across: Scale, up: Scale) => SVGElement} */
function cells(grid, across, up) {
  const { x, y, values, levels, colours, missing } = grid;
  if (!outlines.has(grid)) {
    const all = values.flatMap((column, i) =>
      column.map((value, j) => [
        Number.isNaN(value) ? missing : colours[d3.bisectRight(levels, value)],
        `M${x[i]},${y[j]}H${x[i + 1]}V${y[j + 1]}H${x[i]}z`,
      ]),
    );
    /** @type {(same: string[][]) => string} */
    const joined = (same) => same.map(([, outline]) => outline).join("");
    outlines.set(
      grid,
      d3.rollups(all, joined, ([colour]) => colour),
    );
  }
  return s(
    "g",
    { transform: `matrix(${across(1) - across(0)},0,0,${up(1) - up(0)},${across(0)},${up(0)})` },
    outlines.get(grid)?.map(([fill, d]) => s("path", { fill, d, "shape-rendering": "crispEdges" })),
  );
}

/** @type {(keys: Key[], width: number, top: number) => {entries: SVGElement[], bottom: number}} */
function laidOut(keys, width, top) {
  let [x, y] = [INDENT, top];
  const entries = keys.map(({ name, pens }) => {
    const length = 38 + LETTER * name.length;
    if (x > INDENT && x + length > width) [x, y] = [INDENT, y + LINE];
    x += length;
    return s(
      "g",
      { transform: `translate(${x - length},${y + 8})` },
      pens.map((pen) =>
        stroke(pen, isDots(pen) ? "M9,0h0" : /BAND|BLOCK/.test(pen.kind) ? "M0,-4h18v8h-18z" : "M0,0h18"),
      ),
      s("text", { x: 23, y: 4 }, name),
    );
  });
  return { entries, bottom: keys.length ? y + LINE : top };
}

/** One legend for many panels. @type {(keys: Key[], width?: number) => SVGElement} */
export function legend(keys, width = room()) {
  const { entries, bottom } = laidOut(keys, width, 0);
  return s("svg", { class: "plot legend", width, height: bottom + 2, "aria-hidden": "true" }, entries);
}

/** @type {(bar: ColourBar) => SVGElement} */
function colourBar({ title, colours, ticks: marks }) {
  const width = Math.min(420, room() - 2 * LEFT);
  const step = width / colours.length;
  return s(
    "svg",
    { class: "plot legend", width: room(), height: 46, "aria-hidden": "true" },
    s("text", { x: LEFT, y: 12 }, title),
    colours.map((fill, i) => s("rect", { x: LEFT + i * step, y: 18, width: step + 0.5, height: 10, fill })),
    marks.map(({ value, label }) => s("text", { x: LEFT + value * width, y: 41, "text-anchor": "middle" }, label)),
  );
}

/** Shows the exact values at x, beside a place on the screen. @type {(panel: Panel, at: number, left: number, top: number) => void} */
function tell({ across, up, series }, at, left, top) {
  const tip = /** @type {HTMLElement} */ (document.getElementById("tip"));
  const lines = series.flatMap(({ name, role, x, y, upper }) => {
    const i = x.indexOf(at);
    const value = [y[i], ...(upper.length ? [upper[i]] : [])].map((one) => numeral(up, one, 6)).join(" to ");
    return Number.isFinite(y[i]) ? [`${name || role.toLowerCase()}: ${value}`] : [];
  });
  tip.replaceChildren(h("b", {}, `${across.title} ${at}`), ...[...new Set(lines)].map((line) => h("div", {}, line)));
  tip.hidden = false;
  tip.style.left = `${left + tip.offsetWidth + 30 > innerWidth ? left - tip.offsetWidth - 14 : left + 14}px`;
  tip.style.top = `${Math.min(top + 14, innerHeight - tip.offsetHeight - 6)}px`;
}

export const hideTip = () => document.getElementById("tip")?.setAttribute("hidden", "");

/** @type {(title: string, setting: Setting) => SVGElement} */
function heading(title, { width, tall }) {
  const [name, meaning = ""] = tall ? title.split(/: (.*)/) : [title];
  const letters = Math.floor((width - 2 * INDENT) / LETTER);
  /** @type {(text: string, most: number) => string} */
  const cut = (text, most) => (text.length > most ? `${text.slice(0, most - 1)}…` : text);
  const first = letters - 1.4 * name.length - 1;
  const end = meaning.length > first ? Math.max(0, meaning.lastIndexOf(" ", first)) : meaning.length;
  return s(
    "text",
    { x: INDENT, y: 14 },
    s("title", {}, title),
    s("tspan", { class: "heading" }, cut(name, Math.floor(0.85 * letters))),
    ` ${meaning.slice(0, end)}`,
    s("tspan", { x: INDENT, dy: 12 }, cut(meaning.slice(end).trim(), letters)),
  );
}

/** @type {(panel: Panel, setting: Setting) => SVGElement} */
function drawing(panel, setting) {
  const { id, width, title = panel.heading || panel.up.title, mark } = setting;
  const key = laidOut(setting.shared ? [] : (setting.keys ?? []), width, setting.tall ? LINE + 14 : LINE + 2);
  const [top, height] = [key.bottom + 4, key.bottom + setting.height];
  const inset = panel.grid ? 0 : 6;
  const x = scaleOf(panel.across, LEFT + inset, width - RIGHT - inset);
  const y = scaleOf(panel.up, height - FOOT, top);
  const area = { x: LEFT, y: top, width: width - LEFT - RIGHT, height: height - FOOT - top };
  const places = () =>
    [...new Set(panel.series.flatMap((series) => series.x))].filter((at) => at >= panel.across.low).sort(d3.ascending);
  /** @type {(value: number, step?: number) => number} */
  const nearest = (value, step = 0) => {
    const all = places();
    return all[Math.max(0, Math.min(all.length - 1, d3.bisectCenter(all, value) + step))];
  };
  /** @type {(event: PointerEvent) => number} */
  const under = (event) => nearest(x.invert(d3.pointer(event, event.currentTarget)[0]));
  /** @type {(target: Element, value: number, clientY?: number) => void} */
  const point = (target, value, clientY) => {
    if (value === undefined) return;
    const box = target.getBoundingClientRect();
    cursor = value;
    tell(panel, value, box.left + x(value), clientY ?? box.top + top);
    setting.onpoint?.(value);
  };
  return s(
    "svg",
    {
      id,
      class: "plot",
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
      tabindex: 0,
      role: "group",
      "aria-label": `${title}. The left and right arrows read its values.`,
      onpointermove: (event) => !event.buttons && point(event.currentTarget, under(event), event.clientY),
      onpointerleave: hideTip,
      onblur: hideTip,
      onclick: (event) => panel.series.length && setting.onpick?.(under(event)),
      onkeydown: (event) => {
        const step = (event.key === "ArrowRight" ? 1 : event.key === "ArrowLeft" ? -1 : 0) * (event.shiftKey ? 10 : 1);
        if (event.key === "Enter") setting.onpick?.(nearest(cursor));
        if (step && !event.altKey) point(event.currentTarget, nearest(cursor, step));
      },
    },
    heading(title, setting),
    s("g", {}, key.entries),
    s(
      "g",
      {},
      ticks(panel.up, Math.max(3, area.height / 50)).flatMap((tick) => [
        s("path", { class: "grid", d: `M${LEFT},${y(tick)}h${area.width}` }),
        s("text", { x: LEFT - 5, y: y(tick) + 4, "text-anchor": "end" }, numeral(panel.up, tick)),
      ]),
    ),
    s(
      "g",
      {},
      thinned(ticks(panel.across, Math.max(2.5, area.width / 75)), x).flatMap((tick) => [
        s("path", { class: "grid", d: `M${x(tick)},${top}v${area.height}` }),
        s("text", { x: x(tick), y: height - FOOT + 14, "text-anchor": "middle" }, tick),
      ]),
    ),
    s("rect", { class: "axis", fill: "none", ...area }),
    s("clipPath", { id: `${id}-area` }, s("rect", area)),
    s(
      "g",
      { "clip-path": `url(#${id}-area)` },
      panel.grid?.kind === "CELLS" && cells(panel.grid, x, y),
      s("path", {
        class: "mark",
        d:
          panel.rules.map((rule) => `M${LEFT},${y(rule)}h${area.width}`).join("") +
          (mark === undefined ? "" : `M${x(mark)},${top}v${area.height}`),
      }),
      panel.series.map((series) => shape(series, x, y, panel.up)),
    ),
    setting.overlay?.(x, y),
  );
}

/** A panel, with the means to save it alone. @type {(panel: Panel | undefined, setting: Setting) => HTMLElement | undefined} */
export const figure = (panel, setting) =>
  panel &&
  h(
    "figure",
    {},
    drawing(panel, setting),
    setting.bar && colourBar(setting.bar),
    h(
      "figcaption",
      {},
      pictureButtons(setting.id, () => {
        const [width, height] = [Math.max(640, setting.width), Math.max(320, setting.height)];
        const alone = drawing(panel, {
          ...setting,
          id: "alone",
          width,
          height,
          shared: false,
          tall: false,
          overlay: undefined,
        });
        return setting.bar ? [alone, colourBar(setting.bar)] : [alone];
      }),
    ),
  );
