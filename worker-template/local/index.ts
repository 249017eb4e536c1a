// The Worker's entry point in the embedded edge. It stands in for the bindings that only a Cloudflare account provides.
import { CROWDS, NUMBER_FIELDS, TEXT_FIELDS } from "../../src/shared/format/analytics.ts";
import {
  LOCAL_BUILDS_PATH,
  LOCAL_GIT_API,
  LOCAL_POINTS,
  LOCAL_SECRETS_PATH,
} from "../../src/shared/local.ts";
import site, { Hub as SiteHub } from "../src/index.ts";
import type { Env } from "../src/visit.ts";
import { awaitBuild, takeNews, withError } from "./builds.ts";

interface LocalEnv extends Env {
  /** The process that runs this edge. */
  HOST: Fetcher;
  /** Known only to those who can read the state folder. */
  LOCAL_KEY: string;
}

const LOOPBACK = /^(?:127\.|::1$|$)/;
const outside = fetch;
/** The secrets that deploys have given since this edge started. */
const secrets: Record<string, string> = {};

function withSecrets(env: LocalEnv): Env {
  globalThis.fetch = (input, init) =>
    typeof input === "string" && input.startsWith(`${LOCAL_GIT_API}/`)
      ? env.HOST.fetch(input, init)
      : outside(input, init);
  return new Proxy(env, {
    get: (own, name: string) => secrets[name] ?? (Reflect.get(own, name) as unknown),
  });
}

/** Everyone on this machine has one address, so here each request counts as another reader's. */
function metricsFor(
  { headers }: Request,
  env: LocalEnv,
  context: ExecutionContext,
): AnalyticsEngineDataset {
  const writeDataPoint = ({ blobs = [], doubles = [] }: AnalyticsEngineDataPoint = {}): void => {
    const point = Object.fromEntries<unknown>([
      ...TEXT_FIELDS.map((field, index) => [field, blobs[index]] as const),
      ...NUMBER_FIELDS.map((field, index) => [field, doubles[index]] as const),
    ]);
    if (
      point.crowd !== 0 &&
      point.kind === "page" &&
      point.path !== "" &&
      LOOPBACK.test(headers.get("cf-connecting-ip") ?? "")
    ) {
      point.crowd = Math.floor(Math.random() * CROWDS) + 1;
    }
    context.waitUntil(
      env.HOST.fetch(LOCAL_POINTS, { method: "POST", body: JSON.stringify(point) }),
    );
  };
  return { writeDataPoint };
}

export class Hub extends SiteHub {
  constructor(state: DurableObjectState, env: LocalEnv) {
    super(state, withSecrets(env));
  }
}

export default {
  async fetch(request, env, context): Promise<Response> {
    const { pathname } = new URL(request.url);
    const isOwner = request.headers.get("authorization") === `Bearer ${env.LOCAL_KEY}`;
    if (isOwner && pathname === LOCAL_SECRETS_PATH) {
      Object.assign(secrets, await request.json());
      return new Response(null, { status: 204 });
    }
    if (isOwner && pathname === LOCAL_BUILDS_PATH) {
      await takeNews(await request.json(), (own) => site.fetch(own, withSecrets(env), context));
      return new Response(null, { status: 204 });
    }
    if (pathname === LOCAL_BUILDS_PATH) {
      return awaitBuild(request);
    }
    const bindings = withSecrets({ ...env, METRICS: metricsFor(request, env, context) });
    return withError(request, await site.fetch(request, bindings, context));
  },
} satisfies ExportedHandler<LocalEnv>;
