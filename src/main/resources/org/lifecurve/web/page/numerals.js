/** @typedef {number | null} Value A number that may be missing. */

/** @type {(value: Value | undefined, places?: number) => string} */
export const decimals = (value, places = 2) => (value == null ? "–" : value.toFixed(places));

/** @type {(value: Value | undefined, figures?: number) => string} */
export const significant = (value, figures = 5) => (value == null ? "–" : String(Number(value.toPrecision(figures))));

/** @type {(values: Value[], places?: number) => string} */
export const withLimits = ([value, lower, upper], places = 2) =>
  decimals(value, places) + (lower == null ? "" : ` (${decimals(lower, places)} to ${decimals(upper, places)})`);

/** @type {(text: string) => string} */
export const sentence = (text) => (/^[a-z]+[ ,]/.test(text) ? text.charAt(0).toUpperCase() + text.slice(1) : text);

/** Reads a list such as "F=20,D=0.0003@2050". @type {(text: string) => Record<string, string>} */
export const assignments = (text) =>
  Object.fromEntries(
    text
      .split(/[,\s]+/)
      .filter((item) => item.includes("="))
      .map((item) => item.split("=")),
  );

/** @type {(values: Record<string, string | number>) => string} */
export const assigned = (values) =>
  Object.entries(values)
    .map(([name, value]) => `${name}=${value}`)
    .join(",");
