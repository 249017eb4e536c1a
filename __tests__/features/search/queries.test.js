import fc from "fast-check";
import { useEdge } from "../../support/edge.js";
import { manyPages, page } from "../../support/sites.js";

const edge = useEdge({ keep: true });
const names = async (...args) =>
  (await edge.search(...args)).results.map(({ url }) => url.replace(/^.*\/|\.html.*/g, ""));
const meta = (fields) => ({
  head: Object.entries(fields)
    .map(([name, value]) => `<meta name="edge:${name}" content="${value}">`)
    .join(""),
});
const text = (body, options) => page("Notes", `<p>${body}</p>`, options);
const filler = "Other matters fill this space. ".repeat(12);

const PAGES = {
  cpp: text("Bindings for C++ are generated."),
  c: text("Bindings for C are generated. C is old, and C is small."),
  method: text(`<code>Client.fetchUser()</code> gives the account. ${filler}`),
  methodWords: text("The client can fetch a user. A client may fetch each user again."),
  snake: text(`Set <code>max_retry_count</code> to limit it. ${filler}`),
  snakeWords: text("The max retry count is the max count of each retry."),
  flag: text(`Pass <code>--dry-run</code> or <code>-v</code>. ${filler}`),
  flagWords: text("A dry run is a run that is dry."),
  lower: text("Written in javascript."),
  chinese: text("这是一个全文搜索引擎的文档"),
  japanese: text("東京でデータベースを設定する方法"),
  katakana: text("データを保存する"),
  korean: text("한국어 검색을 지원합니다"),
  russian: text("Настройка серверов описана здесь"),
  thai: text("การค้นหาภาษาไทย"),
  accents: text("Un café à Zürich, Straße ＦＵＬＬ"),
  english: text("Publishing happily with policies"),
  german: text("Die Häuser und Zeitungen", { lang: "de" }),
  french: text("Les chevaux mangeaient", { lang: "fr-CA" }),
  inTitle: page("Walrus", `<p>${filler}</p>`),
  inHeading: page("Notes", `<h2 id="w">Walrus</h2><p>${filler}</p>`),
  inBody: text(`walrus ${filler}`),
  narwhal: text(`narwhal ${filler}`),
  otherNarwhal: text(`narwhal ${filler}`).replace("Notes", "Remarks"),
  "plain-narwhal": text(`elsewhere ${filler}`),
  exact: text("testing harness"),
  stemmed: text("tested harness"),
  near: text(`purple giraffe ${filler}`),
  far: text(`purple ${filler} giraffe`),
  reversed: text(`giraffe purple ${filler}`),
  onlyOne: page("Giraffe", "<p>giraffe giraffe giraffe</p>"),
  boosted: text("quokka and a few more words", meta({ boost: 3 })),
  unboosted: text("quokka"),
  newPost: text("pangolin", meta({ type: "post", date: "2026-01-01", tag: "Release Notes" })),
  oldPost: text("pangolin", meta({ type: "post", date: "2019-01-01", tag: "Café" })),
  datedGuide: text("pangolin", meta({ type: "guides", date: "2026-06-01" })),
  configure: text("The configuration of kubernetes needs continuous integration."),
  short: text("Our k8s cluster runs CI nightly."),
  hamlet: text("To be or not to be, that is the question."),
  scrambled: text("Be not to or be to."),
  object: text("The constructor sets __proto__ and toString."),
  markup: text("Escape &lt;script&gt;alert(1)&lt;/script&gt; 😀 with care, says the okapi."),
  sections: page(
    "Setup",
    `<p>Lemurs install things.</p><h2 id="linux">Linux</h2><p>Lemurs install by apt.</p><h2 id="windows">Windows</h2><p>${filler} Lemurs install by hand. ${filler}</p>`,
  ),
};

beforeAll(() => {
  const files = Object.entries(PAGES).map(([name, html]) => [`${name}.html`, html]);
  const paged = manyPages(45, (index) => `<p>${"tapir ".repeat((index % 7) + 1)}</p>`);
  return edge.deploy({ ...Object.fromEntries(files), ...paged }, [
    "--synonyms",
    "k8s, Kubernetes\r\nci, continuous integration",
  ]);
});

