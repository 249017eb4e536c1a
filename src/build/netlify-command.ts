// Takes a Netlify site's build command apart, around its call of Jekyll.
import { parseArgs } from "node:util";
import { shellWord } from "./npm-step.ts";

export interface BuildCommand {
  before: string[];
  /** Absent if no step of the command is plainly `jekyll build`. */
  jekyll?: { flags: Record<string, string | boolean | undefined>; variables: string[] };
  after: string[];
}

/** Quoted and plain text, up to `&&`, `;` or a line's end. The `&&` is matched too, so that no step starts inside it. */
const STEP = /&&|(?:"[^"]*"|'[^']*'|\\\n|(?!&&)[^;\n])+/g;
const WORD = /(?:"[^"]*"|'[^']*'|\S)+/g;
const JEKYLL = /^((?:\w+=\S*\s+)*)(?:bundle exec\s+|(?:\.\/)?bin\/)?jekyll\s+(?:build|b)(\s.*)?$/s;
const SCRIPT = /^(?:npm run(?:-script)?|(?:yarn|pnpm)(?: run)?)\s+([\w:.-]+)$/;
/** The workflow installs the gems itself. */
const INSTALLS_GEMS =
  /^(?:bundle(?:$|\s+(?:install|config|check|--))|gem\s+(?:install bundler|update))/;

const FLAGS = {
  source: { type: "string", short: "s" },
  destination: { type: "string", short: "d" },
  baseurl: { type: "string", short: "b" },
  config: { type: "string" },
  drafts: { type: "boolean", short: "D" },
} as const;

/** A script of `package.json` that calls Jekyll is replaced by its steps. Those find their programs as npm would let them. */
function stepsOf(command: string, scripts: Record<string, string>): string[] {
  const steps = (command.match(STEP) ?? []).map((step) => step.replaceAll("\\\n", " ").trim());
  return steps
    .filter((step) => step !== "" && step !== "&&")
    .flatMap((step) => {
      const name = SCRIPT.exec(step)?.[1] ?? "";
      const { [name]: script = "", ...others } = scripts;
      const inner = script === "" ? [] : stepsOf(script, others);
      if (!inner.some((other) => JEKYLL.test(other))) {
        return step;
      }
      const hook = (when: string): string[] =>
        when + name in scripts ? [`npm run ${when}${name}`] : [];
      const isCallable = (other: string): boolean =>
        JEKYLL.test(other) || /^(?:npm|npx|yarn|pnpm|bundle|gem|cd|export)\b/.test(other);
      const callable = inner.map((other) =>
        isCallable(other) ? other : `npx --call ${shellWord(other)}`,
      );
      return [...hook("pre"), ...callable, ...hook("post")];
    });
}

export function parseBuildCommand(command: string, scripts: Record<string, string>): BuildCommand {
  const steps = stepsOf(command, scripts).filter((step) => !INSTALLS_GEMS.test(step));
  const at = steps.findIndex((step) => JEKYLL.test(step));
  if (at === -1) {
    return { before: steps, after: [] };
  }
  const [, variables = "", rest = ""] = JEKYLL.exec(steps[at] ?? "") ?? [];
  const wordsOf = (text: string): string[] =>
    (text.match(WORD) ?? []).map((word) => word.replace(/(["'])(.*?)\1/gs, "$2"));
  const { values } = parseArgs({ args: wordsOf(rest), options: FLAGS, strict: false });
  return {
    before: steps.slice(0, at),
    jekyll: { flags: values, variables: wordsOf(variables) },
    after: steps.slice(at + 1),
  };
}
