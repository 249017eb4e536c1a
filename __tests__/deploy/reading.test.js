import { randomBytes } from "node:crypto";
import { symlinkSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { useEdge } from "../support/edge.js";
import { scratch } from "../support/paths.js";
import { manyPages, page, writeSite } from "../support/sites.js";

const edge = useEdge();
const urls = async (query) => (await edge.search(query)).results.map(({ url }) => url);

test("however the folder is spelt, and whatever its times, it is the same release", async () => {
  const cwd = writeSite({ "_site/index.html": page("Home") });
  const { release } = await edge.deploy("_site", [], { cwd });
  utimesSync(join(cwd, "_site/index.html"), 1, 1);
  edge.r2.reset();
  for (const folder of ["./_site/", join(cwd, "_site"), ""]) {
    expect(await edge.deploy(folder, [], { cwd })).toMatchObject({
      release,
      changed: false,
      uploaded: { objects: 0, bytes: 0 },
    });
  }
  expect(edge.r2.writes()).toEqual([]);
});

test("an edit that keeps the length, or makes a file equal to another, is seen", async () => {
  await edge.deploy({ "a.txt": "aaaa", "b.txt": "bbbb", "c.txt": "cccc" });
  const { files } = await edge.deploy({ "a.txt": "aaab", "b.txt": "cccc", "c.txt": "cccc" });
  expect(files).toEqual({ added: 0, changed: 2, removed: 0, unchanged: 1 });
  expect([(await edge.get("/a.txt")).text, (await edge.get("/b.txt")).text]).toEqual([
    "aaab",
    "cccc",
  ]);
});

test("the same bytes are stored once, within a deploy and across a rename", async () => {
  const photo = randomBytes(200_000);
  const copies = Object.fromEntries(
    Array.from({ length: 20 }, (_, index) => [`${index}.jpg`, photo]),
  );
  expect((await edge.deploy(copies)).uploaded.bytes).toBeLessThan(210_000);
  expect((await edge.deploy({ ...copies, "renamed.jpg": photo })).uploaded.bytes).toBeLessThan(
    10_000,
  );
  expect((await edge.get("/renamed.jpg")).bytes).toEqual(photo);
});

test("dot files are published, but never .git, and exclude leaves out more", async () => {
  const published = [".well-known/security.txt", "index.html", "back\\slash [1].txt"];
  const left = [
    ".git/config",
    "sub/.git/HEAD",
    "sub/mod/.git",
    "deep/a.map",
    "drafts/a.html",
    "b.bak",
  ];
  const files = Object.fromEntries([...published, ...left].map((path) => [path, path]));
  expect(
    (await edge.deploy(files, ["--exclude", "*.{map,tmp}, drafts/", "--exclude", "/b.bak"])).files
      .added,
  ).toBe(published.length);
  for (const path of published) {
    expect((await edge.get(`/${encodeURI(path)}`)).text).toBe(path);
  }
});

test("a name with a line break is refused, not passed over", async () => {
  for (const path of ["a\nb.html", "sub/a\nb/c.html"]) {
    expect((await edge.tryDeploy({ "index.html": "home", [path]: "x" })).stderr).toContain(
      "line break in its name",
    );
  }
});

describe("links", () => {
  function linked(links) {
    const folder = writeSite({
      "index.html": "home",
      "real/a.txt": "a",
      "other/b.txt": "b",
      ".git/config": "secret",
    });
    Object.entries(links).forEach(([path, target]) => symlinkSync(target, join(folder, path)));
    return folder;
  }

  test("within the site are followed", async () => {
    await edge.deploy(linked({ "copy.txt": "real/a.txt", latest: "real" }));
    expect([(await edge.get("/copy.txt")).text, (await edge.get("/latest/a.txt")).text]).toEqual([
      "a",
      "a",
    ]);
  });

  test.each([
    ["broken", { bad: "none" }, /"bad" is broken/],
    ["circular", { bad: "bad" }, /"bad" is broken, or loops/],
    ["leading to their own folder", { "real/bad": ".." }, /"real\/bad" loops/],
    [
      "leading to each other's folders",
      { "real/bad": "../other", "other/bad": "../real" },
      /bad" loops/,
    ],
    ["leaving the site", { bad: ".." }, /"bad" leads out of the site/],
    [
      "leading into .git",
      { bad: ".git/config" },
      /"bad" leads to something that is never published/,
    ],
  ])("that are %s are named, and exclude gets past them", async (_, links, message) => {
    const folder = linked(links);
    expect(await edge.tryDeploy(folder)).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(message),
    });
    expect(edge.r2.writes()).toEqual([]);
    expect((await edge.deploy(folder, ["--exclude", "bad"])).files.added).toBe(3);
  });
});

