import { execFileSync } from "node:child_process";
import { createHash, randomBytes } from "node:crypto";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { useEdge } from "../../support/edge.js";
import { exported, textsIn } from "../../support/exports.js";
import { fragment, SECRETS, signedIn, template, withSource } from "../../support/fragments.js";
import { restoreFixture } from "../../support/old-stores.js";
import { scratch } from "../../support/paths.js";
import { runAction } from "../../support/runner.js";
import { page, writeSite } from "../../support/sites.js";
import { KEYS } from "../../support/workerd.js";

const edge = useEdge({ env: SECRETS });
const PROSE = `<p>${Array.from({ length: 60 }, (_, index) => `word${index}`).join(" ")}</p>`;
const ODD = {
  "index.html": page("Home"),
  ".well-known/empty": "",
  "a b/100% #1?.txt": "signs",
  "日本語/é.html": page("Accents"),
  "Case.txt": "upper",
  "case.txt": "lower",
  "photo.bin": randomBytes(3000),
};

const digest = (bytes) => createHash("sha256").update(bytes).digest("hex");

function unzipped(zip) {
  const folder = scratch();
  execFileSync("python3", ["-m", "zipfile", "-e", zip, folder]);
  return folder;
}

test("a folder and a zip hold every file as built, however it is named or stored", async () => {
  const site = writeSite({ ...ODD, "film.mp4": randomBytes(17 * 1024 * 1024) });
  await edge.deploy(site, ["--ui", "--agents", "--immutable-assets"]);
  const cwd = scratch();
  edge.r2.reset();
  const { report } = await edge.run("export", ["backups/site.zip"], { cwd });
  expect(report).toMatchObject({ files: 8, changed: false, warnings: [] });
  expect(edge.r2.writes()).toEqual([]);
  expect(readdirSync(join(cwd, "backups"))).toEqual(["site.zip"]);
  for (const folder of [unzipped(join(cwd, "backups/site.zip")), (await exported(edge)).folder]) {
    expect(textsIn(folder, digest)).toEqual(textsIn(site, digest));
  }
});

test("an export deploys as the same release, with its rules, fragments, segments and menu", async () => {
  const many = Array.from({ length: 210 }, (_, index) => `/n${index} /a.html 301\n`).join("");
  const [files, args] = withSource(
    {
      "index.html": page("Home", fragment("notice") + fragment("sidebar")),
      "a.html": page("A"),
      _redirects: `/docs/n5* /docs/ 307\n${many}/a%20b/:x https://example.org/:x?y=1\n/app/* /a.html 200\n`,
      _headers: "/*\n  X-One: 1\n  ! X-Two\nhttps://:host.example.org/a%20b\n  X-Host: :host\n",
      "_fragments/notice.html": template(
        { vary: "segment", ttl: "10m", tags: ["news"], fallback: '<i class="x">none</i>' },
        "{{ site.data.notice.text }} for {{ segment }}",
      ),
      "_fragments/feed.html": template({ source: "http://127.0.0.1:9/a?b", timeout: "500ms" }),
      "_data/notice.yml": "text: Hello",
      "_data/menu.yml": "- { title: First, url: /a.html }",
      "_config.yml":
        "timezone: Europe/Paris\nedge:\n  navigation: menu\n  visitor_cookie: true\n  experiments: { hero: { a: 9, b: 1 } }\n  segments:\n    staff: { signed_in: true, claims: { role: admin } }",
    },
    "--base-path",
    "/docs",
  );
  await edge.deploy(files, args);
  const staff = await signedIn({ role: "admin" });
  const served = (await edge.get("/docs/", staff)).text;
  expect(served).toMatch(/Hello for staff.*First/);
  const first = await exported(edge);
  expect(first.texts["index.html"]).toBe(files["index.html"]);
  expect(first.report.warnings).toEqual([
    expect.stringContaining("ESI of 1 file"),
    expect.stringContaining("_edge/source holds"),
  ]);

  await edge.reset();
  await edge.deploy(first.folder, ["--base-path", "/docs"]);
  expect((await edge.get("/docs/", staff)).text).toBe(served);
  expect((await edge.get("/docs/n50")).status).toBe(307);
  expect((await edge.get("/docs/a%20b/c")).headers.location).toBe("https://example.org/c?y=1");
  expect((await edge.get("/docs/app/x")).headers).toMatchObject({ "x-one": "1" });
  expect((await exported(edge)).texts).toEqual(first.texts);
});

test("a move becomes a rule for each spelling that nothing else answers", async () => {
  const moved = page("Guide", PROSE);
  await edge.deploy({ "index.html": "x", "old one/index.html": moved }, ["--follow-moves"]);
  await edge.deploy({ "index.html": "x", "new/index.html": moved, "old one": "a file" });
  expect((await exported(edge)).texts._redirects).toBe(
    "# Moved pages\n/old%20one/ /new/ 301\n/old%20one/index.html /new/ 301\n/old%20one/index /new/ 301\n",
  );
});

