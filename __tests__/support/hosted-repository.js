import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { ACTION_NAME, actionRepository } from "./action-repository.js";
import { startCloudflare, TOKEN } from "./cloudflare.js";
import { LOOPBACK_RUBY } from "./gems.js";
import { startGitServer } from "./git-server.js";
import { eventEnv, REPOSITORY, startGitHub } from "./github.js";
import { PROJECT, scratch } from "./paths.js";
import { writeSite } from "./sites.js";
import { toolCache } from "./tool-cache.js";
import { eventFor } from "./triggers.js";
import { loadWorkflow } from "./workflow-file.js";
import { WorkflowRun } from "./workflow-run.js";

const IDS = { own: 1, fork: 2 };
const QUIET_DAYS = 60;

export const caller = (name) => readFileSync(join(PROJECT, "workflows", name), "utf8");

/** The whole workflows that a page of the manual shows. */
export function workflowsIn(page) {
  const blocks = readFileSync(join(PROJECT, page), "utf8").matchAll(/```yaml\n([^]*?)```/g);
  return [...blocks].map(([, text]) => text).filter((text) => text.includes("\njobs:"));
}

/** A real git repository as GitHub would host it: its events run its workflows, against a stand-in account. */
export class HostedRepository {
  secrets = { CLOUDFLARE_API_TOKEN: TOKEN };
  /** More variables for each step, and what setup-ruby finds in its cache. */
  env = {};
  cachedGems = undefined;
  /** The prefix of the Ruby that stands for a version, such as "3.3". The machine's stands for the rest. */
  rubies = {};
  /** Whether the ref at which callers name the Action's workflows is an annotated tag. */
  isTagAnnotated = false;
  /** The paths of the workflows that no event sets off. */
  disabled = new Set();
  /** The run that is going on. */
  current = undefined;
  folder = scratch();
  #hosted = scratch();
  #artifacts = scratch();
  #action = actionRepository();
  #runs = 0;
  #quietDays = 0;
  #clock = Date.parse("2026-01-01T00:00:00Z");

  /**
   * `from` is a git repository to start as a copy of. Its own workflows are `disabled`, since the
   * actions that they use have no stand-ins. The rest describes the account.
   */
  static async start({ name = REPOSITORY, isPrivate = false, from, ...account } = {}) {
    const repository = Object.assign(new HostedRepository(), { name });
    [repository.cloudflare, repository.api] = await Promise.all([
      startCloudflare(account),
      startGitHub({ name }),
    ]);
    repository.server = await startGitServer(repository.api.state);
    repository.#create(from, isPrivate);
    return repository;
  }

  #create(from, isPrivate) {
    const { repositories } = this.api.state;
    const { folder } = this.#action;
    repositories.set(ACTION_NAME, { folder, isPrivate: false, defaultBranch: "main" });
    const source = from ?? scratch();
    if (!from) {
      this.git("init", "--initial-branch=main", source);
    }
    this.host(this.name, source, { isPrivate });
    ({ folder: this.origin, defaultBranch: this.defaultBranch } = repositories.get(this.name));
    this.git("clone", `file://${this.origin}`, ".");
    this.git("symbolic-ref", "HEAD", `refs/heads/${this.defaultBranch}`);
    this.disabled = new Set(from && this.#workflowsAt(this.defaultBranch));
    this.#listBranches();
  }

  get isPrivate() {
    return this.api.state.repositories.get(this.name).isPrivate;
  }

  /** Has GitHub hold a copy of a git repository as OWNER/NAME, with its LFS files. Gives its URL. */
  host(name, source, { isPrivate = false } = {}) {
    const link = join(this.#hosted, name);
    const folder = `${link}.git`;
    [link, folder].forEach((path) => rmSync(path, { recursive: true, force: true }));
    mkdirSync(dirname(folder), { recursive: true });
    this.git("clone", "--bare", resolve(source), folder);
    symlinkSync(folder, link);
    const gitFolder = this.git("-C", resolve(source), "rev-parse", "--absolute-git-dir");
    if (existsSync(join(gitFolder, "lfs/objects"))) {
      cpSync(join(gitFolder, "lfs/objects"), join(folder, "lfs/objects"), { recursive: true });
    }
    const defaultBranch = this.git("-C", resolve(source), "symbolic-ref", "--short", "HEAD");
    this.git("-C", folder, "symbolic-ref", "HEAD", `refs/heads/${defaultBranch}`);
    this.api.state.repositories.set(name, { folder, isPrivate, defaultBranch });
    return `${this.server.origin}/${name}.git`;
  }

  close() {
    this.api.close();
    this.server.close();
    return this.cloudflare.close();
  }

  git(...args) {
    // It blocks the process that the server is in, so it reads hosted repositories from their folders.
    const addresses = [`${this.server.origin}/`, "https://github.com/", "git@github.com:"];
    const settings = [
      "user.name=Test",
      "user.email=test@example.org",
      "maintenance.auto=false",
      "protocol.allow=never",
      "protocol.file.allow=always",
      ...addresses.map((address) => `url.file://${this.#hosted}/.insteadOf=${address}`),
    ];
    return execFileSync("git", [...settings.flatMap((setting) => ["-c", setting]), ...args], {
      cwd: this.folder,
      env: { ...process.env, GIT_LFS_SKIP_SMUDGE: "1" },
      encoding: "utf8",
      stdio: "pipe",
      maxBuffer: Infinity,
    }).trim();
  }

  #listBranches() {
    const names = this.git("-C", this.origin, "branch", "--format=%(refname:short)");
    this.api.state.branches = names.split("\n").filter(Boolean);
  }

