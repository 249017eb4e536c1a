import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { parse } from "yaml";
import { PROJECT, scratch } from "./paths.js";
import { start } from "./program.js";

/** GitHub's own parser and evaluator, which load only once they are bundled. */
export const github = (() => {
  const outfile = join(scratch(), "github.cjs");
  const contents = `
    export { Lexer, Parser, Evaluator, data } from "@actions/expressions";
    export { convertWorkflowTemplate, parseWorkflow, NoOperationTraceWriter } from "@actions/workflow-parser";
    export { parseAction } from "@actions/workflow-parser/actions/action-parser";`;
  buildSync({
    stdin: { contents, resolveDir: PROJECT },
    bundle: true,
    platform: "node",
    outfile,
    logLevel: "error",
  });
  return createRequire(import.meta.url)(outfile);
})();

export const action = parse(readFileSync(join(PROJECT, "action.yml"), "utf8"));

export function evaluate(template, contexts) {
  const { Lexer, Parser, Evaluator, data } = github;
  const values = JSON.parse(JSON.stringify(contexts), data.reviver);
  return String(template).replace(/\$\{\{(.*?)\}\}/g, (_, expression) => {
    const parsed = new Parser(
      new Lexer(expression).lex().tokens,
      Object.keys(contexts),
      [],
    ).parse();
    return new Evaluator(parsed, values).evaluate().coerceString();
  });
}

function readOutputs(file) {
  const blocks = readFileSync(file, "utf8").matchAll(/^([\w-]+)<<(\S+)\n([^]*?)\n\2$/gm);
  return Object.fromEntries([...blocks].map(([, name, , value]) => [name, value]));
}

/** Runs action.yml as a runner runs a composite action: its inputs reach a step only through that step's own keys. */
export async function runAction(given, { env, cwd = scratch(), onStart } = {}) {
  const unknown = Object.keys(given).filter((name) => !(name in action.inputs));
  if (unknown.length > 0) {
    throw new Error(`action.yml has no input ${unknown.join(", ")}`);
  }
  const run = { action_path: PROJECT, token: env?.TEST_GITHUB_TOKEN ?? "" };
  const inputs = Object.fromEntries(
    Object.entries(action.inputs).map(([name, input]) => [
      name,
      given[name] ?? evaluate(input.default ?? "", { github: run }),
    ]),
  );
  const contexts = {
    inputs,
    github: run,
    steps: {},
  };
  const temp = scratch();
  const files = { GITHUB_OUTPUT: join(temp, "output"), GITHUB_STEP_SUMMARY: join(temp, "summary") };
  writeFileSync(files.GITHUB_STEP_SUMMARY, "");
  const result = { code: 0, log: "" };

  for (const step of action.runs.steps) {
    if (!step.uses?.startsWith("actions/github-script@")) {
      throw new Error(`This runner does not know the step ${JSON.stringify(step)}`);
    }
    writeFileSync(files.GITHUB_OUTPUT, "");
    const passed = Object.entries(step.with).map(([name, value]) => [
      `INPUT_${name.toUpperCase()}`,
      value,
    ]);
    const own = [...Object.entries(step.env), ...passed].map(([name, value]) => [
      name,
      evaluate(value, contexts),
    ]);
    const runner = {
      GITHUB_ACTIONS: "true",
      GITHUB_WORKSPACE: cwd,
      RUNNER_NAME: "test",
      RUNNER_TEMP: temp,
      ...files,
    };
    const script = `(async () => {${evaluate(step.with.script, contexts)}})()`;
    const { child, ended } = start(process.execPath, ["-e", script], {
      cwd,
      env: { ...runner, ...env, ...Object.fromEntries(own) },
    });
    onStart?.(child);
    const { code, stdout, stderr } = await ended;
    contexts.steps[step.id] = { outputs: readOutputs(files.GITHUB_OUTPUT) };
    Object.assign(result, { code, log: result.log + stdout + stderr });
  }
  const outputs = Object.fromEntries(
    Object.entries(action.outputs).map(([name, { value }]) => [name, evaluate(value, contexts)]),
  );
  return { ...result, outputs, summary: readFileSync(files.GITHUB_STEP_SUMMARY, "utf8") };
}
