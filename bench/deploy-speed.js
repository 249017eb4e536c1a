// Whole deploys beside rclone and Pagefind, on one embedded R2. Arguments choose sites: manual, postgres, handbook, jdk,
// or the folder of any built site. With --alone the peers are left out.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { startEdge } from "../__tests__/support/edge.js";
import { scratch } from "../__tests__/support/paths.js";
import { jekyllBuild, manual } from "../__tests__/support/sites.js";
import { r2Binding } from "../__tests__/support/workerd.js";
import { ensure, RCLONE } from "../script/system-packages.ts";
import { copyOf, debianHandbook, jdkApi, postgresManual } from "./support/corpora.js";
import { editPage, stampPages } from "./support/edits.js";
import { begin, medianRun, printTable } from "./support/measures.js";
import { pagefind, rclone } from "./support/peers.js";
import { addDelay, REQUEST_DELAY_MS, timedAction, timedDeploy } from "./support/whole-run.js";

const SITES = {
  manual: () => jekyllBuild(manual("v4.4")),
  postgres: postgresManual,
  handbook: debianHandbook,
  jdk: jdkApi,
};
/** What the reusable workflows turn on. */
const USUAL = ["--ui", "--agents", "--follow-moves", "--immutable-assets"];

let names = 0;
/**
 * The quick ones are run several times, and give their median. For a preview and a version the peers would upload
 * another copy, which is their first deploy.
 */
const SCENARIOS = {
  "First deploy": { runs: 1 },
  "Nothing changed": { runs: 5 },
  "One page edited": { runs: 5, change: editPage },
  "One page, as the Action": { runs: 5, change: editPage, deploy: timedAction },
  "A timestamp in every page": { runs: 1, change: stampPages },
  "A preview of one page": {
    runs: 3,
    change: editPage,
    flags: () => ["--preview", `pr-${++names}`],
    isCopy: true,
  },
  "A version with one page edited": {
    runs: 1,
    change: editPage,
    before: () => ["--version", `${++names}.0`, "--force"],
    flags: () => ["--version", `${++names}.0`],
    isCopy: true,
  },
};
const COLUMNS = [
  ...["", "Ours, s", "rclone", "Pagefind", "Its upload", "× both", "× all three"],
  ...["Usual ÷ plain", "KB", "Writes", "rclone's", "Indexed", "Peak MB", "Usual's"],
];

async function measure(site, withPeers) {
  const files = readdirSync(site, { recursive: true })
    .map((path) => join(site, path))
    .filter((path) => statSync(path).isFile());
  // A site that has just been built is in the page cache. rclone drops from it what it has read.
  const cached = (tool) => {
    files.forEach((file) => readFileSync(file));
    return tool();
  };
  const [plain, usual] = [await startEdge({ env: { PEER: r2Binding("peer") } }), await startEdge()];
  [plain, usual].forEach(addDelay);
  const index = scratch();
  const none = { seconds: NaN };
  const rows = [];
  let first;
  for (const [name, scenario] of Object.entries(SCENARIOS)) {
    const { runs, change, before, flags = () => [], deploy = timedDeploy, isCopy } = scenario;
    if (before) {
      await timedDeploy(plain, site, ...before());
      await timedDeploy(usual, site, ...before(), ...USUAL);
    }
    const all = { own: [], usual: [], sync: [] };
    for (let run = 0; run < runs; run++) {
      change?.(site);
      all.own.push(await cached(() => deploy(plain, site, ...flags())));
      all.usual.push(await cached(() => deploy(usual, site, ...flags(), ...USUAL)));
      all.sync.push(withPeers && !isCopy ? await cached(() => rclone(plain, site, "site")) : none);
    }
    const peers =
      isCopy || !withPeers
        ? (first ?? [none, none, none])
        : [
            medianRun(all.sync),
            await cached(() => pagefind(plain, site, index)),
            await rclone(plain, index, "index"),
          ];
    first ??= peers;
    rows.push([name, ...cellsOf(medianRun(all.own), medianRun(all.usual), peers)]);
  }
  await Promise.all([plain.close(), usual.close()]);
  const megabytes = Math.round(files.reduce((total, file) => total + statSync(file).size, 0) / 1e6);
  return { rows, size: `${files.length} files, ${megabytes} MB` };
}

function cellsOf(own, usual, [sync, indexing, upload]) {
  const both = sync.seconds + indexing.seconds;
  return [
    ...[own, sync, indexing, upload].map(({ seconds }) => seconds.toFixed(2)),
    ...[both, both + upload.seconds].map((theirs) => (theirs / own.seconds).toFixed(1)),
    (usual.seconds / own.seconds).toFixed(2),
    ...[own.kilobytes, own.writes, sync.writes, own.indexed, own.megabytes, usual.megabytes],
  ];
}

ensure(RCLONE);
begin();
const chosen = process.argv.slice(2).filter((word) => !word.startsWith("--"));
for (const name of chosen.length > 0 ? chosen : Object.keys(SITES)) {
  const site = copyOf((await SITES[name]?.()) ?? name);
  stampPages(site);
  const { rows, size } = await measure(site, !process.argv.includes("--alone"));
  printTable(`${name}: ${size}; ${REQUEST_DELAY_MS} ms added to each request`, [COLUMNS, ...rows]);
}
