// How soon a push shows in an open tab, and how much of Jekyll's manual the fast lane can take.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { launchChromium } from "../__tests__/support/browser.js";
import { filesOf, LAYOUT, matter } from "../__tests__/support/building.js";
import { startEdge } from "../__tests__/support/edge.js";
import { ADMIN_TOKEN, fragment, SECRETS } from "../__tests__/support/fragments.js";
import { pushTo, startRepository, WEBHOOK_SECRET } from "../__tests__/support/pushes.js";
import { copyOfManual, jekyllBuild, writeSite } from "../__tests__/support/sites.js";
import { hubBinding } from "../__tests__/support/workerd.js";
import { begin, percentile, printTable } from "./support/measures.js";

const GITHUB_DELAY_MS = 50;
const PUSHES = 15;

begin();
const env = {
  ...SECRETS,
  HUB: hubBinding(),
  GITHUB_WEBHOOK_SECRET: { type: "text", value: WEBHOOK_SECRET },
};
const edge = await startEdge({ env });
const home = (edition) => matter(`Edition ${edition}.\n`, { layout: "news", title: "Home" });
const repository = await startRepository({
  "_layouts/news.html": LAYOUT["_layouts/default.html"].replace(
    "</main>",
    `</main><p>${fragment("news")}</p>`,
  ),
  "_fragments/news.html": "Headline {{ data.news.number }}.",
  "_data/news.yml": "number: 0",
  "index.md": home(0),
});
repository.intercept = (_, answer) => sleep(GITHUB_DELAY_MS, answer);
await edge.deploy(
  await jekyllBuild(repository.folder),
  ["--source", repository.folder, "--fast-lane", "--live"],
  { env: repository.env },
);

const browser = await launchChromium();
const page = await browser.newPage();
await page.goto(edge.origin);
const shows = (text) =>
  page.waitForFunction((wanted) => document.body?.innerText.includes(wanted), text);
const times = { data: [], markdown: [] };
async function timePush(changes, wait) {
  repository.commit(changes);
  await sleep(1100);
  const started = performance.now();
  await edge.get("/_edge/github", pushTo());
  await wait();
  return performance.now() - started;
}
for (let edition = 1; edition <= PUSHES; edition++) {
  times.data.push(
    await timePush({ "_data/news.yml": `number: ${edition}` }, () => shows(`Headline ${edition}.`)),
  );
  times.markdown.push(
    await timePush({ "index.md": home(edition) }, async () => {
      await page.waitForFunction(
        () =>
          document.querySelector("edge-live")?.shadowRoot.querySelector("button").click() ??
          document.querySelector("edge-live"),
      );
      await shows(`Edition ${edition}.`);
    }),
  );
}
await browser.close();
repository.close();
printTable(
  `From a signed push to the new text in Chromium, in milliseconds; ${GITHUB_DELAY_MS} ms added to each call to GitHub`,
  [
    ["", "p50", "Slowest"],
    [
      "Data, refreshed in place",
      ...[0.5, 1].map((share) => Math.round(percentile(times.data, share))),
    ],
    [
      "Markdown, with the offered reload",
      ...[0.5, 1].map((share) => Math.round(percentile(times.markdown, share))),
    ],
  ],
);

// Every page gets the same edit: a word in its first line of prose, and a paragraph at its end.
await edge.reset();
const source = copyOfManual("v4.4");
await edge.deploy(await jekyllBuild(source), [
  "--source",
  source,
  "--fast-lane",
  "--repository",
  "jekyll/jekyll",
  "--branch",
  "main",
]);
const edits = Object.entries(filesOf(source))
  .filter(
    ([path, text]) =>
      /\.(md|markdown)$/.test(path) && text.startsWith("---") && !path.startsWith("_includes"),
  )
  .map(([path, text]) => [
    path,
    `${text.replace(/(\n---\n[^]*?\n[A-Z][a-z]+) /, "$1 really ").trimEnd()}\n\nIt's *new* -- see \`this\` and [that](/docs/).\n`,
  ]);
const real = await jekyllBuild(writeSite(Object.fromEntries(edits), source));
const call = (method, path, body) =>
  edge.get(`/_edge/content?${new URLSearchParams({ path })}`, {
    method,
    body,
    headers: { authorization: `Bearer ${ADMIN_TOKEN}` },
  });
const contentOf = (html) => /<div class="post-content[^]*<\/article>/.exec(html)?.[0];
const outcomes = new Map();
for (const [path, text] of edits) {
  const { status, json } = await call("PUT", path, text);
  let outcome = json.error
    ?.replace(/^This must wait for a build. /, "Waits: ")
    .replace(/a ".*" that/, "a sign that");
  if (status === 200) {
    const { provisional } = await (
      await (await edge.bucket()).get("jekyll-edge/overlay.json")
    ).json();
    const [{ page: file }] = provisional[0].items;
    const [ours, theirs] = [
      (await edge.get(`/${file}`)).text,
      readFileSync(join(real, file), "utf8"),
    ].map(contentOf);
    outcome =
      ours !== undefined && ours === theirs
        ? "Live, and its content is Jekyll's to the byte"
        : "Live, and DIFFERS from Jekyll's";
    await call("DELETE", path);
  }
  outcomes.set(outcome, (outcomes.get(outcome) ?? 0) + 1);
}
await edge.close();
printTable(`An edit to each of the ${edits.length} Markdown pages of Jekyll's manual`, [
  ["Outcome", "Pages", "Share"],
  ...[...outcomes]
    .sort(([, a], [, b]) => b - a)
    .map(([outcome, count]) => [outcome, count, `${Math.round((100 * count) / edits.length)}%`]),
]);
