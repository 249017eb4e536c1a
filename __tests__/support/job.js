import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join, resolve as resolvePath } from "node:path";
import { sharingCheckouts } from "./action-checkout.js";
import { loadAction } from "./action-file.js";
import { ACTION_NAME, actionFiles } from "./action-repository.js";
import { resolve, resolveAsText } from "./expressions.js";
import { scratch } from "./paths.js";
import { start } from "./program.js";
import { thirdPartyAction } from "./third-party-actions.js";
import { annotationsIn, readPairs } from "./workflow-commands.js";

const SHELLS = {
  "": "bash -e {0}",
  bash: "bash --noprofile --norc -e -o pipefail {0}",
  sh: "sh -e {0}",
};
const FILES = ["OUTPUT", "ENV", "PATH", "STATE", "STEP_SUMMARY"];

const failure = (message) => ({
  code: 1,
  log: `${message}\n`,
  outputs: {},
  summary: "",
  annotations: [{ level: "error", message }],
});

const prefixed = (values, nameOf) =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [nameOf(name), value]));

/** The machine that a job has to itself, which runs its steps and the actions that they use. */
export class Job {
  temp = scratch();
  /** The workflow's and the job's `env`, and what steps have added to GITHUB_ENV. */
  env = {};
  #path = [];
  #posts = [];

  /**
   * `variables` are the machine's own, which are in no context. `onStart` hears of each process.
   * `s3Endpoint` stands for R2's own address, which is not on loopback.
   */
  constructor({ workspace = scratch(), variables, onStart, isCancelled, s3Endpoint, cachedGems }) {
    Object.assign(this, { workspace, variables, onStart, isCancelled, s3Endpoint, cachedGems });
  }

