import { readFileSync } from "node:fs";
import { join } from "node:path";
import { writeSite } from "../../__tests__/support/sites.js";

const REPORTER = `
  if (require("node:worker_threads").isMainThread) {
    process.on("exit", () => require("node:fs").writeFileSync(__dirname + "/peak", String(process.resourceUsage().maxRSS)));
  }`;

/** Give `env` to a Node process, and once it has ended, `megabytes` gives its peak, threads and all. */
export function peakMemory() {
  const folder = writeSite({ "report.cjs": REPORTER });
  return {
    env: { NODE_OPTIONS: `--require "${join(folder, "report.cjs")}"` },
    megabytes: () => Math.round((Number(readFileSync(join(folder, "peak"), "utf8")) * 1024) / 1e6),
  };
}
