// One panel of lines, points and bands. It draws what it is given, and works out nothing but positions.
import { h, s } from "./dom.js";
import { significant } from "./numerals.js";

/** @import { Value } from "./numerals.js" */
/**
 * @typedef {object} Layer
 * @property {string} name
 * @property {"line" | "dashed" | "points" | "band"} kind
 * @property {string} colour A class of the style sheet.
 * @property {Value[][]} points Each is x and y, and perhaps two limits, which a band fills and points show as bars.
 * @property {boolean} [cropped] Whether it may run off the panel.
 */
/** @typedef {d3.ScaleContinuousNumeric<number, number>} Scale */
/**
 * @typedef {object} Panel
 * @property {string} id
 * @property {string} title
 * @property {string} [subtitle]
 * @property {number} width
 * @property {number} height
 * @property {string} across What x is.
 * @property {Layer[]} layers
 * @property {boolean} [log]
 * @property {boolean} [percent]
 * @property {boolean} [legend]
 * @property {number[]} [xs] The ends of x, if not those of the layers.
 * @property {number[]} [ys] The same for y.
 * @property {number[]} [rules] Values of y to rule across.
 * @property {number} [mark] A value of x to mark.
 * @property {(x: number) => void} [onpoint]
 * @property {(x: number) => void} [onpick]
 * @property {(x: Scale, y: Scale) => SVGElement} [overlay]
 */

const [LEFT, RIGHT, FOOT, LINE, LETTER, INDENT, NARROW] = [54, 12, 24, 16, 5.9, 6, 400];
const SIDE_AND_MARGINS = 320 + 12 + 2 * 16 + 2 * 13;
let cursor = 0;

/** The width of each of so many panels side by side in the main card. @type {(columns?: number) => number} */
export const room = (columns = 1) => Math.floor(Math.max(560, document.body.clientWidth - SIDE_AND_MARGINS) / columns);

/** @type {(xs: number[], ys: Value[]) => Value[][]} */
export const pairs = (xs, ys) => xs.map((x, i) => [x, ys[i]]);

/** The range of y that holds the layers with a margin. @type {(layers: Layer[], log?: boolean, margin?: number, more?: number[]) => number[]} */
export function extent(layers, log = false, margin = 0.05, more = []) {
  const values = [
    ...more,
    ...layers.flatMap(({ points, cropped, kind }) =>
      cropped ? [] : points.flatMap((point) => point.slice(1, kind === "band" ? 4 : 2)),
    ),
  ];
  const [low = 0, high = 1] = d3.extent(
    values.flatMap((y) => (y == null || (log && y <= 0) ? [] : [log ? Math.log(y) : y])),
  );
  const air = Math.max(margin * (high - low), log ? 0.002 : 0.001 * Math.abs(high) || 0.001);
  return [low - air, high + air].map((y) => (log ? Math.exp(y) : y));
}

