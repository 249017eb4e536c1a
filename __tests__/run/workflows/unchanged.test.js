// What a version's job compares before it builds. runs.test.js shows that the workflows obey it.
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { TOKEN } from "../../support/cloudflare.js";
import { eventEnv } from "../../support/github.js";
import { HostedRepository } from "../../support/hosted-repository.js";
import { runAction } from "../../support/runner.js";
import { writeSite } from "../../support/sites.js";

let repository;
beforeAll(async () => {
  repository = await HostedRepository.start();
  repository.commit({
    "docs/index.md": "One",
    "docs/_config.yml": "url: https://team.github.io\n",
    Gemfile: 'gem "jekyll" # see the file\ngem "webrick"\n',
    "src/main.c": "",
  });
});
afterAll(() => repository.close());

async function step(inputs, { event = "push", env } = {}) {
  const { outputs, log, code } = await runAction(
    { source: "docs", version: "1.0", "s3-endpoint": repository.cloudflare.r2.endpoint, ...inputs },
    {
      cwd: repository.folder,
      env: { ...repository.cloudflare.env, ...eventEnv(event), ...env },
    },
  );
  expect({ code, log }).toMatchObject({ code: 0 });
  return { ...JSON.parse(outputs.report), log };
}

const inStep = (name, { inputs = {}, action = "a" } = {}) => ({
  JEKYLL_EDGE_STEP: name,
  JEKYLL_EDGE_INPUTS: JSON.stringify(inputs),
  JEKYLL_EDGE_COMMIT: action,
});

function plan(inputs, { job, env, ...run } = {}) {
  return step(inputs, { ...run, env: { ...inStep("plan", job), ...env } });
}

describe("the fingerprint", () => {
  let start;
  beforeAll(() => (start = repository.git("rev-parse", "HEAD")));
  afterEach(() => repository.git("reset", "--hard", start));

  /** Whether each edit in turn changes it. */
  async function changes(edits, inputs) {
    const seen = [(await plan(inputs)).fingerprint];
    for (const edit of edits) {
      repository.commit(edit);
      seen.push((await plan(inputs)).fingerprint);
    }
    return edits.map((_, index) => seen[index] !== seen[index + 1]);
  }

  test("follows the source and the Gemfile's lock, and nothing else of the repository", async () => {
    const elsewhere = { "src/main.c": "new", "docs-old/index.md": "" };
    expect(await changes([elsewhere, { "docs/a.md": "" }, { "Gemfile.lock": "" }])).toEqual([
      false,
      true,
      true,
    ]);
  });

  test("follows a netlify.toml above the source", async () => {
    expect(await changes([{ "netlify.toml": "[build]" }])).toEqual([true]);
  });

  test("follows .github once the site names it", async () => {
    repository.commit({ "index.md": "{% include_relative .github/SUPPORT.md %}" });
    expect(await changes([{ ".github/SUPPORT.md": "" }], { source: "." })).toEqual([true]);
  });

  test("follows a shared folder, and the chosen files of a shared ref", async () => {
    repository.commit({ "common/a.md": "" });
    expect(await changes([{ "common/a.md": "new" }], { shared: "common" })).toEqual([true]);

    const sharing = { "shared-ref": "theme", "shared-paths": "_layouts" };
    const after = async (files) => {
      repository.commit(files, "theme");
      repository.git("checkout", "main");
      return (await plan(sharing)).fingerprint;
    };
    const first = await after({ "docs/_layouts/a.html": "" });
    expect(await after({ "docs/b.md": "" })).toBe(first);
    expect(await after({ "docs/_layouts/a.html": "new" })).not.toBe(first);
  });

  test("follows the whole repository for a site with a plugin, but for .github", async () => {
    repository.commit({ "docs/_plugins/version.rb": "" });
    const edits = [{ "src/main.c": "new", "README.md": "See .github/" }, {}, { ".github/a": "" }];
    expect(await changes(edits)).toEqual([true, false, false]);
  });

  test("follows history where dates come from it", async () => {
    repository.commit({ "docs/_config.yml": "edge: { git_dates: true }" });
    const { fingerprint } = await plan();
    repository.git("commit", "--amend", "--message", "Rewritten");
    expect((await plan()).fingerprint).not.toBe(fingerprint);
  });

  test.each([
    ["before-build is set", {}, { "before-build": "make" }],
    ["the gem jekyll-asciidoc", { Gemfile: 'gem "jekyll-asciidoc"' }],
    ["the Gemfile reads other files", { Gemfile: 'gem "minima", path: "theme"' }],
    ["the configuration names", { "docs/_config.yml": "plugins_dir: tools" }],
    ["a stylesheet imports", { "docs/main.scss": '@use "../src/colours";' }],
    ["docs/main.c is a link", "../src/main.c"],
  ])("every file counts when %s", async (reason, files, inputs = {}) => {
    const isLink = typeof files === "string";
    if (isLink) {
      symlinkSync(files, join(repository.folder, "docs/main.c"));
    }
    repository.commit(isLink ? {} : files);
    expect((await plan({}, { job: { inputs } })).log).toContain(
      `counts as a source, since ${reason}`,
    );
  });

  test("is not given for files that git cannot vouch for", async () => {
    writeSite({ "docs/index.md": "Edited" }, repository.folder);
    expect((await plan()).fingerprint).toBeUndefined();
  });
});

