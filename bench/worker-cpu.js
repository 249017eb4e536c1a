// The Worker's start-up, and its CPU for each request. A Worker cannot time itself, so this is the
// CPU time of the whole workerd process, as Linux counts it. That includes HTTP, and the emulated R2 and cache.
import { readdirSync, readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { WORKER } from "../__tests__/support/paths.js";
import { startR2Front } from "../__tests__/support/r2-front.js";
import { page, writeSite } from "../__tests__/support/sites.js";
import { r2Binding, startWorkerd, workerConfig } from "../__tests__/support/workerd.js";
import { fragment } from "../__tests__/support/fragments.js";
import { clientOf } from "./support/client.js";
import { copyOf, jdkApi, postgresManual } from "./support/corpora.js";
import { begin, percentile, printTable, sample } from "./support/measures.js";
import { queriesFor, searchPath } from "./support/queries.js";
import { timedDeploy } from "./support/whole-run.js";

const STARTS = 7;
const SAMPLES = 100;
const FREE_PLAN_MS = 10;
/** For the work that the Worker puts off until it has answered. */
const SETTLE_MS = 40;
const MINIMAL = "export default { fetch: () => new Response() };";

const read = (path) => readFileSync(`/proc/${path}`, "utf8");

function workerdCpuMs() {
  const children = read(`self/task/${process.pid}/children`).trim().split(" ");
  const pid = children.findLast((child) => read(`${child}/comm`).startsWith("workerd"));
  return readdirSync(`/proc/${pid}/task`).reduce(
    (total, thread) => total + parseInt(read(`${pid}/task/${thread}/schedstat`)) / 1e6,
    0,
  );
}

begin();
let code;
const workerd = await startWorkerd(() => [
  {
    config: workerConfig("site", { "worker.js": code ?? MINIMAL }, { SITE: r2Binding("site") }),
    dev: { unsafeDirectSockets: [{ host: "127.0.0.1" }] },
  },
]);
const r2 = await startR2Front(workerd.port);

async function startUp(wanted) {
  code = wanted;
  await workerd.restart();
  return workerdCpuMs();
}
const starts = [];
for (let round = 0; round < STARTS; round++) {
  const minimal = await startUp(MINIMAL);
  starts.push((await startUp(readFileSync(WORKER, "utf8"))) - minimal);
}

async function costOf(name, paths, status) {
  const client = clientOf(Number((await workerd.miniflare.unsafeGetDirectURL("site")).port));
  const costs = [];
  for (const path of paths) {
    const before = workerdCpuMs();
    await client.timed(path, { "accept-encoding": "gzip" }, status);
    await sleep(SETTLE_MS);
    costs.push(workerdCpuMs() - before);
  }
  client.close();
  const over = costs.filter((cost) => cost > FREE_PLAN_MS).length / costs.length;
  const cells = [0.5, 0.95].map((share) => percentile(costs, share).toFixed(1));
  return [name, ...cells, `${Math.round(over * 100)}%`];
}

/** The first two rounds fill the caches of blocks. A trailing space makes a query new to the cache of answers. */
async function searchCost(name, queries) {
  const round = (spaces) => queries.map((query) => searchPath(query + " ".repeat(spaces)));
  await costOf("", [...round(0), ...round(1)]);
  return costOf(name, [...round(2), ...round(3)]);
}

const pagesIn = (site) =>
  readdirSync(site, { recursive: true }).filter((path) => path.endsWith(".html"));
const postgres = copyOf(postgresManual());
const source = writeSite({ "_fragments/greeting.html": "{{ page.title }}" });
writeSite({ "composed.html": page("Composed", fragment("greeting").repeat(5)) }, postgres);
await timedDeploy({ r2 }, postgres, "--source", source);
const paths = sample(pagesIn(postgres), SAMPLES, 1).map((path) => `/${path}`);
const rows = [
  await costOf("A page, from R2", paths),
  await costOf("A page, cached", paths),
  await costOf("A page with five fragments", Array(SAMPLES).fill("/composed")),
  await searchCost(
    "A search of PostgreSQL's manual",
    paths.map((path) => path.slice(1, -".html".length).replaceAll("-", " ")),
  ),
];
const rules = Array.from({ length: 100_000 }, (_, index) => `/old/${index} /new/${index} 301`);
writeSite({ _redirects: rules.join("\n") }, postgres);
await timedDeploy({ r2 }, postgres, "--source", source);
await workerd.restart();
rows.push(
  await costOf(
    "One of 100,000 redirects, from R2",
    sample([...rules.keys()], SAMPLES, 1).map((index) => `/old/${index}`),
    301,
  ),
);
await timedDeploy({ r2 }, copyOf(jdkApi()), "--force");
await workerd.restart();
rows.push(
  await searchCost("A search of the JDK's API", Object.values(queriesFor(jdkApi())).flat()),
);

console.log(
  `\nStart-up, beyond a minimal Worker's: ${percentile(starts, 0.5).toFixed(0)} ms of CPU`,
);
printTable("Milliseconds of workerd's CPU", [["", "p50", "p95", `Over ${FREE_PLAN_MS}`], ...rows]);
r2.close();
await workerd.close();
