import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { useEdge } from "../support/edge.js";
import { SECRETS } from "../support/fragments.js";
import { PROJECT } from "../support/paths.js";
import { page, writeSite } from "../support/sites.js";

// Each folder of fixtures/ is what a release of this program left under jekyll-edge/ in a bucket. It is
// never written again: every later release must serve it, and deploy onto it.

const edge = useEdge({ env: SECRETS });
const FIXTURES = join(PROJECT, "__tests__/fixtures");
const textOf = async (path) => (await edge.refresh(), await edge.get(path)).text;

test.each(readdirSync(FIXTURES))(
  "a store of %s is served whole, rolls back, and takes a deploy",
  async (name) => {
    const folder = join(FIXTURES, name);
    for (const path of readdirSync(folder, { recursive: true }).filter((file) =>
      statSync(join(folder, file)).isFile(),
    )) {
      await (
        await edge.bucket()
      ).put(`jekyll-edge/${path}`, new Uint8Array(readFileSync(join(folder, path))));
    }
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
    expect((await edge.command("deploy", { site, version: "2", ui: true })).files).toMatchObject({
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
