import { about, ask } from "./server.js";
import { work } from "./work.js";

/** @import { DataReply, Population } from "./replies.js" */
/** @import { Asked } from "./server.js" */
/** @import { Choice } from "./work.js" */

/** @type {(source: string) => Asked<DataReply>} */
export const reading = (source) => ask(`data ${source}`, "data", about({ source, population: "" }));

/** Every population of every source that could be read. @returns {(Choice & Population & {key: string})[]} */
export function populations() {
  const all = work.sources.flatMap((source) =>
    (reading(source.id).data?.populations ?? []).map((population) => ({
      ...population,
      source: source.id,
      population: population.id,
      key: JSON.stringify([source.id, population.id]),
      from: source.name,
    })),
  );
  const uses = d3.rollup(
    all,
    (same) => same.length,
    ({ name }) => name,
  );
  return all.map((one) => (uses.get(one.name) === 1 ? one : { ...one, name: `${one.name} (${one.from})` }));
}

/** The population in hand. As on the server, it is its source's first if the one chosen is gone. */
export function inHand() {
  const own = populations().filter(({ source }) => source === work.source);
  return own.find(({ id }) => id === work.population) ?? own.at(0);
}
