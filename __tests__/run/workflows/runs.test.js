// The callers in workflows/ and the manual, and the reusable workflows behind them, run job by job.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { commitAll, matter } from "../../support/building.js";
import { DERIVED_SECRET, TOKEN } from "../../support/cloudflare.js";
import { ACCOUNT } from "../../support/cloudflare-routes.js";
import { gate } from "../../support/fragments.js";
import { PERSONAL_TOKEN } from "../../support/github.js";
import {
  caller,
  HostedRepository,
  reportOfRun,
  rubiesOf,
  succeeded,
  workflowsIn,
} from "../../support/hosted-repository.js";
import { writeSite } from "../../support/sites.js";
import { callerWith, home, idsOf, SITE } from "../../support/workflow-sites.js";

let repository;
beforeEach(async () => (repository = await HostedRepository.start()));
afterEach(() => repository.close());
const textAt = (url) => repository.paragraphAt(url);
const dispatch = (inputs, where) => repository.fire("workflow_dispatch", { inputs }, where);

const built = ({ jobs }) =>
  jobs
    .filter(({ steps }) => steps.some(({ name }) => /^Build$|setup-ruby/.test(name)))
    .map(({ matrix }) => matrix.version);

test("a site from Netlify has the rules of the netlify.toml above its source", async () => {
  const inDocs = Object.entries(SITE).map(([path, text]) => [`docs/${path}`, text]);
  const run = succeeded(
    await repository.push({
      ...Object.fromEntries(inDocs),
      ...callerWith("site.yml", { source: "docs", site: "public" }),
      "netlify.toml": '[[redirects]]\nfrom = "/app/*"\nto = "/"\nstatus = 200\n',
    }),
  );
  expect([reportOfRun(run).dialect, await textAt("/app/a")]).toEqual(["netlify", "First"]);
});

test("a site's life: two pushes, a rollback, the schedule, and doctor", async () => {
  const first = succeeded(
    await repository.push({
      ...SITE,
      ...callerWith("site.yml", {}),
      ".github/workflows/schedule.yml": caller("schedule.yml"),
    }),
  );
  expect(first.annotations).toEqual([]);
  expect([idsOf(first), first.jobs[0].runsOn, first.jobs[0].environment.name]).toEqual([
    ["deploy"],
    "ubuntu-latest",
    "",
  ]);
  // No two builds of it are alike, so only its sources can tell that it was rolled back.
  const stamp = { "stamp.txt": matter("{{ 'now' | date: '%s%N' }}") };
  const second = succeeded(await repository.push({ ...home("Second"), ...stamp }));
  expect([await textAt("/"), reportOfRun(second).warmed]).toEqual(["Second", 1]);

  const back = succeeded(await dispatch({ rollback: "true" }));
  expect([idsOf(back), back.outputs, await textAt("/")]).toEqual([
    ["rollback"],
    first.outputs,
    "First",
  ]);

  const unrelated = succeeded(await repository.push({ ".github/CODEOWNERS": "* @team" }));
  expect([idsOf(unrelated), built(unrelated), unrelated.outputs]).toEqual([
    ["deploy"],
    [],
    first.outputs,
  ]);
  expect(unrelated.log).toMatch(/::notice::Skipped the build of the site\. .* was rolled back/);

  const weekly = succeeded(await repository.fire("schedule"));
  expect([idsOf(weekly), await textAt("/")]).toEqual([["deploy", "maintain"], "First"]);
  expect(built(weekly)).toEqual([""]);
  expect(weekly.log).toMatch(
    /was rolled back[^]*every byte is as it was stored[^]*Deleted 0 packs/,
  );

  const doctor = succeeded(await dispatch({ doctor: "true" }));
  expect([idsOf(doctor), reportOfRun(doctor).ok]).toEqual([["doctor"], true]);

  const sha = repository.commit(home("Draft"), "draft");
  const [refused] = await dispatch({}, { ref: "refs/heads/draft", sha });
  expect([idsOf(refused), refused.result, refused.log]).toEqual([
    ["plan"],
    "failure",
    expect.stringContaining("would publish draft as the live site"),
  ]);
  for (const secret of [TOKEN, DERIVED_SECRET]) {
    expect(
      [first, back, weekly, doctor].map(({ log }) => log.replace(/^::add-mask::.*/gm, "")).join(),
    ).not.toContain(secret);
  }
});

