import fc from "fast-check";
import { useEdge } from "../../support/edge.js";
import { page as titledPage } from "../../support/sites.js";

const edge = useEdge();
const page = (body) => titledPage("A page", body);
const targetsOf = ({ brokenLinks }) => brokenLinks.map(({ from, to }) => `${from} ${to}`);

test("an anchor is found as it is written or decoded, and a page that has moved is found", async () => {
  const prose = "Compost needs air, water and a balance of green and brown matter. ".repeat(9);
  const files = {
    "index.html": page(
      ["a.html#step%3A-one", "a.html#caf%C3%A9", "a.html#café", "old.html", "a.html#step:-one"]
        .map((href) => `<a href="${href}">link</a>`)
        .join(""),
    ),
    "a.html": page('<h2 id="step%3A-one">One</h2><h2 id="café">Two</h2>'),
  };
  await edge.deploy({ ...files, "old.html": page(prose) }, ["--follow-moves"]);
  const report = await edge.deploy({ ...files, "new.html": page(prose) });
  expect(targetsOf(report)).toEqual(["/ /a.html#step:-one"]);
});

const anchors = (...hrefs) => hrefs.map((href) => `<a href="${href}">link</a>`).join("");
const stub = (to, seconds = 0) =>
  `<!doctype html><title>Moved</title><meta http-equiv="refresh" content="${seconds}; url=${to}">`;

test("a missing file is reported in a srcset, a poster and an object", async () => {
  const body =
    '<img src="i,1.png" srcset="i,1.png 1x,a.png 2x, data:image/png;base64,AA 3x"><source srcset="b.png">' +
    '<video poster="c.png"></video><object data="d.pdf"></object><link rel="preload" imagesrcset="e.png 9w">';
  const report = await edge.deploy({ "index.html": page(body), "i,1.png": "image" });
  expect(targetsOf(report)).toEqual(["/ /a.png", "/ /b.png", "/ /c.png", "/ /d.pdf", "/ /e.png"]);
});

test("a rule that leads to no page is reported, and so is a link through one", async () => {
  const files = {
    "index.html": page(anchors("/docs/blog/a", "/docs/blog/b", "/docs/twice#any", "/docs/away")),
    "news/a.html": page("A"),
    _redirects: "/lost /nowhere\n/blog/* /news/:splat\n/twice /blog/a\n/away https://example.org/",
  };
  const deploy = async (site) => targetsOf(await edge.deploy(site, ["--base-path", "docs"]));
  const broken = ["/docs/_redirects /docs/nowhere", "/docs/ /docs/blog/b"];
  expect(await deploy(files)).toEqual(broken);
  expect(await deploy({ ...files, "nowhere.html": page("N"), "news/b.html": page("B") })).toEqual(
    [],
  );
  expect(await deploy(files)).toEqual(broken);
});

test("a rule with a pattern is reported if nothing lies where it leads", async () => {
  const _redirects = [
    "/a/* /gone/:splat",
    "/b/* /news/:splat",
    "/c/* /b/:splat",
    "/d/:id /news/a?id=:id",
    "/e/:id /lost?id=:id",
    "/:language/old /:language/new",
  ].join("\n");
  const report = await edge.deploy({
    "index.html": page(""),
    "news/a.html": page("A"),
    _redirects,
  });
  expect(targetsOf(report)).toEqual(["/_redirects /gone/:splat", "/_redirects /lost"]);
});

test("a stub is reported if it leads to itself, round a ring or to no page", async () => {
  const files = {
    "index.html": page(anchors("fine.html#section")),
    "a.html": stub("/a"),
    "b/index.html": stub("https://docs.example.com/b/"),
    "c.html": stub("d.html"),
    "d.html": stub("'c.html'"),
    "e.html": stub("gone.html"),
    "fine.html": stub("/"),
    "migrated.html": stub("https://other.example/migrated.html"),
    "status.html": stub("status.html", 60),
    "no-script.html": stub("?plain"),
  };
  const report = await edge.deploy(files, ["--url", "https://docs.example.com", "--no-warm"]);
  expect(targetsOf(report)).toEqual([
    "/a.html /a",
    "/b/ /b/",
    "/c.html /d.html",
    "/d.html /c.html",
    "/e.html /gone.html",
  ]);
});

