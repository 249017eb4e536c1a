import { join } from "node:path";
import { useEdge } from "../../support/edge.js";
import { PROJECT } from "../../support/paths.js";
import { jekyllBuild, page, writeSite } from "../../support/sites.js";

const edge = useEdge();
const urls = async (...args) => (await edge.search(...args)).results.map(({ url }) => url).sort();
const first = async (...args) => (await edge.search(...args)).results[0];
const html = (body, head = "") =>
  `<html><head><title>Guide | Site</title>${head}</head><body>${body}</body></html>`;

test("content is found in any theme, without what surrounds it", async () => {
  const content = "<h1>Guide</h1><p>wanted words of the page</p>";
  const themes = {
    main: `<div>noise</div><main>${content}<nav>noise</nav><script>noise</script></main><div>noise</div>`,
    role: `<div>noise</div><div role="main">${content}</div>`,
    article: `<div>noise</div><article><header>${content}</header><footer>noise</footer></article>`,
    named: `<div>noise</div><div id="content">${content}</div>`,
    bare: `<header>noise</header><ul class="menu"><li>noise</ul><aside>noise</aside>${content}<div id="footer">noise</div><style>noise</style>`,
    wrapped: `<div class="sidebar"><p>noise</p><main>${content}</main></div>`,
    pagefind: `<main><p>noise</p><div data-pagefind-body>${content}<p data-pagefind-ignore>noise</p></div></main>`,
    marked: `<main><p>noise</p><span data-search-body>wanted <b data-search-ignore>noise</b></span></main>`,
    docbook: `<div id="banner">noise</div><div class="sidebar"><p>${"noise ".repeat(20)}</p></div><p>${"Some prose. ".repeat(9)}</p><div class="sidebar"><p>wanted ${"in a box ".repeat(12)}</p></div><div class="sidebar"><a href="/">noise</a></div>`,
    extras: `<main>${content}<a role="button">noise</a><h2 id="table-of-contents">noise</h2><div class="article__section-navigator">noise</div><div class="related">noise</div></main>`,
    callout: `<main><h1>Guide</h1><h2 id="menu">Menu</h2><aside class="note">wanted</aside></main>`,
  };
  await edge.deploy(
    Object.fromEntries(
      Object.entries(themes).map(([name, body]) => [
        `${name}.html`,
        html(body, `<meta name="edge:tag" content="${name}">`),
      ]),
    ),
  );
  expect((await edge.search("wanted")).total).toBe(Object.keys(themes).length);
  expect(await urls("noise")).toEqual([]);
  expect((await first("page")).title).toBe("Guide");
});

test("selectors choose the content, and changing them indexes the site again", async () => {
  const files = {
    "a.html": html(
      '<main>outside<div class="doc">inside &amp;lt; <p class="ad">advert</p></div></main>',
    ),
    "b.html": page("B", "outside"),
  };
  await edge.deploy(files);
  expect(await urls("outside")).toEqual(["/a.html", "/b.html"]);

  const report = await edge.deploy(files, [
    "--search-include",
    ".doc\n#other",
    "--search-exclude",
    ".ad",
  ]);
  expect(report).toMatchObject({ files: { unchanged: 2 }, search: { indexed: 2 } });
  expect([await urls("outside"), await urls("advert"), (await first("inside")).excerpt]).toEqual([
    ["/b.html"],
    [],
    "inside &lt;",
  ]);
  expect(await edge.tryDeploy(files, ["--search-include", "div["])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('search-include is "div["'),
  });
});

test("stubs, opt-outs, copies and the 404 page are not listed", async () => {
  const body = "<p>aardvark</p>";
  await edge.deploy({
    "index.html": page("Home", body),
    "stub.html": page("Redirecting", body, {
      head: '<meta http-equiv="refresh" content="0; url=/">',
    }),
    "hidden.html": page("Hidden", body, { head: '<meta name="ROBOTS" content="NOINDEX, follow">' }),
    "opted.html": page("Opted", body, { head: '<meta name="edge:search" content="false">' }),
    "page2/index.html": page("Home", body),
    "blog/page/3/index.html": page("Blog", body),
    "404.html": page("Lost", body),
    "book/page1/index.html": page("One", body),
    "book/page2/index.html": page("Two", body),
  });
  expect(await urls("aardvark")).toEqual(["/", "/book/page1/", "/book/page2/"]);
});

test("a result links to its section, wherever the theme puts the anchor", async () => {
  await edge.deploy({
    "a.html": page(
      "Guide",
      `<p>opening</p><h2 id="own">Own <a class="headerlink" href="#own">¶</a></h2><p>alpha</p>
       <h2><a name="inner"></a>Inner</h2><p>bravo</p>
       <section id="outer"><div><h3>Outer</h3></div><p>charlie</p></section>
       <dl><dt id="max_size">max_size</dt><dd>delta</dd></dl>
       <h2>None</h2><p>echo</p><h2 id="é f">Encoded</h2><p>${"Filler sentence. ".repeat(3000)} foxtrot</p>`,
    ),
  });
  for (const [word, anchor, section] of [
    ["opening", "", ""],
    ["alpha", "#own", "Own"],
    ["bravo", "#inner", "Inner"],
    ["charlie", "#outer", "Outer"],
    ["delta", "#max_size", "max_size"],
    ["echo", "", "None"],
    ["foxtrot", "#%C3%A9%20f", "Encoded"],
  ]) {
    expect(await first(word)).toMatchObject({
      url: `/a.html${anchor}`,
      title: "Guide",
      section,
      excerpt: expect.stringContaining(word),
    });
  }
});

