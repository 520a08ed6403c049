// The shapes of what the server takes and gives. Each is a record of the same name in Java.

/** @typedef {Record<string, string>} Options Choices by their names on the command line. Blank is the default. */
/** @typedef {{name: string, words: string[], source: string, options: Options}} Request */
/** @typedef {{advice: string, option: string, value: string}} Way */
/** @typedef {{kind: string, weight: string, about: string, text: string, remedies: Way[], more: number}} Remark */
/** @typedef {{kind: string, colour: string, size: number}} Pen */
/** @typedef {{name: string, role: string, pen: Pen, x: number[], y: number[], upper: number[]}} Series */
/** @typedef {{title: string, scale: string, low: number, high: number}} Axis */
/** @typedef {{kind: string, x: number[], y: number[], values: number[][], levels: number[], colours: string[], missing: string}} Grid */
/** @typedef {{id: string, heading: string, across: Axis, up: Axis, series: Series[], rules: number[], grid: Grid | null}} Panel */
/** @typedef {{name: string, pens: Pen[]}} Key */
/** @typedef {{title: string, colours: string[], ticks: {value: number, label: string}[]}} ColourBar */
/** @typedef {{title: string, subtitle: string, legend: Key[][], bar: ColourBar | null, panels: Panel[], notes: string[]}} Plot */
/** @typedef {Record<string, any> & {index: number}} Row A row's cells by their columns, and its place. */
/**
 * What a command gave, with the request that made it and its cells as rows.
 * @typedef {{name: string, command: string, columns: string[], cells: unknown[][], shown: string[][], plots: Plot[],
 *   lines: string[], notes: Remark[], request: Request, rows: Row[], failed: boolean}} Result
 */
/** @typedef {{name: string, meaning: string, lower: number, upper: number, log: boolean, term: number}} Parameter */
/** @typedef {{name: string, title: string, formula: string, parameters: Parameter[]}} Law */
/** @typedef {{name: string, form: string, help: string, choices: string[], takesInput: boolean}} Declared */
/**
 * @typedef {{version: string, start: string, opened: {id: string, name: string}[], laws: Law[],
 *   methods: {name: string, trended: boolean, filter: boolean, steered: boolean}[], options: Record<string, Declared[]>}} Catalogue
 */
/** @typedef {{source: string, population: string}} Pick */
/** @typedef {{id: string, name: string, options: Options}} Scenario */
/** @typedef {{choices: Record<string, Options>, beside: Pick[], scenarios: Scenario[]}} PopulationWork */
/** @typedef {{id: string, name: string, read: Options, populations: Record<string, PopulationWork>}} Source */
/** @typedef {{version: number, view: string, sources: Source[], source: string, population: string, annuity: Options}} Study */
/** @typedef {{id: string, changed: number, study: Study}} Kept */
export {};
