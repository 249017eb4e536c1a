import { bucketText } from "../../support/bucket-text.js";
import { startCloudflare } from "../../support/cloudflare.js";
import { useEdge } from "../../support/edge.js";
import { fragment, include, withSource } from "../../support/fragments.js";
import { reportOf } from "../../support/program.js";
import { s3Error } from "../../support/r2-front.js";
import { manyPages, page, writeSite } from "../../support/sites.js";

const edge = useEdge();
const TEXT = "The quagga lives at number nine, behind the old mill on the river.";
const SECRET = { "people/q/index.html": page("Quagga", `<p>${TEXT}</p>`) };
const siteOf = (edition, more) => ({
  "index.html": page("Home", `<p>Edition ${edition}.</p>${fragment("sidebar")}${fragment("all")}`),
  ...manyPages(3),
  "_fragments/all.html": "{% for one in site.pages %}[{{ one.title }}]{% endfor %}",
  ...more,
});
const deploy = (files, ...args) =>
  edge.deploy(...withSource(files, "--agents", "--follow-moves", "--no-warm", ...args));
const erase = async (...args) => reportOf(await edge.run("erase", args));
const stored = async () => bucketText(await edge.bucket());
const idsOf = async () =>
  (await edge.root()).mounts.map(({ releases }) => releases.map(({ id }) => id));

test("without force it only says what would go, what holds the same text, and what would return", async () => {
  const feed = `<feed><content>&lt;p&gt;${TEXT}&lt;/p&gt;</content></feed>`;
  await deploy(
    siteOf("one", { ...SECRET, "feed.xml": feed, "copy.txt": Object.values(SECRET)[0] }),
  );
  edge.r2.reset();
  const report = await erase("https://example.org/people/q/?from=mail#top", "/typo");
  expect(report).toMatchObject({
    dryRun: true,
    erased: [{ url: "/people/q/", isLive: true }],
    unmatched: ["/typo"],
    returning: ["/people/q/"],
  });
  expect(report.sameText.map(({ url }) => url).sort()).toEqual(["/copy.txt", "/feed.xml"]);
  expect(edge.r2.writes()).toEqual([]);
  expect((await erase("/people/q", "--site", writeSite(manyPages(1)))).returning).toEqual([]);
});

test("a page goes from every release, version and preview, and from the bucket; history stays", async () => {
  await deploy(siteOf("old", SECRET), "--version", "1.0");
  await deploy(siteOf("one", { "q.html": Object.values(SECRET)[0] }), "--version", "2.0");
  await deploy(siteOf("two", SECRET), "--version", "2.0", "--aliases", "latest");
  await deploy(siteOf("three", SECRET), "--version", "2.0", "--preview", "draft");
  const [history, before] = [await idsOf(), await edge.get("/2.0/")];
  expect(before.text.match(/Quagga/g)).toHaveLength(2);
  expect(await stored()).toContain("source: /2.0/people/q/");

  const report = await erase("/latest/people/q.md", "--force");
  expect(report.erased.map(({ url }) => url)).toEqual([
    "/1.0/people/q/",
    "/2.0/people/q/",
    "/2.0/q.html",
    "/2.0/people/q/",
  ]);
  expect(await stored()).not.toMatch(/quagga|people\/q/);
  expect(await idsOf()).toEqual(history);
  for (const headers of [{}, { host: "draft.localhost" }]) {
    for (const url of ["/1.0/people/q/", "/2.0/people/q/", "/2.0/people/q.md", "/2.0/q.html"]) {
      expect((await edge.get(url, { headers })).status).toBe(404);
    }
    expect((await edge.get("/2.0/", { headers })).text).not.toContain("Quagga");
  }
  expect((await edge.search("quagga", { version: "*" })).total).toBe(0);
  expect((await edge.search("number")).total).toBe(3);
  expect((await edge.run("verify")).code).toBe(0);
  await edge.command("rollback", { version: "2.0" });
  expect((await edge.get("/2.0/")).text).toMatch(/Edition one.*\[Page 2\]/s);
});

test("a page that left the history long ago goes from the index and the packs", async () => {
  await deploy(siteOf("one", SECRET));
  await deploy(siteOf("two"), "--keep", "1");
  await edge.command("gc", { grace: "0" });
  expect(await stored()).toContain("quagga");
  expect((await erase("/people/q/", "--force")).unmatched).toEqual(["/people/q/"]);
  expect(await stored()).not.toContain("quagga");
});