/** @type {(y: Scale, log: boolean, count: number) => number[]} */
function ticks(y, log, count) {
  const [low, high] = y.domain();
  if (!log || high / low < 6) return d3.ticks(low, high, count);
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

/** @type {(layer: Layer, x: Scale, y: Scale, log: boolean) => SVGElement[]} */
function shapes({ kind, colour, points }, x, y, log) {
  /** @type {(value: Value) => boolean} */
  const shows = (value) => value != null && !(log && value <= 0);
  /** @type {(value: Value) => string} */
  const up = (value) => (shows(value) ? y(Number(value)) : y.range()[0]).toFixed(1);
  /** @type {(point: Value[], index?: number) => string} */
  const at = (point, index = 1) => `${x(Number(point[0])).toFixed(1)},${up(point[index])}`;
  /** @type {(style: string, steps: string[]) => SVGElement} */
  const path = (style, steps) => s("path", { class: `${style} ${colour}`, d: steps.join("") });
  const limited = points.filter((point) => point[3] != null);
  if (kind === "band")
    return [
      path(kind, [
        ...limited.map((point, i) => (i ? "L" : "M") + at(point, 2)),
        ...limited.map((point) => "L" + at(point, 3)).reverse(),
      ]),
    ];
  if (kind !== "points")
    return [
      path(
        kind,
        points.map((point, i) => (shows(point[1]) ? (i && shows(points[i - 1][1]) ? "L" : "M") + at(point) : "")),
      ),
    ];
  return [
    path(
      "bars",
      limited.map((point) => `M${at(point, 2)}V${up(point[3])}`),
    ),
    path(
      kind,
      points.map((point) => (shows(point[1]) ? `M${at(point)}h0` : "")),
    ),
  ];
}

/** @type {(layers: Layer[], width: number, top: number) => {items: SVGElement[], bottom: number}} */
function legend(layers, width, top) {
  let [x, y] = [INDENT, top];
  const items = layers
    .filter(
      (layer, i) =>
        layer.kind !== "band" &&
        layer.name &&
        layers.findIndex(({ name, kind }) => name === layer.name && kind !== "band") === i,
    )
    .map(({ name, kind, colour }) => {
      const length = 36 + LETTER * name.length;
      if (x > INDENT && x + length > width) [x, y] = [INDENT, y + LINE];
      x += length;
      return s(
        "g",
        { transform: `translate(${x - length},${y + 8})` },
        s("path", { class: `${kind} ${colour}`, d: kind === "points" ? "M9,0h0" : "M0,0h18" }),
        s("text", { x: 23, y: 4 }, name),
      );
    });
  return { items, bottom: y + LINE };
}

/** One key for many panels. @type {(layers: Layer[], width: number) => SVGElement} */
export function sharedKey(layers, width) {
  const { items, bottom } = legend(layers, width, 0);
  return s("svg", { class: "plot", width, height: bottom + 4, "aria-hidden": "true" }, items);
}

/** Shows the exact values at x, beside a place on the screen. @type {(panel: Panel, x: number, left: number, top: number) => void} */
function tell({ across, layers, percent }, x, left, top) {
  const tip = /** @type {HTMLElement} */ (document.getElementById("tip"));
  /** @type {(value: Value) => string} */
  const text = (value) => (percent && value != null ? `${significant(100 * value, 4)}%` : significant(value, 6));
  tip.replaceChildren(
    h("b", {}, `${across} ${x}`),
    ...layers.flatMap(({ name, kind, colour, points }) =>
      points
        .filter((point) => point[0] === x && point[kind === "band" ? 2 : 1] != null)
        .map(([, y, lower, upper]) =>
          h(
            "div",
            {},
            h("span", { class: colour }, "● "),
            `${name}: `,
            kind === "band" ? `${text(lower)} to ${text(upper)}` : text(y),
            kind === "points" && upper != null && ` (${text(lower)} to ${text(upper)})`,
          ),
        ),
    ),
  );
  tip.hidden = false;
  tip.style.left = `${left + tip.offsetWidth + 30 > innerWidth ? left - tip.offsetWidth - 14 : left + 14}px`;
  tip.style.top = `${Math.min(top + 14, innerHeight - tip.offsetHeight - 6)}px`;
}

export const hideTip = () => document.getElementById("tip")?.setAttribute("hidden", "");

/** @type {(text: string, width: number) => string} */
const shortened = (text, width) => (text.length * LETTER > width ? `${text.slice(0, width / LETTER - 1)}…` : text);

/** At most two lines. @type {(text: string, width: number) => string[]} */
function wrapped(text, width) {
  const end = text.length * LETTER > width ? text.lastIndexOf(" ", width / LETTER) : -1;
  return end < 0 ? [shortened(text, width)] : [text.slice(0, end), shortened(text.slice(end + 1), width)];
}

/** @param {Panel} panel */
export function plot(panel) {
  const { width, layers, log = false, rules = [] } = panel;
  const subtitle = wrapped(panel.subtitle ?? "", width - 2 * INDENT);
  const heading = panel.subtitle ? (width < NARROW ? 44 : 2 * LINE) : LINE + 2;
  const key = panel.legend ? legend(layers, width, heading) : { items: [], bottom: heading };
  const [top, height] = [key.bottom + 4, key.bottom + panel.height];
  const all = [...new Set(layers.flatMap(({ points }) => points.map((point) => Number(point[0]))))].sort(d3.ascending);
  const x = d3.scaleLinear(panel.xs ?? [all[0] ?? 0, all.at(-1) ?? 1], [LEFT + 5, width - RIGHT - 5]);
  const y = (log ? d3.scaleLog() : d3.scaleLinear())
    .domain(panel.ys ?? extent(layers, log, 0.05, rules))
    .range([height - FOOT, top]);
  const area = { x: LEFT, y: top, width: width - LEFT - RIGHT, height: height - FOOT - top };
  /** @type {(event: PointerEvent) => number} */
  const nearest = (event) => all[d3.bisectCenter(all, x.invert(d3.pointer(event, event.currentTarget)[0]))];
  /** @type {(target: Element, value: number, clientY?: number) => void} */
  const point = (target, value, clientY) => {
    if (value === undefined) return;
    const box = target.getBoundingClientRect();
    cursor = value;
    tell(panel, value, box.left + x(value), clientY ?? box.top + top);
    panel.onpoint?.(value);
  };
  return s(
    "svg",
    {
      id: panel.id,
      class: "plot",
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
      tabindex: 0,
      role: "group",
      "aria-label": `${panel.title}. ${panel.subtitle ?? ""} The left and right arrows read its values.`,
      onpointermove: (event) => !event.buttons && point(event.currentTarget, nearest(event), event.clientY),
      onpointerleave: hideTip,
      onblur: hideTip,
      onclick: (event) => panel.onpick?.(nearest(event)),
      onkeydown: (event) => {
        const step = (event.key === "ArrowRight" ? 1 : event.key === "ArrowLeft" ? -1 : 0) * (event.shiftKey ? 10 : 1);
        if (event.key === "Enter") panel.onpick?.(cursor);
        if (step && !event.altKey)
          point(event.currentTarget, all[Math.max(0, Math.min(all.length - 1, d3.bisectCenter(all, cursor) + step))]);
      },
    },
    s("text", { class: "heading", x: INDENT, y: 14 }, shortened(panel.title, (width - INDENT) * 0.85)),
    s(
      "g",
      {},
      s("title", {}, panel.subtitle),
      subtitle.slice(0, width < NARROW ? 2 : 1).map((line, i) => s("text", { x: INDENT, y: 27 + 12 * i }, line)),
    ),
    s("g", {}, key.items),
    s(
      "g",
      {},
      ticks(y, log, Math.max(3, area.height / 50)).flatMap((tick) => [
        s("path", { class: "grid", d: `M${LEFT},${y(tick)}h${area.width}` }),
        s(
          "text",
          { x: LEFT - 5, y: y(tick) + 4, "text-anchor": "end" },
          panel.percent
            ? `${significant(100 * tick)}%`
            : tick > 0 && tick < 1e-5
              ? tick.toExponential()
              : significant(tick),
        ),
      ]),
    ),
    s(
      "g",
      {},
      x
        .ticks(Math.max(2, area.width / 75))
        .filter(Number.isInteger)
        .flatMap((tick) => [
          s("path", { class: "grid", d: `M${x(tick)},${top}v${area.height}` }),
          s("text", { x: x(tick), y: height - FOOT + 14, "text-anchor": "middle" }, tick),
        ]),
    ),
    s("rect", { class: "axis", fill: "none", ...area }),
    s("clipPath", { id: `${panel.id}-area` }, s("rect", area)),
    s(
      "g",
      { "clip-path": `url(#${panel.id}-area)` },
      s("path", {
        class: "mark",
        d:
          rules.map((rule) => `M${LEFT},${y(rule)}h${area.width}`).join("") +
          (panel.mark === undefined ? "" : `M${x(panel.mark)},${top}v${area.height}`),
      }),
      layers.flatMap((layer) => shapes(layer, x, y, log)),
    ),
    panel.overlay?.(x, y),
  );
}
