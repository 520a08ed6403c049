/** @import { Options } from "./replies.js" */

/** @type {(value: number | undefined, places?: number) => string} */
export const decimals = (value, places = 2) => (Number.isFinite(value) ? Number(value).toFixed(places) : "–");

/** @type {(value: number | undefined, figures?: number) => string} */
export const significant = (value, figures = 5) =>
  Number.isFinite(value) ? String(Number(Number(value).toPrecision(figures))) : "–";

/** @type {(text: string) => string} */
export const sentence = (text) =>
  /^[a-z]+([ ,]|$)|^(fe)?male:/.test(text) ? text.charAt(0).toUpperCase() + text.slice(1) : text;

/** @type {(text?: string) => string[]} */
export const items = (text = "") => text.split(/[,\s]+/).filter(Boolean);

/** Reads a list such as "F=20,D=0.0003". @type {(text?: string) => Options} */
export const assignments = (text) => Object.fromEntries(items(text).map((item) => item.split("=")));

/** @type {(values: Record<string, string | number>) => string} */
export const assigned = (values) =>
  Object.entries(values)
    .map(([name, value]) => `${name}=${value}`)
    .join(",");

/** The choices that are made. @type {(options: Record<string, string | number | boolean | undefined>) => Options} */
export const made = (options) =>
  Object.fromEntries(
    Object.entries(options).flatMap(([name, value]) => (value || value === 0 ? [[name, String(value)]] : [])),
  );

/** @type {(options: Options, names: string[]) => Options} */
export const only = (options, names) =>
  Object.fromEntries(Object.entries(options).filter(([name]) => names.includes(name)));

/** @type {(options: Options, names: string[]) => Options} */
export const without = (options, names) =>
  Object.fromEntries(Object.entries(options).filter(([name]) => !names.includes(name)));