test("what works in a browser is not reported", async () => {
  const served = [
    "/llms.txt",
    "/llms-full.txt",
    "/a.md",
    "/latest/",
    "/1.0",
    "/manual",
    "/versions.json",
  ];
  const body =
    anchors(
      ...served,
      "/cdn-cgi/trace",
      "a#x:~:text=word",
      "a#tab=2",
      "a#né",
      "a#e%CC%81",
      "/none.md",
      "/1.1/",
    ) +
    '<template><a href="{{ url }}"></a><img src="${image}"></template><my-icon src="home"></my-icon>' +
    '<svg><use href="#added-later"/></svg><esi:include src="/parts/menu.html"/>';
  await edge.deploy({ "index.html": page("Old"), "manual.html": page("Manual") }, [
    "--version",
    "1.0",
    "--aliases",
    "latest",
  ]);
  const files = {
    "index.html": page(`<p id="main">Text</p>${body}`),
    "a.html": page('<p id="x">X</p><p id="n%C3%A9">Y</p><p id="e\u0301">Z</p>'),
    "parts/menu.html": anchors("#main", "a.html"),
  };
  expect(targetsOf(await edge.deploy(files, ["--agents"]))).toEqual(["/ /none.md", "/ /1.1/"]);
  for (const path of served) {
    expect([path, (await edge.get(path)).status < 400]).toEqual([path, true]);
  }
});

test("on a large site an edit is checked without reading the other pages' links", async () => {
  const padding = `<!--${"x".repeat(40_000)}-->`;
  const files = Object.fromEntries(
    Array.from({ length: 300 }, (_, at) => [
      `p${at}.html`,
      page(
        `<h2 id="top${at}">Page ${at}</h2><a href="p${(at + 1) % 300}.html#top${(at + 1) % 300}">Next</a>${padding}`,
      ),
    ]),
  );
  expect((await edge.deploy(files)).brokenLinks).toEqual([]);

  const renamed = { ...files, "p7.html": files["p7.html"].replace("top7", "seven") };
  const preview = await edge.deploy(renamed, ["--preview", "pr-1"]);
  expect(targetsOf(preview)).toEqual(["/p6.html /p7.html#top7"]);
  const report = await edge.deploy(renamed);
  expect(targetsOf(report)).toEqual(["/p6.html /p7.html#top7"]);
  expect(report.uploaded.bytes).toBeLessThan(20_000);
  expect((await edge.deploy(files)).brokenLinks).toEqual([]);
});

test("after any chain of edits, the broken links are those that a full deploy finds", async () => {
  const FILES = ["a.html", "a/index.html", "b.html", "c/d.html", "e.html", "index.html", "f.png"];
  const HREFS = ["/a", "/a/", "/a.html", "b.html", "../b", "/c/d.html", "/e", "/", "/f.png", ""];
  const ANCHORS = ["", "", "#x", "#y", "#z"];
  const content = fc.record({
    links: fc.array(fc.tuple(fc.constantFrom(...HREFS), fc.constantFrom(...ANCHORS)), {
      maxLength: 4,
    }),
    ids: fc.subarray(["x", "y"]),
    includes: fc.boolean(),
  });
  const edit = fc.oneof(
    { weight: 6, arbitrary: fc.tuple(fc.constantFrom(...FILES), fc.option(content, { freq: 4 })) },
    fc.tuple(fc.constant("part.html"), fc.constantFrom('<p id="z">Z</p>', "<p>No</p>")),
    fc.tuple(
      fc.constant("_redirects"),
      fc.constantFrom("/e /keep.html", "/other /keep.html", "/e /b.html"),
    ),
    {
      weight: 2,
      arbitrary: fc.tuple(
        fc.constantFrom("a.html", "b.html", "e.html"),
        fc.constantFrom("/a", "/b", "/e").map((to) => stub(to)),
      ),
    },
  );
  const textOf = ({ links, ids, includes }) =>
    page(
      links.map((link) => `<a href="${link.join("")}">link</a>`).join("") +
        ids.map((id) => `<p id="${id}">${id}</p>`).join("") +
        (includes ? '<esi:include src="/part.html"/>' : ""),
    );

  const files = { "keep.html": page("Kept"), "part.html": "<p>No</p>" };
  const counts = new Set();
  for (const [path, value] of fc.sample(edit, { seed: 26, numRuns: 40 })) {
    if (value === null) {
      delete files[path];
    } else {
      files[path] = typeof value === "string" ? value : textOf(value);
    }
    const flags = ["--broken-links", "warn", "--force"];
    const { brokenLinks } = await edge.deploy(files, flags);
    const full = await edge.deploy(files, [...flags, "--full", "--dry-run"]);
    expect({ files, brokenLinks }).toEqual({ files, brokenLinks: full.brokenLinks });
    counts.add(brokenLinks.length);
  }
  expect(counts.size).toBeGreaterThan(4);
});
