import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { request } from "./http.js";
import { IS_SUITE, load } from "./paths.js";
import { r2Binding, startWorkerd, workerConfig } from "./workerd.js";

const kept = load("./kept.js");
const BUCKETS = ["docs", "other", "docs-weur"];
const STORAGE = `export default {
  async fetch(request, env) {
    if (request.method !== "DELETE") {
      return new Response("No Worker is here.", { status: 404 });
    }
    for (const bucket of Object.values(env)) {
      for (let objects; (objects = (await bucket.list()).objects).length > 0; ) {
        await bucket.delete(objects.map(({ key }) => key));
      }
    }
    return new Response();
  },
};`;

async function start(keys) {
  const buckets = Object.fromEntries(BUCKETS.map((name) => [name, r2Binding(name, keys)]));
  const config = workerConfig("storage", { "storage.js": STORAGE }, buckets);
  const account = { workers: () => [] };
  return Object.assign(account, await startWorkerd(() => [{ config }, ...account.workers()]));
}

/** The last account's Workers run until the first restart, but nothing leads to them. */
async function emptied(workerd) {
  const { status, text } = await request(workerd.port, "/", { method: "DELETE" });
  if (status !== 200) {
    throw new Error(`The buckets could not be emptied: ${text}`);
  }
  const { persistence } = workerd;
  for (const name of readdirSync(persistence).filter((other) => other !== "r2")) {
    rmSync(join(persistence, name), { recursive: true });
  }
  return workerd;
}

/**
 * workerd with an account's empty buckets, which runs `workers()` from its first restart on. In the suite it
 * passes from one account to the next, unless it has a Durable Object, which could go on writing.
 */
export async function accountWorkerd(keys, workers) {
  const used = kept.take("account");
  const workerd = Object.assign(await (used ? emptied(used) : start(keys)), { workers });
  let isClosed = false;
  return {
    ...workerd,
    async close() {
      if (isClosed) {
        return;
      }
      isClosed = true;
      if (!IS_SUITE || workers().some(({ config }) => config.exports)) {
        await workerd.close();
      } else {
        kept.putBack("account", workerd);
      }
    },
  };
}
