import { randomBytes } from "node:crypto";
import { COPY_KEY, ROOT_KEY, useEdge } from "../../support/edge.js";
import { restoreFixture } from "../../support/old-stores.js";
import { manyPages, page } from "../../support/sites.js";
import { r2Binding } from "../../support/workerd.js";

const edge = useEdge({ env: { REPLICA_WEUR: r2Binding("site-weur") } });
const replica = () => edge.miniflare.getR2Bucket("REPLICA_WEUR");
const status = async () => (await edge.get("/_edge/status")).json;
const FEATURES = ["--ui", "--agents", "--immutable-assets", "--follow-moves"];

/** No two share a byte of their files, so nothing is in a cache. */
function siteOf(more) {
  const word = randomBytes(6).toString("hex");
  return {
    "index.html": page("Home", `<p>marrow ${word}</p>`),
    "a.html": page(`A ${word}`, `<p>leek ${word}</p>`),
    "manual.pdf": randomBytes(600_000),
    ...more,
  };
}

const SPOILERS = {
  overwritten: (bytes) => bytes.map((byte, at) => (at === 300_000 ? ~byte : byte)),
  "cut short": (bytes) => bytes.subarray(0, 100),
  missing: () => undefined,
};

async function spoil(key, how, from = edge.bucket()) {
  const bucket = await from;
  const bytes = SPOILERS[how](new Uint8Array(await (await bucket.get(key)).arrayBuffer()));
  await (bytes ? bucket.put(key, bytes) : bucket.delete(key));
}

/** Deploys the site and then an edit, so that the PDF lies in another pack than the live release. Gives that pack. */
async function deployTwice(site, args = []) {
  await edge.deploy({ ...site, "a.html": page("Draft") }, args);
  const [pack] = await edge.packs();
  await edge.deploy(site, args);
  return pack;
}

