// What 200 deploys do to speed and storage, and what a very large file does to memory.
import { randomBytes } from "node:crypto";
import { appendFileSync, cpSync } from "node:fs";
import { join } from "node:path";
import { startEdge } from "../__tests__/support/edge.js";
import { scratch } from "../__tests__/support/paths.js";
import { jekyllBuild, manual, writeSite } from "../__tests__/support/sites.js";
import { editPage } from "./support/edits.js";
import { begin, percentile, printTable } from "./support/measures.js";
import { timedDeploy } from "./support/whole-run.js";

const DEPLOYS = 200;
const SAMPLES = 5;
const LARGE_FILE_MEGABYTES = 1000;

begin();
const edge = await startEdge();
const storedBytes = async () =>
  (await (await edge.bucket()).list()).objects.reduce((total, { size }) => total + size, 0);
const site = scratch();
cpSync(await jekyllBuild(manual("v4.4")), site, { recursive: true });
await timedDeploy(edge, site);
const atFirst = await storedBytes();

const seconds = [];
for (let deploy = 0; deploy < DEPLOYS; deploy++) {
  editPage(site, deploy);
  seconds.push((await timedDeploy(edge, site)).seconds);
}
const grown = await storedBytes();
await timedDeploy(edge, site, "--full", "--keep", "1", "--grace", "0");
const [early, late] = [seconds.slice(0, SAMPLES), seconds.slice(-SAMPLES)].map((some) =>
  percentile(some, 0.5),
);
printTable(`${DEPLOYS} one-page deploys of Jekyll's manual`, [
  ["Time of the last deploys ÷ the first", (late / early).toFixed(2)],
  ["Storage after them ÷ a first deploy's", (grown / atFirst).toFixed(2)],
  ["The same, after full and gc", ((await storedBytes()) / atFirst).toFixed(2)],
]);

const large = writeSite({ "index.html": "A film" });
for (let megabyte = 0; megabyte < LARGE_FILE_MEGABYTES; megabyte++) {
  appendFileSync(join(large, "film.mp4"), randomBytes(1e6));
}
await edge.reset();
const { megabytes } = await timedDeploy(edge, large);
printTable(`A file of ${LARGE_FILE_MEGABYTES} MB`, [["Peak memory, MB", megabytes]]);
await edge.close();
