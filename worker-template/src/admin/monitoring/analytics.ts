import {
  CROWDS,
  NUMBER_FIELDS,
  type Point,
  type PointKind,
  TEXT_FIELDS,
} from "../../../../src/shared/format/analytics.ts";
import { hash32 } from "../../../../src/shared/format/hash.ts";
import {
  EDGE,
  FRAGMENTS_ROUTE,
  INVALIDATE_ROUTE,
  LISTS_ROUTE,
  MCP_ROUTE,
} from "../../../../src/shared/routes.ts";
import { LED_BY_PARAMETER, recordedQuery } from "../../../../src/shared/search/search-answer.ts";
import { prefersMarkdown } from "../../features/agents/negotiation.ts";
import { isWorthSuggesting } from "../../features/search/suggest.ts";
import { previewOf } from "../../storage/view.ts";
import type { Visit } from "../../visit.ts";

const MAX_TEXT_LENGTH = 200;

/** The names by which AI crawlers, and agents that fetch for a person, say what they are. */
const AGENT =
  /gptbot|chatgpt|oai-search|claude|anthropic|perplexity|mistralai|google-(?:agent|cloudvertex)|gemini|meta-external|bytespider|ccbot|cohere|duckassist|amazonbot|cursor|copilot|opencode/i;
/** User agents that are not people, including this program's own when it warms the cache. */
const NO_PERSON = /bot\b|crawl|spider|^jekyll-edge\//i;
/** Paths that may identify someone: with an e-mail address, a long number, or a token. */
const SECRET_IN_PATH = /@|%40|\d{7}|(?=[a-z]*\d)[a-z\d]{16}|[\da-f]{8}-[\da-f]{4}-/i;
const FOR_AGENTS = /\.md$|\/llms(?:-full)?\.txt$|\/_edge\/(?:mcp$|llms\/)/;

/**
 * A request for Markdown or a list for agents counts as an agent's, unless a browser made it, as the copy button does.
 */
function isFromAgent({ url, request }: Visit): boolean {
  const isForAgents = FOR_AGENTS.test(url.pathname) || prefersMarkdown(request);
  return (
    AGENT.test(request.headers.get("user-agent") ?? "") ||
    (isForAgents && !request.headers.has("sec-fetch-site"))
  );
}

function kindOf({ url, results }: Visit, { status, headers }: Response): PointKind | undefined {
  if (url.pathname.includes(`/${FRAGMENTS_ROUTE}`)) {
    return "fragment";
  }
  if (url.pathname.endsWith(`/${INVALIDATE_ROUTE}`)) {
    return status === 200 ? "invalidation" : undefined;
  }
  if (url.pathname.endsWith(`/${MCP_ROUTE}`)) {
    return "mcp";
  }
  if (url.pathname.includes(`/${EDGE}`) && !url.pathname.includes(`/${LISTS_ROUTE}`)) {
    return results === undefined ? undefined : "search";
  }
  // A 304 has no type, and a returning reader gets one.
  const isPage =
    status === 304
      ? !/\.(?!html?$|md$)\w+$/.test(url.pathname)
      : /^text\/(?:html|markdown)/.test(headers.get("content-type") ?? "");
  return isPage ? "page" : "asset";
}

function crowdOf(visit: Visit): number {
  const { method, headers } = visit.request;
  const isPerson =
    method === "GET" &&
    !NO_PERSON.test(headers.get("user-agent") ?? "") &&
    !headers.has("sec-purpose") &&
    !isFromAgent(visit) &&
    previewOf(visit) === undefined;
  // One subscriber may have a whole IPv6 /48.
  const address = (headers.get("cf-connecting-ip") ?? "").split(":", 3).join();
  return isPerson ? (hash32(address) % CROWDS) + 1 : 0;
}

/** A link that was shared with its query in it is no click on a result. */
function queryOf({ url, request }: Visit, kind: PointKind): string {
  const isOwnLink = (request.headers.get("sec-fetch-site") ?? "same-origin") === "same-origin";
  const name = { search: "q", page: isOwnLink ? LED_BY_PARAMETER : undefined }[kind as string];
  const query = name === undefined ? "" : (url.searchParams.get(name) ?? "");
  return recordedQuery(query);
}

function missingPath({ url: { pathname }, request }: Visit): string {
  const isSafe = pathname.length <= MAX_TEXT_LENGTH && !SECRET_IN_PATH.test(pathname);
  return isSafe && isWorthSuggesting(request, pathname) ? pathname : "";
}

/** No address, header or cookie is written, and of a query string only what was searched for. */
export function recordVisit(visit: Visit, response: Response, milliseconds: number): void {
  const { env, url, request, results = 0 } = visit;
  const { status, headers } = response;
  const kind = env.METRICS && kindOf(visit, response);
  if (!kind) {
    return;
  }
  const crowd = crowdOf(visit);
  const isFound = [200, 206, 304].includes(status);
  const point: Point = {
    kind,
    cache: headers.get("x-edge-cache") ?? "",
    colo: typeof request.cf?.colo === "string" ? request.cf.colo : "",
    path: isFound ? url.pathname.slice(0, MAX_TEXT_LENGTH) : "",
    missing: status === 404 && crowd > 0 ? missingPath(visit) : "",
    query: isFound ? queryOf(visit, kind) : "",
    crowd: kind === "page" && isFound ? crowd : Math.min(crowd, 1),
    version: headers.get("x-docs-version") ?? "",
    client: isFromAgent(visit) ? "agent" : "reader",
    milliseconds,
    status,
    results,
  };
  try {
    env.METRICS?.writeDataPoint({
      indexes: [kind],
      blobs: TEXT_FIELDS.map((field) => point[field]),
      doubles: NUMBER_FIELDS.map((field) => point[field]),
    });
  } catch (error) {
    console.error(error);
  }
}
