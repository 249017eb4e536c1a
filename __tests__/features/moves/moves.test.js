import { useEdge } from "../../support/edge.js";
import { manyPages, page } from "../../support/sites.js";

const edge = useEdge();
const TEXT = {
  sowing:
    "Sow marrows in May, two seeds to a pot, and keep them on a warm sill until the frosts have passed. Thin to the stronger seedling.",
  pruning:
    "Prune apples in winter while they rest. Take out dead wood first, then whatever crosses or rubs, and leave the centre open to light.",
};
const sowing = page("Sowing", `<p>${TEXT.sowing}</p>`);
const pruning = page("Pruning", `<p>${TEXT.pruning}</p>`);
const deploy = (files, ...args) =>
  edge.deploy({ ...manyPages(6), "index.html": page("Home"), ...files }, [
    "--follow-moves",
    ...args,
  ]);
async function answerTo(path) {
  const { status, headers } = await edge.get(path);
  return [status, headers.location].join(" ").trim();
}

test("every spelling of a moved page's URL gets a 301, and the report has the rule", async () => {
  await deploy({ "old/index.html": sowing, "was.html": pruning, "a.pdf": "%PDF leaflet" });
  const edited = page("Pruning trees", `<p>${TEXT.pruning.replace("winter", "January")}</p>`);
  const { report } = await edge.tryDeploy(
    {
      ...manyPages(6),
      "index.html": page("Home"),
      "new/index.html": sowing,
      "is.html": edited,
      "b.pdf": "%PDF leaflet",
    },
    ["--follow-moves"],
  );
  expect(report).toMatchObject({ vanished: [], warnings: [] });
  expect(report.moves.map(({ rule }) => rule).sort()).toEqual([
    "/a.pdf /b.pdf 301",
    "/old/ /new/ 301",
    "/was.html /is.html 301",
  ]);
  const paths = ["/old", "/old/", "/old/index.html", "/was", "/was.html?a=1", "/a.pdf"];
  expect(await Promise.all(paths.map(answerTo))).toEqual([
    "301 /new/",
    "301 /new/",
    "301 /new/",
    "301 /is.html",
    "301 /is.html?a=1",
    "301 /b.pdf",
  ]);
});

test("it is off unless asked for, and a page that is simply gone is not redirected", async () => {
  await edge.deploy({ ...manyPages(6), "a.html": sowing });
  expect((await edge.deploy({ ...manyPages(6), "b.html": sowing })).moves).toBeUndefined();
  const report = await deploy({ "c.html": page("Sowing", `<p>${TEXT.pruning}</p>`) });
  expect([report.vanished, await answerTo("/a"), await answerTo("/b")]).toEqual([
    ["/b.html"],
    "404",
    "404",
  ]);
});

test("moves collapse to one hop, outlive full, gc and a run that omits the input, and roll back", async () => {
  await deploy({ "a.html": sowing });
  await deploy({ "b.html": sowing });
  await deploy({ "c.html": sowing });
  expect([await answerTo("/a"), await answerTo("/b")]).toEqual(["301 /c.html", "301 /c.html"]);
  await edge.command("rollback");
  expect([await answerTo("/a"), await answerTo("/b")]).toEqual(["301 /b.html", "200"]);

  await deploy({ "d.html": sowing }, "--full", "--keep", "1");
  await edge.deploy({ ...manyPages(7), "d.html": sowing }, ["--keep", "1"]);
  await edge.command("gc", { grace: "0" });
  await edge.restart();
  expect([await answerTo("/a"), await answerTo("/b")]).toEqual(["301 /d.html", "301 /d.html"]);
  expect((await edge.command("verify")).ok).toBe(true);

  await edge.deploy({ ...manyPages(7), "d.html": sowing }, ["--no-follow-moves"]);
  expect(await answerTo("/a")).toBe("404");
});

test("a move gives way to a real page and to the user's rule, and never loops", async () => {
  await deploy({ "a.html": sowing, "x.html": pruning });
  await deploy({ "b.html": sowing, "y.html": pruning });
  await deploy({ "a.html": sowing, "y.html": pruning, _redirects: "/x.html /p1.html 302" });
  expect(await Promise.all(["/a", "/b", "/x.html", "/x"].map(answerTo))).toEqual([
    "200",
    "301 /a.html",
    "302 /p1.html",
    "302 /p1.html",
  ]);
});

test("two likely targets mean no redirect, and a line in the report", async () => {
  await deploy({ "a.html": sowing });
  const report = await deploy({ "b.html": sowing, "c.html": sowing });
  expect(report.unclearMoves).toEqual([{ from: "/a.html", candidates: ["/b.html", "/c.html"] }]);
  expect(await answerTo("/a")).toBe("404");
});

test("the notes of one release are not taken for those of another", async () => {
  const notes = (version) => page(`Version ${version} is out`, `<p>${TEXT.sowing} ${version}</p>`);
  await deploy({ "3.8.1.html": notes("3.8.1") });
  expect((await deploy({ "3.8.2.html": notes("3.8.2") })).moves).toBeUndefined();
});

