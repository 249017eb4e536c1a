import fc from "fast-check";
import { useEdge } from "../support/edge.js";
import { s3Error } from "../support/r2-front.js";
import { page, writeSite } from "../support/sites.js";

const incremental = useEdge();
const clean = useEdge();

const WORDS = [
  "install",
  "installing",
  "installer",
  "theme",
  "themes",
  "fetchUser",
  "café",
  "搜索引擎",
  "the",
  "plugin",
  "plugins",
];
const QUERIES = [
  "install",
  "inst",
  "theme plugin",
  '"the plugin"',
  "plugin -theme",
  "fetch",
  "cafe",
  "引擎",
  "instal",
  "themse",
  "pulgin",
];
const PATHS = [
  "index.html",
  "a.html",
  "a/index.html",
  "a/b.html",
  "2024/01/02/p.html",
  "2025/03/04/q.html",
  "é.html",
  "page2/index.html",
  "part.html",
  "404.html",
  "a.txt",
];
const URLS = [
  "/",
  "/a",
  "/a/",
  "/a/b",
  "/2024/01/02/p",
  "/2025/03/04/q",
  "/%C3%A9",
  "/page2",
  "/page2/",
  "/part",
  "/a.txt",
  "/missing",
];

const text = fc
  .array(fc.constantFrom(...WORDS), { minLength: 1, maxLength: 8 })
  .map((words) => words.join(" "));
const content = fc
  .record({
    title: fc.constantFrom(...WORDS),
    body: text,
    section: text,
    lang: fc.constantFrom("en", "en", "fr"),
    head: fc.constantFrom("", "", "", '<meta name="robots" content="noindex">'),
    includes: fc.boolean(),
  })
  .map(({ title, body, section, includes, ...options }) => (path) => {
    const part =
      includes && path !== "part.html" ? '<esi:include src="/part.html" onerror="continue"/>' : "";
    return page(title, `<p>${body}</p>${part}<h2 id="s">${title}</h2><p>${section}</p>`, options);
  });
const path = fc.constantFrom(...PATHS);
const edit = fc.oneof(
  {
    weight: 5,
    arbitrary: fc.tuple(path, content).map(
      ([at, make]) =>
        (files) =>
          files.set(at, make(at)),
    ),
  },
  path.map((at) => (files) => files.delete(at)),
  path.map((at) => (files) => files.has(at) && files.set(at, `${files.get(at)}<!-- rebuilt -->`)),
  fc.tuple(path, path).map(
    ([from, to]) =>
      (files) =>
        files.has(from) && to !== "part.html" && files.set(to, files.get(from)),
  ),
  fc.constantFrom("/a /a/b 301", "").map((rules) => (files) => files.set("_redirects", rules)),
);

async function observe(edge) {
  const pages = URLS.map(async (url) => {
    const { status, text: body, headers } = await edge.get(url);
    return {
      url,
      status,
      body,
      type: headers["content-type"],
      location: headers.location,
      etag: headers.etag,
    };
  });
  const answers = QUERIES.map(async (query) => ({
    ...(await edge.search(query)),
    responseTime: 0,
    shardsQueried: 0,
  }));
  return { pages: await Promise.all(pages), answers: await Promise.all(answers) };
}

test.each([1, 2])(
  "after any edits, an incremental deploy serves and finds what a clean one does (seed %i)",
  async (seed) => {
    const files = new Map([["keep.txt", "A site is never empty."]]);
    let results = 0;
    for (const edits of fc.sample(fc.array(edit, { minLength: 1, maxLength: 4 }), {
      seed,
      numRuns: 16,
    })) {
      edits.forEach((apply) => apply(files));
      await clean.reset();
      await Promise.all([incremental, clean].map((edge) => edge.deploy(Object.fromEntries(files))));
      const expected = await observe(clean);
      expect(await observe(incremental)).toEqual(expected);
      results += expected.answers.flatMap((answer) => answer.results).length;
    }
    expect(results).toBeGreaterThan(100);
  },
);

test("a site that is read in threads is checked first, and an edit reads its manifest once", async () => {
  const files = Object.fromEntries(
    Array.from({ length: 3000 }, (_, index) => [`${index}.txt`, ""]),
  );
  const folder = writeSite({ ...files, "index.html": page("Home") });
  await clean.deploy(folder);
  writeSite({ "index.html": page("Edited") }, folder);
  clean.r2.reset();
  expect((await clean.deploy(folder)).files).toMatchObject({ changed: 1, unchanged: 3000 });
  // The root and the listing, and the part of a pack that the root says an edit needs.
  expect(clean.r2.calls.filter(({ method }) => method === "GET")).toHaveLength(3);

  writeSite({ "index.html": "<esi:bad/>" }, folder);
  clean.r2.intercept = ({ key }, pass) =>
    key.includes("/packs/") ? s3Error(403, "AccessDenied") : pass();
  expect((await clean.tryDeploy(folder)).stderr).toContain("index.html:1");
});
