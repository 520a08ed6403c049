// Starts servers and a browser of its own, works the page as a user does, and runs the commands that the page shows.
import assert from "node:assert/strict";
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import readline from "node:readline";
import { promisify } from "node:util";
import { csvParse } from "d3-dsv";
import { chromium } from "playwright-core";

/** A machine that is slow or busy must not fail a check, so nothing waits for a fixed time. */
const PATIENCE = 240_000;

export class Driver {
  /** The command runs lifecurve. Pictures are left in the folder. @type {(pictures: string, command: string[]) => Promise<Driver>} */
  static async start(pictures, command) {
    const driver = new Driver(pictures, command);
    driver.browser = await chromium.launch({ executablePath: "/usr/bin/chromium" });
    return driver;
  }

  /** @param {string} pictures @param {string[]} command */
  constructor(pictures, [program, ...words]) {
    Object.assign(this, { pictures, program, words, faults: [], servers: [], printed: new Map() });
    this.folder = fs.mkdtempSync(path.join(os.tmpdir(), "workbench-"));
    fs.mkdirSync(pictures, { recursive: true });
  }

  async serve(cache = "cache", port = 0) {
    const env = { ...process.env, LIFECURVE_CACHE: path.join(this.folder, cache) };
    const words = [...this.words, "serve", "--no-open", "--port", String(port)];
    const server = spawn(this.program, words, { env, stdio: ["ignore", "pipe", "ignore"] });
    this.servers.push(server);
    for await (const address of readline.createInterface(server.stdout)) return Object.assign(this, { address, cache });
    assert.fail("the server did not start");
  }

  async stopServer() {
    const server = this.servers.pop();
    server.kill();
    await once(server, "exit");
  }

  restartServer = () => this.serve(this.cache, Number(new URL(this.address).port));

  /** A browser that has not been here before, on a study that has just begun. */
  async afresh() {
    // Work that was still on its way would reach the server after the folder was cleared.
    if (this.page?.isClosed() === false) await this.page.evaluate(async () => (await import("./keeping.js")).allKept());
    await this.context?.close();
    fs.readdirSync(path.join(this.folder, this.cache, "workbench/work")).forEach((name) =>
      fs.rmSync(path.join(this.folder, this.cache, "workbench/work", name), { force: true }),
    );
    this.context = await this.browser.newContext({ viewport: { width: 1280, height: 800 } });
    await this.newTab();
  }

  async newTab() {
    this.page = await this.context.newPage();
    this.page.setDefaultTimeout(PATIENCE);
    this.page.on("pageerror", (fault) => this.faults.push(fault.stack));
    this.page.on("console", (message) => {
      if (message.type() === "error" && !message.text().includes("Failed to load")) this.faults.push(message.text());
    });
    await this.page.goto(this.address);
    await this.settle();
  }

  /** Waits until the page wants nothing more, and fails on any exception in it or in the server. */
  async settle() {
    const deadline = Date.now() + PATIENCE;
    const isCalm = () =>
      new Promise((resolve) =>
        requestAnimationFrame(() =>
          setTimeout(() => resolve(Boolean(document.querySelector("#app[aria-busy=false]")))),
        ),
      );
    for (let calm = 0; calm < 2 && !this.faults.length; calm = (await this.page.evaluate(isCalm)) ? calm + 1 : 0)
      assert(Date.now() < deadline, "the page never settled");
    assert.deepEqual(
      [...this.faults, ...(await this.texts("[data-kind=fault], .refusal:has-text('has a fault')"))],
      [],
    );
  }

  /** @type {(action: Promise<unknown>) => Promise<void>} */
  after = (action) => action.then(() => this.settle());

  /** The control, with any fold that hides it opened. @param {string} selector */
  async reach(selector) {
    const control = this.page.locator(selector).first();
    assert(await control.count(), `there is no ${selector}`);
    const fold = control.locator("xpath=ancestor::details[not(@open)]/summary");
    while (await fold.count()) await fold.first().click();
    return control;
  }

  click = async (/** @type {string} */ selector) => this.after((await this.reach(selector)).click());
  go = (/** @type {string} */ view) => this.click(`#go-${view}`);
  reload = () => this.after(this.page.reload());
  texts = (/** @type {string} */ selector) => this.page.locator(selector).allTextContents();
  text = async (/** @type {string} */ selector) => (await this.texts(selector)).join("\n");
  value = (/** @type {string} */ selector) => this.page.locator(selector).inputValue();
  count = (/** @type {string} */ selector) => this.page.locator(selector).count();