test.each([
  ["C++", ["cpp", "c"]],
  ["C", ["c", "cpp"]],
  ["Client.fetchUser()", ["method", "methodWords"]],
  ["fetchUser", ["method", "methodWords"]],
  ["max_retry_count", ["snake", "snakeWords"]],
  ["--dry-run", ["flag", "flagWords"]],
  ["walrus", ["inTitle", "inHeading", "inBody"]],
  ["testing", ["exact", "stemmed"]],
  ["tested", ["stemmed", "exact"]],
  ["purple giraffe", ["near", "reversed", "far", "onlyOne"]],
  ["quokka", ["boosted", "unboosted"]],
  ["pangolin", ["datedGuide", "newPost", "oldPost"]],
  ["kubernetes", ["configure", "short"]],
  ["k8s", ["short", "configure"]],
  ["continuous integration", ["configure", "short"]],
])("%s ranks %j", async (query, expected) => {
  expect(await names(query)).toEqual(expected);
});

test.each([
  ["fetchuser", ["method"]],
  ["retry", ["snake", "snakeWords"]],
  ["-v", ["flag"]],
  ["JavaScript", ["lower"]],
  ["搜索", ["chinese"]],
  ["搜索引擎", ["chinese"]],
  ["档", ["chinese"]],
  ["データベース", ["japanese"]],
  ["東京", ["japanese"]],
  ["검색", ["korean"]],
  ["СЕРВЕР", ["russian"]],
  ["настройки", ["russian"]],
  ["ค้นหา", ["thai"]],
  ["cafe zurich strasse full", ["accents", "oldPost"]],
  ["publish policy", ["english"]],
  ["haus zeitung", ["german"]],
  ["cheval", ["french"]],
  ["configur", ["configure"]],
  ["max_ret", ["snake", "snakeWords"]],
  ["the okapi", ["markup"]],
  ['"purple giraffe"', ["near"]],
  ["“to be or not to be”", ["hamlet"]],
  ['"tested harness', ["stemmed"]],
  ["giraffe -purple", ["onlyOne"]],
  ['purple -"purple giraffe"', ["far", "reversed"]],
  ["bindings -C++", ["c"]],
  ["constructor", ["object"]],
  ["__proto__", ["object"]],
])("%s finds %j, with no correction", async (query, expected) => {
  const answer = await edge.search(query);
  expect([(await names(query)).sort(), answer.corrected]).toEqual([expected.sort(), undefined]);
});

test("a word in the URL counts, and lifts a page that also has it in its text", async () => {
  const found = await names("narwhal");
  expect(found).toContain("plain-narwhal");
  expect(found[0]).toBe("narwhal");
});

test("only the last word is completed, and a long question needs only some of its words", async () => {
  expect(await names("oka zzz")).toEqual([]);
  expect(
    (
      await names(
        "how would I go about telling somebody which harness is best for testing in the zoo",
      )
    )[0],
  ).toBe("exact");
});

test.each([
  ["walrsu", "walrus"],
  ["qokka", "quokka"],
  ["bangolin", "pangolin"],
  ["angolin", "pangolin"],
  ["Confgiuratoin", "Configuration"],
  ["purpel giraffe", "purple giraffe"],
  ["confgura", "configuration"],
  ["fetchUsre", "fetchUser"],
  ["настрйока", "настройка"],
])("%s is corrected to %s, and the answer says so", async (query, corrected) => {
  expect(await edge.search(query)).toMatchObject({
    query,
    corrected,
    results: (await edge.search(corrected)).results,
  });
});

test.each(["k9s", "wlr", "wlaruz", '"walrsu"'])("%s is not corrected", async (query) => {
  expect(await edge.search(query)).toMatchObject({ total: 0, results: [] });
});

