// What a new isolate's first request costs, and its start. `--quick` leaves out the JDK.
// CPU is measured as in worker-cpu.js. Each request names a new host, so the Cache API has nothing for it either.
// Start-up is the CPU of workerd's main thread until it listens, less that with an empty Worker. It needs Linux's /proc.
import { randomUUID } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { JDK_EXCLUDE, jdkApi, postgresManual } from "./support/corpora.js";
import { startIsolates } from "./support/isolates.js";
import { begin, inTurn, percentile, printTable, sample } from "./support/measures.js";
import { queriesFor, searchPath } from "./support/queries.js";
import { storedSite } from "./support/stores.js";

const STARTS = 40;
const SITES = [
  { name: "postgres", folder: postgresManual, flags: [] },
  {
    name: "postgres-features",
    folder: postgresManual,
    flags: ["--ui", "--agents", "--immutable-assets"],
  },
  {
    name: "jdk",
    folder: jdkApi,
    flags: JDK_EXCLUDE,
    queries: () => Object.values(queriesFor(jdkApi())).flat(),
  },
].filter(({ name }) => name !== "jdk" || !process.argv.includes("--quick"));

const rowOf = (name, costs) => [
  name,
  ...[0.5, 0.95, 1].map((share) => percentile(costs, share).toFixed(1)),
];

async function firstRequests({ name, folder, flags, queries }) {
  const persistence = await storedSite(name, folder, flags);
  const files = readdirSync(folder(), { recursive: true }).filter((path) => path.endsWith(".html"));
  const pages = sample(files.sort(), STARTS, 1);
  const titles = pages.map((path) => basename(path, ".html").replaceAll("-", " "));
  const isolates = await startIsolates({ persistence });
  const first = async (path) => {
    await isolates.restart();
    return isolates.cpuOf(path, { "accept-encoding": "gzip", host: `${randomUUID()}.example.com` });
  };
  const rows = [
    rowOf(`${name}: a page`, await inTurn(pages, (path) => first(`/${path}`))),
    rowOf(
      `${name}: a search`,
      await inTurn(queries?.() ?? titles, (query) => first(searchPath(query))),
    ),
  ];
  await isolates.close();
  return rows;
}

async function cpuToStart(code) {
  const isolates = await startIsolates({ code });
  const read = (path) => readFileSync(`/proc/${path}`, "utf8").trim();
  const child = read(`self/task/${process.pid}/children`)
    .split(" ")
    .find((id) => read(`${id}/comm`) === "workerd");
  const nanoseconds = Number(read(`${child}/schedstat`).split(" ")[0]);
  await isolates.close();
  return nanoseconds / 1e6;
}

begin();
const starts = await inTurn(
  Array(STARTS / 2).keys(),
  async () => (await cpuToStart()) - (await cpuToStart("export default { fetch() {} };")),
);
printTable("Milliseconds of a new isolate's CPU", [
  ["", "p50", "p95", "Most"],
  rowOf("Start-up", starts),
  ...(await inTurn(SITES, firstRequests)).flat(),
]);