  /** @type {(selector: string, text: string) => Promise<void>} */
  async enter(selector, text) {
    const field = await this.reach(selector);
    await field.fill(text);
    await this.after(field.press("Enter"));
  }

  /** By its value or its text. @type {(selector: string, choice: string) => Promise<void>} */
  async pick(selector, choice) {
    const menu = await this.reach(selector);
    const offered = await menu.evaluate(({ options }) => [...options].flatMap(({ value, text }) => [value, text]));
    assert(offered.includes(choice), `${selector} does not offer ${choice}, only ${offered}`);
    await this.after(menu.selectOption(choice));
  }

  /** Writes a file where the commands are run, and gives its path. @type {(name: string, text: string | Buffer) => string} */
  write(name, text) {
    fs.writeFileSync(path.join(this.folder, name), text);
    return path.join(this.folder, name);
  }

  /** @param {string[]} files */
  async upload(...files) {
    await this.go("data");
    const copies = files.map((file) => this.write(path.basename(file), fs.readFileSync(file)));
    await this.after(this.page.setInputFiles("#files", copies));
  }

  /** @param {string} selector */
  async saved(selector) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.click(selector)]);
    return fs.readFileSync(await download.path());
  }

  /** @type {(table: string) => Promise<string[][]>} */
  cells = (table) =>
    this.page
      .locator(`${table} tbody tr`)
      .evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent)));

  /** What a command prints as CSV, run by a shell in the folder of the uploaded files. @param {string} command */
  async output(command) {
    const isFigure = / -o \S+\.png$/.test(command);
    const line = isFigure ? `${command.replace(/\S+$/, "figure.csv")} && cat figure.csv` : `${command} --format csv`;
    const script = `program=("$@"); lifecurve() { "\${program[@]}" "$@"; }; ${line}`;
    const options = {
      cwd: this.folder,
      maxBuffer: 1 << 28,
      env: { ...process.env, LIFECURVE_CACHE: path.join(this.folder, this.cache) },
    };
    if (!this.printed.has(command)) {
      const done = promisify(execFile)("bash", ["-c", script, "bash", this.program, ...this.words], options);
      // An exit of 1 is a batch of which a part failed, as the page says too.
      this.printed.set(
        command,
        (await done.catch((failed) => (failed.code === 1 ? failed : Promise.reject(failed)))).stdout,
      );
    }
    return this.printed.get(command);
  }

  /** Each number on the screen, with the command that is shown for it, and its row and column there. */
  numbers = () =>
    this.page.evaluate(() =>
      [...document.querySelectorAll("[data-cell]")].map((cell) => {
        const [name, row, column] = JSON.parse(cell.dataset.cell);
        const code = [...document.querySelectorAll("code")].find(({ dataset }) => dataset.result === name);
        return { command: code?.textContent, name, row, column, shown: cell.textContent };
      }),
    );

  /** Holds the numbers on the screen against what their commands print, and gives how many there were. @param {(names: string[]) => string[]} among */
  async agrees(among = (names) => names) {
    const all = await this.numbers();
    const names = among([...new Set(all.map(({ name }) => name))]);
    const numbers = all.filter(({ name }) => names.includes(name));
    const tables = new Map();
    for (const { command, name, row, column, shown } of numbers) {
      assert(command, `no command is shown for ${name}`);
      if (!tables.has(command)) tables.set(command, csvParse(await this.output(command)));
      const printed = tables.get(command)[row]?.[column];
      const [digits, power = 0] = shown.split("e");
      const unit = 10 ** (Number(power) - (digits.split(".")[1]?.length ?? 0));
      const tolerance = Math.max(0.51 * unit, digits.includes(".") ? 0 : 5e-4 * Math.abs(Number(shown)) || 0);
      assert(
        shown === printed || Math.abs(Number(shown) - Number(printed)) <= tolerance,
        `${column} is ${shown} on the screen and ${printed} from ${command}`,
      );
    }
    return numbers.length;
  }

  /** @param {string} name */
  async picture(name) {
    await this.page.evaluate(() => scrollTo(0, 0));
    await this.page.screenshot({ path: path.join(this.pictures, `${name}.png`) });
    assert(
      await this.page.evaluate(() => document.documentElement.scrollWidth <= innerWidth),
      `${name} is wider than the window`,
    );
  }

  async close() {
    await this.browser.close();
    while (this.servers.length) await this.stopServer();
    fs.rmSync(this.folder, { recursive: true });
  }
}
