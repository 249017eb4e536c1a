// A large shard is scored only in part. Its best results must be those of scoring every page.
import { gunzipSync } from "node:zlib";
import { runQuery } from "../../../worker-template/src/features/search/engine.ts";
import { parseRequest } from "../../../worker-template/src/features/search/query/request.ts";
import { ShardReader } from "../../../worker-template/src/features/search/shards/shard-reader.ts";
import { useEdge } from "../../support/edge.js";
import { pathOf, randomFrom, shortPage, wordAt } from "../../support/short-pages.js";
import { page, writeSite } from "../../support/sites.js";

const POSTS = 5000;
const LANGUAGES = ["en", "de", "fr", "es"];
const PAGES = POSTS + 600 * LANGUAGES.length;
const EDITED = 60;

const edge = useEdge({ keep: true });
const files = {};
let shards;
const packs = new Map();

const meta = (name, content) => `<meta name="edge:${name}" content="${content}">`;

/** Posts have a shard of their own, and the other pages share one. Some have code, a boost, a tag or another's text. */
function pageAt(number, seed = number % 50 === 7 ? number - 1 : number) {
  const isPost = number < POSTS;
  const head = [
    isPost ? meta("type", "post") + meta("date", `20${10 + (seed % 15)}-03-01`) : "",
    seed % 40 === 0 ? meta("boost", seed % 80 === 0 ? 1.5 : 0.5) : "",
    seed % 9 === 0 ? meta("tag", "garden") : "",
  ];
  const language = isPost ? "en" : LANGUAGES[Math.floor(number / 10) % LANGUAGES.length];
  const code = `<pre><code>${wordAt(30 + (seed % 7))}_${wordAt(40 + (seed % 11))}</code></pre>`;
  return shortPage(seed, head.join(""))
    .replace('lang="en"', `lang="${language}"`)
    .replace("</main>", seed % 3 === 0 ? `${code}$&` : "$&");
}

beforeAll(async () => {
  for (let number = 0; number < PAGES; number++) {
    files[pathOf(number)] = pageAt(number);
  }
  files["gone.html"] = page("Gone", "<p>aardvark</p>", { head: meta("type", "post") });
  const folder = writeSite(files);
  await edge.deploy(folder);
  for (let number = 3; number < EDITED * 100; number += 100) {
    files[pathOf(number)] = pageAt(number, PAGES + number);
    writeSite({ [pathOf(number)]: files[pathOf(number)] }, folder);
  }
  await edge.deploy(writeSite({ "gone.html": page("Gone", "<p>zebra</p>") }, folder));
  const bucket = await edge.bucket();
  const { pack, offset, length } = (await edge.root()).mounts[0].releases[0].blob;
  const stored = await bucket.get(`jekyll-edge/packs/${pack}`, { range: { offset, length } });
  ({ shards } = JSON.parse(gunzipSync(await stored.arrayBuffer())).search);
  for (const key of shards.map(({ blob }) => `jekyll-edge/packs/${blob.pack}`)) {
    packs.set(key, new Uint8Array(await (await bucket.get(key)).arrayBuffer()));
  }
}, 120_000);

/** Asking for more results than there are pages leaves nothing to skip. */
async function rank(parameters, count) {
  const nothing = () => undefined;
  const SITE = {
    get(key, { range: { offset, length } }) {
      const bytes = packs.get(key);
      const arrayBuffer = async () => bytes.slice(offset, offset + length).buffer;
      return { etag: key, size: bytes.length, arrayBuffer };
    },
  };
  const caches = { cacheKey: String, cached: nothing, cache: nothing, keepAlive: nothing };
  const visit = { ...caches, env: { SITE }, request: {}, packEtags: [] };
  const index = {
    readers: shards.map((shard) => new ShardReader(visit, shard)),
    mount: "/",
    synonyms: [[wordAt(33), `${wordAt(45)} ${wordAt(52)}`]],
    language: "en",
  };
  const found = await runQuery(index, parseRequest(new URLSearchParams(parameters)), count);
  return {
    isEstimate: found.isEstimate,
    total: [...found.counts.values()].reduce((a, b) => a + b, 0),
    top: found.hits.slice(0, 30).map(({ tier, score }) => [tier, score]),
  };
}

