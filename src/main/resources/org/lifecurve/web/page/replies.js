// The shapes of the server's replies.

/** @import { Value } from "./numerals.js" */
/** @typedef {{advice: string, setting: string, value: string}} Remedy */
/** @typedef {{weight: string, text: string, remedies: Remedy[], about?: string, more?: number}} Note */
/** @typedef {{notes: Note[], commands: string[]}} Reply */
/** @typedef {{name: string, meaning: string, lower: Value, upper: Value, log: boolean, term: number}} Parameter */
/** @typedef {{name: string, title: string, formula: string, terms: string[], parameters: Parameter[]}} Law */
/** @typedef {{name: string, title: string, steered: boolean, trended: boolean}} Method */
/** @typedef {{version: string, laws: Law[], losses: string[], methods: Method[], bundled: string[], opened: {id: string, name: string}[]}} Catalogue */
/** @typedef {{id: string, name: string, years: number[], ages: string, holds: string}} Population */
/** @typedef {Reply & {layouts: string[], reconciliations: {period: string, steps: string[][]}[], populations: Population[]}} DataReply */
/**
 * @typedef {Reply & {name: string, year: Value, isCurve: boolean, counted: boolean, law: Law, values: number[], errors: Value[],
 *   s2: Value, loss: string, lossValue: Value, first: number, last: number, status: string, actual: Value[][], ages: number[],
 *   q: number[], terms: number[][], residuals: Value[][], expectations: Value[][]}} FitReply
 */
/**
 * @typedef {Reply & {name: string, law: Law, given: boolean, years: number[], values: number[][], ages: number[], q: number[][],
 *   actual: number[][][], expectations: {age: number, values: Value[]}[], contributions: {term: string, values: number[]}[]}} HistoryReply
 */
/** @typedef {{years: number[], values: number[][]}} Curves */
/**
 * In `period`, `cohort` and `limits` the indices are the year, the quantity, and then the value and its two limits.
 * @typedef {Reply & {name: string, origin: number, years: number[], valued: number, age: number, firstAge: number, interest: number, method: string,
 *   assumptions: string[], period: Value[][][], cohort: Value[][][], known: Value[][], start: number[][], end: number[][],
 *   outcome: number[][] | null, parameters?: {law: Law, past: Curves, future: Curves, outcome: Curves, limits: Value[][][]}}} ProjectReply
 */
/** @typedef {{columns: string[], rows: string[][]}} Cells */
/** @typedef {Reply & {title: string, table: Cells, footnotes: string[], survivors: Value[][]}} TableReply */
/** @typedef {Reply & {table: Cells}} QueryReply */
export {};
