// Scenarios: the choices that make one, its reply, and the controls and table for several.
import { button, FITTING, menuField, table, textField, tickField } from "./controls.js";
import { h } from "./dom.js";
import { significant, withLimits } from "./numerals.js";
import { about, ask, catalogue } from "./server.js";
import { beforeDrag, change, choose, option, options, work } from "./work.js";

/** @import { ProjectReply } from "./replies.js" */
/** @import { Asked } from "./server.js" */
/** @import { Options } from "./work.js" */
/** @typedef {{name: string, colour: string, options: Options, asked: Asked<ProjectReply>, limits: Asked<ProjectReply> | null}} Outlook */

export const MODEL = [...FITTING, "method", "window", "exclude", "keep-shocks", "decline", "improvement"];
export const JUDGMENT = ["set", "long-term", "converge-in", "initial-rate", "taper"];
export const VALUING = ["interest", "payments", "escalation", "guarantee", "spouse-age", "reversion"];
const MOST_KEPT = 5;

export const isJudged = () => Boolean(option("set") || option("long-term"));

/** The central path comes first and follows the hand. Its limits come when it rests. @type {(channel: string, name: string, colour: string, own: Options, live?: boolean, mayStart?: boolean) => Outlook} */
export function outlook(channel, name, colour, own, live = false, mayStart = true) {
  const fields = {
    ...about(),
    ...own,
    ...options(["origin", "to", "age", ...VALUING]),
    valued: option("valued") || (option("origin") ? "" : String(new Date().getFullYear())),
  };
  const central = ask(channel, "project", { ...fields, simulations: "0" }, live && Boolean(beforeDrag), mayStart);
  const limits =
    central.fresh && central.data && !(live && beforeDrag)
      ? ask(`${channel} limits`, "project", fields, false, mayStart)
      : null;
  return {
    name,
    colour,
    options: own,
    limits,
    asked:
      limits?.fresh && limits.data ? limits : { ...central, address: central.address.replace("&simulations=0", "") },
  };
}

export function modelFields() {
  const method = catalogue.methods.find(({ name }) => name === (option("method") || "joint-trend"));
  return [
    menuField("method", "Method", [["", "To suit the data"], ...catalogue.methods.map(({ name }) => [name])]),
    method?.trended && textField("window", "Trend, years", "30"),
    method?.trended && textField("exclude", "Leave out", "from:to"),
    ["joint-trend", "level-trend"].includes(method?.name ?? "") && tickField("keep-shocks", "Keep wars and epidemics"),
    method?.name === "constant-decline" && textField("decline", "Yearly fall", "2%"),
    method?.name === "improvement-scale" &&
      menuField("improvement", "Scale", [["", "Choose a source"], ...work.sources.map(({ id, name }) => [id, name])]),
  ];
}

export const valuingFields = () => [
  textField("interest", "Interest", "4%"),
  textField("payments", "Payments", "1 a year"),
  textField("escalation", "Rising by", "0%"),
  textField("guarantee", "Guarantee", "0 years"),
  textField("spouse-age", "Spouse's age", "none"),
  option("spouse-age") && textField("reversion", "Reversion", "50%"),
];

function keep() {
  const box = /** @type {HTMLInputElement} */ (document.getElementById("scenario-name"));
  const name = box.value.trim() || `Scenario ${work.scenarios.length + 1}`;
  box.value = "";
  change({
    scenarios: [
      ...work.scenarios.filter((other) => other.name !== name),
      { name, options: options([...MODEL, ...JUDGMENT]) },
    ],
    options: { ...work.options, ...options(JUDGMENT, {}) },
  });
}

export const judgmentCard = () =>
  h(
    "section",
    { class: "card" },
    h("h2", {}, "Your judgment"),
    h("p", { class: "quiet" }, "Drag the ring at the end of a parameter's path, or type its future here."),
    textField("set", "Parameters", "D=0.0003@2050, F=22", "full"),
    h(
      "div",
      { class: "row" },
      textField("long-term", "Long-term fall", "1.5%"),
      option("long-term") && [
        textField("converge-in", "Converging over", "20 years"),
        textField("initial-rate", "Starting at", "the trend"),
        textField("taper", "Tapering over", "85:110"),
      ],
    ),
    h(
      "div",
      { class: "row" },
      h(
        "label",
        { class: "field wide" },
        h("span", {}, "Keep it as a scenario named"),
        h("input", {
          type: "text",
          id: "scenario-name",
          maxlength: 60,
          onkeydown: ({ key }) => key === "Enter" && work.scenarios.length < MOST_KEPT && keep(),
        }),
      ),
      button("Keep", keep, { id: "keep", class: "main", disabled: work.scenarios.length >= MOST_KEPT }),
    ),
    h(
      "div",
      {},
      button("Reset", () => choose(options(JUDGMENT, {})), { id: "reset", disabled: !isJudged() }),
    ),
    work.scenarios.length > 0 &&
      table(
        "kept",
        ["Scenario", ""],
        work.scenarios.map((scenario) => [
          button(scenario.name, () => change({ options: { ...work.options, ...scenario.options } }), {
            class: "link",
            title: "Take up its choices",
          }),
          button("Remove", () => change({ scenarios: work.scenarios.filter((other) => other !== scenario) })),
        ]),
      ),
  );

/** @type {(own: Options, method: string) => string} */
const inWords = (own, method) =>
  [
    method,
    own.law,
    own["long-term"] && `long-term fall ${own["long-term"]}`,
    own.set?.replaceAll("=", " is ").replaceAll("@", " by ").replaceAll(",", ", "),
  ]
    .filter(Boolean)
    .join("; ");

/** @type {(all: Outlook[], base: ProjectReply) => HTMLElement} */
export function comparison(all, { years, valued, age, firstAge, interest }) {
  const last = years.length - 1;
  return table(
    "scenarios",
    [
      "Scenario",
      `Period e${firstAge}, ${years[last]}`,
      `Period e${age}, ${years[last]}`,
      `Cohort e${age}, aged ${age} in ${valued}`,
      `Their annuity at ${significant(100 * interest)}%`,
    ],
    all.flatMap(({ name, colour, options: own, asked: { data } }) =>
      data
        ? [
            [
              [h("span", { class: colour }, "● "), name, h("div", { class: "quiet" }, ` ${inWords(own, data.method)}`)],
              ...[...(data.period.at(-1) ?? []), ...data.cohort[years.indexOf(valued)]].map((values) =>
                withLimits(values),
              ),
            ],
          ]
        : [],
    ),
  );
}

/** @type {(data: ProjectReply) => string} */
export const annuityInWords = ({ interest }) =>
  `The annuity is paid in advance${[
    `at ${significant(100 * interest)}% interest`,
    option("payments") && `${option("payments")} times a year`,
    option("escalation") && `rising by ${option("escalation")}`,
    option("guarantee") && `guaranteed for ${option("guarantee")} years`,
    option("spouse-age") && `with ${option("reversion") || "50%"} to a spouse aged ${option("spouse-age")}`,
  ]
    .filter(Boolean)
    .map((term) => `, ${term}`)
    .join("")}.`;