test("a page is listed once, by its best section, with offsets into a plain excerpt", async () => {
  const { results } = await edge.search("lemur install windows");
  expect(results).toMatchObject([
    {
      url: "/sections.html#windows",
      title: "Setup",
      section: "Windows",
      sectionHighlights: [[0, 7]],
    },
  ]);
  const [{ excerpt, highlights }] = results;
  expect(highlights.map((range) => excerpt.slice(...range))).toEqual(["Lemurs", "install"]);
  expect(excerpt).toMatch(/^….{100,180}…$/);

  const [escaped] = (await edge.search("okapi")).results;
  expect(escaped.excerpt).toContain("<script>alert(1)</script> 😀");
  expect(escaped.excerpt.slice(...escaped.highlights[0])).toBe("okapi");
});

test("filters narrow, and types are counted", async () => {
  expect((await edge.search("pangolin")).counts).toEqual({ post: 2, guides: 1 });
  expect(await names("pangolin", { type: "Guides" })).toEqual(["datedGuide"]);
  expect(await names("pangolin", { type: "guides,post" })).toHaveLength(3);
  expect(await names("pangolin", { tag: "cafe" })).toEqual(["oldPost"]);
  expect(await names("pangolin", { tag: "release notes", type: "post" })).toEqual(["newPost"]);
  expect(await names("chevaux walrus", { lang: "fr" })).toEqual(["french"]);
  expect(await edge.search("pangolin", { type: "__proto__" })).toMatchObject({
    total: 0,
    shardsQueried: 0,
  });
});

test("pages of results follow each other with no gap, repeat or rise in score", async () => {
  const whole = await edge.search("tapir", { limit: 100 });
  const pages = await Promise.all(
    [1, 2, 3, 4, 5, 6, 7, 8].map((page) => edge.search("tapir", { limit: 7, page })),
  );
  expect(whole.total).toBe(45);
  expect(pages.flatMap(({ results }) => results)).toEqual(whole.results);
  for (const { results } of [whole, await edge.search("purple giraffe")]) {
    const scores = results.map(({ score }) => score);
    expect(scores).toEqual(scores.toSorted((a, b) => b - a));
  }
});

test.each([
  [{ limit: "0" }, "limit must be a whole number from 1 to 100"],
  [{ limit: "101" }, "limit must be"],
  [{ limit: "ten" }, "limit must be"],
  [{ page: "-1" }, "page must be"],
  [{ kind: "poem" }, "kind must be one of concept, api, code, error"],
  [{ q: "a".repeat(1001) }, "longer than 1000 characters"],
])("a bad request is a 400 that says why: %#", async (parameters, message) => {
  expect(
    await edge.get(`/_edge/search?${new URLSearchParams({ q: "walrus", ...parameters })}`),
  ).toMatchObject({ status: 400, json: { error: expect.stringContaining(message) } });
});

test("no query is a syntax error", async () => {
  const piece = fc.constantFrom(
    '"',
    "-",
    "--",
    " ",
    " ",
    "*",
    "~",
    ":",
    "(",
    "\\",
    ".",
    "_",
    "+",
    "#",
    "\0",
    "\u0301",
    "\u00ad",
    "😀",
    "𠮷",
    "搜",
    "ß",
    "İ",
    "walrus",
    "the",
    "fetchUser",
    "k8s",
    "walrsu",
  );
  const random = fc.oneof(
    fc.array(piece, { maxLength: 12 }).map((pieces) => pieces.join("")),
    fc.string({ unit: "binary" }),
  );
  const long = [
    "a".repeat(1000),
    "the ".repeat(250),
    "a.".repeat(500),
    "搜索".repeat(500),
    "😀".repeat(1000),
    '"a b" -c '.repeat(100),
    Object.keys(PAGES).join(" "),
  ];
  for (const q of ["", "~", '"', "a:b", ...long, ...fc.sample(random, { seed: 7, numRuns: 300 })]) {
    const { status, json } = await edge.get(`/_edge/search?${new URLSearchParams({ q })}`);
    expect([q, status, json.partial, json.results.every(({ score }) => score > 0)]).toEqual([
      q,
      200,
      undefined,
      true,
    ]);
  }
});
