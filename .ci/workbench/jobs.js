// The jobs that people bring to the workbench, and the ways in which each has gone wrong. Every job starts a new study.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { csvParse } from "d3-dsv";

/** @import { Driver } from "./driver.js" */

const ROOT = path.join(import.meta.dirname, "../..");
export const shared = (/** @type {string} */ name) => path.join(ROOT, "../shared/data", name);
export const SCHEME = path.join(ROOT, "docs/scheme.csv");
const RELEASED = path.join(ROOT, "src/test/resources/released/2");
const HOSTILE = "<img src=x onerror=alert(1)>";
const [MEN, WOMEN] = ["England and Wales males", "England and Wales females"];

/** @type {(bytes: Buffer) => Record<string, string>[]} */
const rows = (bytes) => csvParse(bytes.toString());
/** @type {(d: Driver) => Promise<void>} */
const isSound = async (d) => assert.deepEqual(await d.texts(".failure, .refusal"), []);
/** @type {(d: Driver, name: string) => Promise<string>} */
const command = (d, name) => d.text(`code[data-result="${name}"]`);
/** @type {(d: Driver) => Promise<string[]>} */
const scenarioNames = async (d) => (await d.cells("#scenarios")).map(([name]) => name.replace("● ", ""));

/** @type {(d: Driver) => Promise<void>} */
async function addScheme(d) {
  await d.upload(SCHEME);
  await d.enter("#read-period", "2015:2019");
  await d.pick("#read-weight", "amounts");
  await d.click("#populations tr:has-text('scheme male') button");
}

/** Moves a ring, and gives where the figures were and what the fan was while it was still held. @type {(d: Driver, name: string, by: number) => Promise<any>} */
async function drag(d, name, by) {
  const { x, y, width, height } = await d.page.locator(`#handle-${name}`).boundingBox();
  await d.page.mouse.move(x + width / 2, y + height / 2);
  await d.page.mouse.down();
  await d.after(d.page.mouse.move(x + width / 2, y + height / 2 + by, { steps: 3 }));
  const held = {
    places: await places(d),
    ring: await d.page.locator(`#handle-${name}`).boundingBox(),
    table: await d.cells("#scenarios"),
    fans: await d.count(`#path-${name} .band`),
  };
  await d.after(d.page.mouse.up());
  return held;
}

/** @param {Driver} d */
const places = (d) =>
  d.page
    .locator("#scenarios, #results figure")
    .evaluateAll((all) => all.map((one) => one.getBoundingClientRect().toJSON()));