test("prose, API names, code and errors are told apart", async () => {
  await edge.deploy({
    "concept.html": page("A", "<p>Each request has a timeout.</p>"),
    "api.html": page("B", "<p>Call <code>Client.timeout()</code>.</p>"),
    "code.html": page("C", "<pre><code><span>let</span> timeout = 5;\nrun();</code></pre>"),
    "error.html": page("D", "<pre>$ run\n<span>NetworkError</span>: timeout after 5 s</pre>"),
  });
  for (const kind of ["concept", "api", "code", "error"]) {
    expect((await edge.search("timeout", { kind })).results).toMatchObject([
      { url: `/${kind}.html`, kind },
    ]);
  }
  expect(await urls("timeout", { kind: "api,error" })).toEqual(["/api.html", "/error.html"]);
});

test("type, date, language and tags are read from what themes and jekyll-seo-tag write", async () => {
  const article = (time) =>
    `<meta property="og:type" content="article"><meta property="article:published_time" content="${time}">`;
  await edge.deploy({
    "hello/index.html": page(
      "Hello",
      '<p>alpha</p><footer><a rel="tag" href="/t">Ruby</a></footer>',
      {
        lang: "pt_BR",
        head: `${article("2024-05-06T00:00:00+02:00")}<meta property="article:tag" content="News">`,
      },
    ),
    "2023/01/02/dated.html": page("Dated", "<p>bravo</p>"),
    "timed.html": page(
      "Timed",
      '<time class="dt-published" datetime="2022-03-04T10:11:12Z">March</time><p>charlie</p>',
    ),
    "recipes/soup/index.html": page("Soup", "<p>delta</p>", {
      head: article("2026-01-01T10:11:12+00:00"),
    }),
    "de-DE/a.html":
      '<title>A - Site</title><meta itemprop="headline" content="A"><meta itemprop="keywords" content="Apt"><p>foxtrot',
    "about.html": page("About", "<p>text</p>", {
      head: '<meta name="description" content="Only echo is here">',
    }),
  });
  expect(await first("alpha")).toMatchObject({
    type: "post",
    date: "2024-05-06",
    lang: "pt-br",
    tags: ["News", "Ruby"],
  });
  expect(await first("bravo")).toMatchObject({ type: "post", date: "2023-01-02" });
  expect(await first("charlie")).toMatchObject({ type: "post", date: "2022-03-04" });
  expect(await first("delta")).toEqual(expect.not.objectContaining({ date: expect.anything() }));
  expect((await first("delta")).type).toBe("recipes");
  expect(await first("foxtrot")).toMatchObject({ title: "A", lang: "de-de", tags: ["Apt"] });
  expect(await first("echo")).toMatchObject({ type: "page", excerpt: "Only echo is here" });
});

test("the plugin passes on front matter, as text, and adds nothing that changes by itself", async () => {
  const source = writeSite({
    "_config.yml":
      "collections:\n  guides: { output: true, permalink: /:name/ }\npermalink: /:title/\ndefaults: [{ scope: { path: '' }, values: { layout: default } }]",
    "_layouts/default.html":
      "<html><head><title>{{ page.title }}</title></head><body>{{ content }}</body></html>",
    "_posts/2024-05-06-news.md":
      "---\ntitle: News\ndate: 2024-05-06 10:11\ntags: ['a\"><b>', 2024]\ncategory: Team\n---\naardvark",
    "_guides/plain.md": "---\ntitle: Plain\nlang: de\n---\naardvark",
    "_guides/boosted.md":
      "---\ntitle: Boosted\nsearch_boost: 3\nsearch_kind: api\n---\naardvark and other words",
    "secret.md": "---\r\ntitle: Secret\r\nsearch: false\r\n---\r\naardvark",
  });
  const build = (time) =>
    jekyllBuild(
      source,
      "--plugins",
      join(PROJECT, "jekyll-plugin/lib"),
      "--config",
      `${source}/_config.yml,${writeSite({ "t.yml": `time: ${time}` })}/t.yml`,
    );
  await edge.deploy(await build("2026-01-01"));
  expect((await edge.search("aardvark")).results).toMatchObject([
    { url: "/boosted/", type: "guides", kind: "api" },
    { url: "/plain/", type: "guides", lang: "de" },
    { url: "/news/", type: "post", date: "2024-05-06", tags: ['a"><b>', "2024", "Team"] },
  ]);
  expect((await edge.deploy(await build("2026-02-02"))).changed).toBe(false);
});

test("search can be turned off, and on again", async () => {
  const files = { "a.html": page("Aardvark") };
  expect((await edge.deploy(files, ["--no-search"])).search).toEqual({
    indexed: 0,
    shardsWritten: 0,
  });
  expect(await edge.get("/_edge/search?q=a")).toMatchObject({
    status: 404,
    json: { error: expect.stringContaining("turned off") },
  });
  await edge.deploy(files, ["--search"]);
  expect(await urls("aardvark")).toEqual(["/a.html"]);
});