  #workflowsAt(commit) {
    const paths = this.git("ls-tree", "--name-only", commit, ".github/workflows/").split("\n");
    return paths.filter((path) => /\.ya?ml$/.test(path));
  }

  /** After 60 with no commit, GitHub disables each file of a public repository that has a schedule. */
  async passQuietDays(days = QUIET_DAYS) {
    this.#quietDays += days;
    if (this.#quietDays < QUIET_DAYS || this.isPrivate) {
      return;
    }
    for (const path of this.#workflowsAt(this.defaultBranch)) {
      const { events } = await loadWorkflow(this.git("show", `${this.defaultBranch}:${path}`));
      if (events.schedule) {
        this.disabled.add(path);
      }
    }
  }

  /** What a reader gets, once the Worker has read the root afresh. */
  async get(url, headers) {
    const worker = this.name
      .split("/")[1]
      .toLowerCase()
      .replace(/[^a-z0-9]+/g, "-");
    const { host, pathname, search } = new URL(url, `https://${worker}.team.workers.dev`);
    const ask = (path) => this.cloudflare.get(path, { headers: { ...headers, host } });
    await ask("/_edge/status");
    return ask(pathname + search);
  }

  async paragraphAt(url) {
    return /<p>(.*)<\/p>/.exec((await this.get(url)).text)?.[1];
  }

  /** Commits the files on the branch, and pushes it. Gives the commit. */
  commit(files, branch = this.defaultBranch) {
    if (this.git("branch", "--show-current") !== branch) {
      this.git(
        "checkout",
        ...(this.git("branch", "--list", branch) ? [branch] : ["-b", branch, this.defaultBranch]),
      );
    }
    writeSite(files, this.folder);
    this.git("add", "--all");
    this.git("commit", "--allow-empty", "--message", `Edit ${++this.#clock}`);
    this.git("push", "--force", "origin", branch);
    this.#listBranches();
    this.#quietDays = 0;
    return this.git("rev-parse", "HEAD");
  }

  push(files, { branch = this.defaultBranch, actor } = {}) {
    const sha = this.commit(files, branch);
    this.api.state.changedFiles = Object.keys(files);
    return this.fire("push", { before: "0" }, { ref: `refs/heads/${branch}`, sha, actor });
  }

  /** Opens, adds to or closes pull request `number`. */
  pull(number, action, { files, isFork = false } = {}) {
    const branch = `change-${number}`;
    const head = files ? this.commit(files, branch) : this.git("rev-parse", branch);
    const base = this.defaultBranch;
    const tree = this.git("merge-tree", "--write-tree", base, head);
    const sha = this.git("commit-tree", tree, "-p", base, "-p", head, "-m", "Merge");
    const ref = `refs/pull/${number}/merge`;
    this.git("push", "--force", "origin", `${sha}:${ref}`, `${head}:refs/pull/${number}/head`);
    const own = { id: IDS.own, full_name: this.name };
    const fork = { id: IDS.fork, full_name: this.name.replace(/^[^/]+/, "stranger") };
    const repo = isFork ? fork : own;
    const [owner] = repo.full_name.split("/");
    const pull = {
      number,
      state: action === "closed" ? "closed" : "open",
      updated_at: new Date((this.#clock += 60_000)).toISOString(),
      head: {
        ref: branch,
        label: `${owner}:${branch}`,
        sha: head,
        repo,
      },
      base: { ref: base, repo: own },
    };
    this.api.state.pulls = [
      ...this.api.state.pulls.filter((other) => other.number !== number),
      pull,
    ];
    return this.fire("pull_request", { action, number, pull_request: pull }, { ref, sha, isFork });
  }

  /** Runs each workflow that the event sets off, or that in the file `only`, and those that follow it. Gives the runs. */
  async fire(
    name,
    payload = {},
    {
      ref = `refs/heads/${this.defaultBranch}`,
      sha = this.git("rev-parse", this.defaultBranch),
      only,
      ...by
    } = {},
  ) {
    const paths = this.#workflowsAt(sha).filter(
      (path) => !this.disabled.has(path) && (!only || path.endsWith(`/${only}`)),
    );
    const runs = [];
    for (const path of paths) {
      const workflow = await loadWorkflow(this.git("show", `${sha}:${path}`));
      const event = eventFor(workflow, name, payload, ref);
      if (event) {
        const run = await this.#run({ name: path, ...workflow }, name, event, { ref, sha, ...by });
        runs.push(
          Object.assign(run, { path }),
          ...(await this.#follow(workflow, run, name, payload)),
        );
      }
    }
    if (name === "pull_request") {
      runs.push(...(await this.fire("pull_request_target", payload)));
    }
    return runs;
  }

  #follow(workflow, { result, world }, event, { pull_request: pull }) {
    const upstream = {
      id: world.github.run_id,
      name: workflow.name,
      event,
      conclusion: result,
      created_at: pull?.updated_at,
      head_branch: pull?.head.ref ?? world.github.ref_name,
      head_sha: pull?.head.sha ?? world.github.sha,
      head_repository: pull?.head.repo ?? { id: IDS.own, full_name: this.name },
    };
    return event === "workflow_run"
      ? []
      : this.fire("workflow_run", { action: "completed", workflow_run: upstream });
  }

  async #run(workflow, name, { payload, inputs }, { ref, sha, actor = "maintainer", isFork }) {
    const [owner, repository] = this.name.split("/");
    const event = {
      ...payload,
      repository: {
        id: IDS.own,
        name: repository,
        full_name: this.name,
        owner: { login: owner },
        default_branch: this.defaultBranch,
        private: this.isPrivate,
      },
    };
    /** Each is a variable too. */
    const facts = {
      ref,
      ref_name: ref.replace(/^refs\/\w+\//, ""),
      head_ref: payload.pull_request?.head.ref ?? "",
      base_ref: payload.pull_request?.base.ref ?? "",
      sha,
      actor,
      repository: this.name,
      repository_id: "1",
      repository_owner: owner,
      workflow: workflow.name,
      run_id: String(++this.#runs),
      run_attempt: "1",
      server_url: this.server.origin,
      api_url: this.api.env.GITHUB_API_URL,
    };
    const variables = Object.entries(facts).map(([key, value]) => [
      `GITHUB_${key.toUpperCase()}`,
      value,
    ]);
    const isTrusted = !isFork && actor !== "dependabot[bot]";
    const run = new WorkflowRun({
      github: { ...facts, event, event_name: name, token: this.api.env.TEST_GITHUB_TOKEN },
      env: {
        ...LOOPBACK_RUBY,
        NODE_OPTIONS: `--import=${pathToFileURL(join(PROJECT, "__tests__/support/loopback-fetch.js"))}`,
        ...this.cloudflare.env,
        TEST_READERS: this.cloudflare.origin,
        TEST_ARTIFACTS: this.#artifacts,
        ...this.api.env,
        ...this.server.env,
        // The links that Pages' gems write stay as they would be, although the server is on loopback.
        PAGES_GITHUB_HOSTNAME: "github.com",
        RUNNER_TOOL_CACHE: toolCache(this.rubies),
        ...eventEnv(name, event, Object.fromEntries(variables)),
        ...this.env,
      },
      s3Endpoint: this.cloudflare.r2.endpoint,
      cachedGems: this.cachedGems,
      read: (path) => this.git("show", `${sha}:${path}`),
      actionCommit: this.#action.commit,
      isTagAnnotated: this.isTagAnnotated,
      grant: (permissions) =>
        Object.assign(this.api.state, { permissions, isReadOnly: !isTrusted }),
    });
    this.current = run;
    await run.start(workflow, { inputs, secrets: isTrusted ? this.secrets : {} });
    return run;
  }
}

/** The only run of an event, which must have succeeded. */
export function succeeded(runs) {
  const ran = runs.filter(({ result }) => result !== "skipped");
  if (ran.length !== 1 || ran[0].result !== "success") {
    throw new Error(
      `Expected one run that succeeded:\n${ran.map(({ result, log }) => `${result}\n${log}`).join("\n")}`,
    );
  }
  return ran[0];
}

/** The report of a run's last step. */
export const reportOfRun = ({ jobs }) => JSON.parse(jobs.at(-1).steps.at(-1).outputs.report);

/** What each step of setup-ruby `asked` for, and the `version` that it got. */
export const rubiesOf = ({ jobs }) =>
  jobs
    .flatMap(({ steps }) => steps.filter(({ uses }) => uses?.startsWith("ruby/setup-ruby@")))
    .map(({ inputs, outputs }) => ({
      asked: inputs["ruby-version"] || "default",
      version: outputs["ruby-prefix"]?.split("/").at(-2),
    }));
