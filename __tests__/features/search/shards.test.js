import { createHash, randomBytes } from "node:crypto";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { gunzipSync } from "node:zlib";
import { withSpool } from "../../../src/base/spool.ts";
import { NewShards } from "../../../src/features/search/new-shards.ts";
import { RunMaker } from "../../../src/features/search/run.ts";
import { packKey } from "../../../src/shared/format/blob.ts";
import { extractPage, pageText } from "../../../src/site/page/extract.ts";
import { PackWriter } from "../../../src/store/pack-writer.ts";
import { useEdge } from "../../support/edge.js";
import { pathOf, shortPage } from "../../support/short-pages.js";
import { manyPages, page, writeSite } from "../../support/sites.js";

const edge = useEdge({ env: { KV: { type: "kv", id: "cache" } } });

async function liveShards() {
  const { pack, offset, length } = (await edge.root()).mounts[0].releases[0].blob;
  const stored = await (
    await edge.bucket()
  ).get(`jekyll-edge/packs/${pack}`, { range: { offset, length } });
  return JSON.parse(gunzipSync(await stored.arrayBuffer())).search.shards;
}

/** Text that no earlier test has left in a cache. */
const unique = () => randomBytes(300).toString("hex").replace(/.{6}/g, "$& ");
const comparable = async (query) => ({
  ...(await edge.search(query, { limit: 30 })),
  responseTime: 0,
  shardsQueried: 0,
});

async function coldReads(query) {
  await edge.restart();
  await edge.probe({ noCache: true, noKv: true });
  await edge.search("");
  await edge.probe();
  await edge.search(query);
  return (await edge.probe({})).reads;
}

test("one added page writes one small shard", async () => {
  const files = manyPages(500, unique);
  await edge.deploy(files);
  const report = await edge.deploy({ ...files, "new.html": page("New", "<p>aardvark</p>") });
  expect(report.search).toEqual({ indexed: 1, shardsWritten: 1 });
  const [large, small] = await liveShards();
  expect([large.documents, small.documents]).toEqual([500, 1]);
  expect(small.blob.size).toBeLessThan(1000);
  expect(await edge.search("aardvark")).toMatchObject({ total: 1, shardsQueried: 2 });
});

test("after 200 one-page deploys, shards and reads are bounded, and results are those of a clean index", async () => {
  const animals = ["otter", "otters", "ottoman", "badger", "badgers", "heron", "marten"];
  const body = (seed) =>
    `<p>${[2, 3, 5, 11].map((step) => animals[(seed * step + (seed >> 3)) % animals.length]).join(" ")} word${seed}</p>`;
  const folder = writeSite(manyPages(100, body));
  await edge.deploy(folder);
  let most = 0;
  for (let deploy = 0; deploy < 200; deploy++) {
    writeSite(
      { [`p${(deploy * 37) % 160}.html`]: page(`Edit ${deploy}`, body(deploy + 1000)) },
      folder,
    );
    expect((await edge.deploy(folder)).search.indexed).toBe(1);
    most = Math.max(most, deploy % 7 === 0 ? (await liveShards()).length : 0);
  }
  expect(most).toBeLessThanOrEqual(5);
  expect(await coldReads("otter badger")).toBeLessThanOrEqual(5);

  const queries = [
    "otter",
    "ott",
    "word1",
    "word10",
    "badgre heron",
    '"otter badger"',
    "heron -marten",
    "where does the otter meet a heron and a badger",
  ];
  const incremental = await Promise.all(queries.map(comparable));
  await edge.deploy(folder, ["--full"]);
  expect(await liveShards()).toHaveLength(1);
  expect(await Promise.all(queries.map(comparable))).toEqual(incremental);
  expect(incremental.every(({ total }) => total > 0)).toBe(true);
}, 240_000);

test("a large collection has a shard of its own, which a filtered query skips", async () => {
  const post = (index) => [
    `2024/01/02/${index}.html`,
    page(`Post ${index}`, `<p>aardvark ${unique()}</p>`),
  ];
  await edge.deploy({
    ...Object.fromEntries(Array.from({ length: 1000 }, (_, index) => post(index))),
    "about.html": page("About", "aardvark"),
  });
  expect(await edge.search("aardvark")).toMatchObject({ total: 1001, shardsQueried: 2 });
  expect(await edge.search("aardvark", { type: "page" })).toMatchObject({
    total: 1,
    shardsQueried: 1,
  });
  expect(await coldReads("aardvrak post 1 2 3 4 5 a b c d e f")).toBeLessThanOrEqual(24);
});

test("an unreadable shard makes a partial answer, which is not cached", async () => {
  const files = manyPages(3, () => `aardvark ${unique()}`);
  await edge.deploy(files);
  await edge.deploy({ ...files, "new.html": page("New", `aardvark ${unique()}`) });
  await edge.probe({ failing: (await liveShards())[0].blob.pack });
  expect(await edge.get("/_edge/search?q=aardvark")).toMatchObject({
    status: 200,
    headers: { "cache-control": "no-store" },
    json: { partial: true, total: 1 },
  });

  await edge.probe({});
  const whole = await edge.search("aardvark");
  expect([whole.partial, whole.total]).toEqual([undefined, 4]);
});

