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
import { countryOf } from "../../features/fragments/readers/request-facts.ts";
import { isWorthSuggesting } from "../../features/search/suggest.ts";
import type { Visit } from "../../visit.ts";
import { clientOf } from "./clients.ts";
import { arrivalFrom } from "./referrers.ts";

const MAX_TEXT_LENGTH = 200;

/** Paths that may identify someone: with an e-mail address, a long number, or a token. */
const SECRET_IN_PATH = /@|%40|\d{7}|(?=[a-z]*\d)[a-z\d]{16}|[\da-f]{8}-[\da-f]{4}-/i;

function kindOf({ url, search }: Visit, { status, headers }: Response): PointKind | undefined {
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
    return search && "search";
  }
  // A 304 has no type, and a returning reader gets one.
  const isPage =
    status === 304
      ? !/\.(?!html?$|md$)\w+$/.test(url.pathname)
      : /^text\/(?:html|markdown)/.test(headers.get("content-type") ?? "");
  return isPage ? "page" : "asset";
}

function crowdOf({ headers }: Request): number {
  // One subscriber may have a whole IPv6 /48.
  const address = (headers.get("cf-connecting-ip") ?? "").split(":", 3).join();
  return (hash32(address) % CROWDS) + 1;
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

/** What is recorded only of a page that a person read. */
function viewOf(visit: Visit): Pick<Point, "crowd" | "arrival" | "referrer" | "country"> {
  const from = arrivalFrom(visit);
  const country = countryOf(visit.request);
  return {
    crowd: crowdOf(visit.request),
    arrival: Number(from !== undefined),
    referrer: from ?? "",
    // XX is an unknown country, and T1 is Tor.
    country: /^(?!XX)[A-Z]{2}$/.test(country) ? country : "",
  };
}

function write({ env }: Visit, point: Point): void {
  try {
    env.METRICS?.writeDataPoint({
      // Each index is sampled by its own volume, so a crawler's flood does not thin out the readers' points.
      indexes: [point.client === "reader" ? point.kind : `${point.kind} ${point.client}`],
      blobs: TEXT_FIELDS.map((field) => point[field]),
      doubles: NUMBER_FIELDS.map((field) => point[field]),
    });
  } catch (error) {
    console.error(error);
  }
}

/** No address or cookie is written, of the headers only a referrer's host, and of a query string only what was searched for. */
export function recordVisit(visit: Visit, response: Response, milliseconds: number): void {
  const { env, url, request, search } = visit;
  const { status, headers } = response;
  const kind = env.METRICS && kindOf(visit, response);
  if (!kind) {
    return;
  }
  const client = clientOf(visit);
  const isPerson = client === "reader";
  const isFound = [200, 206, 304].includes(status);
  const point: Point = {
    kind,
    cache: headers.get("x-edge-cache") ?? "",
    colo: typeof request.cf?.colo === "string" ? request.cf.colo : "",
    path: isFound ? url.pathname.slice(0, MAX_TEXT_LENGTH) : "",
    missing: status === 404 && isPerson ? missingPath(visit) : "",
    query: isFound && isPerson ? queryOf(visit, kind) : "",
    version: search?.version ?? headers.get("x-docs-version") ?? "",
    client,
    milliseconds,
    status,
    results: search?.results ?? 0,
    fit: search?.fit ?? "",
    ...(isPerson && isFound && kind === "page"
      ? viewOf(visit)
      : { crowd: Number(isPerson), arrival: 0, referrer: "", country: "" }),
  };
  if (!SECRET_IN_PATH.test(point.path)) {
    write(visit, point);
    return;
  }
  // A rule such as `/reset/* /app.html 200` answers any path, so this one is kept only if it is a page's own.
  visit.later(async () => {
    const isOwn = kind === "page" && (await visit.namesFile?.().catch(() => false));
    const parts = point.path.split("/").map((part) => (SECRET_IN_PATH.test(part) ? "…" : part));
    write(visit, isOwn ? point : { ...point, path: parts.join("/") });
  });
}
