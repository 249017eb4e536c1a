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
    fc.tuple(fc.constant("_redirects"), fc.constantFrom("/e /keep.html", "/other /keep.html")),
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
