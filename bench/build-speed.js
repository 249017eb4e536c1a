// Builds, and the whole way from a checkout to stored and searchable, beside Jekyll, Pagefind and rclone. Arguments are
// the folders of Jekyll sites, whose gems must be installed; with none it takes Jekyll's manual. --dev times `dev` beside
// `jekyll serve` instead.
import { existsSync, globSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { startEdge } from "../__tests__/support/edge.js";
import { LOOPBACK_RUBY } from "../__tests__/support/gems.js";
import { BUNDLE, scratch } from "../__tests__/support/paths.js";
import { manual } from "../__tests__/support/sites.js";
import { r2Binding } from "../__tests__/support/workerd.js";
import { ensure, RCLONE } from "../script/system-packages.ts";
import { copyOf } from "./support/corpora.js";
import { begin, medianRun, printTable } from "./support/measures.js";
import { pagefind, rclone, withHeadEnded } from "./support/peers.js";
import { SourceEdits } from "./support/source-edits.js";
import { timeSaves } from "./support/saves.js";
import { addDelay, timed, timedDeploy } from "./support/whole-run.js";

const RUNS = 3;
const COLUMNS = [
  "",
  "Jekyll, s",
  "build",
  "×",
  "With Pagefind and rclone",
  "With deploy",
  "×",
  "Pages rendered",
];
const RUBY_SETTINGS = /^(?:BUNDLE_|GEM_|RUBY|PAGES_|JEKYLL_)/;

const env = {
  ...LOOPBACK_RUBY,
  JEKYLL_ENV: "production",
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => RUBY_SETTINGS.test(name))),
};
const jekyll = (source) =>
  existsSync(join(source, "Gemfile")) ? ["bundle", "exec", "jekyll"] : ["jekyll"];

async function measure(source) {
  const edge = await startEdge({ env: { PEER: r2Binding("peer") } });
  addDelay(edge);
  const edits = new SourceEdits(source);
  const index = scratch();
  let cache;
  const inCheckout = async (command, work) => {
    const [checkout, site] = [copyOf(source), scratch()];
    const [program, ...args] = [...command, "build", "--destination", site];
    const built = await timed(edge, program, args, { ...env, XDG_CACHE_HOME: cache }, checkout);
    const rest = await work(site, built);
    [checkout, site].forEach((folder) => rmSync(folder, { recursive: true }));
    return { ...built, whole: built.seconds + rest };
  };
  const theirs = () =>
    inCheckout(jekyll(source), async (site) => {
      const uploading = await rclone(edge, site, "site");
      for (const page of globSync(join(site, "**/*.html"))) {
        writeFileSync(page, withHeadEnded(readFileSync(page, "utf8")));
      }
      return uploading.seconds + (await pagefind(edge, site, index)).seconds;
    });
  const ours = () =>
    inCheckout([process.execPath, BUNDLE], async (site) => (await timedDeploy(edge, site)).seconds);
  const scenarios = {
    "No cache": () => (cache = scratch()),
    "A typo": () => edits.typo(),
    "A new post": () => edits.newPost(),
    "A changed title": () => edits.title(),
  };
  const rows = [];
  for (const [name, change] of Object.entries(scenarios)) {
    const runs = [[], []];
    for (let run = 0; run < RUNS; run++) {
      change();
      runs[0].push(await theirs());
      runs[1].push(await ours());
    }
    rows.push([name, ...cellsOf(runs, name !== "No cache")]);
  }
  await edge.close();
  return rows;
}

function cellsOf(runs, hasWhole) {
  const [builds, wholes] = ["seconds", "whole"].map((key) =>
    runs.map((own) => medianRun(own.map((run) => ({ seconds: run[key] }))).seconds),
  );
  const beside = ([theirs, ours]) => [
    theirs.toFixed(2),
    ours.toFixed(2),
    (theirs / ours).toFixed(2),
  ];
  const [, reused, pages] =
    /Reused (\d+) of ([\d,]+)/.exec(runs[1].at(-1).stderr.replaceAll(",", "")) ?? [];
  return [
    ...beside(builds),
    ...(hasWhole ? beside(wholes) : ["", "", ""]),
    `${pages - reused} of ${pages}`,
  ];
}

ensure(RCLONE);
begin();
const folders = process.argv.slice(2).filter((word) => !word.startsWith("--"));
for (const folder of folders.length > 0 ? folders : [manual("v4.4")]) {
  const source = copyOf(resolve(process.env.INIT_CWD ?? ".", folder));
  const rows = process.argv.includes("--dev")
    ? await timeSaves(source, jekyll(source), { ...env, JEKYLL_ENV: "development" })
    : [COLUMNS, ...(await measure(source))];
  printTable(basename(folder), rows);
}
