// The isolate's own CPU for each request, and its memory, by V8's profiler. `--quick` leaves out the JDK.
// `ui` and `immutable-assets` are on. Times leave out the emulated R2 and Cache API, and include what profiling costs.
// Of 20 requests, p99 is the slowest. Memory is heap and buffers, under eight readers of pages, large files and
// searches.
import { randomBytes } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fragment } from "../__tests__/support/fragments.js";
import { startR2Front } from "../__tests__/support/r2-front.js";
import { page, writeSite } from "../__tests__/support/sites.js";
import { copyOf, JDK_EXCLUDE, jdkApi, postgresManual } from "./support/corpora.js";
import { startIsolates } from "./support/isolates.js";
import { begin, percentile, printTable, sample } from "./support/measures.js";
import { queriesFor, searchPath } from "./support/queries.js";
import { storedSite } from "./support/stores.js";
import { timedDeploy } from "./support/whole-run.js";

const SAMPLES = 100;
const LARGE_SAMPLES = 20;
const READERS = 8;

begin();
let isolates = await startIsolates();
const restart = () => isolates.restart();
const r2 = await startR2Front(isolates.port);

async function costsOf(paths, { status, headers = { "accept-encoding": "gzip" } } = {}) {
  const costs = [];
  for (const given of paths) {
    const { path = given, body } = given;
    costs.push(await isolates.cpuOf(path, headers, status, body));
  }
  return costs;
}

const rows = [];
async function measure(name, paths, options) {
  const costs = await costsOf(paths, options);
  rows.push([
    name,
    costs.length,
    ...[0.5, 0.95, 0.99].map((share) => percentile(costs, share).toFixed(1)),
  ]);
}

/** The first two rounds fill the caches of blocks. A trailing space makes a query new to the cache of answers. */
async function measureSearch(name, queries) {
  const round = (spaces) => queries.map((query) => searchPath(query + " ".repeat(spaces)));
  for (const path of [...round(0), ...round(1)]) {
    await isolates.client.timed(path);
  }
  await measure(name, [...round(2), ...round(3)]);
}

const pagesIn = (site) =>
  readdirSync(site, { recursive: true }).filter((path) => path.endsWith(".html"));
const postgres = copyOf(postgresManual());
const paths = sample(pagesIn(postgres), SAMPLES, 1).map((path) => `/${path}`);
const text = pagesIn(postgres)
  .map((path) => readFileSync(join(postgres, path), "utf8").replace(/<[^>]*>/g, ""))
  .join("");
const LARGE = {
  "A 1 MB page": ["html", (n) => page("Large", `<pre>${text.slice(n, n + 1e6)}</pre>`)],
  "A 2 MB page": ["html", (n) => page("Large", `<pre>${text.slice(n, n + 2e6)}</pre>`)],
  "A 2 MB script": ["js", (n) => text.slice(n, n + 2e6)],
  "A 1 MB image": ["png", () => randomBytes(1e6)],
  "A 5 MB image": ["png", () => randomBytes(5e6)],
};
const large = Object.entries(LARGE).map(([name, [extension, make]], kind) => {
  const files = Array.from({ length: LARGE_SAMPLES }, (_, n) => [
    `large/${kind}-${n}.${extension}`,
    make(n),
  ]);
  writeSite(Object.fromEntries(files), postgres);
  return [name, files.map(([path]) => `/${path}`)];
});
const rules = Array.from({ length: 100_000 }, (_, index) => `/old/${index} /new/${index} 301`);
const composed = paths.map((_, n) => [
  `composed-${n}.html`,
  page(`Composed ${n}`, fragment("greeting").repeat(5)),
]);
writeSite(Object.fromEntries(composed), postgres);
const source = writeSite({ "_fragments/greeting.html": "{{ page.title }}" });
// With the browser script, each page is composed, as it is under the ready-made workflows.
await timedDeploy(
  { r2 },
  postgres,
  "--source",
  source,
  "--ui",
  "--immutable-assets",
  "--search-exclude",
  "pre",
);

await restart();
await isolates.client.timed("/");
await measure("A page, from R2", paths);
await measure("A page, cached", paths);
await measure(
  "A page with five fragments, from R2",
  composed.map(([path]) => `/${path}`),
);
for (const [name, files] of large) {
  await measure(`${name}, from R2`, files);
}
const titles = paths.map((path) => path.slice(1, -".html".length).replaceAll("-", " "));
await measureSearch("A search of PostgreSQL's manual", titles);

const plain = ["--no-ui", "--no-immutable-assets", "--search-exclude="];
await timedDeploy(
  { r2 },
  copyOf(postgresManual()),
  ...plain,
  "--force",
  "--agents",
  "--version",
  "agents",
);
await isolates.client.timed("/_edge/status");
const toolCall = (name, given) => ({
  path: "/agents/_edge/mcp",
  body: JSON.stringify({
    jsonrpc: "2.0",
    id: 1,
    method: "tools/call",
    params: { name, arguments: given },
  }),
});
await measure(
  "A page's Markdown, from R2",
  paths.map((path) => `/agents${path}.md`),
);
await measure(
  "llms-full.txt of PostgreSQL's manual",
  Array(LARGE_SAMPLES).fill("/agents/llms-full.txt"),
);
await costsOf(titles.map((query) => toolCall("search", { query })));
await measure(
  "MCP: search",
  titles.map((query) => toolCall("search", { query: `${query} ` })),
);
await measure(
  "MCP: read_page, from R2",
  sample(pagesIn(postgresManual()), SAMPLES, 3).map((url) => toolCall("read_page", { url })),
);
await measure(
  "MCP: list_pages",
  Array.from({ length: SAMPLES }, (_, n) => toolCall("list_pages", { cursor: String(n % 10) })),
);
await restart();
const mixed = [
  ...paths,
  ...large.flatMap(([, files]) => files),
  ...titles.map(searchPath),
  ...composed.map(([path]) => `/${path}`),
];
const queue = sample([...mixed, ...mixed, ...mixed], Infinity, 2);
let peak = 0;
await Promise.all(
  Array.from({ length: READERS }, async () => {
    for (let path = queue.pop(); path; path = queue.pop()) {
      await isolates.client.timed(path, { "accept-encoding": "gzip" });
      const now = await isolates.profiler.megabytes();
      peak = Math.max(peak, now);
    }
  }),
);

await timedDeploy(
  { r2 },
  writeSite({ "index.html": page("Home"), _redirects: rules.join("\n") }),
  "--force",
);
await restart();
await measure(
  "One of 100,000 redirects, from R2",
  sample([...rules.keys()], SAMPLES, 1).map((index) => `/old/${index}`),
  { status: 301 },
);
if (!process.argv.includes("--quick")) {
  await isolates.close();
  isolates = await startIsolates({ persistence: await storedSite("jdk", jdkApi, JDK_EXCLUDE) });
  await restart();
  await measureSearch("A search of the JDK's API", Object.values(queriesFor(jdkApi())).flat());
}
printTable("Milliseconds of the isolate's CPU", [["", "Requests", "p50", "p95", "p99"], ...rows]);
console.log(
  `\nIts peak memory, with ${READERS} readers of pages, large files and searches: ${peak.toFixed(0)} MB`,
);
r2.close();
await isolates.close();
