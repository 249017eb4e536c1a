import { join } from "node:path";
import { load, PROJECT, sharedFolder } from "./paths.js";

function bundleInto(folder) {
  const contents = `
    export { Lexer, Parser, Evaluator, data } from "@actions/expressions";
    export { convertWorkflowTemplate, parseWorkflow, NoOperationTraceWriter } from "@actions/workflow-parser";
    export { parseAction } from "@actions/workflow-parser/actions/action-parser";`;
  load("esbuild").buildSync({
    stdin: { contents, resolveDir: PROJECT },
    bundle: true,
    platform: "node",
    outfile: join(folder, "github.cjs"),
    logLevel: "error",
  });
}

/** GitHub's own parser and evaluator, which load only once they are bundled. */
export const github = load(join(sharedFolder("github", bundleInto), "github.cjs"));

const Token = { sequence: 1, mapping: 2, expression: 3, null: 7 };
const STATUS_FUNCTIONS = ["success", "failure", "cancelled", "always"];

export class Expression {
  constructor(text) {
    this.text = text;
  }
}

/** An `if` that names no status function has an implied `success()`. */
export function condition(value = "true") {
  const text = value instanceof Expression ? value.text : String(value);
  const hasStatus = STATUS_FUNCTIONS.some((name) => text.includes(`${name}(`));
  return new Expression(hasStatus ? text : `success() && (${text})`);
}

/** What the parser read, as objects and arrays with expressions in them. */
export function plain(token) {
  switch (token.templateTokenType) {
    case Token.sequence:
      return [...token].map(plain);
    case Token.mapping:
      return Object.fromEntries([...token].map(({ key, value }) => [key.value, plain(value)]));
    case Token.expression:
      return new Expression(token.expression);
    case Token.null:
      return null;
    default:
      return token.value;
  }
}

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

/** The package's lexer undoubles only the first quote of a string, and the runner's all of them. */
const unquoted = (token) =>
  token.lexeme.startsWith("'")
    ? { ...token, value: token.lexeme.slice(1, -1).replaceAll("''", "'") }
    : token;

/** Evaluates every expression in a value. `status` is what `success()` and its like give. */
export function resolve(value, contexts, status = {}) {
  const { Lexer, Parser, Evaluator, data } = github;
  let values;
  const functions = STATUS_FUNCTIONS.map((name) => ({
    name,
    minArgs: 0,
    maxArgs: 0,
    call: () => new data.BooleanData(name === "always" || status[name] === true),
  }));
  const visit = (item) => {
    if (item instanceof Expression) {
      values ??= JSON.parse(JSON.stringify(contexts), data.reviver);
      const tokens = new Lexer(item.text).lex().tokens.map(unquoted);
      const tree = new Parser(tokens, Object.keys(contexts), functions).parse();
      const named = new Map(functions.map((each) => [each.name, each]));
      return JSON.parse(
        JSON.stringify(new Evaluator(tree, values, named).evaluate(), data.replacer),
      );
    }
    if (Array.isArray(item)) {
      return item.map(visit);
    }
    return item && typeof item === "object" ? mapValues(item, visit) : item;
  };
  return visit(value);
}

/** As a step's inputs and variables are. */
export function resolveAsText(values = {}, contexts) {
  return mapValues(resolve(values, contexts), (value) => String(value ?? ""));
}

/** For a text that no parser has read. */
export function evaluate(template, contexts) {
  return String(template).replace(/\$\{\{(.*?)\}\}/gs, (_, text) =>
    String(resolve(new Expression(text), contexts) ?? ""),
  );
}
