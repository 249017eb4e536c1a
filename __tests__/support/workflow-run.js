import { mkdirSync, renameSync } from "node:fs";
import { delimiter, join } from "node:path";
import { ACTION_NAME } from "./action-repository.js";
import { resolve, resolveAsText } from "./expressions.js";
import { Job } from "./job.js";
import { scratch, sharedFolder } from "./paths.js";
import { InvalidWorkflow, linkWorkflow } from "./workflow-file.js";

/** An input of a reusable workflow, as its type has it. */
function typed(name, { type, default: fallback }, given) {
  const value = given ?? fallback ?? (type === "boolean" ? false : "");
  if (type === "boolean" && typeof value !== "boolean") {
    throw new Error(`The input ${name} must be a boolean, and is ${JSON.stringify(value)}.`);
  }
  return type === "boolean" ? value : String(value);
}

const WORKSPACES = sharedFolder("workspaces", () => {});

/**
 * An empty folder at the first path that no running job has. As on GitHub, jobs thus check the Action out at the same
 * path, by which Node and Ruby find its compiled code again. A job that ends moves its folder away.
 */
function takeWorkspace() {
  for (let number = 1; ; number++) {
    const made = mkdirSync(join(WORKSPACES, String(number)), { recursive: true });
    if (made) {
      return made;
    }
  }
}

/** One run of a workflow: its jobs one after another, each in a workspace of its own. */
export class WorkflowRun {
  /** Those that got a runner. */
  jobs = [];
  isCancelled = false;
  /** Why GitHub would not start it, when its `result` is "startup_failure". */
  refusal = undefined;
  outputs = {};
  #boxes = {};

  /** `world` has the `github` context, the steps' `env`, and where workflows are read from. */
  constructor(world) {
    this.world = world;
  }

  /** As the runner does: it signals the step's own process, and no other. */
  cancel() {
    this.isCancelled = true;
    this.process?.kill("SIGINT");
  }