describe("a read of a damaged pack", () => {
  test.each(Object.keys(SPOILERS))("that is %s is an error, which is not cached", async (how) => {
    const site = siteOf();
    const pack = await deployTwice(site);
    const bucket = await edge.bucket();
    const sound = new Uint8Array(await (await bucket.get(pack)).arrayBuffer());
    await spoil(pack, how);
    const range = { headers: { range: "bytes=290000-309999" } };
    const answers = [await edge.get("/manual.pdf"), await edge.get("/manual.pdf", range)];
    expect(answers.map((answer) => answer.status)).toEqual([503, 503]);
    await edge.probe();
    await edge.restart();
    expect(await edge.get("/_edge/status")).toMatchObject({
      status: 503,
      json: { ok: false, problems: [expect.stringContaining("missing or damaged")] },
    });

    await (await edge.bucket()).put(pack, sound);
    expect((await edge.get("/manual.pdf")).bytes.equals(site["manual.pdf"])).toBe(true);
    expect(await status()).toMatchObject({ ok: true, problems: [] });
  });

  test("fails for search and llms-full.txt in the release's own pack, and not for a page that its hash proves", async () => {
    // A shard that is read in ranges, and so is not checked by its hash.
    const words = randomBytes(200_000).toString("hex").replace(/.{12}/g, "$& ");
    const long = (at) =>
      page(`Long ${at}`, `<p>${words.slice(at * 20_000, (at + 1) * 20_000)}</p>`);
    const site = siteOf(
      Object.fromEntries(Array.from({ length: 20 }, (_, at) => [`${at}.html`, long(at)])),
    );
    await edge.deploy(site, FEATURES);
    await spoil((await edge.packs())[0], "overwritten");
    for (const path of ["/manual.pdf", "/llms-full.txt"]) {
      expect([path, (await edge.get(path)).status]).toEqual([path, 503]);
    }
    expect(await edge.search("marrow")).toMatchObject({ partial: true, results: [] });
    expect((await edge.get("/a")).text).toContain("leek");
    expect((await edge.run("verify")).report.damaged[0].files).toEqual(
      expect.arrayContaining(["manual.pdf", "(search index)"]),
    );
  });

  test("fails before llms-full.txt begins, whichever of its parts lies there", async () => {
    const site = manyPages(200);
    await edge.deploy(site, ["--agents"]);
    const [first] = await edge.packs();
    await edge.deploy({ ...site, "index.html": page("Another title") }, ["--agents"]);
    const bucket = await edge.bucket();
    await bucket.put(first, new Uint8Array((await bucket.head(first)).size));
    expect((await edge.get("/llms-full.txt")).status).toBe(503);
  });

  test("fails in a version that reuses another's file", async () => {
    const site = siteOf();
    await edge.deploy(site, ["--version", "1"]);
    const [pack] = await edge.packs();
    await edge.deploy({ ...site, "a.html": page("Two") }, ["--version", "2"]);
    await spoil(pack, "overwritten");
    expect((await edge.get("/2/manual.pdf")).status).toBe(503);

    const { warnings } = await edge.deploy(site, ["--version", "2"]);
    expect(warnings).toContainEqual(expect.stringContaining("deploy them again: /1/"));
    expect((await edge.get("/2/manual.pdf")).bytes.equals(site["manual.pdf"])).toBe(true);
    expect((await status()).problems).toEqual([expect.stringContaining("of version 1")]);
  });

  test("is served from a replica, from which a deploy then restores the pack", async () => {
    const site = siteOf();
    const pack = await deployTwice(site, ["--replicas", "weur"]);
    await spoil(pack, "overwritten");
    expect((await edge.get("/manual.pdf")).bytes.equals(site["manual.pdf"])).toBe(true);
    await edge.probe();
    expect(await status()).toMatchObject({
      ok: true,
      problems: [expect.stringContaining("in the primary bucket")],
    });

    const { release } = await status();
    expect(await edge.deploy(site)).toMatchObject({ release });
    expect((await status()).problems).toEqual([]);
    expect(await edge.command("verify")).toMatchObject({ ok: true, releases: 2 });

    await spoil(pack, "cut short", replica());
    await edge.probe({ noCache: true });
    const near = await edge.miniflare.dispatchFetch(`${edge.origin}/manual.pdf`, {
      cf: { continent: "EU", longitude: "2" },
    });
    expect(Buffer.from(await near.arrayBuffer()).equals(site["manual.pdf"])).toBe(true);
    await edge.probe({});
    expect((await status()).problems).toEqual([expect.stringContaining("replica in weur")]);
    await edge.deploy(site);
    expect((await edge.command("verify")).ok).toBe(true);
  });

  test("is recorded once, however often it is asked for, and by however many isolates", async () => {
    await spoil(await deployTwice(siteOf()), "missing");
    await edge.probe();
    await edge.get("/manual.pdf");
    expect((await edge.probe()).writes).toBe(1);
    await edge.restart();
    await Promise.all(Array.from({ length: 10 }, (_, n) => edge.get(`/manual.pdf?${n}`)));
    expect((await edge.probe()).writes).toBe(0);
  });

  test("is answered from the new root, if packs were replaced under the isolate's copy of the old one", async () => {
    const ask = {
      file: async (site) => (await edge.get("/manual.pdf")).bytes.equals(site["manual.pdf"]),
      search: async () => (await edge.search("marrow")).total === 1,
      async mcp() {
        const params = { name: "read_page", arguments: { url: "/a" } };
        const { text } = await edge.get("/_edge/mcp", {
          method: "POST",
          headers: { "content-type": "application/json", accept: "application/json" },
          body: JSON.stringify({ jsonrpc: "2.0", id: 1, method: "tools/call", params }),
        });
        return text.includes("leek");
      },
    };
    for (const [name, isRight] of Object.entries(ask)) {
      const site = siteOf();
      await edge.deploy(site, ["--agents"]);
      const bucket = await edge.bucket();
      const [old, before] = [await edge.packs(), await (await bucket.get(ROOT_KEY)).text()];
      await edge.deploy(site, ["--agents", "--full", "--keep", "1"]);
      const after = await (await bucket.get(ROOT_KEY)).text();
      await bucket.put(ROOT_KEY, before);
      await edge.refresh();
      await bucket.put(ROOT_KEY, after);
      await bucket.delete(old);
      expect([name, await isRight(site)]).toEqual([name, true]);
    }
    expect((await edge.probe()).writes).toBe(0);
  });
});

