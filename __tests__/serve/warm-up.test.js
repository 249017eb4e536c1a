import { readFileSync } from "node:fs";
import { useEdge } from "../support/edge.js";
import { request } from "../support/http.js";
import { WORKER } from "../support/paths.js";
import { manyPages } from "../support/sites.js";
import { r2Binding, startWorkerd, workerConfig } from "../support/workerd.js";

const edge = useEdge();
const code = readFileSync(WORKER, "utf8");

test("a starting Worker answers all its own requests, and logs no failure", async () => {
  const modules = {
    "main.js": `import { errors, digests } from "./watch.js"; import "./worker.js";
      export default { fetch: () => Response.json({ errors, digests }) };`,
    "watch.js": `export const errors = []; export let digests = 0;
      console.error = (...all) => errors.push(all.join(" "));
      const digest = crypto.subtle.digest.bind(crypto.subtle);
      crypto.subtle.digest = (...all) => ++digests && digest(...all);`,
    "worker.js": code,
  };
  const workerd = await startWorkerd(() => [{ config: workerConfig("site", modules, {}) }]);
  const { json } = await request(workerd.port, "/").finally(workerd.close);
  expect(json.errors).toEqual([]);
  expect(json.digests).toBeGreaterThan(100);
});

test("nothing of the sample site stands in while R2 fails, even under the sample's host", async () => {
  await edge.restart();
  await edge.probe({ failing: "", noCache: true });
  for (const path of ["/", "/v1/guide/caching.html", "/_edge/search?q=cach"]) {
    expect((await edge.get(path, { headers: { host: "warm-up.invalid" } })).status).toBe(503);
  }
});

test("a Worker whose compatibility date gives it no Node modules answers the same", async () => {
  // So many pages have a preset dictionary.
  await edge.deploy(manyPages(520, (number) => `An aardvark’s burrow, number ${number}, is deep.`));
  const env = { SITE: r2Binding("site") };
  const old = await startWorkerd(() => [
    { config: workerConfig("site", { "worker.js": code }, env, "2025-06-01") },
  ]);
  try {
    const [own, copy] = [await edge.bucket(), await old.miniflare.getR2Bucket("SITE")];
    for (const key of await edge.keys()) {
      await copy.put(key, new Uint8Array(await (await own.get(key)).arrayBuffer()));
    }
    const { results } = (await request(old.port, "/_edge/search?q=aardvark")).json;
    expect(results).toHaveLength(10);
    expect(results).toEqual((await edge.search("aardvark")).results);
  } finally {
    await old.close();
  }
});
