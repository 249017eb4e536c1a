// A retired version's URLs lead to the same pages in another version.
import { markdownPath } from "../../../../src/shared/agents/agent-text.ts";
import type { Retired } from "../../../../src/shared/format/root.ts";
import { urlStem } from "../../../../src/shared/format/url-stem.ts";
import { pathsOfRetired } from "../../../../src/shared/mounts.ts";
import { isRedirecting } from "../../../../src/shared/netlify-rules.ts";
import { EDGE } from "../../../../src/shared/routes.ts";
import { ruleForLostPath } from "../../../../src/shared/rules.ts";
import { canonicalPath, decodePath, encodePath } from "../../../../src/shared/urls.ts";
import { meetsConditions } from "../../storage/conditions.ts";
import { forwardsOf } from "../../storage/forwards.ts";
import type { LiveRelease } from "../../storage/release.ts";
import { findFile, resolve, withQuery } from "../../storage/resolve.ts";
import type { SiteRequest } from "../../storage/site-request.ts";
import { ruleNaming } from "../../storage/version-rules.ts";

interface Redirect {
  status: number;
  location: string;
}

/** The retired versions that a URL passes through, and the live one that it ends in. */
function routeFrom(
  { visit, view }: SiteRequest,
  first: Retired,
): { passed: Set<Retired>; live?: LiveRelease } {
  const passed = new Set([first]);
  // A set's iterator also visits what is added on the way.
  for (const { to } of passed) {
    const mount = view.version(to);
    if (mount) {
      const servedAt = view.servesAliases ? view.pathsByName.get(to ?? "") : undefined;
      return { passed, live: view.open(visit, mount, servedAt) };
    }
    const next = view.retired.findLast((other) => pathsOfRetired(other).has(to ?? ""));
    passed.add(next ?? first);
  }
  const mount = view.current ?? view.site;
  return { passed, live: mount && view.open(visit, mount, view.publicPathOf(mount)) };
}

/** Gives nothing for a path of no retired version, or a page that is nowhere else. The removal can be undone, so only a rule's redirect is permanent. */
export async function retiredRedirect(site: SiteRequest): Promise<Redirect | undefined> {
  const { visit, view } = site;
  const [found] = view.retired
    .toReversed()
    .flatMap((retired) => [...pathsOfRetired(retired)].map(([name, at]) => ({ retired, name, at })))
    .filter(({ at }) => `${site.path}/`.startsWith(at));
  const { passed, live } = found ? routeFrom(site, found.retired) : {};
  if (!found || !passed || !live) {
    return undefined;
  }
  const { search } = visit.url;
  const within = site.path.slice(found.at.length);
  const to = (path: string, status = 302): Redirect => ({
    status,
    location: encodePath(live.servedAt + path) + search,
  });
  if (within.startsWith(EDGE)) {
    return to(within, 307);
  }

  const { current } = view;
  const ruling = [
    live,
    ...(current ? [view.open(visit, current, view.publicPathOf(current))] : []),
  ];
  for (const release of ruling) {
    const rule = await ruleNaming(release, { name: found.name, path: within, isMissing: true });
    if (rule && isRedirecting(rule)) {
      return { status: rule.status, location: withQuery(rule.location, search) };
    }
  }

  /** The latest first. */
  const paths = [within];
  let suffix = search;
  for (const retired of passed) {
    const forwards = await forwardsOf(visit, retired);
    const [asked = ""] = paths;
    const rule = ruleForLostPath(forwards?.rules, {
      mount: "/",
      path: asked,
      hasFile: (await findFile(live, asked)) !== undefined,
      meets: meetsConditions.bind(undefined, visit),
    });
    if (rule && rule.status >= 400) {
      return undefined;
    }
    if (rule && !rule.location.startsWith("/")) {
      return { status: 302, location: withQuery(rule.location, search) };
    }
    if (rule) {
      const [, path = "", rest = ""] = /^\/([^?#]*)(.*)$/s.exec(rule.location) ?? [];
      paths.unshift(decodePath(path) ?? "");
      suffix = withQuery(rest, search);
    }
    const [last = ""] = paths;
    const moved = forwards?.moves.get(urlStem(`/${last}`));
    const page = last.endsWith(".md") && forwards?.moves.get(urlStem(`/${last.slice(0, -3)}`));
    if (moved ?? page) {
      paths.unshift(page ? markdownPath(page) : canonicalPath(moved ?? ""));
    }
  }
  for (const path of paths) {
    const there = await resolve(live, path, search);
    if (there.kind === "redirect") {
      return { status: 302, location: there.location };
    }
    if (there.kind !== "missing" || there.isFinal || path === "") {
      return { status: 302, location: encodePath(live.servedAt + path) + suffix };
    }
  }
  return undefined;
}
