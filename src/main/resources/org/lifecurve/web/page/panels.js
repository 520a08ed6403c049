// Sets the commands' panels beside and over one another.

/** @import { Axis, Key, Panel, Pen, Result, Row, Series } from "./replies.js" */

/** The figures' palette. */
export const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"];
export const [INK, GREY] = ["#222222", "#8c8c8c"];

/** @type {(kind: string, colour: string, size?: number) => Pen} */
export const pen = (kind, colour, size = kind === "POINTS" ? 4 : 2) => ({
  kind,
  colour: kind === "BAND" ? `${colour}2c` : colour,
  size,
});

/** @type {(result: Result | undefined) => Panel[]} */
export const panelsOf = (result) => result?.plots.flatMap(({ panels }) => panels) ?? [];

/** @type {(result: Result | undefined, id: string) => Panel | undefined} */
export const panelOf = (result, id) => panelsOf(result).find((panel) => panel.id === id);

/** @type {(result: Result | undefined) => Key[]} */
export const keysOf = (result) => result?.plots[0]?.legend.flat() ?? [];

/** @type {(series: Series, name: string, colour: string, kind?: string) => Series} */
export const restyled = (series, name, colour, kind = series.pen.kind) => ({
  ...series,
  name,
  pen: kind === series.pen.kind && kind !== "BAND" ? { ...series.pen, colour } : pen(kind, colour),
});

/** @type {(series: Series, kept: (x: number) => boolean) => Series} */
export function where(series, kept) {
  /** @type {(values: number[]) => number[]} */
  const cut = (values) => values.filter((_, i) => kept(series.x[i]));
  return { ...series, x: cut(series.x), y: cut(series.y), upper: cut(series.upper) };
}

/** What a panel shows at x, by the first of these roles that has a value there. @type {(panel: Panel | undefined, x: number, roles?: string[]) => number | undefined} */
export const valueAt = (panel, x, roles = ["ACTUAL", "FORMULA"]) =>
  roles
    .flatMap((role) => panel?.series.filter((series) => series.role === role) ?? [])
    .map((series) => series.y[series.x.indexOf(x)])
    .find(Number.isFinite);

/** The axis that holds these values, with this share of their range to spare. @type {(axis: Axis, values: number[], margin?: number) => Axis} */
export function around(axis, values, margin = 0.04) {
  const log = axis.scale === "LOG";
  const [from = 0, to = 1] = d3.extent(values.map((value) => (log ? Math.log(value) : value)).filter(Number.isFinite));
  const air = margin && Math.max(margin * (to - from), log ? 0.002 : 0.001 * Math.abs(to) || 0.001);
  const [low, high] = [from - air, to + air].map((value) => (log ? Math.exp(value) : value));
  return { ...axis, low: axis.scale === "COUNT" ? 0 : low, high };
}

/** The panel with these series in place of its own, bands hindmost, and axes that hold them. @type {(panel: Panel, series: Series[], margin?: number) => Panel} */
export const holding = (panel, series, margin) => ({
  ...panel,
  series: d3.sort(series, (one) => one.pen.kind !== "BAND"),
  across: around(
    panel.across,
    series.flatMap(({ x }) => x),
    0,
  ),
  up: around(panel.up, [...panel.rules, ...series.flatMap(({ y, upper }) => [...y, ...upper])], margin),
});

/** A panel for columns of rows. @type {(id: string, across: string, scale: string, series: Series[]) => Panel} */
export const panelFor = (id, across, scale, series) =>
  holding(
    {
      id,
      heading: "",
      across: { title: across, scale: "WHOLE", low: 0, high: 1 },
      up: { title: "", scale, low: 0, high: 1 },
      series,
      rules: [],
      grid: null,
    },
    series,
  );

/** A column of rows as a line, and its limits as a band if it has any. @type {(rows: Row[], x: (row: Row) => number, column: string, name: string, line: Pen) => Series[]} */
export function seriesOf(rows, x, column, name, line) {
  const [y, lower, upper] = ["", "_lower", "_upper"].map((end) => rows.map((row) => row[column + end] ?? NaN));
  const own = { name, role: "PROJECTED", pen: line, x: rows.map(x), y, upper: [] };
  const band = { ...own, role: "LIMITS", pen: pen("BAND", line.colour), y: lower, upper };
  return upper.some(Number.isFinite) ? [band, own] : [own];
}
