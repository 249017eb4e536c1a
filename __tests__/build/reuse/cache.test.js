import {
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { crc32 } from "node:zlib";
import { startActionsCache } from "../../support/actions-cache.js";
import { commitAll, LAYOUT, matter } from "../../support/building.js";
import { LOOPBACK_RUBY } from "../../support/gems.js";
import { scratch } from "../../support/paths.js";
import { Rebuilt } from "../../support/rebuilding.js";
import { runAction } from "../../support/runner.js";
import { writeSite } from "../../support/sites.js";

const pages = (folder, count) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, index) => [
      `${folder}/${index}.md`,
      matter(`Text *${index}* of ${folder}.`, { layout: "default" }),
    ]),
  );
const FILES = { ...LAYOUT, ...pages("docs", 12), "style.scss": matter("a { b { top: 0 } }") };

const filesIn = ({ cache }, folder = "rendered") =>
  readdirSync(join(cache, "jekyll-edge", folder)).map((name) =>
    join(cache, "jekyll-edge", folder, name),
  );

test("a typo renders one page, in another checkout, and two sites keep a cache each", async () => {
  const site = new Rebuilt(FILES);
  const other = Object.assign(new Rebuilt({ ...LAYOUT, ...pages("news", 12) }), {
    cache: site.cache,
  });
  await site.build();
  await other.build();
  const built = await site
    .edit({ "docs/3.md": matter("Mended", { layout: "default" }) })
    .buildBothWays();
  expect(built.reuse.rendered).toBe(1);
  expect(built.files).toEqual(built.full.files);
  expect((await other.build()).reuse.rendered).toBe(0);
});

test("a damaged cache costs only time", async () => {
  const site = new Rebuilt(FILES, { ...LOOPBACK_RUBY, TEST_OWN_BYTECODE: "true" });
  const { files } = await site.build();
  expect(filesIn(site)).toHaveLength(2);
  const damages = [
    (file) => truncateSync(file, statSync(file).size >> 1),
    (file) =>
      writeFileSync(
        file,
        readFileSync(file).map((byte, at) => (at % 211 === 210 ? byte ^ 4 : byte)),
      ),
    (file) =>
      writeFileSync(file, readFileSync(file, "latin1").replaceAll("<em>3", "<em>4"), "latin1"),
    (file) => writeFileSync(file, "Another program's file"),
  ];
  for (const damage of damages) {
    await site.build();
    filesIn(site).forEach(damage);
    expect((await site.build()).files).toEqual(files);
  }
  expect((await site.build()).reuse.rendered).toBe(0);
});

test("a cache that cannot be written costs only time, and full makes none", async () => {
  const site = new Rebuilt(FILES);
  const { files } = await site.build("--full");
  expect(existsSync(join(site.cache, "jekyll-edge", "rendered"))).toBe(false);
  writeSite({ "jekyll-edge/rendered": "A file in the folder's place" }, site.cache);
  const built = await site.build();
  expect(built.files).toEqual(files);
  expect(built.stderr).toContain("Pages are not reused, since the cache cannot be opened");
});

test("files that are old, or beyond the bound, are deleted", async () => {
  const site = new Rebuilt(FILES);
  const folder = writeSite(
    { old: "x", large: "", recent: "x" },
    join(site.cache, "jekyll-edge/rendered"),
  );
  const ago = (days) => [0, 0].fill(Date.now() / 1000 - days * 86_400);
  truncateSync(join(folder, "large"), 3 * 1024 ** 3);
  Object.entries({ old: 31, large: 2, recent: 1 }).forEach(([name, days]) =>
    utimesSync(join(folder, name), ...ago(days)),
  );
  await site.build();
  expect(readdirSync(folder).filter((name) => !name.includes("-"))).toEqual(["recent"]);
});

test("a preview starts from production's cache and never writes to it", async () => {
  const site = new Rebuilt(FILES);
  await site.build();
  const before = filesIn(site).map((file) => readFileSync(file));
  const preview = await site.edit({ "docs/1.md": matter("Proposed") }).build("--preview", "pr-1");
  expect(preview.reuse.rendered).toBe(1);
  expect(filesIn(site).map((file) => readFileSync(file))).toEqual(before);
});