  get #steps() {
    return this.jobs.flatMap(({ steps, posts }) => [...steps, ...posts]);
  }

  get log() {
    return this.refusal ?? this.#steps.map(({ log }) => log).join("");
  }

  /** The `level` and `message` of each that the run's page would show. */
  get annotations() {
    return this.refusal
      ? [{ level: "error", message: this.refusal }]
      : this.#steps.flatMap(({ annotations }) => annotations);
  }

  /** Runs it to its `result`. Its `outputs` are its first job's. `inputs` are the boxes of a run by hand. */
  async start(workflow, { inputs = {}, secrets }) {
    this.#boxes = inputs;
    try {
      const linked = await linkWorkflow(workflow, this.world);
      const { result, jobs } = await this.run(linked, { inputs, secrets });
      Object.assign(this, { result, outputs: Object.values(jobs)[0].outputs });
    } catch (error) {
      if (!(error instanceof InvalidWorkflow)) {
        throw error;
      }
      Object.assign(this, { result: "startup_failure", refusal: error.message });
    }
  }

  /** Gives the workflow's `result`, and each job's result and outputs. */
  async run(workflow, { inputs, secrets: given }) {
    const secrets = { ...given, GITHUB_TOKEN: this.world.github.token };
    const done = {};
    const ancestorsOf = (id) =>
      [workflow.jobs[id].needs ?? []].flat().flatMap((need) => [need, ...ancestorsOf(need)]);
    for (const [id, job] of Object.entries(workflow.jobs)) {
      const needs = Object.fromEntries([job.needs ?? []].flat().map((need) => [need, done[need]]));
      const results = ancestorsOf(id).map((need) => done[need].result);
      const status = {
        success: !this.isCancelled && results.every((result) => result === "success"),
        failure: results.includes("failure"),
        cancelled: this.isCancelled,
      };
      const contexts = { github: this.world.github, inputs, secrets, needs, vars: {} };
      if (!resolve(job.if, contexts, status)) {
        done[id] = { result: "skipped", outputs: {} };
      } else if (job.uses) {
        done[id] = await this.call(job, contexts);
      } else {
        done[id] = await this.runMatrix(workflow, id, contexts);
      }
    }
    return { result: overall(Object.values(done)), jobs: done };
  }

  async call(job, contexts) {
    const { inputs: declared = {}, outputs } = job.called.on.workflow_call ?? {};
    const given = resolve(job.with ?? {}, contexts);
    const own = Object.entries(resolve(declared, contexts)).map(([name, input]) => [
      name,
      typed(name, input, given[name]),
    ]);
    const inputs = { ...this.#boxes, ...Object.fromEntries(own) };
    const secrets =
      job.secrets === "inherit" ? contexts.secrets : resolveAsText(job.secrets, contexts);
    const { result, jobs } = await this.run(job.called, { inputs, secrets });
    const values = Object.entries(outputs ?? {}).map(([name, { value }]) => [name, value]);
    return {
      result,
      outputs: resolveAsText(Object.fromEntries(values), { ...contexts, jobs, inputs }),
    };
  }

  async runMatrix(workflow, id, contexts) {
    const job = workflow.jobs[id];
    const { include = [{}], ...axes } = resolve(job.strategy?.matrix ?? {}, contexts);
    if (include.length === 0 || Object.keys(axes).length > 0) {
      throw new Error(`The matrix of ${id} is empty, or has axes that this runner does not know.`);
    }
    const legs = [];
    for (const matrix of include) {
      legs.push(await this.runJob(workflow, id, { ...contexts, matrix }));
    }
    const outputs = legs.flatMap((leg) => Object.entries(leg.outputs)).filter(([, value]) => value);
    return { result: overall(legs), outputs: Object.fromEntries(outputs) };
  }

  /** It has a home of its own, so that what a step installs or configures stays in the job. */
  #newMachine() {
    const { env, s3Endpoint, cachedGems } = this.world;
    const home = scratch();
    const gems = join(home, "gems");
    return new Job({
      workspace: takeWorkspace(),
      variables: {
        HOME: home,
        GEM_HOME: gems,
        PATH: join(gems, "bin") + delimiter + process.env.PATH,
        ...env,
      },
      onStart: (child) => (this.process = child),
      isCancelled: () => this.isCancelled,
      s3Endpoint,
      cachedGems,
    });
  }

  async runJob(workflow, id, given) {
    const job = workflow.jobs[id];
    const { github, actionCommit } = this.world;
    const machine = this.#newMachine();
    const { workspace, temp } = machine;
    machine.env = { ...resolveAsText(workflow.env, given), ...resolveAsText(job.env, given) };
    const contexts = {
      ...given,
      github: { ...github, workspace, job: id },
      steps: {},
      env: machine.env,
      job: {
        workflow_repository: workflow.isOurs ? ACTION_NAME : github.repository,
        workflow_sha: workflow.isOurs ? actionCommit : github.sha,
      },
      runner: { temp, os: "Linux", tool_cache: this.world.env.RUNNER_TOOL_CACHE },
    };
    const record = {
      id,
      matrix: given.matrix,
      runsOn: resolve(job["runs-on"], contexts),
      group: resolve(job.concurrency?.group, contexts),
      permissions: job.permissions,
      steps: [],
      posts: [],
    };
    this.jobs.push(record);
    this.world.grant(job.permissions);
    const defaults = { ...workflow.defaults?.run, ...job.defaults?.run };
    const { code, steps } = await machine.runSteps(job.steps, contexts, { defaults });
    Object.assign(record, { steps, posts: await machine.runPosts() });
    record.workspace = join(scratch(), "workspace");
    renameSync(workspace, record.workspace);
    const hasFailed = code !== 0 || record.posts.some((post) => post.code !== 0);
    const environment = resolve(job.environment, contexts);
    record.environment = typeof environment === "string" ? { name: environment } : environment;
    record.result = this.isCancelled ? "cancelled" : ["success", "failure"][Number(hasFailed)];
    // GitHub drops an output that holds a secret.
    const secrets = Object.values(given.secrets).filter(Boolean);
    const outputs = Object.entries(resolveAsText(job.outputs, contexts)).filter(
      ([, value]) => !secrets.some((secret) => value.includes(secret)),
    );
    return { result: record.result, outputs: Object.fromEntries(outputs) };
  }
}

function overall(jobs) {
  const results = jobs.map(({ result }) => result);
  return (
    ["cancelled", "failure", "success"].find((result) => results.includes(result)) ?? "skipped"
  );
}
