import { load } from "cheerio";
import { TOKEN } from "../../support/cloudflare.js";
import { startCountedEdge } from "../../support/counted-edge.js";
import { AS_PERSON, BROWSER } from "../../support/http.js";
import { reportOf } from "../../support/program.js";
import { runAction } from "../../support/runner.js";
import { page } from "../../support/sites.js";

let edge;
beforeAll(async () => (edge = await startCountedEdge()));
beforeEach(() => edge.reset());
afterAll(() => edge.close());

const DAY = 86_400_000;
const SITE = {
  "index.html": page("Home", "<p>Welcome.</p>"),
  "sowing.html": page("Sowing", "<p>Sow marrow seeds in warm soil.</p>"),
  "tools.html": page("Tools", "<p>A sharp spade cuts roots.</p>"),
  "news.html": page(
    "News",
    '<h2 id="a">May</h2><p>The nights are dark.</p><h2 id="b">June</h2><p>Our mode of work is slow.</p>',
  ),
};
const stats = async (...args) => reportOf(await edge.run("stats", args));
const namesOf = (rows) => rows.map(({ name }) => name).sort();
const search = (q, more, base = "") =>
  edge.get(`${base}/_edge/search?${new URLSearchParams({ q, ...more })}`, AS_PERSON);
const arrive = (referer, path = "/") =>
  edge.open(1, path, "", { "sec-fetch-site": "cross-site", referer });

async function summaryOf(inputs) {
  await edge.collect();
  const { summary } = await runAction(
    { command: "stats", "api-token": TOKEN, name: "docs", ...inputs },
    { env: edge.cloudflare.env },
  );
  return summary;
}

/** In the last release's form: eight blobs and four doubles, and a robot is a "reader" with no crowd. */
function olderPoint({ kind = "page", path = "/", query = "", results = 0, crowd = 1, ...more }) {
  return {
    indexes: [kind],
    blobs: [kind, "hit", "AMS", path, query, "", "reader", ""],
    doubles: [1, 200, results, crowd],
    ...{ dataset: "jekyll_edge_docs", at: Date.now(), interval: 1, ...more },
  };
}

test("a deploy's warming, doctor and robots are no readers", async () => {
  await edge.deploy(SITE, ["--url", edge.origin]);
  await edge.run("warm", ["/sowing.html", "--url", edge.origin]);
  await edge.run("doctor", ["--url", edge.origin]);
  expect((await stats()).otherRequests).toBeGreaterThan(0);
  const robots = [
    "Mozilla/5.0 (compatible; Googlebot/2.1; +http://www.google.com/bot.html)",
    "Mozilla/5.0 (compatible; Yahoo! Slurp; http://help.yahoo.com/help/us/ysearch/slurp)",
    `${BROWSER} Chrome-Lighthouse`,
    BROWSER.replace("Chrome", "HeadlessChrome"),
    "facebookexternalhit/1.1",
    "Feedly/1.0 (+http://www.feedly.com/fetcher.html)",
    "python-requests/2.32.3",
    "curl/8.5.0",
    "",
  ];
  for (const name of robots) {
    const headers = { "user-agent": name, referer: "https://spam.example/" };
    for (const path of ["/sowing.html", "/gone", "/_edge/search?q=casino"]) {
      await edge.get(path, { headers });
    }
  }
  await edge.open(1, "/", "", { "sec-purpose": "prefetch" });
  await edge.get("/", { ...AS_PERSON, method: "HEAD" });
  await edge.miniflare.dispatchFetch(edge.origin, {
    ...AS_PERSON,
    cf: { verifiedBotCategory: "Monitoring & Analytics" },
  });
  const report = await stats();
  expect(report).toMatchObject({
    ...{ readerRequests: 0, pageViews: 0, visits: 0, searches: 0, hitRate: null, advice: [] },
    ...{ pages: [], referrers: [], countries: [], regions: [], gaps: [], missingUrls: [] },
    otherRequests: report.requests,
  });
  const sampledWith = new Set(edge.cloudflare.state.points.map(({ indexes }) => indexes[0]));
  expect([sampledWith.has("page other"), sampledWith.has("page")]).toEqual([true, false]);
});

test("people are counted with the sites that they came from and their countries, and nothing more of them", async () => {
  await edge.deploy(SITE);
  for (const referer of [
    "https://www.google.com/search?q=ann",
    "https://google.com/",
    "https://ann:pw@news.ycombinator.com:8443/user?id=ann",
    "android-app://com.slack/",
    "https://ann-81-2-69-142.ngrok-free.app/",
    "http://81.2.69.142/",
    "http://[2001:db8::1]/",
    "http://anns-laptop.local:4000/",
    "http://anns-laptop/",
    "chrome-extension://ann.ann/",
    'https://ann"`.example.org/',
    "ann",
  ]) {
    await arrive(referer);
  }
  await edge.get("/tools.html", { headers: { ...AS_PERSON.headers, referer: `${edge.origin}/` } });
  await arrive("https://google.com/", "/sowing.html/");
  for (const country of ["NO", "NO", "T1", "XX"]) {
    const headers = {
      "user-agent": "Mozilla/5.0 (Linux; Android 13; CUBOT P80) Mobile Safari/537",
    };
    await edge.miniflare.dispatchFetch(edge.origin, { headers, cf: { country } });
  }
  const report = await stats();
  expect(report).toMatchObject({
    ...{ pageViews: 17, visits: 16 },
    countries: [
      { name: "US", total: 13 },
      { name: "NO", total: 2 },
    ],
  });
  expect(Object.fromEntries(report.referrers.map(({ name, total }) => [name, total]))).toEqual({
    "google.com": 2,
    "news.ycombinator.com": 1,
    "com.slack": 1,
    "ngrok-free.app": 1,
  });
  expect(JSON.stringify(edge.cloudflare.state.points)).not.toMatch(/ann|69.142|db8|Mozilla/);
});