test("a link through an alias follows a page that the next version moved", async () => {
  await deploy({ "a.html": sowing }, "--version", "1.0", "--aliases", "latest");
  await deploy({ "b.html": sowing }, "--version", "2.0", "--aliases", "latest");
  expect(await Promise.all(["/latest/a", "/2.0/a", "/1.0/a"].map(answerTo))).toEqual([
    "302 /2.0/a",
    "301 /2.0/b.html",
    "200",
  ]);
});

test("a move follows its text when another page takes its target's path, and stays through a rewrite", async () => {
  await deploy({ "a.html": sowing, "a.pdf": "%PDF one" });
  await deploy({ "b.html": sowing, "b.pdf": "%PDF one" });
  await deploy({ "b.html": pruning, "c.html": sowing, "b.pdf": "%PDF two", "c.pdf": "%PDF one" });
  expect(await Promise.all(["/a", "/b", "/a.pdf"].map(answerTo))).toEqual([
    "301 /c.html",
    "200",
    "301 /c.pdf",
  ]);
  await deploy({ "b.html": sowing, "c.html": pruning });
  expect(await answerTo("/a")).toBe("301 /b.html");
  await deploy({
    "b.html": page("Sowing", "<p>Written anew.</p>"),
    "c.html": pruning,
    "d.html": page("D"),
  });
  expect(await answerTo("/a")).toBe("301 /b.html");
});

test("a move follows its text to a copy that an earlier deploy made", async () => {
  await deploy({ "a.html": sowing });
  await deploy({ "b.html": sowing });
  await deploy({ "b.html": sowing, "c.html": sowing });
  await deploy({ "b.html": pruning, "c.html": sowing });
  expect(await answerTo("/a")).toBe("301 /c.html");
});

test("a move's old URL has vanished once its target is deleted or hidden, or moves are dropped", async () => {
  const hidden = sowing.replace("<title>", '<meta name="robots" content="noindex"><title>');
  for (const [files, flags, vanished] of [
    [{}, [], ["/a.html", "/b.html"]],
    [{ "b.html": hidden }, [], ["/a.html"]],
    [{ "b.html": sowing }, ["--no-follow-moves"], ["/a.html"]],
  ]) {
    await deploy({ "a.html": sowing });
    await deploy({ "b.html": sowing });
    expect((await deploy(files, ...flags)).vanished).toEqual(vanished);
  }
});

test("a site's moves are kept when it becomes versioned", async () => {
  await deploy({ "a.html": sowing, "x.html": pruning });
  await deploy({ "b.html": sowing, "x.html": pruning });
  await deploy({ "b.html": sowing, "y.html": pruning }, "--version", "1.0");
  await edge.command("remove", { unversioned: true });
  expect(await Promise.all(["/a", "/1.0/a", "/1.0/x"].map(answerTo))).toEqual([
    "302 /1.0/a",
    "301 /1.0/b.html",
    "301 /1.0/y.html",
  ]);
});

test.each(["3 2 1", "2 1 3", "1 3 2", "3 1 2"])(
  "moves are found between versions that come as %s",
  async (order) => {
    const pages = { 1: "a.html", 2: "b.html", 3: "c.html" };
    for (const version of order.split(" ")) {
      await deploy({ [pages[version]]: sowing }, "--version", version);
    }
    await deploy({ "a.html": sowing, "more.html": pruning }, "--version", "1");
    expect(
      await Promise.all(["/3/a", "/3/b.html", "/2/a", "/1/a", "/3/more"].map(answerTo)),
    ).toEqual(["301 /3/c.html", "301 /3/c.html", "301 /2/b.html", "200", "404"]);
  },
);

test("a deleted translation leads to the original or nowhere, and never to another language's copy", async () => {
  const copies = { "pt-br/api.html": sowing, "pt-br/faq.html": pruning };
  const original = sowing.replace("May", "April");
  await deploy({
    ...copies,
    "api.html": original,
    "uz/api.html": sowing,
    "uz/faq.html": pruning,
    "faq.html": pruning,
  });
  await deploy({ ...copies, "api.html": original });
  expect(await Promise.all(["/uz/api", "/uz/faq", "/faq"].map(answerTo))).toEqual([
    "301 /api.html",
    "404",
    "404",
  ]);
});

test.each([
  ["zh-CN/api.html", "zh-TW/api.html"],
  ["uz/api.html", "fil/api.html"],
  ["docs/es/api.html", "docs/es-419/api.html"],
  ["api.uz.html", "api.pt_BR.html"],
])("%s does not lead to the copy at %s", async (gone, copy) => {
  await deploy({ [gone]: sowing, [copy]: sowing });
  await deploy({ [copy]: sowing });
  expect(await answerTo(`/${gone}`)).toBe("404");
});

test("pages move into a language's folder, and with it when it is renamed", async () => {
  await deploy({ "api.html": sowing, "no/faq.html": pruning });
  await deploy({ "en/api.html": sowing, "nb/faq.html": pruning });
  expect(await Promise.all(["/api", "/no/faq"].map(answerTo))).toEqual([
    "301 /en/api.html",
    "301 /nb/faq.html",
  ]);
});
