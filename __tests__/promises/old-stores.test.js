import { readdirSync } from "node:fs";
import { bucketText } from "../support/bucket-text.js";
import { matter } from "../support/building.js";
import { useEdge } from "../support/edge.js";
import { ADMIN_TOKEN, SECRETS } from "../support/fragments.js";
import { listen } from "../support/http.js";
import { FIXTURES, restoreFixture } from "../support/old-stores.js";
import { page, writeSite } from "../support/sites.js";

// Each folder of fixtures/ is what a release of this program left under jekyll-edge/ in a bucket. It is
// never written again: every later release must serve it, and deploy onto it.

const edge = useEdge({ env: SECRETS });
const textOf = async (path) => (await edge.refresh(), await edge.get(path)).text;

const restore = (name) => restoreFixture(edge, name);

test("a Worker of the user's own that reads only format 1 stops a deploy of a later one", async () => {
  await restore("format-1");
  const old = await listen(() => ({ status: 200, body: '{"ok":true}' }));
  const args = ["--version", "2", "--no-warm", "--url", old.origin];
  const { code, stderr } = await edge.tryDeploy({ "index.html": "new" }, args);
  old.close();
  expect([code, stderr]).toEqual([1, expect.stringContaining("your Worker reads only format 1")]);
  const unasked = await edge.tryDeploy({ "index.html": "new" }, ["--version", "2"]);
  expect([unasked.code, unasked.stderr]).toEqual([
    1,
    expect.stringContaining("could not be asked"),
  ]);
  expect(await textOf("/2/")).toContain("second edition");
});

test("only a run that has checked production's Worker raises the root's format", async () => {
  await restore("format-1");
  await edge.deploy({ "index.html": "draft" }, ["--version", "2", "--preview", "one"]);
  await edge.command("rollback", { version: "2" });
  await edge.command("gc", { grace: "0" });
  expect((await edge.root()).format).toBe(1);
  await edge.deploy({ "index.html": "new" }, ["--version", "2", "--url", edge.origin]);
  expect((await edge.root()).format).toBe(3);
});

test.each(readdirSync(FIXTURES))(
  "a store of %s is served whole, rolls back, and takes a deploy",
  async (name) => {
    await restore(name);
    expect(await edge.command("verify")).toMatchObject({ ok: true, releases: 3 });
    expect(await textOf("/2/")).toMatch(
      /second edition.*<footer>Menu<\/footer>.*Ann leads.*edge-sidebar.*Sowing.*client\.js/,
    );
    expect(await textOf("/1/")).toContain("old version");
    expect((await edge.get("/2/old")).headers.location).toBe("/2/sowing.html");
    expect((await edge.get("/latest/sowing")).headers).toMatchObject({ location: "/2/sowing" });
    expect((await edge.get("/2/sowing")).headers).toMatchObject({ "x-garden": "yes" });
    const found = async (q) => (await edge.search(q)).results.map(({ url }) => url);
    expect([await found("marrows"), await found("first")]).toEqual([["/2/sowing.html"], []]);

    await edge.command("rollback", { version: "2" });
    expect(await textOf("/2/")).toContain("first edition");
    const site = writeSite({
      "index.html": page("Home", "<p>third edition</p>"),
      "sowing.html": page("Sowing", "<p>Sow marrows in May.</p>"),
    });
    expect(
      (await edge.command("deploy", { site, version: "2", ui: true, url: edge.origin })).files,
    ).toMatchObject({
      added: 0,
      changed: 1,
      unchanged: 1,
    });
    await edge.command("gc", { grace: "0" });
    expect([await textOf("/2/"), await found("marrows")]).toEqual([
      expect.stringContaining("third edition"),
      ["/2/sowing.html"],
    ]);
    expect((await edge.command("verify")).ok).toBe(true);
  },
);

test("a store of format 2 keeps its Markdown, assets' names, popularity, blocks and stencils", async () => {
  await restore("format-2");
  expect(await textOf("/2/")).toMatch(
    /site\.css\?edge=\w+.*edge-popular"><li><a href="\/2\/sowing.html"/,
  );
  expect(await textOf("/2/sowing.md")).toContain("Sow marrows in May.");
  expect(await textOf("/2/llms.txt")).toContain("[Sowing]");
  for (const [name, title] of [
    ["2026-03-02-frost", "Frost"],
    ["2026-03-03-thaw", "Thaw"],
  ]) {
    await edge.get(`/_edge/content?version=2&path=_posts/${name}.md`, {
      method: "PUT",
      headers: { authorization: `Bearer ${ADMIN_TOKEN}` },
      body: matter("Cover the beds.\n\nThen sow.\n", { layout: "post", title }),
    });
    expect(await textOf(`/2/news/${title.toLowerCase()}/`)).toContain(
      `<h1>${title}</h1><p>Cover the beds.</p>\n\n<p>Then sow.</p>`,
    );
  }
});

test.each(readdirSync(FIXTURES))(
  "a page is erased from a store of %s, and the rest stays",
  async (name) => {
    await restore(name);
    const args = ["/sowing", "--force", "--url", edge.origin];
    expect((await edge.run("erase", args)).report.erased.length).toBeGreaterThan(0);
    expect(await bucketText(await edge.bucket())).not.toContain("sow marrows");
    expect(await edge.command("verify")).toMatchObject({ ok: true, releases: 3 });
    expect(await textOf("/2/")).toMatch(
      /second edition.*<footer>Menu<\/footer>.*Ann leads.*client\.js/,
    );
    expect([(await edge.get("/2/sowing")).status, (await edge.search("edition")).total]).toEqual([
      404, 1,
    ]);
    await edge.command("rollback", { version: "2" });
    expect(await textOf("/2/")).toContain("first edition");
  },
);

test("of two posts in the fast lane, one is erased and the other stays", async () => {
  await restore("format-2");
  const put = (title) =>
    edge.get(`/_edge/content?version=2&path=_posts/2026-03-03-${title}.md`, {
      method: "PUT",
      headers: { authorization: `Bearer ${ADMIN_TOKEN}` },
      body: matter(`All about the ${title}.\n`, { layout: "post", title }),
    });
  await put("thaw");
  await put("quagga");
  const { report } = await edge.run("erase", ["/news/quagga/", "--force", "--url", edge.origin]);
  expect(report.erased).toMatchObject([{ url: "/2/news/quagga/" }]);
  expect(await bucketText(await edge.bucket())).not.toContain("quagga");
  // With nothing in memory or in a cache, the post's stencil must come from the new packs.
  await edge.restart();
  await edge.probe({ noCache: true });
  await put("hail");
  expect(await textOf("/2/news/thaw/")).toContain("All about the thaw.");
  expect(await textOf("/2/news/hail/")).toContain("All about the hail.");
  expect((await edge.get("/2/news/quagga/")).status).toBe(404);
});