describe("the Ruby to build with", () => {
  let start;
  beforeAll(() => (start = repository.git("rev-parse", "HEAD")));
  afterEach(() => repository.git("reset", "--hard", start));
  const locked = (bundler, ...gems) => ({
    "Gemfile.lock": `GEM\n  specs:\n${gems.map((gem) => `    ${gem}\n`).join("")}\nBUNDLED WITH\n   ${bundler}\n`,
  });

  test.each([
    [{}, "3.3"],
    [{ ".ruby-version": "\ufeffruby-3.2.2@blog\r\n" }, "3.2.2"],
    [{ "docs/.tool-versions": "nodejs 22.1.0\nruby 3.4.1 # pinned\n" }, "3.4.1"],
    [{ ".ruby-version": "system" }, "3.3"],
    [{ Gemfile: 'ruby "3.1.4"\ngem "jekyll"', ".ruby-version": "3.2" }, "3.1.4"],
    [{ Gemfile: "ruby '~> 3.1.0'\ngem 'jekyll'" }, "3.1"],
    [{ Gemfile: 'ruby ">= 2.7", "< 3.3"\ngem "jekyll"' }, "3.2"],
    [{ Gemfile: 'ruby file: ".ruby-version"\ngem "jekyll"', ".ruby-version": "3.4.2" }, "3.4.2"],
    [locked("2.6.9", "jekyll (4.4.1)"), "3.3", "Gemfile.lock"],
    [locked("2.4.10", "jekyll (4.3.2)", "liquid (4.0.4)"), "3.2", "Gemfile.lock"],
    [locked("2.1.4", "jekyll (4.2.0)", "liquid (4.0.3)"), "3.1"],
    [locked("1.17.2", "jekyll (3.8.5)"), "2.7", "Gemfile.lock"],
    // Pages never read that file.
    [{ Gemfile: 'gem "rake"', ".ruby-version": "2.7.4" }, "3.3"],
  ])("for %j is %s", async (...[files, ruby, bundler = "default"]) => {
    repository.commit(files);
    expect(await plan({ "github-pages": "true" })).toMatchObject({ ruby, bundler });
  });

  test("is the workflow's, where that names one", async () => {
    repository.commit({ ".ruby-version": "3.2.2" });
    expect((await plan({}, { job: { inputs: { "ruby-version": "3.4" } } })).ruby).toBe("3.4");
  });
});

test("a push is skipped only while a deploy would have nothing to do", async () => {
  const { state, r2 } = repository.cloudflare;
  const account = { "api-token": TOKEN, "admin-token": "first-admin-token" };
  const site = writeSite({ "index.html": "<p>One</p>" });
  const deploy = ({ fingerprint }) =>
    step(
      { ...account, site, warm: "false" },
      { env: { ...inStep("deploy"), JEKYLL_EDGE_FINGERPRINT: fingerprint } },
    );
  const reason = async (inputs, run) => {
    const { log, skipped } = await plan({ ...account, ...inputs }, run);
    return skipped ?? /Building version 1\.0\. (.*)/.exec(log)[1];
  };

  const { release, url } = await deploy(await plan(account));
  r2.reset();
  expect(await plan(account)).toMatchObject({ skipped: "unchanged", release, liveUrl: url });
  const doubts = [
    [/: its settings\.$/, {}, { job: { inputs: { "ruby-version": "3.4" } } }],
    [/: the Action\.$/, {}, { job: { action: "b" } }],
    [/Only a push/, {}, { event: "workflow_dispatch" }],
    [/re-run/, {}, { env: { GITHUB_RUN_ATTEMPT: "2" } }],
    [/force is on/, { force: "true" }],
    [/preview/, { preview: "draft" }],
    [/aliases/, { aliases: "latest" }],
    [/secrets/, { "admin-token": "second-admin-token" }],
    [/replicas/, { replicas: "weur" }],
    [/not known whether/, { "api-token": "refused-token" }],
  ];
  for (const [expected, inputs, run] of doubts) {
    expect(await reason(inputs, run)).toMatch(expected);
  }
  expect(r2.writes()).toEqual([]);

  // The deploy of this edit does not happen, as if it had failed. The next push must still build it.
  repository.commit({ "docs/notes.txt": "" });
  repository.commit({ "src/main.c": "newer" });
  const edited = await plan(account);
  expect(edited.log).toContain(": its sources.");
  // It builds the same files, and that is remembered.
  expect(await deploy(edited)).toMatchObject({ changed: false, release });
  expect(await reason()).toBe("unchanged");
  expect(await reason({ "fast-lane": "true" })).toMatch(/fast lane/);
  // Another run changes a setting that makes no release, so the fingerprint is as it was.
  expect(await step({ ...account, site, keep: "50" })).toMatchObject({ changed: true, release });
  expect(await reason()).toMatch(/Its settings/);
  await deploy(edited);

  const bucket = await repository.cloudflare.bucket("docs");
  await bucket.delete((await bucket.list({ prefix: "jekyll-edge/packs/" })).objects[0].key);
  expect(await reason()).toMatch(/missing or damaged/);
  expect((await deploy(edited)).changed).toBe(true);
  expect(await reason()).toBe("unchanged");

  state.scripts.clear();
  expect(await reason()).toMatch(/The Worker/);
  await step({ ...account, command: "remove" });
  expect(await reason()).toBe("It has no live release.");
});