  /** Gives the steps that ran, and fills in `contexts.steps`. `outer` is the `env` of a step that these are inside. */
  async runSteps(steps, contexts, { defaults, outer } = {}) {
    const ran = [];
    let code = 0;
    for (const step of steps) {
      const cancelled = this.isCancelled?.() ?? false;
      const status = { success: code === 0 && !cancelled, failure: code !== 0, cancelled };
      // GitHub evaluates a step's `env` before its `if`, so also for a step that is then skipped.
      const own = {
        ...outer,
        ...resolveAsText(step.env, { ...contexts, env: { ...this.env, ...outer } }),
      };
      const seen = { ...contexts, env: { ...this.env, ...own } };
      let state = { outputs: {}, outcome: "skipped", conclusion: "skipped" };
      if (resolve(step.if, seen, status)) {
        const result = await (step.run
          ? this.#runScript({ ...defaults, ...step }, seen, own)
          : this.#use(step, seen, own));
        ran.push({ name: resolve(step.name ?? step.uses ?? step.run, seen), ...result });
        const outcome = result.code === 0 ? "success" : "failure";
        const isExcused = result.code === 0 || resolve(step["continue-on-error"], seen);
        state = { outputs: result.outputs, outcome, conclusion: isExcused ? "success" : outcome };
        code ||= isExcused ? 0 : (result.code ?? 1);
      }
      if (step.id) {
        contexts.steps[step.id] = state;
      }
    }
    return { code, steps: ran };
  }

  /** The last action's goes first. */
  async runPosts() {
    const ran = [];
    for (const { name, run } of this.#posts.splice(0).reverse()) {
      ran.push({ name, ...(await run()) });
    }
    return ran;
  }

  /** Runs a composite or a JavaScript action. */
  async runAction(action, given, contexts, env = {}) {
    const unknown = Object.keys(given).filter((name) => !(name in action.defaults));
    if (unknown.length > 0) {
      throw new Error(`action.yml has no input ${unknown.join(", ")}`);
    }
    const inputs = { ...resolveAsText(action.defaults, contexts), ...given };
    if (action.steps) {
      return this.#runComposite(action, inputs, contexts, env);
    }
    const passed = {
      ...prefixed(inputs, (name) => `INPUT_${name.toUpperCase()}`),
      ...action.env?.(this.variables),
    };
    const run = (script, more) =>
      this.#spawn([process.execPath, ...(action.flags ?? []), join(action.folder, script)], {
        env: { ...env, ...passed, ...more },
      });
    action.prepare?.(inputs, this);
    const { state, ...result } = await run(action.main);
    if (action.post) {
      const saved = prefixed(state, (name) => `STATE_${name}`);
      this.#posts.push({ name: `Post ${action.name}`, run: () => run(action.post, saved) });
    }
    return result;
  }

  /** Its inputs reach a step only through that step's own keys, and it sees no secrets. */
  async #runComposite({ folder, steps, outputs }, inputs, { github, runner, job }, outer) {
    const contexts = { github: { ...github, action_path: folder }, runner, job, inputs, steps: {} };
    const { code, steps: ran } = await this.runSteps(steps, contexts, { outer });
    return {
      code,
      log: ran.map(({ log }) => log).join(""),
      summary: ran.map(({ summary }) => summary).join(""),
      annotations: ran.flatMap(({ annotations }) => annotations),
      outputs: resolveAsText(outputs, { ...contexts, env: { ...this.env, ...outer } }),
    };
  }

  async #use({ uses, with: given }, contexts, env) {
    const inputs = resolveAsText(given, contexts);
    if (!uses.startsWith("./") && !uses.startsWith(`${ACTION_NAME}@`)) {
      const action = thirdPartyAction(uses, inputs);
      const step = { uses, inputs, workspace: this.workspace, github: contexts.github };
      const run = () => this.runAction(action, inputs, contexts, env);
      return { uses, inputs, ...(await sharingCheckouts(step, run)) };
    }
    const folder = uses.startsWith("./") ? join(this.workspace, uses) : actionFiles();
    if (!existsSync(join(folder, "action.yml"))) {
      return failure(`There is no action at ${uses}.`);
    }
    const action = loadAction(folder);
    const storage = "s3-endpoint" in action.defaults && {
      "s3-endpoint": inputs["s3-endpoint"] || this.s3Endpoint,
    };
    const result = await this.runAction(action, { ...inputs, ...storage }, contexts, env);
    return { uses, inputs, ...result };
  }

  async #runScript({ run, shell = "", "working-directory": folder = "." }, contexts, env) {
    const given = resolveAsText({ run, shell, folder }, contexts);
    const command = SHELLS[given.shell] ?? given.shell;
    if (!command.includes("{0}")) {
      throw new Error(`This runner does not know the shell ${command}.`);
    }
    const cwd = resolvePath(this.workspace, given.folder);
    if (!existsSync(cwd)) {
      return failure(`There is no working directory ${cwd}.`);
    }
    const script = join(scratch(), "step");
    writeFileSync(script, given.run);
    const words = command.split(" ").map((word) => word.replace("{0}", script));
    const { action_path: path } = contexts.github;
    return this.#spawn(words, { cwd, env: { GITHUB_ACTION_PATH: path, ...env }, isScript: true });
  }

  async #spawn([command, ...args], { env, cwd = this.workspace, isScript }) {
    const folder = scratch();
    const files = Object.fromEntries(FILES.map((name) => [`GITHUB_${name}`, join(folder, name)]));
    Object.values(files).forEach((file) => writeFileSync(file, ""));
    const all = {
      CI: "true",
      GITHUB_ACTIONS: "true",
      GITHUB_WORKSPACE: this.workspace,
      RUNNER_NAME: "test",
      RUNNER_OS: "Linux",
      RUNNER_TEMP: this.temp,
      ...files,
      ...this.variables,
      ...this.env,
      ...env,
    };
    all.PATH = [...this.#path, all.PATH ?? process.env.PATH].join(delimiter);
    const { child, ended } = start(command, args, { cwd, env: all });
    this.onStart?.(child);
    const { code, stdout, stderr } = await ended;

    Object.assign(this.env, readPairs(files.GITHUB_ENV));
    const added = readFileSync(files.GITHUB_PATH, "utf8").split("\n").filter(Boolean);
    this.#path.unshift(...added.reverse());
    const annotations = [stdout, stderr].flatMap(annotationsIn);
    // An action says itself why it failed.
    if (code !== 0 && (isScript || !annotations.some(({ level }) => level === "error"))) {
      annotations.push({ level: "error", message: `Process completed with exit code ${code}.` });
    }
    return {
      code,
      log: (stdout + stderr).replace(/^::debug::.*\n/gm, ""),
      annotations,
      outputs: readPairs(files.GITHUB_OUTPUT),
      state: readPairs(files.GITHUB_STATE),
      summary: readFileSync(files.GITHUB_STEP_SUMMARY, "utf8"),
    };
  }
}