test("globs take folders and kinds of file, a large file that stays is not copied, and includes are mended", async () => {
  const files = {
    "a/b/c.pdf": "quagga",
    "keys/deep/one.txt": "quagga",
    "keys/part.html": "quagga",
    "keys/page.html": page("Quagga", include("/note.html")),
    "note.html": "<p>An okapi.</p>",
    "with.html": page("With", `<p>Before ${include("/keys/part.html")}after.</p>`),
    "film.mp4": Buffer.alloc(17 * 1024 * 1024, "\u0001\u0002\u0003"),
  };
  await deploy(siteOf("one", files));
  edge.r2.reset();
  await erase("*.pdf", "/keys/*", "--force");
  expect(Math.max(...edge.r2.writes().map(({ bytes }) => bytes))).toBeLessThan(100_000);
  expect((await edge.get("/film.mp4")).bytes.equals(files["film.mp4"])).toBe(true);
  expect((await edge.get("/with.html")).text).toContain("<p>Before after.</p>");
  expect((await edge.search("okapi")).total).toBe(0);
  expect(await stored()).not.toContain("quagga");
});

test("it refuses to empty a release, and to run with no URL", async () => {
  await deploy(siteOf("one"));
  edge.r2.reset();
  expect((await edge.run("erase", ["/**", "--force"])).stderr).toContain("with no file");
  expect((await edge.run("erase", ["--force"])).stderr).toContain("Say what to erase");
  expect(edge.r2.writes()).toEqual([]);
});

test.each([
  ["a pack", ({ method, key }) => method === "PUT" && key.includes("packs/")],
  ["the root", ({ method, key }) => method === "PUT" && key.endsWith("root.json")],
  ["a deletion", ({ url }) => url.searchParams.has("delete")],
])("stopped at %s, it leaves a whole site, and a second run ends it", async (_, isStopped) => {
  await deploy(siteOf("one", SECRET));
  edge.r2.intercept = (call, pass) => (isStopped(call) ? s3Error(403, "AccessDenied") : pass());
  expect((await edge.run("erase", ["/people/q/", "--force"])).code).toBe(1);
  edge.r2.reset();
  expect((await edge.run("verify")).code).toBe(0);
  await erase("/people/q/", "--force");
  expect(await stored()).not.toContain("quagga");
  expect((await edge.get("/")).text).toContain("Edition one");
});

/** Runs `other` to its end just before the first write of the root goes through. */
function overtakeWith(other) {
  edge.r2.intercept = async ({ method, key }, pass) => {
    if (method === "PUT" && key.endsWith("root.json")) {
      edge.r2.reset();
      await other();
    }
    return pass();
  };
}

test.each([
  ["a deploy overtakes it", (publish, remove) => [remove, publish]],
  ["it overtakes a deploy", (publish, remove) => [publish, remove]],
  [
    "a deploy and gc overtake it",
    (publish, remove) => [remove, () => publish().then(() => edge.command("gc", { grace: "0" }))],
  ],
])("when %s, both take effect", async (_, order) => {
  await deploy(siteOf("one", SECRET));
  const [slow, quick] = order(
    () => deploy(siteOf("two")),
    () => erase("/people/q/", "--force"),
  );
  overtakeWith(quick);
  await slow();
  expect((await edge.get("/")).text).toContain("Edition two");
  expect(await stored()).not.toContain("quagga");
  expect((await edge.run("verify")).code).toBe(0);
  expect(await idsOf()).toEqual([[expect.any(String), expect.any(String)]]);
});

test("on Cloudflare it reaches the replicas, KV and the zone's cache, and fails if a replica is down", async () => {
  const cloudflare = await startCloudflare();
  const run = (verb, ...args) =>
    cloudflare.run(verb, ["--json", "--url", cloudflare.origin, ...args]);
  try {
    const site = writeSite({ ...manyPages(2), ...SECRET });
    reportOf(
      await run("deploy", site, "--kv", "--replicas", "weur", "--domain", "docs.example.com"),
    );
    const kv = await cloudflare.state.kv(cloudflare.state.namespaces[0].id);
    await Promise.all([kv.put("cache/0/copy", "quagga"), kv.put("other", "kept")]);

    cloudflare.r2.intercept = ({ bucket }, pass) =>
      bucket === "docs-weur" ? s3Error(403, "AccessDenied") : pass();
    const failed = await run("erase", "/people/q/", "--force");
    expect([failed.code, failed.stderr]).toEqual([
      1,
      expect.stringContaining("still hold them: weur"),
    ]);
    expect(await bucketText(await cloudflare.bucket("docs-weur"))).toContain("quagga");

    cloudflare.forget();
    reportOf(await run("erase", "/people/q/", "--force"));
    for (const name of ["docs", "docs-weur"]) {
      expect(await bucketText(await cloudflare.bucket(name))).toMatch(
        /^(?!.*quagga).*page number 1/s,
      );
    }
    expect([await kv.get("cache/0/copy"), await kv.get("other")]).toEqual([null, "kept"]);
    expect(JSON.stringify(cloudflare.state.purges)).toMatch(/"je-[a-z\d]+"/);
  } finally {
    await cloudflare.close();
  }
});