describe("in a workflow", () => {
  const SECRET = "a-key-that-only-production-has";
  /** The plugin times itself by this clock, so that saving is worth it on any machine. */
  const SLOW_CLOCK =
    "Process.singleton_class.prepend(Module.new { def clock_gettime(*) = super * 1000 })";
  let cache;
  beforeEach(async () => (cache = await startActionsCache()));
  afterEach(() => cache.close());

  /** Each runner has a new home, at the same path. */
  const RUNNER = scratch();
  async function run(source, { inputs, env, home = RUNNER } = {}) {
    rmSync(RUNNER, { recursive: true, force: true });
    const result = await runAction(
      { command: "build", ...inputs },
      { cwd: source, env: { ...LOOPBACK_RUBY, ...cache.env, XDG_CACHE_HOME: home, ...env } },
    );
    expect(result.code === 0 ? "" : result.log).toBe("");
    return { ...result, reuse: JSON.parse(result.outputs.report).reuse };
  }

  function slowSite() {
    const preload = join(writeSite({ "slow.rb": SLOW_CLOCK }), "slow.rb");
    const source = writeSite({
      ...FILES,
      ".gitignore": "_site\n_data",
      "key.html": matter("{% capture k %}{{ site.data.key }}{% endcapture %}"),
    });
    commitAll(source);
    return { source, env: { RUBYOPT: `${LOOPBACK_RUBY.RUBYOPT} -r${preload}` } };
  }

  test("each version has an entry, which is saved only when that is worth it", async () => {
    const { source, env } = slowSite();
    await run(source);
    expect(cache.state.entries).toEqual([]);
    await run(source, { env });
    expect((await run(source, { env })).reuse.rendered).toBe(0);
    expect(cache.state.entries).toHaveLength(1);
    await run(source, { env, inputs: { version: "2.0" } });
    expect((await run(source, { env })).reuse.rendered).toBe(0);
    expect((await run(source, { env, inputs: { cache: "false" } })).reuse.rendered).toBeGreaterThan(
      12,
    );
  });

  test("production never restores a preview's entry", async () => {
    const { source, env } = slowSite();
    await run(source, { env, inputs: { preview: "pr-1" } });
    expect(cache.state.entries).toHaveLength(1);
    expect((await run(source, { env })).reuse.rendered).toBeGreaterThan(12);
    expect((await run(source, { env, inputs: { preview: "pr-2" } })).reuse.rendered).toBe(0);
  });

  test.each([
    ["a variable", { env: { CMS_TOKEN: SECRET } }],
    ["a file that git lacks", { files: { "_data/key.yml": SECRET } }],
  ])("an entry opens only for a run that has the same secret in %s", async (_, given) => {
    const { source, env } = slowSite();
    const checkout = scratch();
    cpSync(source, checkout, { recursive: true });
    writeSite(given.files ?? {}, source);
    const production = { env: { ...env, ...given.env } };
    await run(source, production);
    expect((await run(source, production)).reuse.rendered).toBe(0);
    expect((await run(checkout)).reuse.rendered).toBeGreaterThan(12);
  });

  test("the weekly build names a stale file, keeps the full build and drops the cache", async () => {
    const source = writeSite({
      ...FILES,
      "clock.html": matter("{{ 'now' | date: '%s.%N' }}"),
      "time.html": matter("{{ site.time | date: '%s.%N' }}"),
    });
    const home = scratch();
    const weekly = { home, inputs: { full: "true" }, env: { GITHUB_EVENT_NAME: "schedule" } };
    expect((await run(source, weekly)).log).toContain("The files are the same.");

    forge(
      filesIn({ cache: home }).find((file) => !file.includes("bytecode")),
      "<em>3</em>",
      "<em>9",
    );
    const { annotations } = await run(source, weekly);
    expect(annotations).toEqual(
      [
        {
          level: "warning",
          message: expect.stringMatching(/1 file came out other .*: docs\/3\.html\./),
        },
      ].map(expect.objectContaining),
    );
    expect(readFileSync(join(source, "_site/docs/3.html"), "utf8")).toContain("<em>3</em>");
    expect((await run(source, { home })).reuse.rendered).toBeGreaterThan(12);
  });
});

/** Changes a stored page and mends its checksum, as a fault in the plugin would have left it. See records.rb. */
function forge(file, text, start) {
  const bytes = readFileSync(file);
  const at = bytes.indexOf(text);
  const offset = bytes.lastIndexOf("UTF-8\n", at) - 8;
  const end = bytes.indexOf("</p>\n", at) + "</p>\n".length;
  bytes.write(start, at);
  bytes.writeUInt32LE(crc32(bytes.subarray(offset + 4, end), offset), offset);
  writeFileSync(file, bytes);
}
