// What `agents` costs a first deploy, what its Markdown keeps and weighs, and afdocs' checks on real sites.
// Every request of afdocs is held to loopback.
import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { load } from "cheerio";
import MarkdownIt from "markdown-it";
import { checkForAgents } from "../__tests__/support/afdocs.js";
import { startEdge } from "../__tests__/support/edge.js";
import { SHARED_DATA } from "../__tests__/support/paths.js";
import { jekyllBuild, manual } from "../__tests__/support/sites.js";
import { copyOf, postgresManual } from "./support/corpora.js";
import { begin, percentile, printTable } from "./support/measures.js";
import { addDelay, timedDeploy } from "./support/whole-run.js";

const RUNS = 3;
/** The checks that a site's own pages decide. docs/guides/agents.md explains each. */
const UP_TO_THE_SITE = [
  "markdown-link-portability",
  "markdown-content-parity",
  "page-size-markdown",
  "page-size-html",
  "content-start-position",
];

const pagesIn = (site) =>
  readdirSync(site, { recursive: true }).filter((path) => path.endsWith(".html"));
const wordsIn = ($) =>
  $.root()
    .text()
    .match(/[\p{L}\p{N}]+/gu) ?? [];
const codeIn = ($) =>
  $("pre")
    .toArray()
    .map((pre) =>
      $(pre)
        .text()
        .replace(/^\s*\n/, "")
        .trimEnd(),
    )
    .filter(Boolean);
/** Each tag parts two words, however a renderer lays it out. */
const parse = (html) =>
  load(
    html
      .replace(/<\/(?:p|td|th|li|dt|dd|h\d|div|pre|sup)>|<(?:br|sup)\b[^>]*>/g, " $& ")
      .replaceAll(" </pre>", "</pre>"),
  );

function countKept(wanted, found) {
  const left = new Map();
  found.forEach((item) => left.set(item, (left.get(item) ?? 0) + 1));
  return wanted.filter((item) => left.set(item, (left.get(item) ?? 0) - 1).get(item) >= 0).length;
}

/** The Markdown is rendered again by another parser, and compared with the page less DocBook's menus. */
async function fidelity(edge, site) {
  const markdown = new MarkdownIt({ html: true });
  const totals = { Words: [0, 0], "Code blocks": [0, 0], Tables: [0, 0] };
  for (const path of pagesIn(site)) {
    const page = parse(readFileSync(join(site, path), "utf8"));
    page("head, .navheader, .navfooter, .toc").remove();
    const again = parse(markdown.render((await edge.get(`/${path}.md`)).text));
    // A table of one cell only lays out the page.
    const tablesIn = ($) =>
      $("table")
        .toArray()
        .filter((table) => $(table).find("td, th").length > 1)
        .map(() => "table");
    for (const [name, itemsIn] of Object.entries({
      Words: wordsIn,
      "Code blocks": codeIn,
      Tables: tablesIn,
    })) {
      totals[name][0] += countKept(itemsIn(page), itemsIn(again));
      totals[name][1] += itemsIn(page).length;
    }
  }
  return Object.entries(totals).map(([name, [kept, all]]) => [
    name,
    kept,
    all,
    `${((kept / all) * 100).toFixed(2)}%`,
  ]);
}

async function weights(edge, site) {
  const totals = [0, 0, 0, 0];
  for (const path of pagesIn(site)) {
    const { status, bytes } = await edge.get(encodeURI(`/${path}.md`));
    const forms = status === 200 ? [bytes, readFileSync(join(site, path))] : [];
    [...forms, ...forms.map((form) => gzipSync(form))].forEach(
      (form, index) => (totals[index] += form.length),
    );
  }
  return [totals[0] / totals[1], totals[2] / totals[3]].map(
    (share) => `${Math.round(share * 100)}%`,
  );
}

begin();
const sites = {
  "Jekyll's manual": await jekyllBuild(manual("v4.4")),
  "just-the-docs": join(
    process.env.JEKYLL_EDGE_SITES ?? join(SHARED_DATA, "sites"),
    "just-the-docs/just-the-docs",
  ),
  PostgreSQL: copyOf(postgresManual()),
};
const edge = await startEdge();
const rows = [];
for (const [name, site] of Object.entries(sites)) {
  if (!existsSync(site)) {
    console.error(`${site} is missing, so it is left out.`);
    continue;
  }
  const times = [[], []];
  for (let run = 0; run < RUNS * 2; run++) {
    await edge.reset();
    addDelay(edge);
    times[run % 2].push((await timedDeploy(edge, site, ...(run % 2 ? ["--agents"] : []))).seconds);
  }
  await edge.refresh();
  const [plain, withAgents] = times.map((seconds) => percentile(seconds, 0.5));
  const { score, unmet, refused } = await checkForAgents(edge.origin);
  assert.deepEqual(
    unmet.filter(({ id }) => !UP_TO_THE_SITE.includes(id)),
    [],
  );
  assert.ok(score >= 95);
  const checks = unmet.map(({ id, status }) => `${id} (${status})`).join(", ");
  rows.push([
    name,
    (withAgents / plain).toFixed(2),
    ...(await weights(edge, site)),
    score,
    refused.length,
    checks,
  ]);
}
printTable("With agents", [
  ["", "First deploy, ×", "Markdown of HTML", "Gzipped", "afdocs", "Refused", "Not passed"],
  ...rows,
]);
printTable("What PostgreSQL's Markdown keeps", [
  ["", "Kept", "Of", "Share"],
  ...(await fidelity(edge, sites.PostgreSQL)),
]);
await edge.close();
