// Every check, then the jest suite. With arguments, jest alone: `npm test -- serving`.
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
  ["Unused code", "knip"],
  ["Types: program", "tsc", "--noEmit"],
  ["Types: Worker", "tsc", "--project", "worker-template"],
  ["Types: browser script", "tsc", "--project", "worker-template/client"],
  ["Types: scripts", "tsc", "--project", "script"],
  ["action.yml and the reference are current", "node", "script/generate.ts", "--check"],
  ["dist/ is current", "node", "script/bundle.ts", "--check"],
];

ensure(JEKYLL, MINIMA, RUBOCOP, CHROMIUM, VARNISH, SAMPLE_RUNNERS);
const filters = process.argv.slice(2);
for (const [title, command, ...args] of filters.length === 0 ? CHECKS : []) {
  console.log(`• ${title}`);
  run(command, ...args);
}
run(
  "node",
  "--experimental-vm-modules",
  "--disable-warning=ExperimentalWarning",
  "node_modules/jest/bin/jest.js",
  ...filters,
);
