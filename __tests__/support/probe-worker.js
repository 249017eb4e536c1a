// Wraps the real Worker, to count what a request costs and to make R2 slow or failing. Cloudflare
// enforces limits that workerd does not, and these counts let tests do so.
import worker from "./worker.js";

export { Hub } from "./worker.js";

let faults = {};
const nothingYet = () => ({
  reads: 0,
  bytes: 0,
  cacheCalls: 0,
  zoneCacheCalls: 0,
  overlayReads: 0,
  mostAtOnce: 0,
  rounds: 0,
  kvWrites: 0,
  writes: 0,
  safeComparisons: 0,
  points: [],
  replicaReads: [],
});
let counts = nothingYet();
let isProbing = false;
const writtenAt = new Map();
let reading = 0;
/** All that has entered a shared cache, if `faults.records` asks for it. */
let shared = [];
const background = new Set();

function probeCache() {
  const prototype = Object.getPrototypeOf(caches.default);
  for (const method of ["match", "put"]) {
    const real = prototype[method];
    prototype[method] = async function (...args) {
      counts.zoneCacheCalls += Number(this === caches.default);
      counts.cacheCalls++;
      if (method === "put" && faults.records) {
        shared.push(`${args[0]} ${await args[1].clone().text()}`);
      }
      return faults.noCache ? undefined : real.apply(this, args);
    };
  }
  const compare = crypto.subtle.timingSafeEqual.bind(crypto.subtle);
  crypto.subtle.timingSafeEqual = (...args) => {
    counts.safeComparisons++;
    return compare(...args);
  };
  return true;
}

/** Cloudflare lets a request await only a few calls at once, and queues the rest. */
function queued(call) {
  const waiting = [];
  let open = 0;
  return async (...args) => {
    if (open++ >= (faults.atOnce ?? Infinity)) {
      await new Promise((resolve) => waiting.push(resolve));
    }
    try {
      return await call(...args);
    } finally {
      open--;
      waiting.shift()?.();
    }
  };
}

function probeBucket(bucket) {
  return {
    get: queued(async (key, options) => {
      if (key.endsWith("overlay.json")) {
        counts.overlayReads++;
      } else if (key.includes("/packs/")) {
        counts.reads++;
        counts.bytes += options?.range?.length ?? 0;
      }
      if (faults.delay) {
        counts.rounds += Number(reading === 0);
        counts.mostAtOnce = Math.max(counts.mostAtOnce, ++reading);
        await new Promise((resolve) => setTimeout(resolve, faults.delay));
        reading--;
      }
      if (faults.failing !== undefined && key.includes(faults.failing)) {
        throw new Error("R2 is failing, as the test asked.");
      }
      return bucket.get(key, options);
    }),
    async put(key, value, options) {
      if (faults.oneWriteASecond && Date.now() - writtenAt.get(key) < 1000) {
        throw new Error("put: Reduce your concurrent request rate for the same object. (10058)");
      }
      counts.writes++;
      writtenAt.set(key, Date.now());
      const written = await bucket.put(key, value, options);
      if (faults.losesReply) {
        faults.losesReply = false;
        throw new Error("put: Network connection lost.");
      }
      return written;
    },
  };
}

function probeReplicas(env) {
  const replicas = Object.entries(env).filter(([name]) => name.startsWith("REPLICA_"));
  return Object.fromEntries(
    replicas.map(([name, bucket]) => [
      name,
      { get: (...args) => counts.replicaReads.push(name) && bucket.get(...args) },
    ]),
  );
}

/** workerd discards what is written to Analytics Engine. */
const METRICS = { writeDataPoint: (point) => counts.points.push(point) };

const FAILING_KV = {
  get: () => Promise.reject(new Error("KV is failing.")),
  put() {
    counts.kvWrites++;
    return Promise.reject(new Error("KV put() limit exceeded for the day."));
  },
};

export default {
  async fetch(request, env, context) {
    isProbing ||= probeCache();
    if (new URL(request.url).pathname === "/_probe") {
      while (background.size > 0) {
        await new Promise((resolve) => setTimeout(resolve, 2));
      }
      const answer = Response.json({ ...counts, shared });
      counts = nothingYet();
      shared = [];
      faults = request.method === "POST" ? await request.json() : faults;
      if (faults.collects) {
        // The second waits for the first to have freed its buffers.
        globalThis.gc();
        globalThis.gc();
      }
      return answer;
    }
    const waitUntil = (work) => {
      background.add(work);
      context.waitUntil(work.finally(() => background.delete(work)));
    };
    return worker.fetch(
      request,
      {
        ...env,
        ...probeReplicas(env),
        METRICS: faults.analytics && METRICS,
        SITE: probeBucket(env.SITE),
        KV: faults.noKv ? FAILING_KV : env.KV,
      },
      { waitUntil },
    );
  },
};
