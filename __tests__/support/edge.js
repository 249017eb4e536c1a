import { requestWorkerd } from "./http.js";
import { cli, reportOf } from "./program.js";
import { startR2Front } from "./r2-front.js";
import { writeSite } from "./sites.js";
import { KEYS, startProbedWorker } from "./workerd.js";

export const ROOT_KEY = "jekyll-edge/root.json";
export const COPY_KEY = "jekyll-edge/root-copy.json";

/** The built Worker in workerd, and the bundle pointed at its R2. */
export async function startEdge(options = {}) {
  const workerd = await startProbedWorker(options);
  const r2 = await startR2Front(workerd.port, options);
  const bucket = () => workerd.miniflare.getR2Bucket("SITE");
  const get = (path, init) => requestWorkerd(workerd.port, path, init);
  /** Makes the Worker read the root now, so that tests need not wait out its two seconds. */
  const refresh = () => get("/_edge/status");

  async function run(verb, args = [], { env, cwd, json = true } = {}) {
    const storage = ["--s3-endpoint", r2.endpoint, "--bucket", "site", "--no-worker"];
    const format = json ? ["--json"] : [];
    const keys = { R2_ACCESS_KEY_ID: KEYS.accessKeyId, R2_SECRET_ACCESS_KEY: KEYS.secretAccessKey };
    const result = await cli([verb, ...storage, ...format, ...args], {
      env: { ...keys, ...env },
      cwd,
    });
    await refresh();
    return result;
  }

  const keys = async () => (await (await bucket()).list()).objects.map(({ key }) => key);
  const tryDeploy = (site, args = [], more) =>
    run("deploy", [typeof site === "string" ? site : writeSite(site), ...args], more);

  return {
    ...workerd,
    origin: `http://127.0.0.1:${workerd.port}`,
    r2,
    bucket,
    keys,
    packs: async () => (await keys()).filter((key) => key.startsWith("jekyll-edge/packs/")),
    get,
    refresh,
    run,
    tryDeploy,
    deploy: async (...args) => reportOf(await tryDeploy(...args)),
    /** Gives the report. Options are by their flags' names. */
    async command(verb, options = {}) {
      const flagOf = ([name, value]) =>
        ({ true: [`--${name}`], false: [`--no-${name}`] })[value] ?? [`--${name}`, value];
      return reportOf(await run(verb, Object.entries(options).flatMap(flagOf)));
    },
    root: async () => JSON.parse(await (await (await bucket()).get(ROOT_KEY)).text()),
    search: async (q, more) =>
      (await get(`/_edge/search?${new URLSearchParams({ q, ...more })}`)).json,
    async reset() {
      const stored = await keys();
      if (stored.length > 0) {
        await (await bucket()).delete(stored);
      }
      r2.reset();
      await workerd.probe({});
      await refresh();
    },
    async close() {
      r2.close();
      await workerd.close();
    },
  };
}

/** One edge for a test file. Unless `keep` is set, its bucket is emptied before each test. */
export function useEdge({ keep = false, ...options } = {}) {
  const edge = {};
  beforeAll(async () => Object.assign(edge, await startEdge(options)));
  beforeEach(() => (keep ? undefined : edge.reset()));
  afterAll(() => edge.close());
  return edge;
}
