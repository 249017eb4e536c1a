// Every check, and beside them the jest suite. With arguments, jest alone: `npm test -- serve/`.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { text } from "node:stream/consumers";
import pLimit from "p-limit";

type Step = [title: string, command: string, ...args: string[]];

const INSTALL: Step = ["System packages and gems", "node", "script/install.ts"];
const RUBY: Step = [
  "Lint: Ruby",
  "rubocop",
  "--format",
  "quiet",
  "--cache",
  "false",
  "jekyll-plugin",
  "github-pages",
  "__tests__",
];
/** These need no system package. The slowest come first. */
const CHECKS: Step[] = [
  ["Types and lint", "node", "script/lint.ts"],
  ["dist/ is current", "node", "script/bundle.ts", "--check"],
  ["Formatting", "prettier", "--check", "--log-level", "warn", "."],
  ["Unused code and import cycles", "knip"],
  [
    "action.yml, the workflows and the reference are current",
    "node",
    "script/generate.ts",
    "--check",
  ],
];

/** Gives whether it passed. Its output is shown whole, since another runs beside it. */
async function passes([title, command, ...args]: Step): Promise<boolean> {
  const child = spawn(command, args, { shell: process.platform === "win32" });
  const [output, errors, [code]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, "close") as Promise<[number | null]>,
  ]);
  process.stdout.write(`• ${title}${code === 0 ? "" : ": failed"}\n${output}${errors}`);
  return code === 0;
}

/** Its output is shown as it comes. */
async function jestPasses(filters: string[]): Promise<boolean> {
  const flags = [
    "--experimental-vm-modules",
    "--disable-warning=ExperimentalWarning",
    "--initial-old-space-size=400",
  ];
  const jest = spawn(process.execPath, [...flags, "node_modules/jest/bin/jest.js", ...filters], {
    stdio: "inherit",
  });
  const [code] = (await once(jest, "close")) as [number | null];
  return code === 0;
}

const filters = process.argv.slice(2);
const failed: string[] = [];
const limit = pLimit(availableParallelism());
async function check(step: Step): Promise<void> {
  if (!(await limit(passes, step))) {
    failed.push(step[0]);
  }
}

const isWhole = filters.length === 0;
const checks = isWhole ? CHECKS.map(check) : [];
if (await passes(INSTALL)) {
  checks.push(...(isWhole ? [check(RUBY)] : []));
  if (!(await jestPasses(filters))) {
    failed.push("jest");
  }
} else {
  failed.push(INSTALL[0]);
}
await Promise.all(checks);
// A check's own output may be far above, among the suite's.
if (failed.length > 0) {
  console.error(`Failed: ${failed.join("; ")}`);
  process.exitCode = 1;
}