test("a path that only a rule answers is recorded without what may identify someone", async () => {
  await edge.deploy({
    ...SITE,
    "notes/20260101120000.html": page("A note"),
    _redirects: "/account/* /tools.html 200",
  });
  for (const path of ["/account/ann@example.org/keys", "/notes/20260101120000"]) {
    await edge.open(1, path);
    await edge.open(2, path);
  }
  expect(namesOf((await stats()).pages)).toEqual(["/account/…/keys", "/notes/20260101120000"]);
});

test("searches that find nothing, or only loose matches, are gaps", async () => {
  await edge.deploy(SITE);
  const loose = ["marrow kubernetes", "marrow spade", "dark mode"];
  for (const q of loose) {
    expect((await search(q)).json.total).toBeGreaterThan(0);
  }
  const good = ["marrow seeds", "sowing soil", "marow", "the spade", "june mode"];
  for (const q of [...good, "zuc", "zucch", "zucchini", "warm s", "warm soil"]) {
    await search(q);
  }
  expect((await search("roots", { type: "post" })).json.total).toBe(0);
  await search("zucch");
  await search("zucchini");
  const { gaps, topSearches, unclickedSearches } = await stats();
  expect(topSearches.filter(({ total }) => total > 1)).toEqual([{ name: "zucchini", total: 2 }]);
  expect(namesOf(gaps)).toEqual([...loose, "zucchini"].sort());
  expect(namesOf(unclickedSearches)).toEqual([...good, "warm soil"].sort());
});

test("version takes a name or an alias, and refuses any other", async () => {
  await edge.deploy(SITE, ["--version", "1.0"]);
  await edge.deploy(SITE, ["--version", "2.0", "--aliases", "latest"]);
  await edge.open(1, "/1.0/sowing.html");
  await edge.open(1, "/2.0/tools.html");
  await search("zucchini", {}, "/1.0");
  await search("aubergine", { version: "2.0" }, "/1.0");
  const seen = ({ version, pages, gaps }) => [version, ...namesOf([...pages, ...gaps])];
  expect(seen(await stats("--version", "1.0"))).toEqual(["1.0", "/1.0/sowing.html", "zucchini"]);
  expect(seen(await stats("--version", "latest"))).toEqual(["2.0", "/2.0/tools.html", "aubergine"]);
  expect(namesOf((await stats()).versions)).toEqual(["1.0", "2.0"]);
  const { code, stdout, stderr } = await edge.run("stats", ["--version", "1' OR '1"]);
  expect([code, stdout + stderr]).toEqual([
    2,
    expect.stringMatching(/no such version or alias\. Give one of 2\.0.*1\.0/),
  ]);
});

test("the last release's points are read, and the chart has a bar for every day", async () => {
  edge.cloudflare.state.points = [
    olderPoint({ interval: 40, at: Date.now() - 3 * DAY }),
    olderPoint({ crowd: 9, interval: 2, at: Date.now() - DAY }),
    olderPoint({ crowd: 0, interval: 500 }),
    olderPoint({ kind: "search", query: "zucchini" }),
    olderPoint({ kind: "search", query: "marrow", results: 2 }),
  ];
  expect(await stats("--since", "30d")).toMatchObject({
    ...{ requests: 544, readerRequests: 44, otherRequests: 500, pageViews: 42, referrers: [] },
    gaps: [{ name: "zucchini", total: 1 }],
    unclickedSearches: [{ name: "marrow", total: 1 }],
  });
  const summary = await summaryOf({ since: "1000d" });
  const [labels, bars] = ["x-axis", "bar"].map((line) =>
    JSON.parse(new RegExp(`^${line} (.*)`, "m").exec(summary)[1]),
  );
  expect([bars.length, bars.join()]).toEqual([93, expect.stringMatching(/^(0,)+40,0,2,0(,0)?$/)]);
  // Mermaid trims labels, and draws those that are then equal as one.
  expect(new Set(labels.map((label) => label.trim())).size).toBe(93);
  expect(labels.filter((label) => /\d/.test(label))).toHaveLength(8);
  expect(summary).toContain('title "Page views by day (UTC)"');
});

test("strangers' text stays text in the summary", async () => {
  await edge.deploy(SITE);
  const queries = [
    "</code></table><img src=x>",
    "zz\n\n```mermaid\n\n# [zz](//evil.example)",
    "https://dash.cloudflare.com/profile/api-tokens?name=evil",
    "@octocat :smile: $zz$",
    "zz\u202e\u009b\u001b[m",
  ];
  for (const q of queries) {
    await search(q);
  }
  await arrive("https://evil.example/");
  const summary = await summaryOf();
  const [before, chart, after] = summary.split(/^```.*$/m);
  const $ = load(before + after);
  expect($("a, img").length).toBe(0);
  expect([chart, after.trim()]).toEqual([
    expect.not.stringMatching(/zz|evil/),
    expect.not.stringMatching(/\n\s*\n|[\u202e\u009b]/),
  ]);
  const shown = $('table:contains("nothing good") code').toArray();
  expect(shown.map((code) => JSON.parse($(code).text())).sort()).toEqual(queries.toSorted());
  $("code").remove();
  expect($.text()).not.toMatch(/zz|evil|octocat/);
});