function queryFrom(random) {
  const pick = (items) => items[Math.floor(random() * items.length)];
  const word = () => wordAt(Math.floor(pick([60, 60, 3000]) ** random() * 1.2 + pick([0, 23])));
  const words = (count) => Array.from({ length: count }, word).join(" ");
  const q = pick([
    () => words(1),
    () => words(2),
    () => `${words(3)} `,
    () => words(8),
    () => `${words(pick([0, 1]))} ${word().slice(0, 3)}`,
    () => `"${words(2)}" ${words(pick([0, 1]))}`,
    () => `${words(2)} -${word()}`,
    () => `${wordAt(pick([30, 31, 32]))}${pick(["_", "-"])}${wordAt(pick([40, 41]))}`,
    () => `add ${wordAt(33)}`,
  ])();
  const filters = [
    { tag: "garden" },
    { kind: "code" },
    { lang: "de" },
    { prefer: "fr" },
    { type: "post" },
  ];
  return { q, ...(random() < 0.4 && pick(filters)) };
}

test("the site has two large shards, with their common words apart, and a small one", () => {
  expect(shards.map(({ documents }) => documents)).toEqual([POSTS + 1, PAGES - POSTS, EDITED + 1]);
  expect(shards.map(({ commonBlocks }) => commonBlocks > 0)).toEqual([true, true, false]);
});

test("the best results are those of a full scoring, and only a total past 1,000 is an estimate", async () => {
  const random = randomFrom(16);
  const errors = [];
  for (let round = 0; round < 150; round++) {
    const query = queryFrom(random);
    const [skipping, full] = [await rank(query, 30), await rank(query, PAGES * 2)];
    expect([query, skipping.top]).toEqual([query, full.top]);
    expect(full.isEstimate).toBe(false);
    if (skipping.isEstimate) {
      expect(full.total).toBeGreaterThan(1000);
      errors.push(Math.abs(skipping.total / full.total - 1));
    } else {
      expect([query, skipping.total]).toEqual([query, full.total]);
    }
  }
  // Blocks were skipped for each of these.
  expect(errors.length).toBeGreaterThan(30);
  expect(Math.max(...errors)).toBeLessThan(0.15);
});

test("the answer says when its total is an estimate", async () => {
  expect(await edge.search(wordAt(23))).toMatchObject({ estimated: true });
  expect((await edge.search(wordAt(2000))).estimated).toBeUndefined();
});

test("a phrase of common words finds the pages that have it", async () => {
  const phrase = `${wordAt(3)} ${wordAt(0)} ${wordAt(2)}`;
  const expected = Object.keys(files).filter((path) =>
    new RegExp(`\\b${phrase}\\b`).test(files[path].replace(/<\/?a\b.*?>/g, "")),
  );
  const found = [];
  for (const page of [1, 2, 3]) {
    found.push(...(await edge.search(`"${phrase}"`, { limit: 100, page })).results);
  }
  const textsOf = (paths) => new Set(paths.map((path) => files[path].replace(/ lang="\w+"/, "")));
  expect(expected.length).toBeGreaterThan(20);
  expect(
    textsOf(found.map(({ url }) => `${url.slice(1).replace(/\.html|#.*/g, "")}.html`)),
  ).toEqual(textsOf(expected));
});

test("a rare word is found, completed and corrected, and one that is gone is not", async () => {
  const [word] = /\b[a-z]{11,}(?<!s|ed|ing)\b/.exec(
    Object.values(files).slice(2000, 2050).join(""),
  );
  const [found] = (await edge.search(word)).results;
  expect(files[`${found.url.slice(1).replace(/\.html|#.*/g, "")}.html`]).toContain(word);
  expect(await edge.search(word.slice(0, -1))).toMatchObject({ results: [{ url: found.url }] });
  expect((await edge.search(word.slice(0, 6) + word.slice(5))).corrected).toBe(word);
  expect([(await edge.search("aardvark")).total, (await edge.search("zebra")).total]).toEqual([
    0, 1,
  ]);
});

test("a large shard lists its longest postings, and a cold query of common words takes two rounds of reads", async () => {
  const posts = shards.find(({ documents }) => documents > POSTS);
  expect(posts.longest.map(([term]) => term)).toContain("the");
  await edge.restart();
  await edge.search("");
  await edge.probe({ noCache: true, delay: 200 });
  const { results } = await edge.search(`${wordAt(30)} of the ${wordAt(400)} `, { type: "post" });
  const { rounds, reads } = await edge.probe({});
  expect([results.length, rounds]).toEqual([10, 2]);
  expect(reads).toBeLessThanOrEqual(13);
});
