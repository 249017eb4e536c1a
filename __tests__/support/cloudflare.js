import { createHash } from "node:crypto";
import { accountWorkerd } from "./account-workerd.js";
import { ORIGIN_ANSWER, serveReader } from "./cloudflare-edge.js";
import { ACCOUNT, API_ROUTES, ApiError } from "./cloudflare-routes.js";
import { PERMISSIONS } from "./cloudflare-tokens.js";
import { nowOf } from "./cloudflare-versions.js";
import { forward, listen, request } from "./http.js";
import { cli } from "./program.js";
import { s3Error, startR2Front } from "./r2-front.js";
import { hubBinding, r2Binding, workerConfig } from "./workerd.js";
import { startWorkersCache } from "./workers-cache.js";

export const TOKEN = "test-token-0123456789abcdefghijklmnopqrst";
export const DERIVED_SECRET = createHash("sha256").update(TOKEN).digest("hex");
const TOKEN_ID = "f".repeat(32);
const S3_KEYS = { accessKeyId: TOKEN_ID, secretAccessKey: DERIVED_SECRET };
const DOCUMENTED_AT = "2026-12-17";
const RATE_LIMIT = { calls: 1200, milliseconds: 300_000 };

/**
 * A stand-in for one Cloudflare account. Its API is as strict as the real one is documented to be,
 * and each Worker that it is sent runs in workerd, over the R2 that its S3 endpoint writes to.
 */
export async function startCloudflare(overrides = {}) {
  const state = {
    tokenId: TOKEN_ID,
    tokenOwner: "user",
    accounts: [{ id: ACCOUNT, name: "Docs team" }],
    permissions: PERMISSIONS,
    hasR2: true,
    subdomain: "team",
    zones: [{ id: "zone1", name: "example.com" }],
    hostsWithRecords: [],
    buckets: new Map(),
    scripts: new Map(),
    namespaces: [],
    hasAnalytics: true,
    points: [],
    domains: [],
    routes: [],
    purges: [],
    calls: [],
    elapsed: 0,
    calledAt: [],
    blockedUntil: 0,
    intercept: (_, pass) => pass(),
    ...overrides,
  };

  const front = await startWorkersCache();
  const booted = () =>
    [...state.scripts]
      .filter(([, script]) => script.modules)
      .map(([name, script]) => boot(name, script.hasFrontCache ? front.wrap(script) : script));
  const workerd = await accountWorkerd(S3_KEYS, booted);
  /** A namespace is reached through a Worker that has it bound. */
  state.kv = (id) => {
    const isBound = ([, { bindings }]) => bindings?.some((bound) => bound.namespace_id === id);
    return workerd.miniflare.getKVNamespace("KV", [...state.scripts].find(isBound)[0]);
  };
  state.reboot = () => {
    // Its key holds the Worker's version.
    front.entries.clear();
    return workerd.restart();
  };

  const r2 = await startR2Front(workerd.port, {
    oneWriteASecond: true,
    refuse({ bucket, method }) {
      if (!state.permissions.includes("r2") || (state.isReadOnly && method !== "GET")) {
        return s3Error(403, "AccessDenied");
      }
      if (!state.hasR2) {
        return s3Error(403, "NotEntitled");
      }
      return state.buckets.has(bucket) ? undefined : s3Error(404, "NoSuchBucket");
    },
  });
  const api = await listen((incoming) => {
    const call = { ...incoming, path: incoming.url.pathname.replace("/client/v4", "") };
    state.calls.push(call);
    return state.intercept(call, () => limitRate(state) ?? answer(state, call));
  });

  /** Readers reach only a Worker that has been given an address. */
  const readers = await listen((incoming) => {
    cloudflare.visits.push(incoming.target);
    return serveReader(state, incoming, (name, request) => {
      const run = async () =>
        forward(Number((await workerd.miniflare.unsafeGetDirectURL(name)).port), request);
      return state.scripts.get(name).hasFrontCache ? front.serve(request, run) : run();
    });
  });

  const cloudflare = {
    state,
    r2,
    front,
    visits: [],
    origin: readers.origin,
    env: { CLOUDFLARE_BASE_URL: `${api.origin}/client/v4` },
    /** Runs a command on this account's site "docs". */
    run: (verb, args = [], env = {}) =>
      cli([verb, "--name", "docs", "--s3-endpoint", r2.endpoint, ...args], {
        env: { ...cloudflare.env, CLOUDFLARE_API_TOKEN: TOKEN, ...env },
      }),
    get: (path, init) => request(readers.port, path, init),
    bucket: (name) => workerd.miniflare.getR2Bucket(name, "storage"),
    changes: () =>
      state.calls
        .filter(({ method }) => method !== "GET")
        .map(({ method, path }) => `${method} ${path.replace(`/accounts/${ACCOUNT}`, "")}`),
    forget() {
      Object.assign(state, { calls: [], purges: [] });
      cloudflare.visits = [];
      r2.reset();
    },
    async close() {
      [api, readers, r2, front].forEach((server) => server.close());
      await workerd.close();
    },
  };
  return cloudflare;
}