test("version, to and preview choose the release", async () => {
  const deploy = (text, ...args) => edge.deploy({ "index.html": text }, args);
  await deploy("one", "--version", "1", "--aliases", "old");
  const { release } = await deploy("two", "--version", "2");
  await deploy("two again", "--version", "2");
  await deploy("draft", "--version", "2", "--preview", "try");
  const homeOf = async (...args) => (await exported(edge, ...args)).texts["index.html"];
  expect(await homeOf()).toBe("two again");
  expect(await homeOf("--version", "old")).toBe("one");
  expect(await homeOf("--to", release)).toBe("two");
  expect(await homeOf("--preview", "try")).toBe("draft");
  await expect(homeOf("--preview", "gone")).rejects.toThrow(/no preview "gone".*one of try/);
  await expect(homeOf("--version", "3")).rejects.toThrow("Deployed: 2, 1");
});

test.each(["format-1", "format-2"])("a store of %s is exported whole", async (name) => {
  await restoreFixture(edge, name);
  const { folder, texts } = await exported(edge);
  await edge.reset();
  await edge.deploy(folder, ["--version", "2"]);
  expect((await edge.get("/2/")).text).toMatch(/second edition.*Menu.*Ann leads.*Sowing/);
  expect((await edge.get("/2/old")).headers.location).toBe("/2/sowing.html");
  expect((await exported(edge)).texts).toEqual(texts);
});

test("nothing at the destination is replaced, even by force", async () => {
  await edge.deploy({ "index.html": "site", "back\\slash": "x" });
  const mine = { "out/index.html": "mine", "out.zip": "mine", file: "mine" };
  const cwd = writeSite(mine);
  const refusals = {
    out: "already holds index.html",
    "out.zip": "already exists",
    file: "is a file",
    "file/in": "Could not write",
    "new.zip": "Export to a folder",
  };
  for (const [destination, message] of Object.entries(refusals)) {
    const { code, stderr } = await edge.run("export", [destination, "--force"], { cwd });
    expect([code, stderr]).toEqual([1, expect.stringContaining(message)]);
  }
  expect([textsIn(cwd), readdirSync(cwd).length]).toEqual([mine, 3]);
  const empty = scratch();
  await edge.run("export", ["."], { cwd: empty });
  expect(readdirSync(empty).sort()).toEqual(["back\\slash", "index.html"]);
});

test.each([3000, 17 * 1024 * 1024])(
  "damage to a file of %i bytes leaves no export, unless force takes the rest",
  async (size) => {
    const photo = randomBytes(size);
    await edge.deploy({ "index.html": page("Home"), "photo.bin": photo });
    const bucket = await edge.bucket();
    for (const key of await edge.packs()) {
      const bytes = Buffer.from(await (await bucket.get(key)).arrayBuffer());
      const at = bytes.indexOf(photo.subarray(0, 32));
      if (at !== -1) {
        bytes[at] ^= 1;
        await bucket.put(key, new Uint8Array(bytes));
      }
    }
    const cwd = scratch();
    for (const destination of ["out", "out.zip"]) {
      const { code, stderr } = await edge.run("export", [destination], { cwd });
      expect([code, stderr]).toEqual([1, expect.stringMatching(/Nothing was exported.*--force/)]);
    }
    expect(readdirSync(cwd)).toEqual([]);
    const { code, report } = await edge.run("export", ["out", "--force"], { cwd });
    expect([code, report.damaged]).toEqual([1, ["photo.bin"]]);
    expect(Object.keys(textsIn(cwd))).toEqual(["out/index.html"]);
  },
);

test("the Action exports too", async () => {
  const { release } = await edge.deploy({ "index.html": page("Home", '<a href="/">Up</a>') });
  const cwd = scratch();
  const inputs = {
    command: "export",
    destination: "manual.zip",
    offline: "true",
    "s3-endpoint": edge.r2.endpoint,
    bucket: "site",
    "access-key-id": KEYS.accessKeyId,
    "secret-access-key": KEYS.secretAccessKey,
  };
  const { code, outputs, summary } = await runAction(inputs, { cwd });
  expect([code, outputs.release, outputs.changed]).toEqual([0, release, "false"]);
  expect(summary).toContain("to manual.zip: 1 file");
  expect(textsIn(unzipped(join(cwd, "manual.zip")))["index.html"]).toContain('href="index.html"');
  expect(existsSync(join(cwd, "_site"))).toBe(false);
});

test("an export of a site from Netlify keeps that dialect, and deploys as the same release", async () => {
  const redirects = [
    "/about /team 301",
    "/drafts/* /404.html 410!",
    "/store id=:id /items/:id 302",
    "/ /de/ 302! Language=de,fr Country=ch Cookie=Seen",
    "https://old.example/* https://new.example/:splat 301!",
    "/* /404.html 404",
  ];
  const files = {
    "index.html": page("Home"),
    "404.html": page("Missing"),
    "netlify.toml": '[[headers]]\nfor = "/*"\nvalues = { X-One = "1" }\n',
    _redirects: redirects.join("\n"),
  };
  await edge.deploy({ ...files, "old.html": page("Essay", PROSE) });
  const first = await exported(edge);
  expect(first.texts).toMatchObject({
    _redirects: `${redirects.join("\n")}\n`,
    _headers: "/*\n  x-one: 1\n",
  });
  expect((await edge.deploy(first.folder)).changed).toBe(false);

  await edge.deploy({ ...files, "new.html": page("Essay", PROSE) }, ["--follow-moves"]);
  const { folder } = await exported(edge);
  await edge.reset();
  await edge.deploy(folder);
  expect((await edge.get("/old.html")).headers.location).toBe("/new.html");
});