test("a caller chooses the runner, the environment and a command; and submodules and LFS are fetched", async () => {
  const library = writeSite({ "lib.js": "library" });
  commitAll(library);
  repository.git("submodule", "add", repository.host("team/lib", library), "assets/lib");
  repository.git("lfs", "install", "--local");
  repository.cloudflare.state.accounts.push({ id: "other", name: "Other" });
  repository.secrets.ACCOUNT = ACCOUNT;
  const inputs = {
    "runs-on": '["self-hosted", "linux"]',
    environment: "production",
    "before-build": 'echo "made $(basename "a b")" > made.txt\necho more >> made.txt',
    route: "example.com/docs/*",
    site: "public",
    keep: 2,
    kv: true,
  };
  const run = succeeded(
    await repository.push({
      ...SITE,
      ...home("{{ '/a' | absolute_url }}"),
      ".gitattributes": "*.png filter=lfs -text\n",
      "logo.png": "pixels",
      ...callerWith("site.yml", inputs, { "account-id": "${{ secrets.ACCOUNT }}" }),
    }),
  );
  expect(repository.git("show", "HEAD:logo.png")).toContain("git-lfs");
  expect(reportOfRun(run).warnings).toEqual([]);
  expect(run.jobs[0]).toMatchObject({
    runsOn: ["self-hosted", "linux"],
    environment: { name: "production", url: "https://example.com/docs/" },
  });
  const served = async (path) => (await repository.get(`https://example.com/docs/${path}`)).text;
  expect(await Promise.all(["made.txt", "logo.png", "assets/lib/lib.js"].map(served))).toEqual([
    "made a b\nmore\n",
    "pixels",
    "library",
  ]);
  expect(await served("")).toContain("https://example.com/docs/a");
  expect(repository.cloudflare.state.namespaces).toHaveLength(1);
  expect(
    JSON.stringify(run.jobs[0].steps.find(({ name }) => name === "Build").inputs),
  ).not.toContain(TOKEN);
});

test("a private repository's private submodule takes checkout-token, and keeps no other out", async () => {
  await repository.close();
  repository = await HostedRepository.start({ isPrivate: true });
  for (const [name, isPrivate] of Object.entries({ closed: true, open: false })) {
    const folder = writeSite({ "a.txt": name });
    commitAll(folder);
    repository.git(
      "submodule",
      "add",
      repository.host(`team/${name}`, folder, { isPrivate }),
      name,
    );
  }
  repository.git("lfs", "install", "--local");
  const lfs = { ".gitattributes": "*.png filter=lfs -text\n", "logo.png": "pixels" };
  const served = (...paths) =>
    Promise.all(paths.map(async (path) => (await repository.get(path)).text));

  const without = succeeded(
    await repository.push({ ...SITE, ...lfs, ...callerWith("site.yml", {}) }),
  );
  expect(without.annotations).toMatchObject([
    { level: "warning", message: expect.stringMatching(/submodule closed .* checkout-token/) },
    { level: "warning", message: expect.stringContaining("1 submodule is empty") },
  ]);
  expect(await served("/open/a.txt", "/logo.png")).toEqual(["open", "pixels"]);

  const [required] = await repository.push(callerWith("site.yml", { submodules: "true" }));
  expect([required.result, built(required)]).toEqual(["failure", []]);

  repository.secrets.PERSONAL = PERSONAL_TOKEN;
  const secrets = { "checkout-token": "${{ secrets.PERSONAL }}" };
  const run = succeeded(await repository.push(callerWith("site.yml", {}, secrets)));
  expect([run.annotations, await served("/closed/a.txt")]).toEqual([[], ["closed"]]);
  const left = execFileSync("find", [
    join(run.jobs[0].workspace, ".git"),
    "-name",
    "config",
    "-exec",
    "cat",
    "{}",
    "+",
  ]);
  expect(left.toString()).toContain("team/closed");
  expect(left.toString()).not.toMatch(/extraheader/i);

  // What is live is not lost to a fetch that fails.
  const [lapsed] = await repository.push(callerWith("site.yml", {}));
  repository.server.failsLfs = true;
  const [overQuota] = await repository.push({
    ...callerWith("site.yml", {}, secrets),
    "a.txt": "",
  });
  expect([lapsed.log, overQuota.log]).toEqual([
    expect.stringMatching(/would remove live files .* empty: closed\. .*"Plan the build"/),
    expect.stringMatching(/would replace 1 live file .*: logo.png\. .*"Plan the build"/),
  ]);
  expect(await served("/closed/a.txt", "/logo.png")).toEqual(["closed", "pixels"]);
});

test("require-approval works in a private repository, for a caller at an annotated tag", async () => {
  await repository.close();
  repository = await HostedRepository.start({ isPrivate: true });
  repository.isTagAnnotated = true;
  const files = { ...SITE, ...callerWith("site.yml", { "require-approval": true }) };
  const [unapproved] = await repository.push(files);
  expect(unapproved.log).toContain("No maintainer has approved");
  repository.api.state.approvals = [{ state: "approved" }];
  succeeded(await repository.push({}));
  expect(await textAt("/")).toBe("First");
});

