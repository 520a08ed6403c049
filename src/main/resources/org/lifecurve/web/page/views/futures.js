// Every scenario's future on the same panels: what it means, and the parameters' paths with their rings.
import { figure, room } from "../figure.js";
import { handle } from "../handle.js";
import { items, significant } from "../numerals.js";
import {
  around,
  GREY,
  holding,
  INK,
  panelFor,
  panelOf,
  panelsOf,
  pen,
  restyled,
  seriesOf,
  valueAt,
  where,
} from "../panels.js";
import * as scenarios from "../scenarios.js";
import { set, slide } from "../scopes.js";
import { catalogue } from "../server.js";
import { beforeDrag } from "../study.js";

/** @import { Children } from "../dom.js" */
/** @import { Axis, Options, Panel, Result, Series } from "../replies.js" */
/** @import { Outlook } from "../scenarios.js" */
/** @import { Scope } from "../scopes.js" */
/** @import { Future, Part } from "./project.js" */

export const YEARS_OF_PAST = 50;
/** Each panel's axis, which holds still under a drag. @type {Map<string, Axis>} */
const axes = new Map();
const across = () => (room() > 760 ? 5 : 4);

/** A panel with every future on it, the past of each sex, and what came. @type {(all: Future[], part: Part, id: string, came: Result | undefined, outlook: Outlook) => Series[]} */
function futures(all, part, id, came, { origin, to }) {
  const law = all[0][part]?.plots[0]?.title;
  const drawn = all.flatMap((future) => {
    const series =
      part === "parameters" && future[part]?.plots[0]?.title !== law ? [] : (panelOf(future[part], id)?.series ?? []);
    const fan = series.filter(({ role }) => role === "LIMITS").slice(0, future.kept ? 0 : 1);
    const past = ["untouched", "other"].includes(future.id) ? observed(series) : [];
    return [
      ...past.map((one) =>
        restyled(
          where(one, (x) => x > origin - YEARS_OF_PAST),
          "past",
          future.id === "other" ? future.colour : INK,
        ),
      ),
      ...fan.map((one) => restyled(one, future.name, future.colour)),
      ...series
        .filter(({ role }) => role === "PROJECTED")
        .map((one) => restyled(one, future.name, future.colour, future.colour === GREY ? "DASHED" : "SOLID")),
    ];
  });
  const outcome = observed(panelOf(came, id)?.series ?? []).slice(0, 1);
  return [
    ...drawn,
    ...outcome.map((one) => ({
      ...where(one, (x) => x > origin && x <= to),
      name: "what came",
      pen: pen("POINTS", INK, 3.5),
    })),
  ];
}

/** @type {(series: Series[]) => Series[]} */
const observed = (series) =>
  ["ACTUAL", "FORMULA"].map((role) => series.filter((one) => one.role === role)).find(({ length }) => length) ?? [];

/** @type {(all: Future[], outlook: Outlook) => number[]} */
export const agesShown = ([{ rates }], { age }) => [...new Set([rates?.rows[0]?.age ?? age, age])];

/** @type {(id: string, panel: Panel) => Panel} */
function steady(id, panel) {
  if (!beforeDrag || !axes.has(id)) axes.set(id, panel.up);
  return { ...panel, up: axes.get(id) ?? panel.up };
}

