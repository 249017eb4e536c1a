import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import picomatch from "picomatch";
import { startCloudflare, TOKEN } from "./cloudflare.js";
import { LOOPBACK_RUBY } from "./gems.js";
import { eventEnv, REPOSITORY, startGitHub } from "./github.js";
import { PROJECT, scratch } from "./paths.js";
import { writeSite } from "./sites.js";
import { loadWorkflow } from "./workflow-file.js";
import { WorkflowRun } from "./workflow-run.js";

const DEFAULT_TYPES = { pull_request: ["opened", "synchronize", "reopened"] };

export const caller = (name) => readFileSync(join(PROJECT, "workflows", name), "utf8");

/** The whole workflows that a page of the manual shows. */
export function workflowsIn(page) {
  const blocks = readFileSync(join(PROJECT, page), "utf8").matchAll(/```yaml\n([^]*?)```/g);
  return [...blocks].map(([, text]) => text).filter((text) => text.includes("\njobs:"));
}

function isSetOff({ events }, name, { action, workflow_run: upstream }, ref) {
  const filter = events[name];
  const branch = ref.replace("refs/heads/", "");
  return (
    filter !== undefined &&
    ((filter.types ?? DEFAULT_TYPES[name])?.includes(action) ?? true) &&
    (filter.workflows?.includes(upstream.name) ?? true) &&
    (name !== "push" ||
      (picomatch.isMatch(branch, filter.branches ?? "**") &&
        !picomatch.isMatch(branch, filter["branches-ignore"] ?? [])))
  );
}

/** A real git repository as GitHub would host it: its events run its workflows, against a stand-in account. */
export class HostedRepository {
  secrets = { CLOUDFLARE_API_TOKEN: TOKEN };
  /** More variables for each step, and what setup-ruby finds in its cache. */
  env = {};
  cachedGems = undefined;
  /** The run that is going on. */
  current = undefined;
  origin = scratch();
  folder = scratch();
  #artifacts = new Map();
  #runs = 0;
  #clock = Date.parse("2026-01-01T00:00:00Z");

  static async start(account) {
    const repository = new HostedRepository();
    [repository.cloudflare, repository.api] = await Promise.all([
      startCloudflare(account),
      startGitHub(),
    ]);
    repository.git("init", "--initial-branch=main");
    repository.git("init", "--bare", "--initial-branch=main", repository.origin);
    repository.git("remote", "add", "origin", `file://${repository.origin}`);
    return repository;
  }

  close() {
    this.api.close();
    return this.cloudflare.close();
  }

  git(...args) {
    const settings = [
      "user.name=Test",
      "user.email=test@example.org",
      "protocol.file.allow=always",
    ];
    return execFileSync("git", [...settings.flatMap((setting) => ["-c", setting]), ...args], {
      cwd: this.folder,
      encoding: "utf8",
      stdio: "pipe",
    }).trim();
  }

  /** What a reader gets, once the Worker has read the root afresh. */
  async get(url, headers) {
    const { host, pathname, search } = new URL(url, "https://docs.team.workers.dev");
    const ask = (path) => this.cloudflare.get(path, { headers: { ...headers, host } });
    await ask("/_edge/status");
    return ask(pathname + search);
  }

  async paragraphAt(url) {
    return /<p>(.*)<\/p>/.exec((await this.get(url)).text)?.[1];
  }

  /** Commits the files on the branch, and pushes it. Gives the commit. */
  commit(files, branch = "main") {
    if (this.git("branch", "--show-current") !== branch) {
      this.git(
        "checkout",
        ...(this.git("branch", "--list", branch) ? [branch] : ["-b", branch, "main"]),
      );
    }
    writeSite(files, this.folder);
    this.git("add", "--all");
    this.git("commit", "--allow-empty", "--message", `Edit ${++this.#clock}`);
    this.git("push", "--force", "origin", branch);
    this.api.state.branches = this.git("branch", "--format=%(refname:short)").split("\n");
    return this.git("rev-parse", "HEAD");
  }

