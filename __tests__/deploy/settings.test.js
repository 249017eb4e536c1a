import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { ROOT_KEY, useEdge } from "../support/edge.js";
import { reportOf } from "../support/program.js";
import { runAction } from "../support/runner.js";
import { page, writeSite } from "../support/sites.js";
import { KEYS } from "../support/workerd.js";

const edge = useEdge();
const site = (text = "one") => ({ "index.html": page("Home", `<p>${text}</p>`), "a.pdf": "pdf" });
const SETTINGS = ["--exclude", "*.pdf", "--keep", "50", "--agents", "--base-path", "/docs"];
const statuses = (...paths) =>
  Promise.all(paths.map(async (path) => (await edge.get(path)).status));
const inPreview = async (path) =>
  (await edge.get(path, { headers: { host: "x.localhost" } })).status;
const printed = async (verb, ...args) => {
  const { stdout } = await edge.run(verb, args, { json: false });
  return stdout;
};
const SYNONYMS = Array.from({ length: 1000 }, (_, index) => `word${index}, term${index}`);

describe("in a terminal", () => {
  test("a plain deploy keeps the settings, and list shows them", async () => {
    await edge.deploy(site(), [...SETTINGS, "--grace", "7d"]);
    const report = await edge.deploy(site("two"));
    expect(report.changedSettings).toBeUndefined();
    expect(await statuses("/docs/", "/docs/llms.txt", "/docs/a.pdf")).toEqual([200, 200, 404]);
    expect((await edge.command("list")).settings).toMatchObject({
      exclude: ["*.pdf"],
      keep: 50,
      agents: true,
      "base-path": "/docs/",
      grace: "7d",
      ui: false,
      private: "none",
    });
    expect(await printed("list")).toMatch(
      /Setting +Value\nbase-path +\/docs\/\nexclude +"\*\.pdf"\n/,
    );

    edge.r2.reset();
    expect((await edge.deploy(site("two"))).changed).toBe(false);
    expect(edge.r2.calls.map(({ method, key }) => `${method} ${key}`).sort()).toEqual([
      "GET ",
      `GET ${ROOT_KEY}`,
    ]);
  });

  test("each goes back to its default when told, and the summary names it, in a dry run too", async () => {
    await edge.deploy(site(), [...SETTINGS, "--follow-moves"]);
    const back = ["--exclude", "", "--keep=", "--no-agents", "--base-path", "", "--follow-moves="];
    expect(await printed("deploy", writeSite(site()), ...back, "--dry-run")).toContain(
      'exclude is now unset, and was "*.pdf".',
    );
    expect(await statuses("/docs/")).toEqual([200]);
    expect((await edge.deploy(site(), back)).changedSettings).toEqual([
      { name: "base-path", from: "/docs/", to: "/" },
      { name: "exclude", from: ["*.pdf"], to: null },
      { name: "follow-moves", from: true, to: null },
      { name: "keep", from: 50, to: 10 },
      { name: "agents", from: true, to: false },
    ]);
    await edge.deploy(site("two"));
    expect(await statuses("/", "/llms.txt", "/a.pdf")).toEqual([200, 404, 200]);
  });

  test("keep cuts the history of an unchanged site, and holds from then on", async () => {
    for (const text of ["a", "b", "c", "d"]) {
      await edge.deploy(site(text));
    }
    expect(await printed("deploy", writeSite(site("d")), "--keep", "1")).toContain(
      "keep is now 1, and was 10.\n3 earlier releases left the history.",
    );
    expect((await edge.command("list")).releases).toHaveLength(1);
    await edge.deploy(site("e"));
    expect((await edge.command("list")).releases).toHaveLength(1);
    expect(Object.keys((await edge.root()).settings)).toHaveLength(1);
  });

  test("a rollback brings its release's settings back, and says so", async () => {
    await edge.deploy(site(), ["--exclude", "*.pdf"]);
    await edge.deploy(site(), ["--exclude", ""]);
    expect((await edge.command("rollback")).changedSettings).toEqual([
      { name: "exclude", from: null, to: ["*.pdf"] },
    ]);
    await edge.deploy(site("two"));
    expect(await statuses("/a.pdf")).toEqual([404]);
  });

  test("a new version starts from the default's, and then has its own", async () => {
    await edge.deploy(site(), [...SETTINGS, "--version", "1.0"]);
    await edge.deploy(site(), ["--version", "2.0", "--no-agents"]);
    await edge.deploy(site("two"), ["--version", "1.0"]);
    expect(
      await statuses("/docs/2.0/", "/docs/2.0/a.pdf", "/docs/2.0/llms.txt", "/docs/1.0/index.md"),
    ).toEqual([200, 404, 404, 200]);
  });

  test("a preview keeps what it was given, and otherwise follows production", async () => {
    await edge.deploy(site(), ["--base-path", "/docs"]);
    await edge.deploy(site(), ["--preview", "x", "--agents"]);
    await edge.deploy(site(), ["--exclude", "*.pdf"]);
    const { changedSettings } = await edge.deploy(site("two"), ["--preview", "x"]);
    expect(changedSettings).toEqual([{ name: "exclude", from: null, to: ["*.pdf"] }]);
    expect([await inPreview("/docs/index.md"), await inPreview("/docs/a.pdf")]).toEqual([200, 404]);
    expect((await edge.command("list")).settings.agents).toBe(false);
  });

  test("a route that does not cover the base path gives a new one", async () => {
    await edge.deploy(site());
    await edge.deploy(site(), ["--route", "example.com/docs/*", "--no-warm", "--url", edge.origin]);
    expect(await statuses("/docs/")).toEqual([200]);
  });

  test("build makes a new version for the live base path; one built elsewhere is told which to use", async () => {
    await edge.deploy(site(), ["--version", "1.0", "--base-path", "/docs"]);
    const cwd = writeSite({
      "_config.yml": "title: T\n",
      "index.html": "---\n---\n<link href='{{ site.baseurl }}/a.css'>",
      "a.css": "",
    });
    const build = async (...args) =>
      reportOf(await edge.run("build", ["--version", "2.0", ...args], { cwd })).baseurl;
    const warnings = async () =>
      (await edge.deploy(join(cwd, "_site"), ["--version", "2.0"], { cwd })).warnings;
    expect(await build("--base-path", "/")).toBe("/2.0");
    expect((await warnings()).join()).toContain("build --base-path /docs/ and --version 2.0.");
    expect(await build()).toBe("/docs/2.0");
    expect(await warnings()).toEqual([]);
  });

  test("the fast lane goes on following its branch, but a new version follows its own", async () => {
    const cwd = writeSite({ "index.md": "" });
    const git = (...args) => execFileSync("git", args, { cwd });
    git("init", "-q", "-b", "main");
    git("remote", "add", "origin", "https://github.com/acme/site");
    await edge.deploy(site(), ["--fast-lane", "--version", "1"], { cwd });
    git("checkout", "-q", "-b", "next");
    await edge.deploy(site("two"), ["--version", "1"], { cwd });
    await edge.deploy(site("two"), ["--version", "2"], { cwd });
    const { versions } = await edge.command("list");
    expect(versions.map(({ settings }) => settings.branch)).toEqual(["next", "main"]);
  });

  test("gc keeps to the longest grace of any version, unless it is given one", async () => {
    await edge.deploy(site(), ["--version", "1", "--keep", "1", "--grace", "0"]);
    const dropPack = (text) =>
      edge.deploy({ "index.html": `<a href="#${text}" id="${text}">${text}</a>` }, [
        "--version",
        "1",
      ]);
    await dropPack("two");
    expect((await edge.command("gc")).deleted.objects).toBe(1);
    await edge.deploy(site(), ["--version", "2", "--grace", "7d"]);
    await dropPack("three");
    expect((await edge.command("gc")).deleted.objects).toBe(0);
    expect((await edge.command("gc", { grace: "0" })).deleted.objects).toBe(1);
  });

  test("a repair keeps every setting", async () => {
    await edge.deploy(site(), [...SETTINGS, "--keep", "1"]);
    const { settings } = await edge.command("list");
    await edge.command("verify", { site: writeSite(site("two")), repair: true });
    expect((await edge.get("/docs/")).text).toContain("two");
    expect((await edge.command("list")).settings).toEqual(settings);
  });

  test("a deploy takes the settings of the release that it replaces, though another run has just made it", async () => {
    await edge.deploy(site());
    edge.r2.intercept = async (call, pass) => {
      if (call.method === "PUT" && call.key === ROOT_KEY) {
        edge.r2.intercept = (_, next) => next();
        await edge.deploy(site("two"), ["--exclude", "*.pdf"]);
      }
      return pass();
    };
    await edge.deploy(site("three"));
    expect([(await edge.get("/")).text, await statuses("/a.pdf")]).toEqual([
      expect.stringContaining("three"),
      [404],
    ]);
  });
});

