import { readFileSync } from "node:fs";
import { join } from "node:path";
import { COMPATIBILITY_DATE } from "../../src/shared/runtime.ts";
import { request } from "./http.js";
import { load, PROJECT, scratch, WORKER } from "./paths.js";

const { Miniflare } = load("miniflare");

export const KEYS = {
  accessKeyId: "test-access-key-id",
  secretAccessKey: "test-secret-access-key",
};
export const S3_PATH = "/cdn-cgi/local/r2/s3";

export function workerConfig(name, modules, env, compatibilityDate = COMPATIBILITY_DATE) {
  const contents = Object.entries(modules).map(([file, text]) => [
    file,
    { type: "esm", contents: text },
  ]);
  return {
    name,
    compatibilityDate,
    env,
    ...(env.HUB && { exports: { Hub: { type: "durable-object", storage: "sqlite" } } }),
    manifest: { mainModule: contents[0][0], modules: Object.fromEntries(contents) },
  };
}

export const hubBinding = (worker = "site") => ({
  type: "durable-object",
  worker,
  exportName: "Hub",
});

export const r2Binding = (name, keys = KEYS) => ({
  type: "r2",
  name,
  dev: { experimentalS3Credentials: keys },
});

/** workerd, whose storage and Cache API outlive a restart. `workers` gives its Workers at each start. */
export async function startWorkerd(workers, { persistence = scratch(), ...more } = {}) {
  const options = (port) => ({
    cf: false,
    host: "127.0.0.1",
    port,
    enableDevRegistry: false,
    resourcePersistencePath: persistence,
    handleStructuredLogs() {},
    workers: workers(),
    ...more,
  });
  const miniflare = new Miniflare(options(0));
  const port = Number((await miniflare.ready).port);
  return {
    miniflare,
    port,
    persistence,
    restart: () => miniflare.setOptions(options(port)),
    close: () => miniflare.dispose(),
  };
}

/** The built Worker behind the probe. */
export async function startProbedWorker({
  env = {},
  inspect = false,
  code = readFileSync(WORKER, "utf8"),
  persistence,
} = {}) {
  const probe = readFileSync(join(PROJECT, "__tests__/support/probe-worker.js"), "utf8");
  const config = workerConfig(
    "site",
    { "probe.js": probe, "worker.js": code },
    { SITE: r2Binding("site"), ...env },
  );
  const workerd = await startWorkerd(
    () => [{ config, dev: { unsafeDirectSockets: [{ host: "127.0.0.1" }] } }],
    { persistence, ...(inspect && { inspectorPort: 0 }) },
  );
  return {
    ...workerd,
    /** The Worker's own answers, without the front that re-encodes them as Cloudflare's edge does. */
    directPort: async () => Number((await workerd.miniflare.unsafeGetDirectURL("site")).port),
    /** Sets the faults, if given. Gives the counts since the last call, once background work is done. */
    probe: async (faults) =>
      (
        await request(
          workerd.port,
          "/_probe",
          faults && { method: "POST", body: JSON.stringify(faults) },
        )
      ).json,
  };
}
