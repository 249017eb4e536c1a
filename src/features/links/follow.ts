// Where a request for a path ends, as the Worker would answer it.
import { LLMS_FILE, LLMS_FULL_FILE } from "../../shared/format/agents.ts";
import type { Part } from "../../shared/format/esi.ts";
import type { Move, Rules } from "../../shared/format/rules.ts";
import { urlStem } from "../../shared/format/url-stem.ts";
import { fileReached } from "../../shared/loose-urls.ts";
import { isNotFoundRule } from "../../shared/netlify-rules.ts";
import { EDGE } from "../../shared/routes.ts";
import { findRedirect, findRedirectOfSpelling } from "../../shared/rules.ts";
import { decodePath } from "../../shared/urls.ts";
import type { Neighbours } from "../../store/plan.ts";

/** A site, as far as following a link needs it. */
export interface FollowedSite {
  mount: string;
  files: ReadonlyMap<string, { parts?: Part[] }>;
  rules?: Rules;
  moves: readonly Move[];
  hasAgents: boolean;
  neighbours?: Neighbours;
  /** For a version: where a request for a path is led. See `leadOf`. */
  lead?: (url: string) => string | boolean;
}

export interface Arrival {
  /** The file; else whether the path leads anywhere. */
  at: string | boolean;
  /** Nothing redirected the request, so its anchor is meant for that file. */
  isDirect: boolean;
}

/** Browsers give up after so many redirects. */
export const MAX_HOPS = 20;
/** Cloudflare answers these itself. */
const OF_CLOUDFLARE = "/cdn-cgi/";

/** The decoded path of a rule's destination, unless that is a whole URL. */
export function pathOfLocation(location: string): string | undefined {
  return location.startsWith("/") ? decodePath(location.replace(/[?#].*/s, "")) : undefined;
}

/** Takes a decoded path with its mount. What is not the site's own to answer cannot be judged, and passes. */
export function followerOf(site: FollowedSite): (url: string) => Arrival {
  const { mount, rules, files, hasAgents, neighbours } = site;
  const moved = new Map(site.moves.map(([from, to]) => [urlStem(`/${from}`), to]));
  const isOwn = (url: string): boolean =>
    url.startsWith(mount) &&
    !url.startsWith(mount + EDGE) &&
    !url.startsWith(OF_CLOUDFLARE) &&
    !neighbours?.prefixes.some((prefix) => `${url}/`.startsWith(prefix));
  const isOfVersions = (url: string): boolean =>
    neighbours !== undefined &&
    url.startsWith(neighbours.base) &&
    fileReached(url.slice(neighbours.base.length), neighbours.files) !== undefined;
  const isForAgents = (path: string, hops: number): boolean =>
    hasAgents &&
    ([LLMS_FILE, LLMS_FULL_FILE].includes(path) ||
      (path.endsWith(".md") && follow(mount + path.slice(0, -".md".length), hops).at !== false));

  function follow(asked: string | undefined, hops: number): Arrival {
    const isDirect = hops === 0;
    const url = asked === undefined ? asked : (site.lead?.(asked) ?? asked);
    if (typeof url === "boolean") {
      return { at: url, isDirect };
    }
    if (url === undefined || !isOwn(url) || hops > MAX_HOPS) {
      return { at: hops <= MAX_HOPS, isDirect };
    }
    const path = url.slice(mount.length);
    const file = fileReached(path, files, rules);
    const rule =
      rules &&
      (findRedirect(rules, { mount, path, hasFile: file !== undefined }) ??
        (file === undefined ? findRedirectOfSpelling(rules, { mount, path }) : undefined));
    if (rule && !isNotFoundRule(rule.rule)) {
      if (rule.status >= 400) {
        return { at: false, isDirect: false };
      }
      const next = pathOfLocation(rule.location);
      // No rule applies to what a rewrite serves.
      return rule.status === 200 && next !== undefined
        ? { at: fileReached(next.slice(mount.length), files, rules) ?? false, isDirect: false }
        : follow(next, hops + 1);
    }
    const at = file ?? moved.get(urlStem(`/${path}`));
    return {
      at: at ?? (isForAgents(path, hops + 1) || isOfVersions(url)),
      isDirect: isDirect && file !== undefined,
    };
  }
  return (url) => follow(url, 0);
}