describe("a long setting", () => {
  const deploy = (lines, ...more) =>
    edge.deploy(site("word7"), ["--synonyms", lines.join("\n"), ...more]);

  test("stays out of the root, is kept, and is reported by what changed", async () => {
    await deploy(SYNONYMS);
    await edge.deploy(site("word7 again"));
    expect(JSON.stringify(await edge.root()).length).toBeLessThan(2000);
    expect((await edge.search("term7")).results).toHaveLength(1);
    const edited = [...SYNONYMS.slice(1), "a, b"].join("\n");
    expect(await printed("deploy", writeSite(site()), "--synonyms", edited)).toContain(
      'synonyms gains "a, b", and loses "word0, term0".',
    );
  });

  test("that is lost with its release must be given again", async () => {
    await edge.deploy(site(), ["--exclude", [...SYNONYMS, "*.pdf"].join("\n")]);
    await (await edge.bucket()).delete((await edge.keys()).filter((key) => key !== ROOT_KEY));
    const { code, stderr } = await edge.tryDeploy(site(), ["--full"]);
    expect([code, stderr]).toEqual([1, expect.stringContaining("Give --exclude again")]);
    await edge.deploy(site(), ["--full", "--exclude", "*.pdf"]);
    expect(await statuses("/", "/a.pdf")).toEqual([200, 404]);
  });
});