/** @type {(all: Future[], came: Record<string, Result>, outlook: Outlook, keys: import("../replies.js").Key[]) => Children} */
export function outcomes(all, came, outlook, keys) {
  const { origin, to, age } = outlook;
  /** @type {(future: Future) => import("../replies.js").Pen} */
  const line = ({ colour }) => pen(colour === GREY ? "DASHED" : "SOLID", colour);
  /** @type {(result: Result | undefined, name: string, own: import("../replies.js").Pen) => Series[]} */
  const rates = (result, name, own) =>
    seriesOf(result?.rows.filter((one) => one.width && one.age <= 105) ?? [], (one) => one.age, "qx", name, own);
  /** @type {(part: Part, expression: string, years: number) => Series[]} */
  const answers = (part, expression, years) =>
    all.flatMap((future) => {
      const rows = future[part]?.rows.filter((one) => one.expression === expression) ?? [];
      return seriesOf(rows, (one) => one.year + years, "value", future.name, line(future)).slice(future.kept ? -1 : 0);
    });
  /** @type {(expression: string) => Panel} */
  const generations = (expression) => panelFor(expression, "Year", "LINEAR", answers("generations", expression, age));
  /** @type {(id: string) => Panel} */
  const period = (id) =>
    panelFor(id, "Year", "LINEAR", [
      ...futures(all, "expectations", id, came["What came: expectations"], outlook),
      ...answers("expectations", id, 0),
    ]);
  /** @type {[string, string, Panel][]} */
  const panels = [
    [
      "rates",
      `Rates: q by age in ${to}, beside ${origin}'s`,
      panelFor("q", "Age", "LOG", [
        ...rates(came["Starting rates"], "past", pen("SOLID", INK, 1.5)),
        ...all.flatMap((future) => rates(future.rates, future.name, line(future))),
        ...rates(came["What came: rates"], "what came", pen("POINTS", INK, 3)),
      ]),
    ],
    ...agesShown(all, outlook).map(
      (at) =>
        /** @type {[string, string, Panel]} */ ([
          `period-e${at}`,
          `Period e${at}: on each year's own rates`,
          period(`e${at}`),
        ]),
    ),
    ["cohort", `Cohort e${age}: by the year of reaching ${age}`, generations(`e${age}`)],
    ["annuity", `Their annuity: of 1 a year from ${age}`, generations(`a${age}`)],
  ];
  return panels.map(([id, title, panel]) =>
    figure(steady(id, panel), {
      id: `projected-${id}`,
      title,
      width: room(Math.min(panels.length, across())),
      height: 128,
      tall: true,
      keys,
      shared: true,
      mark: id.startsWith("period") ? origin : undefined,
    }),
  );
}

/** A ring sets its parameter for the last year, and leaves every earlier waypoint, its own and the others'. @type {(scope: Scope, name: string, to: number, value?: string) => Options} */
function waypoints(scope, name, to, value) {
  /** @type {(item: string) => boolean} */
  const stays = (item) => !item.startsWith(`${name}=`) || (value !== undefined && Number(item.split("@")[1] ?? 0) < to);
  return {
    set: [...items(scope.values.set).filter(stays), ...(value === undefined ? [] : [`${name}=${value}@${to}`])].join(
      ",",
    ),
  };
}

/** @type {(all: Future[], came: Result | undefined, outlook: Outlook, scope: Scope, keys: import("../replies.js").Key[]) => Children} */
export function paths(all, came, outlook, scope, keys) {
  const { origin, to } = outlook;
  const [untouched] = all;
  const yours = all.find(({ id }) => id === "yours") ?? untouched;
  const title = untouched.parameters?.plots[0]?.title;
  const law = catalogue.laws.find((known) => title === `The parameters of ${known.title}`);
  const panels = panelsOf(untouched.parameters);
  return panels.map((panel) => {
    const name = panel.id;
    const { lower = -Infinity, upper = Infinity } = law?.parameters.find((parameter) => parameter.name === name) ?? {};
    const own = items(scope.values.set).filter((item) => item.startsWith(`${name}=`));
    const typed = own.find((item) => item.endsWith(`@${to}`));
    const value = typed
      ? parseFloat(typed.slice(name.length + 1))
      : (valueAt(panelOf(yours.parameters, name), to, ["PROJECTED"]) ?? valueAt(panel, to, ["PROJECTED"]) ?? NaN);
    // The axis does not depend on the ring while the ring is within it, so letting go moves nothing.
    const frame = holding(
      panel,
      futures(
        all.filter(({ id }) => id !== "yours"),
        "parameters",
        name,
        came,
        outlook,
      ),
      0.2,
    );
    const up = around(frame.up, [frame.up.low, frame.up.high, value], 0);
    /** @type {(x: d3.ScaleContinuousNumeric<number, number>, scale: d3.ScaleContinuousNumeric<number, number>) => SVGElement} */
    const ring = (x, scale) =>
      handle(
        { id: `handle-${name}`, label: `${name} in ${to}`, x: x(to), value, set: own.length > 0, scale },
        {
          onmove: (wanted) =>
            slide(
              scope,
              waypoints(scope, name, to, significant(Math.max(Number(lower), Math.min(Number(upper), wanted)))),
            ),
          ondone: () => set(scope, {}),
          onclear: () => set(scope, waypoints(scope, name, to)),
        },
      );
    const isSteered =
      scenarios.is(scenarios.methodOf(untouched.one, scope.values), "steered") && Number.isFinite(value);
    return figure(steady(name, { ...holding(panel, futures(all, "parameters", name, came, outlook)), up }), {
      id: `path-${name}`,
      title: panel.heading,
      tall: true,
      width: room(Math.max(3, Math.min(across(), panels.length))),
      height: 116,
      mark: origin,
      keys,
      shared: true,
      overlay: isSteered ? ring : undefined,
    });
  });
}