/** @type {Record<string, (d: Driver) => Promise<void>>} */
export const jobs = {
  async "the first screen, a moved parameter and a refit"(d) {
    await d.picture("fit");
    assert.equal(await d.count(".warning, .failure"), 0);
    assert.equal(await d.count("#toolbar :is(select, input):visible"), 3);
    assert((await d.agrees()) >= 11);
    const best = await d.text("#s2");
    assert.equal(
      (await d.saved("#takeaway [data-file='fit.csv']")).toString(),
      await d.output(await command(d, "Fit")),
    );
    await d.enter("#value-D", "0,0009");
    assert(Number(await d.text("#s2")) > Number(best));
    await d.agrees(() => ["Fit"]);
    await d.click("#refit");
    await d.click("#hold-F");
    assert.match(await command(d, "Fit"), /--fix D=0.0009,F=[\d.]+$/);
    assert.equal(await d.count("#parameters :checked"), 2);
    await d.pick("#population", WOMEN);
    assert.doesNotMatch(await command(d, "Fit"), /--fix|1991/);
    await d.after(d.page.goBack());
    await d.after(d.page.goForward());
    assert.doesNotMatch(await command(d, "Fit"), /--fix/);
    assert.equal(await d.count("#parameters :checked"), 0);
    await d.after(d.page.goBack());
    await d.click("#best");
    assert.equal(await d.text("#s2"), best);
    for (const format of ["png", "svg"])
      fs.writeFileSync(
        path.join(d.pictures, `fit-saved.${format}`),
        await d.saved(`#takeaway [data-file='fit.${format}']`),
      );
  },

  async "a bad value is not stored, and a choice that stops working can be cleared"(d) {
    await (await d.reach("#fit-dispersion")).fill("1,5");
    await d.click("h1");
    assert(await d.page.isVisible(".refusal"));
    assert.match(await d.text(".refusal"), /Not used/);
    await d.picture("fit-refused");
    await d.reload();
    await isSound(d);
    await d.enter("#fit-dispersion", "estimate");
    await d.pick("#when-year", "1918");
    await d.reload();
    await d.click("#toolbar .chip");
    await isSound(d);
    assert.match(await d.text("h1"), /1918/);
    assert.equal(await d.count("#curve"), 1);
  },

  async "several laws are ranked as the command ranks them"(d) {
    await d.upload(shared("hmd/JPN/Deaths_1x1.txt"));
    await d.upload(shared("hmd/JPN/Exposures_1x1.txt"));
    assert.equal((await d.cells("#sources")).length, 2);
    const [[, years, , holds]] = await d.cells("#populations");
    assert.equal(holds, "deaths and exposures");
    await d.click("#populations button");
    assert.equal(await d.value("#when-year"), years.match(/to (\d+)/)[1]);
    await d.pick("#fit-rival", "heligman-pollard");
    await d.pick("#fit-rival", "siler");
    assert.equal((await d.cells("#ranking")).length, 3);
    assert.match(await command(d, "Ranking"), /--show ranking/);
    await d.agrees();
    assert.equal(new Set(rows(await d.saved("#takeaway [data-file='fit.csv']")).map(({ law }) => law)).size, 3);
    await d.picture("fit-ranked");
  },

  async "a scheme is graduated and valued, and touches no other population"(d) {
    await d.go("data");
    assert.equal(await d.count("#read-period"), 0);
    await addScheme(d);
    await d.pick("#fit-law", "gompertz");
    await d.enter("#fit-ages", "60:95");
    await d.pick("#fit-standard", "england-wales-1991-male");
    assert((await d.cells("#deaths-by-age")).length > 30);
    await d.agrees();
    await d.picture("scheme-fit");
    await d.go("table");
    await d.enter("#annuity-payments", "12");
    await d.enter("#annuity-spouse-age", "62");
    await isSound(d);
    assert.match(await command(d, "Answers"), /--law gompertz.*--spouse/);
    const life = rows(await d.saved("#takeaway [data-file='life-table.csv']"));
    assert(life.filter(({ age }) => age >= 95 && age <= 99).every(({ qx }) => qx > 0.1 && qx < 0.5));
    await d.agrees(() => ["Answers"]);
    await d.picture("scheme-table");
    await d.go("project");
    await d.enter("#scenario-long-term", "1.25%");
    await isSound(d);
    await d.agrees(() => ["Yours: generations"]);
    await d.picture("scheme-project");
    await d.pick("#population", MEN);
    await d.go("table");
    await d.pick("#table-basis", "cohort");
    await d.enter("#table-cohort", "1960");
    await isSound(d);
    assert.doesNotMatch(await command(d, "Answers"), /gompertz|long-term/);
    await d.agrees();
    const generation = rows(await d.saved("#takeaway [data-file='life-table.csv']"));
    assert(generation.every(({ basis }) => basis === "cohort"));
    await d.picture("table");
  },

  async "every kind of bad record is told, and a status is settled in place"(d) {
    const untidy = [
      "3001,M,,2010-01-01,,Alive,100",
      "3002,M,1950-01-01,2017-01-01,2016-01-01,Died,100",
      "3003,M,1950-13-45,2010-01-01,,Alive,100",
      "3004,M,2015-01-01,2010-01-01,,Alive,100",
      "3005,M,1950-01-01,2010-01-01,2017-01-01,Ceased,100",
    ];
    await d.upload(d.write("members.csv", `${fs.readFileSync(SCHEME)}${untidy.join("\n")}\n`));
    await d.enter("#read-period", "2015:2019");
    assert.equal(await d.count("#populations"), 0);
    await d.click(".remedy:has-text('left')");
    assert.equal(await d.value("#read-status"), "Ceased=left");
    await d.picture("data-members");
    await d.go("fit");
    const warnings = await d.text(".warning");
    for (const line of [3002, 3003, 3004, 3005]) assert.match(warnings, new RegExp(`line ${line}`));
  },

  async "a standard that is removed is no longer used"(d) {
    await d.upload(
      d.write(
        "standard.csv",
        `age,qx\n${Array.from({ length: 70 }, (_, i) => `${45 + i},${Math.min(0.6, 0.002 * 1.1 ** i)}\n`).join("")}`,
      ),
    );
    await addScheme(d);
    await d.pick("#fit-against", "standard.csv");
    await d.pick("#fit-standard", "standard.csv");
    await isSound(d);
    assert.match(await d.text("h1"), /by reference/);
    assert.equal(await d.count("#curve"), 1);
    await d.go("table");
    await isSound(d);
    await d.agrees(() => ["Answers"]);
    await d.go("data");
    await d.after(d.page.dblclick("#sources tr:has-text('standard.csv') .remove"));
    assert.equal((await d.cells("#sources")).length, 2);
    await d.go("fit");
    assert.doesNotMatch(await d.text("code"), /--against/);
  },

  async "a history is set beside another, from a chosen year"(d) {
    await d.go("history");
    await d.picture("history");
    await d.pick("#beside", WOMEN);
    await d.pick("#beside", "Japan");
    await d.pick("#history-from", "1950");
    await isSound(d);
    const totals = await d.cells("#totals");
    assert.deepEqual(
      totals.map(([whose]) => whose.replace(/ to \d+/, "")),
      [`${MEN}, 1950`, `${WOMEN}, 1950`, "Japan males, 1950"],
    );
    const saved = rows(await d.saved("#takeaway [data-file='history.csv']"));
    const find = (result, panel, x) =>
      saved.find((row) => row.result === result && row.panel === panel && row.x === x).y;
    const e0 = (await d.cells("#year-values")).find(([name]) => name === "e0");
    assert.equal(Number(find(`${WOMEN}: expectations`, "e0", "1991")).toFixed(2), e0[2]);
    assert.equal(Number(find(`${MEN}: terms`, "contributions", totals[0][0].slice(-4))).toFixed(2), totals[0][1]);
    const printed = csvParse(await d.output(await command(d, `${WOMEN}: expectations`)));
    assert.deepEqual(
      printed.map(({ y }) => y),
      saved.filter(({ result }) => result === `${WOMEN}: expectations`).map(({ y }) => y),
    );
    await d.picture("history-beside");
    await d.page.hover("#improvement");
    fs.writeFileSync(path.join(d.pictures, "improvement-saved.png"), await d.saved("[data-file='improvement.png']"));
  },

  async "a ring is dragged with the results in sight"(d) {
    await d.pick("#fit-law", "makeham");
    await d.enter("#fit-ages", "50:90");
    await d.go("project");
    await isSound(d);
    assert.match(await d.text("#excess"), /excess.*halves.*excess.*halves/);
    const [before, [untouched, , women]] = [await places(d), await d.cells("#scenarios")];
    assert(before.every(({ top, bottom }) => top >= 0 && bottom <= 800));
    const held = await drag(d, "G60", -14);
    assert.deepEqual(held.places, before);
    assert.deepEqual(await d.page.locator("#handle-G60").boundingBox(), held.ring);
    assert.equal(held.fans, 2);
    assert.deepEqual(await d.cells("#scenarios"), held.table);
    assert.deepEqual([held.table[0], held.table[2]], [untouched, women]);
    assert(parseFloat(held.table[1][2]) < parseFloat(untouched[2]));
    await d.agrees((names) => names.filter((name) => name.startsWith("Yours")));
    await d.click("#undo");
    assert.equal(await d.value("#scenario-set"), "");
    await d.enter("#scenario-set", "D=0.0003@2030,D=0.0002@2050");
    await drag(d, "G60", -14);
    assert.match(await d.value("#scenario-set"), /^D=0.0003@2030,D=0.0002@2050,G60=/);
    await d.enter("#scenario-set", "G60=0.0005@2050");
    await d.click("#keep");
    assert.equal(await d.count("[id^=scenario-kept] [data-kind=sexes-cross]"), 1);
    await d.click("#assumptions .remove");
    await d.enter("#scenario-long-term", "1%,2%");
    assert.equal(await d.count(".refusal"), 1);
    await d.pick("#outlook-origin", "1981");
    await d.enter("#outlook-to", "2011");
    assert.match((await d.cells("#scenarios")).at(-1).join(" "), /What came 7\d\.\d\d 1\d\.\d\d/);
    assert.equal(await d.count("#path-G60 .points, #projected-period-e65 .points"), 2);
    await d.picture("project-hindsight");
    await d.pick("#population", WOMEN);
    assert.equal(await d.value("#outlook-origin"), "1981");
  },

  async "a projection takes a law, ages, a spouse or another method"(d) {
    await d.go("project");
    await d.pick("#scenario-method", "cbd");
    assert.deepEqual(
      [await d.count(".refusal"), await d.count("#scenarios"), await d.value("#scenario-method")],
      [1, 1, ""],
    );
    await d.enter("#scenario-ages", "55:95");
    await d.pick("#scenario-law", "gompertz");
    await d.enter("#annuity-spouse-age", "62");
    await isSound(d);
    assert.deepEqual(
      (await d.texts("#scenarios th")).slice(1, 3).map((text) => text.split(",")[0]),
      ["Period e55", "Period e65"],
    );
    await d.agrees((names) => names.filter((name) => name.startsWith("Untouched")));
    await d.upload(path.join(RELEASED, "workbench/files/b40a7fcb7e7e47a1a7778594111854ec/town.csv"));
    await d.go("project");
    await d.enter("#scenario-target", "e65=25@2050");
    await d.pick("#scenario-method", "cbd");
    await isSound(d);
    await d.agrees(() => ["Untouched: generations"]);
    await d.picture("project-cbd");
  },

  async "no scenario is lost"(d) {
    await d.pick("#population", "Japan");
    await d.go("project");
    await d.click("#both-sexes");
    for (const [name, rate] of [
      ["Tight", "1%"],
      ["Tight limits", "0.5%"],
      ["Tight", "2%"],
      ["", "1.2%"],
    ]) {
      await d.page.fill("#scenario-name", name);
      await d.page.fill("#scenario-long-term", rate);
      await d.click("#keep");
    }
    assert.deepEqual((await scenarioNames(d)).slice(2), ["Tight", "Tight limits", "Tight 2", "Scenario 1"]);
    assert.match(await d.text("#assumptions"), /Long-term fall: 1%.*0.5%.*2%.*1.2%/s);
    assert.equal(
      new Set(rows(await d.saved("#takeaway [data-file='projection.csv']")).map(({ result }) => result)).size,
      10,
    );
    await d.picture("project-kept");
    await d.after((await d.reach("#assumptions .remove")).dblclick());
    assert.equal((await scenarioNames(d)).length, 5);
    await d.stopServer();
    await d.enter("#scenario-name", HOSTILE);
    assert.match(await d.text("#status"), /does not answer/);
    await d.page.close();
    await d.restartServer();
    await d.newTab();
    const names = await scenarioNames(d);
    assert.deepEqual(names.slice(2), ["Tight limits", "Tight 2", "Scenario 1", HOSTILE]);
    assert.equal(await d.count("img"), 0);
    const study = await d.saved("#save");
    await d.after(
      d.page.setInputFiles(
        "#open",
        d.write("short.lifecurve", fs.readFileSync(path.join(RELEASED, "study.lifecurve")).subarray(0, 2500)),
      ),
    );
    assert.match(await d.text("#notice"), /cut short/);
    await d.after(d.page.setInputFiles("#open", path.join(RELEASED, "study.lifecurve")));
    await d.reload();
    await d.go("data");
    await d.click("#earlier");
    await d.click(".earlier:has-text('Tight limits')");
    assert.deepEqual(await scenarioNames(d), names);
    await d.afresh();
    await d.after(d.page.setInputFiles("#open", d.write("mine.lifecurve", study)));
    assert.deepEqual(await scenarioNames(d), names);
  },

  async "the release's study opens with every choice in its place"(d) {
    await d.after(d.page.setInputFiles("#open", path.join(RELEASED, "study.lifecurve")));
    await isSound(d);
    assert.match(await command(d, "Answers"), /--cohort 1960 .*--window 25 .*--interest 3%/);
    assert.match(await command(d, "Life table"), /--long-term 1.5% .*--abridge 5/);
    await d.go("project");
    await isSound(d);
    assert.deepEqual(await scenarioNames(d), ["Untouched", "Yours", "Tight", "Slow gains", "Females"]);
    assert.match(await d.text("#scenarios th"), /e60, 2060.*60 in 2030/s);
    await d.go("history");
    assert.equal((await d.cells("#totals")).length, 2);
    await d.go("fit");
    await isSound(d);
    assert.deepEqual([await d.value("#value-D"), await d.value("#value-F")], ["0.0008", "21"]);
    await d.pick("#population", "thousand");
    assert.match(await command(d, "Fit"), /--columns age,qx --per 1000/);
  },

  async "the release's kept work is taken up"(d) {
    await d.page.close();
    fs.cpSync(path.join(RELEASED, "workbench"), path.join(d.folder, d.cache, "workbench"), { recursive: true });
    const work = path.join(d.folder, d.cache, "workbench/work");
    const town = fs
      .readdirSync(work)
      .find((name) => fs.readFileSync(path.join(work, name), "utf8").includes("makeham"));
    fs.utimesSync(path.join(work, town), new Date(), new Date(Date.now() + 60_000));
    await d.newTab();
    assert.equal(
      await command(d, "Fit"),
      "lifecurve fit town.csv --sex male --year 2015 --law makeham --loss poisson --ages 60:95",
    );
  },

  async "one Cancel stops everything, until it is tried again"(d) {
    let release;
    const held = new Promise((resolve) => (release = resolve));
    await d.page.route("**/api/run*", (route) => held.then(() => route.continue()).catch(() => {}));
    await d.page.click("#go-project");
    await d.page.click("#cancel");
    await d.settle();
    release();
    assert.equal(await d.count("#scenarios, #cancel"), 0);
    await d.click("#again");
    assert.equal((await d.cells("#scenarios")).length, 3);
  },

  async "rates with no heading are shown, and nothing is guessed"(d) {
    await d.go("data");
    await d.page.fill(
      "#pasted",
      [4.1, 0.9, 0.5, 0.4, 0.3, 0.25, 0.2, 0.18].map((rate, age) => `${age}\t${rate}`).join("\n"),
    );
    await d.click("#read-pasted");
    assert.equal(await d.count(".remedy"), 0);
    await d.pick("#column-0", "age");
    await d.pick("#column-1", "qx");
    assert(await d.page.isDisabled("#read-as"));
    await d.pick("#unit", "1000");
    await d.picture("data-columns");
    await d.click("#read-as");
    await d.go("table");
    assert.equal(Number(rows(await d.saved("#takeaway [data-file='life-table.csv']"))[0].qx).toFixed(6), "0.004100");
  },

  async "generations and periods of several years are known for what they are"(d) {
    await d.upload(shared("hmd/GBRTENW/mltcoh_1x1.txt"));
    await d.go("table");
    await isSound(d);
    assert.match(await d.text("h1"), /born \d+: cohort life table/);
    await d.upload(shared("ons/nltuk198020213.xlsx"));
    await d.go("fit");
    assert.match(await d.text("h1"), /20\d\d-20\d\d/);
    await d.upload(shared("ons/uk_mor.xlsx"));
    await d.picture("data");
    await d.go("table");
    await d.pick("#table-basis", "cohort");
    await d.enter("#table-cohort", "1955");
    await isSound(d);
    await d.agrees(() => ["Answers"]);
  },

  async "the English Life Tables are in the menu"(d) {
    await d.pick("#population", "English Life Table 16, 2000-02, males");
    await isSound(d);
    await d.pick("#population", "All of them, as a history");
    await d.go("history");
    assert(Number((await d.cells("#year-values")).find(([name]) => name === "e0")[1]) > 70);
    await d.picture("history-elt");
  },

  async "every view fits a small window, in the dark"(d) {
    await d.page.setViewportSize({ width: 1024, height: 768 });
    await d.click("#theme");
    for (const view of ["data", "fit", "history", "project", "table"]) {
      await d.go(view);
      await d.picture(`dark-${view}`);
    }
  },
};
