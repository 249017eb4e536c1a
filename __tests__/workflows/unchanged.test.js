// What a version's job compares before it builds. runs.test.js shows that the workflows obey it.
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { TOKEN } from "../support/cloudflare.js";
import { eventEnv } from "../support/github.js";
import { HostedRepository } from "../support/hosted-repository.js";
import { runAction } from "../support/runner.js";
import { writeSite } from "../support/sites.js";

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

function plan(inputs, { job, ...run } = {}) {
  const settings = { inputs: {}, action: "a", checkout: "success", ...job };
  return step({ command: "plan", "job-settings": JSON.stringify(settings), ...inputs }, run);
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

  test("follows the whole repository for a site with a plugin", async () => {
    repository.commit({ "docs/_plugins/version.rb": "" });
    expect(await changes([{ "src/main.c": "new" }, {}])).toEqual([true, false]);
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
    const partial = await plan({}, { job: { checkout: "failure" } });
    writeSite({ "docs/index.md": "Edited" }, repository.folder);
    expect([partial.fingerprint, (await plan()).fingerprint]).toEqual([undefined, undefined]);
  });
});

test("a push is skipped only while a deploy would have nothing to do", async () => {
  const { state, r2 } = repository.cloudflare;
  const account = { "api-token": TOKEN, "admin-token": "first-admin-token" };
  const site = writeSite({ "index.html": "<p>One</p>" });
  const deploy = ({ fingerprint }) => step({ ...account, site, fingerprint, warm: "false" });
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

  state.scripts.clear();
  expect(await reason()).toMatch(/The Worker/);
  await step({ ...account, command: "remove" });
  expect(await reason()).toBe("It has no live release.");
});