test("a missing or empty folder, or the source, leaves the live site alone and says to build", async () => {
  await edge.deploy({ "index.html": "live" });
  edge.r2.reset();
  for (const folder of [
    join(scratch(), "missing"),
    scratch(),
    writeSite({ "_config.yml": "title: x", "index.md": "# Home" }),
  ]) {
    expect(await edge.tryDeploy(folder, ["--force"])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("Run `jekyll build` first"),
    });
  }
  expect(edge.r2.writes()).toEqual([]);
  expect((await edge.get("/")).text).toBe("live");
});

test("pages in other encodings are served as built, labelled truly, and indexed", async () => {
  const meta = (charset) => ({ head: `<meta charset="${charset}">` });
  const cyrillic = Buffer.from(
    page("T", "@@@@@@", meta("windows-1251")).replace("@@@@@@", "\xef\xf0\xe8\xe2\xe5\xf2"),
    "latin1",
  );
  const cases = [
    ["bom.html", Buffer.from(`\ufeff${page("T", "señor")}`), "text/html; charset=utf-8", "señor"],
    [
      "le.html",
      Buffer.from(`\ufeff${page("T", "naïve")}`, "utf16le"),
      "text/html; charset=utf-16le",
      "naïve",
    ],
    [
      "be.html",
      Buffer.from(`\ufeff${page("T", "façade")}`, "utf16le").swap16(),
      "text/html; charset=utf-16be",
      "façade",
    ],
    [
      "latin.html",
      Buffer.from(page("T", "crème", meta("ISO-8859-1")), "latin1"),
      "text/html; charset=windows-1252",
      "crème",
    ],
    ["russian.html", cyrillic, "text/html; charset=windows-1251", "привет"],
    ["undeclared.html", Buffer.from(page("T", "brûlée"), "latin1"), "text/html", "brûlée"],
  ];
  await edge.deploy(Object.fromEntries(cases));
  for (const [path, bytes, type, word] of cases) {
    expect(await edge.get(`/${path}`)).toMatchObject({ bytes, headers: { "content-type": type } });
    expect((await edge.search(word)).results).toMatchObject([{ url: `/${path}`, excerpt: word }]);
  }
});

test("minified HTML without closing tags or quotes is indexed in full", async () => {
  await edge.deploy({
    "min.html": `<!DOCTYPE html><html lang=en><head><meta charset=UTF-8><title>Mini</title><link rel=stylesheet href=/a.css><body><nav><ul><li>menuword<li>other</ul></nav><div id=main-content class=main-content><h1 id=mini>Mini</h1><p>alpha<p>bravo<h2 id=more>More</h2><ul><li>charlie<li>delta</ul><table><tr><td>echo<td>foxtrot</table>`,
    "bare.html": "<title>Bare</title><p>golf",
  });
  for (const [word, url] of Object.entries({
    alpha: "/min.html",
    bravo: "/min.html",
    delta: "/min.html#more",
    foxtrot: "/min.html#more",
    golf: "/bare.html",
  })) {
    expect(await urls(word)).toEqual([url]);
  }
  expect(await urls("menuword")).toEqual([]);
});

test("a site large enough for threads and several packs is whole", async () => {
  const files = {
    ...manyPages(3200),
    ...Object.fromEntries([1, 2, 3].map((index) => [`${index}.bin`, randomBytes(9_000_000)])),
  };
  const report = await edge.deploy(files);
  expect(report).toMatchObject({
    files: { added: 3203 },
    search: { indexed: 3200 },
  });
  // No two of the large files fit one pack, and the root is written twice.
  expect(report.uploaded.objects).toBeGreaterThanOrEqual(5);
  for (const path of ["p0.html", "p3199.html", "1.bin", "3.bin"]) {
    expect((await edge.get(`/${path}`)).bytes.equals(Buffer.from(files[path]))).toBe(true);
  }
  expect((await urls("page 2718"))[0]).toBe("/p2718.html");
});

test.each([
  ["a small file", 10],
  ["a streamed file", 17_000_000],
])("%s that changes during the deploy is not published", async (_, size) => {
  const { release } = await edge.deploy({ "file.bin": "before" });
  const folder = writeSite({ "file.bin": randomBytes(size) });
  // A pack is first read once every file has been hashed.
  edge.r2.intercept = (call, pass) => {
    if (call.method === "GET" && call.key.includes("/packs/")) {
      writeSite({ "file.bin": randomBytes(size) }, folder);
    }
    return pass();
  };
  expect(await edge.tryDeploy(folder)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('"file.bin" changed during the deploy'),
  });
  const { objects } = await (await edge.bucket()).list();
  expect(objects.filter((object) => object.size === size)).toEqual([]);
  expect((await edge.command("list")).release).toBe(release);
});
