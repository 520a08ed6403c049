// A seeded random walk through populations, views, controls, bad values, remedies, Back, reloads and restarts.
import assert from "node:assert/strict";
import { randomLcg } from "d3-random";
import { SCHEME, shared } from "./jobs.js";

/** @import { Driver } from "./driver.js" */

const STEPS_BETWEEN_COMMANDS = 12;
const BAD = ["1,5", "x", "-3", "9999", "60:", "<b>", "0"];
/** @type {Record<string, string[]>} */
const GOOD = {
  ages: ["60:90", "50:95", "0:85", "20:80"],
  age: ["60", "70"],
  bound: ["H=1.05:1.2", "F=15:30"],
  close: ["kannisto", "gompertz:85", "open"],
  cohort: ["1950", "1975", "1900"],
  "converge-in": ["10"],
  decline: ["2%"],
  dispersion: ["estimate", "2"],
  escalation: ["2%"],
  exclude: ["2015"],
  expression: ["e70 a70", "5p70 mode", "joint65"],
  fix: ["H=1.1", "F=20"],
  formula: ["q = a*b^x"],
  guarantee: ["5"],
  "half-life": ["2"],
  hold: ["H", "F"],
  interest: ["3%"],
  "long-term": ["1%", "1.5%"],
  payments: ["12"],
  per: ["1000"],
  period: ["2016:2018"],
  pool: ["3", "all"],
  reversion: ["60%"],
  set: ["G60=0.006@2050", "H=1.11@2040", "F=22"],
  shock: ["none"],
  simulations: ["100"],
  "spouse-age": ["62"],
  target: ["e65=24@2050"],
  to: ["2040", "2060"],
  valued: ["2030"],
  window: ["8", "20"],
  year: ["2015", "2040", "1950"],
};
/** The options by which a view says what it is showing. They are no one's choice, or have a control of another name. */
const OF_THE_VIEW =
  "at basis cohort expression graduate no-band project sex show simulations smooth spouse standardised table to year".split(
    " ",
  );

/** Made-up deaths and exposures. @type {(ages: number[], years: number[]) => string} */
const town = (ages, years) =>
  `year,sex,age,deaths,exposure\n${years
    .flatMap((year) =>
      ["male", "female"].flatMap((sex, i) =>
        ages.map((age) => {
          const rate =
            (0.004 / (1 + age) ** 1.5 + 3e-4 + 3e-5 * 1.1 ** (age + 1)) * (1 - 0.3 * i) * 0.985 ** (year - 2010);
          return `${year},${sex},${age},${Math.round(5e4 * rate * (1 + 0.04 * Math.sin(age * year)))},50000\n`;
        }),
      ),
    )
    .join("")}`;

/** @type {(from: number, count: number, step?: number) => number[]} */
const range = (from, count, step = 1) => Array.from({ length: count }, (_, i) => from + i * step);

/** @param {Driver} d */
async function addEveryKind(d) {
  await d.upload(d.write("adults.csv", town(range(50, 46), range(2010, 10))));
  await d.upload(d.write("groups.csv", town([0, 1, ...range(5, 18, 5)], range(2012, 6))));
  await d.upload(
    d.write(
      "undated.csv",
      `age,qx\n${range(40, 55)
        .map((age) => `${age},${3e-5 * 1.1 ** age}\n`)
        .join("")}`,
    ),
  );
  await d.upload(shared("hmd/GBRTENW/mltcoh_1x1.txt"));
  await d.enter("#read-year", "1900:1905");
  await d.upload(SCHEME);
  await d.enter("#read-period", "2015:2019");
  await d.pick("#population", "Estonia");
}

/** The study, and what the screen shows of it. @param {Driver} d */
const look = (d) =>
  d.page.evaluate(async () => {
    const all = (selector) => [...document.querySelectorAll(selector)];
    return {
      study: (await import("./study.js")).study,
      header: document.querySelector("#population").selectedOptions[0].text,
      title: document.querySelector("#view-data, #adding") ? null : document.querySelector("h1").textContent,
      commands: all("code").map(({ dataset, textContent }) => [dataset.result, textContent]),
      seen: all("[data-choice]").flatMap((one) => (one.checkVisibility() ? [one.dataset.choice.split(" ")[1]] : [])),
      numbers: all("[data-cell], #totals td")
        .filter((one) => !one.closest("tr")?.textContent.match(/● (Fem|M)ales/))
        .map(({ textContent }) => textContent)
        .join(" "),
    };
  });

/** Every population's work, by its key. */
const works = (study) =>
  new Map(
    study.sources.flatMap(({ id, populations }) =>
      Object.entries(populations).map(([name, work]) => [`${id} ${name}`, work]),
    ),
  );

const inHand = ({ source, population }) => `${source} ${population}`;