function boot(name, { modules, bindings, compatibilityDate, flags }) {
  const kinds = {
    r2_bucket: (binding) => r2Binding(binding.bucket_name, S3_KEYS),
    durable_object_namespace: () => hubBinding(name),
    analytics_engine: ({ dataset }) => ({ type: "analytics-engine-dataset", name: dataset }),
    service: ({ service }) => ({ type: "worker", worker: service }),
    kv_namespace: (binding) => ({ type: "kv", id: binding.namespace_id }),
  };
  const bound = bindings.map((binding) => [
    binding.name,
    kinds[binding.type]?.(binding) ?? { type: "text", value: binding.text ?? "" },
  ]);
  return {
    config: workerConfig(name, modules, Object.fromEntries(bound), compatibilityDate),
    dev: {
      unsafeDirectSockets: [{ host: "127.0.0.1" }],
      // Without that flag, a fetch within the zone goes to its origin.
      ...(!flags?.includes("global_fetch_strictly_public") && {
        outboundService: { type: "node-handler", handler: (_, reply) => reply.end(ORIGIN_ANSWER) },
      }),
    },
  };
}

export function envelope(status, errors, result = null, headers = {}) {
  const body = JSON.stringify({ success: errors.length === 0, errors, messages: [], result });
  return { status, headers: { "content-type": "application/json", ...headers }, body };
}

/** Passing the limit blocks every call for as long again. */
function limitRate(state) {
  const now = nowOf(state);
  state.calledAt = [...state.calledAt.filter((at) => now - at < RATE_LIMIT.milliseconds), now];
  if (state.calledAt.length > RATE_LIMIT.calls && now >= state.blockedUntil) {
    state.blockedUntil = now + RATE_LIMIT.milliseconds;
  }
  const wait = Math.ceil((state.blockedUntil - now) / 1000);
  const error = { code: 971, message: "Please wait and consider throttling your request speed" };
  return wait > 0 ? envelope(429, [error], null, { "retry-after": String(wait) }) : undefined;
}

async function answer(state, call) {
  try {
    // A later date may mean another API than the one that was documented.
    const date = /^(\d{4}-\d\d-\d\d)(?:\.[a-z]+)?$/.exec(call.headers["api-version"])?.[1];
    if (!(date <= DOCUMENTED_AT)) {
      throw new ApiError(400, 10026, "This stand-in does not know the API of that date.");
    }
    if (call.headers.authorization !== `Bearer ${TOKEN}`) {
      throw call.path.endsWith("/verify")
        ? new ApiError(401, 1000, "Invalid API Token")
        : new ApiError(403, 9109, "Invalid access token");
    }
    for (const [method, pattern, permission, handle] of API_ROUTES) {
      const match = method === call.method && new RegExp(`^${pattern}$`).exec(call.path);
      const isAllowed =
        [permission].flat().every((one) => state.permissions.includes(one)) &&
        !(state.isReadOnly && method !== "GET");
      if (match && permission && !isAllowed) {
        throw new ApiError(403, 10000, "Authentication error");
      }
      if (match) {
        const isJson = call.headers["content-type"] === "application/json";
        if (handle.isBare) {
          return {
            status: 200,
            headers: { "content-type": "application/json" },
            body: JSON.stringify(await handle(state, call, ...match.slice(1))),
          };
        }
        return envelope(
          200,
          [],
          await handle(
            state,
            { ...call, json: isJson ? JSON.parse(call.body) : undefined },
            ...match.slice(1),
          ),
        );
      }
    }
    throw new ApiError(404, 7003, "No route for that URI");
  } catch (error) {
    return error instanceof ApiError
      ? envelope(error.status, [{ code: error.code, message: error.message }])
      : envelope(400, [{ code: 10021, message: String(error) }]);
  }
}
