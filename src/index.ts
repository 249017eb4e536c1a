#!/usr/bin/env node
import module from "node:module";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { parentPort } from "node:worker_threads";
import { cacheFolder } from "./base/cache-folder.ts";
import type { Program } from "./base/program.ts";

/** The program runs from the bundle or, in development, from this file. */
function locate(): Program {
  const entry = fileURLToPath(import.meta.url);
  const folder = dirname(entry);
  const bundle = basename(entry) === "index.ts" ? join(dirname(folder), "dist") : folder;
  return { entry, home: dirname(folder), worker: join(bundle, "worker.js") };
}

// Each role loads only its own code, since start-up is a large part of a small deploy.
export async function main(argv: string[]): Promise<number | undefined> {
  if (parentPort) {
    (await import("./deploy/threads/thread.ts")).serveTasks(parentPort);
    return undefined;
  }
  if (argv[0] === "edge-process" && process.send) {
    (await import("./hosts/local/edge-process.ts")).runEdgeProcess();
    return undefined;
  }
  const program = locate();
  if (argv[0] === "api-pages") {
    return (await import("./build/api/for-plugin.ts")).writeForPlugin(argv.slice(1), program);
  }
  if (argv[0] === "action") {
    return (await import("./run/action/main.ts")).runAction(program);
  }
  // A runner starts with no cache, so only a terminal gains by it. Node 20 has none.
  (module as { enableCompileCache?: (folder: string) => unknown }).enableCompileCache?.(
    cacheFolder("compiled"),
  );
  return (await import("./run/cli/main.ts")).runCli(argv, program);
}

const exitCode = await main(process.argv.slice(2));
if (exitCode !== undefined) {
  // After a failure, uploads may still be retrying. Output is flushed first, as pipes can lag.
  process.stderr.write("", () => process.stdout.write("", () => process.exit(exitCode)));
}