/** Each option of each command is the view's own, or a choice of this population's that can be seen. */
function nothingActsUnseen({ study, commands, seen }) {
  const { choices = {}, scenarios = [] } = works(study).get(inHand(study)) ?? {};
  const stored = [study.annuity, study.sources.find(({ id }) => id === study.source).read, ...Object.values(choices)];
  // A kept scenario and the other sex list their own assumptions.
  const listed = ["Males", "Females", ...scenarios.map(({ name }) => name)];
  const named = { against: "standard", fix: "moved", law: "rival", reversion: "spouse-age" };
  const isOwn = ([name]) =>
    !listed.includes(name.split(":")[0]) && (study.view !== "history" || name.includes("file of"));
  for (const [, command] of commands.filter(isOwn)) {
    for (const [, name] of command.matchAll(/ --([a-z-]+)/g)) {
      const choice = [name, named[name]].find((one) => stored.some((options) => options[one]) && seen.includes(one));
      const isOfDefault =
        /^(law|loss|ages)$/.test(name) &&
        (command.startsWith("lifecurve plot fit") || choices.fit?.moved || choices.fit?.rival);
      const isTitled = name === "method" && command.includes("--method no-change");
      assert(choice || isOfDefault || isTitled || OF_THE_VIEW.includes(name), `--${name} acts unseen in ${command}`);
    }
  }
}

/** @type {(d: Driver, seed: number, steps: number) => Promise<void>} */
export async function walk(d, seed, steps) {
  const random = randomLcg(seed);
  const any = (list) => list[Math.floor(random() * list.length)];
  const ids = (selector) => d.page.locator(selector).evaluateAll((all) => all.map(({ id }) => id).filter(Boolean));
  const clickAny = async (selector) => {
    const count = await d.count(selector);
    if (count) await d.click(`${selector} >> nth=${Math.floor(random() * count)}`);
  };
  /** Each move, by how often it is made. It says what it did. */
  const moves = [
    [5, () => d.go(any(["data", "fit", "fit", "history", "project", "project", "table", "table"]))],
    [
      3,
      async () =>
        d.after(
          d.page.selectOption("#population", {
            label: any(await d.texts("#population optgroup[label='In this study'] option")),
          }),
        ),
    ],
    [
      8,
      async () => {
        const id = any(
          (await ids("main input[type=text]")).filter(
            (one) => GOOD[one.replace(/^\w+-/, "")] || /^value-|-\d$/.test(one),
          ),
        );
        if (!id) return;
        const text =
          random() < 0.15
            ? ""
            : any(random() < 0.3 ? BAD : (GOOD[id.replace(/^\w+-/, "")] ?? ["0.001", "1.1", "60:90"]));
        const { study } = await look(d);
        await d.enter(`#${id}`, text);
        if (await d.count(`#${id}[aria-invalid]`))
          assert.deepEqual((await look(d)).study, study, `${text} was refused, and stored`);
        return `${id} = ${text}`;
      },
    ],
    [
      5,
      async () => {
        const id = any(await ids("main select"));
        const choice =
          id && any(await d.page.locator(`#${id} > option`).evaluateAll((all) => all.map(({ text }) => text)));
        if (id) await d.after((await d.reach(`#${id}`)).selectOption({ label: choice }));
        return `${id} = ${choice}`;
      },
    ],
    [2, () => clickAny("main :is(input[type=checkbox], #keep, #reset, #refit, #best, .scenario .link):enabled")],
    [3, () => clickAny("main .remedy")],
    [3, () => clickAny("main .chip")],
    [
      1,
      async () =>
        (await d.count(".handle, input[type=range]")) &&
        d.after(d.page.press(`#${any(await ids(".handle, input[type=range]"))}`, "Shift+ArrowUp")),
    ],
    [1, () => clickAny("#undo:enabled").then(() => "undo")],
    [1, async () => (await d.page.evaluate(() => navigation.canGoBack)) && d.after(d.page.goBack())],
    [1, () => d.reload()],
  ].flatMap(([often, move]) => Array(often).fill(move));
  const restart = () => d.stopServer().then(d.restartServer).then(d.reload);

  await addEveryKind(d);
  const [remembered, trail] = [new Map(), []];
  let before = await look(d);
  for (let step = 1; step <= steps; step++) {
    const move = step === Math.floor(steps / 2) ? restart : any(moves);
    try {
      const did = await move();
      await d.page.keyboard.press("Escape");
      await d.page.evaluate(() => document.querySelectorAll("details").forEach((fold) => (fold.open = false)));
      await d.settle();
      const now = await look(d);
      const { study, header, title, numbers } = now;
      trail.push(
        `${step}. ${typeof did === "string" ? did : String(move).replace(/\s+/g, " ").slice(0, 60)} → ${study.view}, ${header}`,
      );
      assert(title === null || title.startsWith(header), `the header has ${header}, and the view ${title}`);
      nothingActsUnseen(now);
      const all = works(study);
      for (const [key, work] of did === "undo" ? [] : works(before.study)) {
        if (![before.study, study].map(inHand).includes(key))
          assert.deepEqual(all.get(key), work, `${key} was changed`);
      }
      // The same choices of its own give a population the same numbers, whatever was done to the others meanwhile.
      const own = JSON.stringify([
        study.view,
        inHand(study),
        all.get(inHand(study)),
        study.annuity,
        study.sources.map(({ read }) => read),
      ]);
      assert.equal(numbers, remembered.get(own) ?? numbers, "the numbers changed with no choice of their own");
      remembered.set(own, numbers);
      if (move === restart) assert.deepEqual(study, before.study);
      if (step % STEPS_BETWEEN_COMMANDS === 0) await d.agrees((names) => [any(names)]);
      before = now;
    } catch (fault) {
      console.error(`Seed ${seed} failed at step ${step}, after:\n${trail.slice(-12).join("\n")}`);
      throw fault;
    }
  }
}
