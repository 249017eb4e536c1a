import { existsSync } from "node:fs";
import { join } from "node:path";
import { scratch } from "./paths.js";
import { start } from "./program.js";
import { runAction } from "./runner.js";
import { ACTION_SOURCE, thirdPartyAction } from "./third-party-actions.js";
import { loadCalled, resolve, resolveAsText } from "./workflow-file.js";

const LEVELS = ["none", "read", "write"];

/** An input of a reusable workflow, as its type has it. */
function typed(name, { type, default: fallback }, given) {
  const value = given ?? fallback ?? (type === "boolean" ? false : "");
  if (type === "boolean" && typeof value !== "boolean") {
    throw new Error(`The input ${name} must be a boolean, and is ${JSON.stringify(value)}.`);
  }
  return type === "boolean" ? value : String(value);
}

function refuseEscalation({ jobs, permissions }, granted) {
  for (const job of Object.values(jobs)) {
    for (const [scope, level] of Object.entries(job.permissions ?? permissions ?? {})) {
      if (LEVELS.indexOf(level) > LEVELS.indexOf(granted[scope] ?? "none")) {
        throw new Error(`A called job asks for ${scope}: ${level}, which its caller lacks.`);
      }
    }
  }
}

/** One run of a workflow: its jobs one after another, each in a workspace of its own. */
export class WorkflowRun {
  /** Those that got a runner. */
  jobs = [];
  isCancelled = false;

  /** `world` has the `github` context, the steps' `env`, and what third-party actions need. */
  constructor(world) {
    this.world = world;
  }

  /** As the runner does: it signals the step's own process, and no other. */
  cancel() {
    this.isCancelled = true;
    this.process?.kill("SIGINT");
  }

  get log() {
    return this.jobs.flatMap(({ steps }) => steps.map(({ log }) => log)).join("");
  }

  /** Gives the workflow's `result`, and each job's result and outputs. */
  async run(workflow, { inputs = {}, secrets, granted }) {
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
      const permissions = job.permissions ?? workflow.permissions ?? granted;
      if (!resolve(job.if, contexts, status)) {
        done[id] = { result: "skipped", outputs: {} };
      } else if (job.uses) {
        done[id] = await this.call(job, contexts, permissions);
      } else {
        done[id] = await this.runMatrix(id, job, contexts, permissions);
      }
    }
    return { result: overall(Object.values(done)), jobs: done };
  }

  async call(job, contexts, granted) {
    const called = await loadCalled(job.uses);
    refuseEscalation(called, granted);
    const { inputs: declared = {}, outputs } = called.on.workflow_call;
    const given = resolve(job.with ?? {}, contexts);
    const inputs = Object.fromEntries(
      Object.entries(declared).map(([name, input]) => [name, typed(name, input, given[name])]),
    );
    const secrets = resolveAsText(job.secrets, contexts);
    const { result, jobs } = await this.run(called, { inputs, secrets, granted });
    const values = Object.entries(outputs ?? {}).map(([name, { value }]) => [name, value]);
    return { result, outputs: resolveAsText(Object.fromEntries(values), { jobs, inputs }) };
  }

  async runMatrix(id, job, contexts, permissions) {
    const { include = [{}], ...axes } = resolve(job.strategy?.matrix ?? {}, contexts);
    if (include.length === 0 || Object.keys(axes).length > 0) {
      throw new Error(`The matrix of ${id} is empty, or has axes that this runner does not know.`);
    }
    const legs = [];
    for (const matrix of include) {
      legs.push(await this.runJob(id, job, { ...contexts, matrix }, permissions));
    }
    const outputs = legs.flatMap((leg) => Object.entries(leg.outputs)).filter(([, value]) => value);
    return { result: overall(legs), outputs: Object.fromEntries(outputs) };
  }

  async runJob(id, job, given, permissions) {
    const machine = { workspace: scratch(), temp: scratch(), permissions };
    const contexts = {
      ...given,
      steps: {},
      env: {},
      job: ACTION_SOURCE,
      runner: { temp: machine.temp },
    };
    const record = {
      id,
      matrix: given.matrix,
      runsOn: resolve(job["runs-on"], contexts),
      group: resolve(job.concurrency?.group, contexts),
      steps: [],
      workspace: machine.workspace,
    };
    this.jobs.push(record);
    this.world.grant(permissions);
    let hasFailed = false;
    for (const step of job.steps) {
      const status = {
        success: !hasFailed && !this.isCancelled,
        failure: hasFailed,
        cancelled: this.isCancelled,
      };
      if (resolve(step.if, contexts, status)) {
        const ran = await this.runStep(step, contexts, machine);
        record.steps.push({ name: step.name ?? step.uses ?? step.run, ...ran });
        contexts.steps[step.id] = {
          outputs: ran.outputs,
          outcome: ran.code === 0 ? "success" : "failure",
        };
        hasFailed ||= ran.code !== 0 && !resolve(step["continue-on-error"], contexts);
      }
    }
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

  async runStep(step, contexts, { workspace, temp, permissions }) {
    const env = { ...this.world.env, RUNNER_TEMP: temp, ...resolveAsText(step.env, contexts) };
    const inputs = resolveAsText(step.with, contexts);
    const onStart = (child) => (this.process = child);
    if (step.run) {
      const shell = start("bash", ["-e", "-c", resolve(step.run, contexts)], {
        cwd: workspace,
        env,
      });
      onStart(shell.child);
      const { code, stdout, stderr } = await shell.ended;
      return { code, log: stdout + stderr };
    }
    if (step.uses.includes("jekyll-edge-action")) {
      if (step.uses.startsWith("./") && !existsSync(join(workspace, step.uses, "action.yml"))) {
        return { code: 1, log: `There is no action at ${step.uses}.` };
      }
      // R2's own address is not on loopback.
      const storage = { "s3-endpoint": inputs["s3-endpoint"] || this.world.s3Endpoint };
      return {
        inputs,
        ...(await runAction({ ...inputs, ...storage }, { env, cwd: workspace, onStart })),
      };
    }
    const standIn = thirdPartyAction(step.uses);
    try {
      await standIn(inputs, { ...this.world, workspace, env, permissions });
      return { inputs, code: 0, log: "" };
    } catch (error) {
      return { inputs, code: 1, log: `${error.message}\n` };
    }
  }
}

function overall(jobs) {
  const results = jobs.map(({ result }) => result);
  return (
    ["cancelled", "failure", "success"].find((result) => results.includes(result)) ?? "skipped"
  );
}
