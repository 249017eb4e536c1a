// Every check, then the jest suite. With arguments, jest alone: `npm test -- serving`.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { text } from "node:stream/consumers";
import pLimit from "p-limit";
import { run } from "./run.ts";
import {
  CHROMIUM,
  ensure,
  JEKYLL,
  MINIMA,
  RUBOCOP,
  SAMPLE_RUNNERS,
  VARNISH,
} from "./system-packages.ts";

const CHECKS: [title: string, command: string, ...args: string[]][] = [
  ["Formatting", "prettier", "--check", "--log-level", "warn", "."],
  ["Lint", "eslint", "--max-warnings", "0", "."],
  ["Lint: Ruby", "rubocop", "--format", "quiet", "--cache", "false", "jekyll-plugin"],
  ["Unused code and import cycles", "knip"],
  ["Types: program", "tsc", "--noEmit"],
  ["Types: Worker", "tsc", "--project", "worker-template"],
  ["Types: browser script", "tsc", "--project", "worker-template/client"],
  ["Types: scripts", "tsc", "--project", "script"],
  ["action.yml and the reference are current", "node", "script/generate.ts", "--check"],
  ["dist/ is current", "node", "script/bundle.ts", "--check"],
];

/** Gives whether it passed. Its output is shown whole, since another runs beside it. */
async function passes([title, command, ...args]: (typeof CHECKS)[number]): Promise<boolean> {
  const child = spawn(command, args, { shell: process.platform === "win32" });
  const [output, errors, [code]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, "close") as Promise<[number | null]>,
  ]);
  process.stdout.write(`• ${title}${code === 0 ? "" : ": failed"}\n${output}${errors}`);
  return code === 0;
}

ensure(JEKYLL, MINIMA, RUBOCOP, CHROMIUM, VARNISH, SAMPLE_RUNNERS);
const filters = process.argv.slice(2);
const passed = await pLimit(availableParallelism()).map(filters.length === 0 ? CHECKS : [], passes);
if (passed.includes(false)) {
  process.exit(1);
}
run(
  "node",
  "--experimental-vm-modules",
  "--disable-warning=ExperimentalWarning",
  "node_modules/jest/bin/jest.js",
  ...filters,
);