test("a release that the root has no settings for gives its own, and keeps its history", async () => {
  for (let count = 0; count < 12; count++) {
    await edge.deploy(site(`edition ${count}`), SETTINGS);
  }
  const without = (key, value) => (key === "settings" ? undefined : value);
  await (await edge.bucket()).put(ROOT_KEY, JSON.stringify(await edge.root(), without));
  expect((await edge.deploy(site())).changedSettings).toBeUndefined();
  expect(await statuses("/docs/llms.txt", "/docs/a.pdf")).toEqual([200, 404]);
  expect((await edge.command("list")).releases).toHaveLength(12);
});

test("in a workflow the inputs say all, and the summary names what that changes", async () => {
  await edge.deploy(site(), ["--exclude", "<b>*.pdf", "--agents"]);
  const { summary, outputs } = await runAction({
    site: writeSite(site()),
    bucket: "site",
    worker: "false",
    "s3-endpoint": edge.r2.endpoint,
    "access-key-id": KEYS.accessKeyId,
    "secret-access-key": KEYS.secretAccessKey,
    name: "site",
  });
  expect(JSON.parse(outputs.report).changedSettings.map(({ name }) => name)).toEqual([
    "exclude",
    "agents",
  ]);
  expect(summary).toContain("exclude is now unset, and was &quot;&lt;b&gt;*.pdf&quot;.");
});