test.each([
  ["the Cache API", { noKv: true }],
  ["KV, in another data centre", { noCache: true }],
])("answers and blocks come from memory, and in a new isolate from %s", async (_, faults) => {
  // An isolate that has seen KV fail leaves it alone for a while.
  await edge.restart();
  await edge.deploy(manyPages(3, () => `aardvark zebra ${unique()}`));
  const readsFor = async (query) => {
    await edge.search("");
    await edge.probe();
    expect((await edge.search(query)).total).toBe(3);
    return edge.probe();
  };
  await edge.probe(faults);
  expect((await readsFor("aardvark")).reads).toBe(1);
  expect(await readsFor("aardvark")).toMatchObject({ reads: 0, cacheCalls: 0 });

  await edge.restart();
  await edge.probe(faults);
  expect(await readsFor("aardvark")).toMatchObject({ reads: 0 });
  expect(await readsFor("zebra")).toMatchObject({ reads: 0 });
});

test("a new release has new answers, and KV failing is no error", async () => {
  await edge.probe({ noKv: true });
  await edge.deploy({ "a.html": page("A", `aardvark ${unique()}`) });
  expect((await edge.search("aardvark")).total).toBe(1);
  await edge.deploy({ "a.html": page("A", unique()) });
  expect((await edge.search("aardvark")).total).toBe(0);
});

test("an index too large to hold waits on disk, and is stored as the one shard that a small one would be", async () => {
  const stored = new Map();
  const put = async (key, body) => {
    stored.set(key, await buffer(body.open?.() ?? Readable.from([body])));
  };
  const shardOf = (megabytes) =>
    withSpool(async (nextSpool) => {
      const packs = new PackWriter({ put }, `series${megabytes}`);
      const shards = new NewShards((pieces) => packs.addPieces(pieces), nextSpool);
      const waiting = [];
      for (let first = 0; first < 90; first += 30) {
        const maker = new RunMaker();
        for (let number = first; number < first + 30; number++) {
          maker.add(
            pageText(extractPage(Buffer.from(shortPage(number)), pathOf(number)).content).text,
          );
        }
        await shards.add(
          maker
            .finish()
            .map((run) => ({ ...run, text: new Uint8Array(first < 60 ? megabytes << 20 : 0) })),
        );
        waiting.push(shards.waiting.length);
      }
      const [shard, ...others] = await shards.finish();
      await packs.finish();
      const bytes = stored.get(packKey(shard.blob.pack));
      expect([others, createHash("sha256").update(bytes).digest("hex")]).toEqual([
        [],
        shard.blob.hash,
      ]);
      return { waiting, index: bytes.subarray(0, shard.textStart).toString("base64") };
    });
  const [small, large] = [await shardOf(0), await shardOf(16)];
  expect([small.waiting, large.waiting]).toEqual([
    [1, 2, 3],
    [1, 0, 1],
  ]);
  expect(large.index).toBe(small.index);
});

test("a query reads its shards at the same time", async () => {
  const files = manyPages(20, unique);
  for (let round = 0; round < 3; round++) {
    files[`new${round}.html`] = page(`New ${round}`, `<p>aardvark ${unique()}</p>`);
    await edge.deploy(files);
  }
  await edge.restart();
  await edge.search("");
  await edge.probe({ delay: 100, noCache: true, noKv: true });
  expect((await edge.search("aardvark")).shardsQueried).toBe(3);
  expect((await edge.probe({})).mostAtOnce).toBeGreaterThanOrEqual(3);
});

test("a language with many pages has shards of its own, and its own stop words", async () => {
  const german = (title, text) => page(title, `<p>${text}</p>`, { lang: "de" });
  const files = Object.fromEntries(
    Array.from({ length: 1000 }, (_, index) => [
      `de/${index}.html`,
      german(`Seite ${index}`, "und oder"),
    ]),
  );
  await edge.deploy({
    ...files,
    "de/a.html": german("Beet", "Kompost"),
    "en.html": page("Compost"),
  });
  const answer = await edge.search("kompost und oder", { lang: "de" });
  expect([answer.shardsQueried, (await edge.search("seite")).shardsQueried]).toEqual([1, 2]);
  expect(answer.results.map(({ url }) => url)).toEqual(["/de/a.html"]);
});

test("text that was compressed with a preset is shown, and survives a merge with text that was not", async () => {
  const body = (n) =>
    `<p>Bed w${n}q is dug in the autumn, and left rough so that the frost of winter ${n} can break it up.</p>`;
  const site = manyPages(700, body);
  await edge.deploy(site);
  expect((await liveShards())[0].presetStart).toBeGreaterThan(0);
  const excerpt = async () => (await edge.search("w7q")).results[0].excerpt;
  expect(`<p>${await excerpt()}</p>`).toBe(body(7));

  await edge.deploy({ ...manyPages(300, body), "new.html": page("New", "<p>aardvark</p>") }, [
    "--force",
  ]);
  expect(await liveShards()).toMatchObject([{ documents: 301, presetStart: expect.any(Number) }]);
  expect([`<p>${await excerpt()}</p>`, (await edge.search("aardvark")).results[0].excerpt]).toEqual(
    [body(7), "aardvark"],
  );
});