  push(files, { branch = "main", actor } = {}) {
    const sha = this.commit(files, branch);
    this.api.state.changedFiles = Object.keys(files);
    return this.fire("push", { before: "0" }, { ref: `refs/heads/${branch}`, sha, actor });
  }

  /** Opens, adds to or closes pull request `number`. */
  pull(number, action, { files, isFork = false } = {}) {
    const branch = `change-${number}`;
    const head = files ? this.commit(files, branch) : this.git("rev-parse", branch);
    const tree = this.git("merge-tree", "--write-tree", "main", head);
    const sha = this.git("commit-tree", tree, "-p", "main", "-p", head, "-m", "Merge");
    const ref = `refs/pull/${number}/merge`;
    this.git("push", "--force", "origin", `${sha}:${ref}`);
    const owner = isFork ? "stranger" : "team";
    const pull = {
      number,
      state: action === "closed" ? "closed" : "open",
      updated_at: new Date((this.#clock += 60_000)).toISOString(),
      head: {
        ref: branch,
        label: `${owner}:${branch}`,
        sha: head,
        repo: { full_name: `${owner}/docs` },
      },
      base: { ref: "main", repo: { full_name: REPOSITORY } },
    };
    this.api.state.pulls = [
      ...this.api.state.pulls.filter((other) => other.number !== number),
      pull,
    ];
    return this.fire("pull_request", { action, number, pull_request: pull }, { ref, sha, isFork });
  }

  /** Runs each workflow that the event sets off, and those that follow it. Gives the runs. */
  async fire(
    name,
    payload = {},
    { ref = "refs/heads/main", sha = this.git("rev-parse", "main"), ...by } = {},
  ) {
    const paths = this.git("ls-tree", "-r", "--name-only", sha, ".github/workflows").split("\n");
    const runs = [];
    for (const path of paths.filter(Boolean)) {
      const workflow = await loadWorkflow(this.git("show", `${sha}:${path}`));
      if (isSetOff(workflow, name, payload, ref)) {
        const run = await this.#run(workflow, name, payload, { ref, sha, ...by });
        runs.push(run, ...(await this.#follow(workflow, run, name, payload)));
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
      head_repository: pull?.head.repo ?? { full_name: REPOSITORY },
    };
    return event === "workflow_run"
      ? []
      : this.fire("workflow_run", { action: "completed", workflow_run: upstream });
  }

  async #run(workflow, name, payload, { ref, sha, actor = "maintainer", isFork }) {
    const event = { ...payload, repository: { full_name: REPOSITORY, default_branch: "main" } };
    const github = {
      event,
      event_name: name,
      ref,
      ref_name: ref.replace(/^refs\/\w+\//, ""),
      sha,
      actor,
      repository: REPOSITORY,
      run_id: String(++this.#runs),
      token: this.api.env.TEST_GITHUB_TOKEN,
    };
    const isTrusted = !isFork && actor !== "dependabot[bot]";
    const variables = ["ref", "ref_name", "sha", "actor", "run_id"].map((key) => [
      `GITHUB_${key.toUpperCase()}`,
      github[key],
    ]);
    const run = new WorkflowRun({
      github,
      env: {
        ...LOOPBACK_RUBY,
        NODE_OPTIONS: `--import=${pathToFileURL(join(PROJECT, "__tests__/support/loopback-fetch.js"))}`,
        ...this.cloudflare.env,
        TEST_READERS: this.cloudflare.origin,
        ...this.api.env,
        ...eventEnv(name, event, Object.fromEntries(variables)),
        ...this.env,
      },
      s3Endpoint: this.cloudflare.r2.endpoint,
      repository: this,
      artifacts: this.#artifacts,
      cachedGems: this.cachedGems,
      grant: (permissions) =>
        Object.assign(this.api.state, { permissions, isReadOnly: !isTrusted }),
    });
    this.current = run;
    const { result, jobs } = await run.run(workflow, { secrets: isTrusted ? this.secrets : {} });
    return Object.assign(run, { result, outputs: Object.values(jobs)[0].outputs });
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