test("the site's own Ruby builds it, after the npm step that its styles need", async () => {
  const run = succeeded(
    await repository.push({
      ...SITE,
      ...callerWith("site.yml", {}),
      ".tool-versions": "ruby 3.1.2\n",
      ".gitignore": "/assets/site.css\nnode_modules\n",
      ".npmrc": "offline=true\naudit=false\nupdate-notifier=false\n",
      "_layouts/page.html": `<link rel="stylesheet" href="{{ '/assets/site.css' | relative_url }}">`,
      "package.json": JSON.stringify({ scripts: { css: "node tools/postcss assets/site.css" } }),
      "tools/postcss": 'require("node:fs").writeFileSync(process.argv[2], "a{}");',
      "assets/logo.svg": "",
    }),
  );
  expect([rubiesOf(run)[0].asked, (await repository.get("/assets/site.css")).text]).toEqual([
    "3.1.2",
    "a{}",
  ]);
});

test("cancelling before the first write stops the deploy", async () => {
  const { state, r2 } = repository.cloudflare;
  const [reached, released] = [gate(), gate()];
  state.intercept = async (call, pass) => {
    if (call.path.endsWith("/settings")) {
      reached.open();
      await released.opened;
    }
    return pass();
  };
  const running = repository.push({ ...SITE, ...callerWith("site.yml", {}) });
  await Promise.race([reached.opened, running]);
  repository.current.cancel();
  // The step's output closes only once every process that holds it has ended.
  const [run] = await running;
  released.open();
  expect([run.result, repository.cloudflare.changes(), r2.writes()]).toEqual(["cancelled", [], []]);
});

test("a push by Dependabot is skipped for its real cause", async () => {
  const run = succeeded(
    await repository.push({ ...SITE, ...callerWith("site.yml", {}) }, { actor: "dependabot[bot]" }),
  );
  expect(reportOfRun(run).skipped).toBe("dependabot");
  expect(run.log).toMatch(/::notice::.*Dependabot secrets/);
  expect(run.log).not.toMatch(/fork/i);
});

test("erase, by hand, says what it would do, and does it once force is ticked", async () => {
  // The workflow's own force is for deploys.
  const files = { ...SITE, ...callerWith("site.yml", { force: true }), "list.txt": "<p>Names</p>" };
  succeeded(await repository.push(files));
  const dry = succeeded(await dispatch({ erase: "/list.txt" }));
  expect([idsOf(dry), await textAt("/list.txt")]).toEqual([["erase"], "Names"]);
  expect(dry.jobs[0].steps.at(-1).summary).toContain("The next deploy would bring back /list.txt");
  succeeded(await dispatch({ erase: "/list.txt", force: "true" }));
  expect([await textAt("/list.txt"), await textAt("/")]).toEqual([undefined, "First"]);
});

test("the manual's job of one's own deploys what Jekyll built", async () => {
  const [own] = workflowsIn("docs/guides/workflows.md");
  succeeded(await repository.push({ ...SITE, ".github/workflows/own.yml": own }));
  expect(await textAt("/")).toBe("First");
});

test("versions: a push builds its own, skips those that are unchanged, and a rollback takes one back", async () => {
  const files = { ...SITE, ...callerWith("versions.yml", {}), ...home("{{ site.baseurl }} one") };
  repository.commit(files);
  const release = succeeded(await repository.push({}, { branch: "release/1.0" }));
  expect([idsOf(release), release.outputs.url]).toEqual([
    ["plan", "deploy 1.0"],
    "https://docs.team.workers.dev/1.0/",
  ]);
  const all = succeeded(
    await repository.push({
      ...home("{{ site.baseurl }} two"),
      ...callerWith("versions.yml", { keep: 5 }),
    }),
  );
  expect(idsOf(all)).toEqual(["plan", "deploy dev", "deploy 1.0"]);
  expect(new Set(all.jobs.slice(1).map(({ group }) => group)).size).toBe(2);
  expect([await textAt("/dev/"), await textAt("/1.0/")]).toEqual(["/dev two", "/1.0 one"]);
  expect(await textAt("/latest/")).toBe("/1.0 one");

  // A workflow's edit calls for every version, and its list of them is no setting of any.
  const listed = succeeded(
    await repository.push({
      ...home("three"),
      ...callerWith("versions.yml", { keep: 5, branches: "release/*, old/*" }),
    }),
  );
  expect([built(listed), listed.outputs]).toEqual([["dev"], all.outputs]);
  expect(listed.jobs.at(-1).steps.at(-1).summary).toMatch(
    /Skipped the build of version 1\.0\. Its sources, .* are those of the live release/,
  );
  succeeded(await dispatch({ rollback: "true", version: "dev" }));
  expect(await textAt("/dev/")).toBe("/dev two");

  const removed = succeeded(await dispatch({ remove: "1.0", "redirect-to": "dev" }));
  expect(idsOf(removed)).toEqual(["retire"]);
  expect(removed.jobs[0].steps.at(-1).summary).toContain("lead to the same pages in dev.");
  succeeded(await dispatch({ rollback: "true", version: "1.0" }));
  expect(await textAt("/latest/")).toBe("/1.0 one");
});
