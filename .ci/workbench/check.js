// Usage: node check.js PICTURES COMMAND...
// COMMAND runs lifecurve. ONLY=words runs just the jobs with those words in their names; SEED and STEPS change the walk.
import { Driver } from "./driver.js";
import { jobs, shared } from "./jobs.js";
import { walk } from "./walk.js";

const [pictures, ...command] = process.argv.slice(2);
const { ONLY = "", SEED = "1", STEPS = "150" } = process.env;
process.env.LIFECURVE_TABLES = shared("soa");

const driver = await Driver.start(pictures, command);
const all = { ...jobs, "a random walk": (d) => walk(d, Number(SEED), Number(STEPS)) };
try {
  await driver.serve();
  for (const [name, job] of Object.entries(all).filter(([name]) => name.match(ONLY))) {
    const began = Date.now();
    try {
      await driver.afresh();
      await job(driver);
      console.log(`ok, ${Math.round((Date.now() - began) / 1000)} s: ${name}`);
    } catch (fault) {
      process.exitCode = 1;
      console.error(`FAILED: ${name}\n${fault.stack}`);
      await driver.picture(`failed-${name.replace(/\W+/g, "-")}`).catch(() => {});
      driver.faults.length = 0;
      if (!driver.servers.length) await driver.restartServer();
    }
  }
} finally {
  await driver.close();
}