describe("a deploy", () => {
  test.each([
    ["missing", "no change", {}],
    ["overwritten", "no change", {}],
    ["missing", "an edit elsewhere", { "b.html": page("B") }],
    ["cut short", "an edit elsewhere", { "b.html": page("B") }],
  ])("mends a pack that is %s, with %s, though no read has failed", async (how, _, edit) => {
    const site = siteOf();
    await spoil(await deployTwice(site, FEATURES), how);
    const args = [...FEATURES, "--no-warm"];
    edge.r2.reset();
    await edge.deploy({ ...site, ...edit }, [...args, "--dry-run"]);
    expect(edge.r2.writes()).toEqual([]);

    const { changed, warnings } = await edge.deploy({ ...site, ...edit }, args);
    expect([changed, warnings]).toEqual([true, [expect.stringContaining("afresh")]]);
    expect((await edge.get("/manual.pdf")).bytes.equals(site["manual.pdf"])).toBe(true);
    expect((await edge.search("marrow")).total).toBe(1);
    expect((await edge.command("verify")).ok).toBe(true);
  });

  test("mends a site whose every pack is gone, and clears the status", async () => {
    const site = siteOf();
    await deployTwice(site);
    await (await edge.bucket()).delete(await edge.packs());
    expect((await edge.get("/a")).status).toBe(503);
    expect((await status()).ok).toBe(false);
    await edge.deploy(site);
    expect((await edge.get("/a")).text).toBe(site["a.html"]);
    expect(await status()).toMatchObject({ ok: true, problems: [] });
    expect((await edge.keys()).filter((key) => !key.includes("/packs/"))).toEqual([
      COPY_KEY,
      ROOT_KEY,
    ]);
  });

  test("of a sound site that has not changed makes two reads, side by side", async () => {
    const site = siteOf();
    await deployTwice(site);
    await edge.deploy(siteOf());
    await edge.command("rollback");
    edge.r2.reset();
    const both = Promise.withResolvers();
    edge.r2.intercept = (_, pass) => {
      if (edge.r2.calls.length === 2) {
        both.resolve();
      }
      return both.promise.then(pass);
    };
    expect((await edge.deploy(site)).changed).toBe(false);
    expect(edge.r2.calls.map(({ method }) => method)).toEqual(["GET", "GET"]);
  });

  test("lists one page of a large bucket, and there mends what the Worker failed to read", async () => {
    const site = siteOf();
    await spoil(await deployTwice(site), "missing");
    edge.r2.reset();
    const others = Array.from(
      { length: 999 },
      (_, n) => `<Contents><Key>jekyll-edge/packs/0${n}</Key></Contents>`,
    );
    edge.r2.intercept = async ({ url }, pass) => {
      const reply = await pass();
      const [first] = /<Contents>.*?<\/Contents>/s.exec(reply.body.toString()) ?? [];
      const more =
        "<IsTruncated>true</IsTruncated><NextContinuationToken>x</NextContinuationToken>";
      return url.searchParams.get("prefix") === "jekyll-edge/"
        ? {
            status: 200,
            body: `<ListBucketResult>${more}${first}${others.join("")}</ListBucketResult>`,
          }
        : reply;
    };
    expect([(await edge.deploy(site)).changed, edge.r2.calls.length]).toEqual([false, 2]);
    expect((await edge.get("/manual.pdf")).status).toBe(503);
    expect((await edge.deploy(site)).changed).toBe(true);
    expect((await edge.get("/manual.pdf")).status).toBe(200);
  });

  test("puts back the ETag of a pack that was copied in parts", async () => {
    const site = siteOf();
    const pack = await deployTwice(site);
    const bucket = await edge.bucket();
    const upload = await bucket.createMultipartUpload(pack);
    const bytes = new Uint8Array(await (await bucket.get(pack)).arrayBuffer());
    await upload.complete([await upload.uploadPart(1, bytes)]);
    await edge.deploy(site);
    expect((await edge.get("/manual.pdf")).bytes.equals(site["manual.pdf"])).toBe(true);
    expect(await edge.command("verify")).toMatchObject({ ok: true, releases: 2 });
  });

  test("over a release of format 2 records the ETags of the packs that it reuses", async () => {
    await restoreFixture(edge, "format-2");
    const old = await edge.packs();
    const sowing = page("Sowing", "<p>Sow marrows in May.</p>");
    const deploy = () =>
      edge.deploy({ "index.html": page("Third"), "sowing.html": sowing }, [
        "--version",
        "2",
        "--ui",
        "--url",
        edge.origin,
      ]);
    await deploy();
    const bucket = await edge.bucket();
    for (const key of old) {
      const bytes = Buffer.from(await (await bucket.get(key)).arrayBuffer());
      await bucket.put(key, new Uint8Array(Buffer.concat([bytes, Buffer.from("!")])));
    }
    expect((await deploy()).warnings).toContainEqual(expect.stringContaining("afresh"));
  });
});
