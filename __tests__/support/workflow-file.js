import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PROJECT } from "./paths.js";
import { github } from "./runner.js";

// Workflows as GitHub's own parser reads them, and their expressions as its evaluator does.

const Token = { sequence: 1, mapping: 2, expression: 3, null: 7 };
const STATUS_FUNCTIONS = ["success", "failure", "cancelled", "always"];

class Expression {
  constructor({ expression }) {
    this.text = expression;
  }
}

function plain(token) {
  switch (token.templateTokenType) {
    case Token.sequence:
      return [...token].map(plain);
    case Token.mapping:
      return Object.fromEntries([...token].map(({ key, value }) => [key.value, plain(value)]));
    case Token.expression:
      return new Expression(token);
    case Token.null:
      return null;
    default:
      return token.value;
  }
}

const files = {
  getFileContent: async ({ path }) => ({
    name: path,
    content: readFileSync(join(PROJECT, path), "utf8"),
  }),
};

/** Throws what GitHub would refuse: in the file, and in how it calls the reusable workflows. */
export async function loadWorkflow(content) {
  const { context, value } = github.parseWorkflow(
    { name: "workflow.yml", content },
    new github.NoOperationTraceWriter(),
  );
  const template =
    value &&
    (await github.convertWorkflowTemplate(context, value, files, {
      fetchReusableWorkflowDepth: 1,
    }));
  const errors = context.errors.getErrors();
  if (errors.length > 0) {
    throw new Error(`Invalid workflow: ${errors.map(({ message }) => message).join("\n")}`);
  }
  const workflow = plain(value);
  // The converter gives each condition its implied `success()`.
  for (const job of template.jobs) {
    const own = workflow.jobs[job.id.value];
    own.if = new Expression(job.if);
    job.steps?.forEach((step, index) => (own.steps[index].if = new Expression(step.if)));
  }
  return { ...workflow, events: template.events };
}

const loaded = new Map();

/** The reusable workflow that a job's `uses` names. */
export function loadCalled(uses) {
  const [path] = /\.github\/workflows\/[\w.-]+/.exec(uses);
  if (!loaded.has(path)) {
    loaded.set(path, loadWorkflow(readFileSync(join(PROJECT, path), "utf8")));
  }
  return loaded.get(path);
}

/** Evaluates every expression in a value. `status` is what `success()` and its like give. */
export function resolve(value, contexts, status = {}) {
  if (value instanceof Expression) {
    const { Lexer, Parser, Evaluator, data } = github;
    const functions = STATUS_FUNCTIONS.map((name) => ({
      name,
      minArgs: 0,
      maxArgs: 0,
      call: () => new data.BooleanData(name === "always" || status[name] === true),
    }));
    const tree = new Parser(
      new Lexer(value.text).lex().tokens,
      Object.keys(contexts),
      functions,
    ).parse();
    const result = new Evaluator(
      tree,
      JSON.parse(JSON.stringify(contexts), data.reviver),
      new Map(functions.map((each) => [each.name, each])),
    ).evaluate();
    return JSON.parse(JSON.stringify(result, data.replacer));
  }
  if (Array.isArray(value)) {
    return value.map((item) => resolve(item, contexts, status));
  }
  return value && typeof value === "object"
    ? Object.fromEntries(
        Object.entries(value).map(([key, item]) => [key, resolve(item, contexts, status)]),
      )
    : value;
}

/** As a step's inputs and variables are. */
export function resolveAsText(values = {}, contexts) {
  return Object.fromEntries(
    Object.entries(resolve(values, contexts)).map(([name, value]) => [name, String(value ?? "")]),
  );
}
