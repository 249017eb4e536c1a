// The built Worker with no probe before it, for the benchmarks that profile it.
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { WORKER } from "../../__tests__/support/paths.js";
import { r2Binding, startWorkerd, workerConfig } from "../../__tests__/support/workerd.js";
import { clientOf } from "./client.js";
import { attachProfiler } from "./profiler.js";

/** For the work that the Worker puts off until it has answered. */
export const SETTLE_MS = 15;

/** `client` and `profiler` are those of the isolate that the last `restart` gave. */
export async function startIsolates({ persistence, code = readFileSync(WORKER, "utf8") } = {}) {
  let starts = 0;
  // A comment makes it other code, so that a restart gives a new isolate.
  const workers = () => [
    {
      config: workerConfig(
        "site",
        { "worker.js": `${code}//${starts++}` },
        { SITE: r2Binding("site") },
      ),
      dev: { unsafeDirectSockets: [{ host: "127.0.0.1" }] },
    },
  ];
  const workerd = await startWorkerd(workers, { inspectorPort: 0, persistence });
  const detach = () => {
    isolates.profiler?.close();
    isolates.client?.close();
  };
  const isolates = {
    port: workerd.port,
    async restart() {
      detach();
      await workerd.restart();
      isolates.profiler = await attachProfiler(workerd);
      isolates.client = clientOf(Number((await workerd.miniflare.unsafeGetDirectURL("site")).port));
    },
    /** Takes what `client.timed` does. */
    cpuOf: (...request) =>
      isolates.profiler.cpuOf(() => isolates.client.timed(...request).then(() => sleep(SETTLE_MS))),
    async close() {
      detach();
      await workerd.close();
    },
  };
  return isolates;
}
