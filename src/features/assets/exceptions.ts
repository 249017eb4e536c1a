import { type AssetFacts, LINK } from "../../shared/format/assets.ts";
import type { Rules } from "../../shared/format/rules.ts";
import { applyHeaderRules, findRedirect } from "../../shared/rules.ts";
import { encodePath, NO_ORIGIN } from "../../shared/urls.ts";
import { mayBeCompared, mayBeImported } from "./code.ts";
import { pathOf, type SiteAddress } from "./link.ts";
import { hashesStyles } from "./policy.ts";

/** The files that `Link` headers preload, by URLs that take no name. */
function preloadedBy(rules: Rules | undefined, address: SiteAddress): Set<string | undefined> {
  const urls = (rules?.headers ?? [])
    .flatMap(({ set }) => set)
    .filter(([name]) => name.toLowerCase() === "link")
    .flatMap(([, value]) => [...value.matchAll(/<([^>]*)>/g)].map(([, url = ""]) => url));
  return new Set(urls.map((url) => pathOf(url, NO_ORIGIN + encodePath(address.mount), address)));
}

function isRuledOut(rules: Rules, path: string, { mount, hosts }: SiteAddress): boolean {
  const headers = new Headers();
  applyHeaderRules(rules, hosts[0] ?? "", [path], headers);
  return (
    /no-cache|no-store/i.test(headers.get("cache-control") ?? "") ||
    findRedirect(rules, { mount, path, hasFile: true }) !== undefined
  );
}

/** Tells which assets must keep the URLs that they were built with. `flags` are those of all the links to one. */
export function exceptionsIn(
  facts: readonly AssetFacts[],
  rules: Rules | undefined,
  address: SiteAddress,
): (path: string, flags: number) => boolean {
  const imported = new Set(facts.flatMap(({ imports = [] }) => imports));
  const endings = [...new Set(facts.flatMap(({ selected = [] }) => selected))].map((ending) =>
    ending.replace(/^(?:\.\.?\/)+/, ""),
  );
  const compared = new Set(facts.flatMap((one) => one.compared ?? []));
  const preloaded = preloadedBy(rules, address);
  const areStylesHashed =
    facts.some((one) => one.hashesStyles) ||
    (rules?.headers ?? []).some(({ set }) => set.some((header) => hashesStyles(...header)));
  return (path, flags) =>
    // A module that is loaded under two URLs runs twice.
    ((flags & LINK.module) !== 0 && mayBeImported(path, imported)) ||
    ((flags & LINK.inline) !== 0 && areStylesHashed) ||
    mayBeCompared(path, compared) ||
    endings.some((ending) => (address.mount + path).endsWith(ending)) ||
    preloaded.has(path) ||
    (rules !== undefined && isRuledOut(rules, path, address));
}
