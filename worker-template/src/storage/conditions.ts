// Tests a request against a rule's conditions, and notes what the answer then varies by.
import type { RedirectRule } from "../../../src/shared/format/rules.ts";
import { variesByReader } from "../../../src/shared/netlify-rules.ts";
import type { Captures } from "../../../src/shared/patterns.ts";
import { countryOf, isPlainHttp } from "../http/request-facts.ts";
import type { Visit } from "../visit.ts";

/** These hosts are Netlify's own, so no request for one can meet our front cache. */
const OF_NETLIFY = /\.netlify\.(?:app|com)$/;

export function meetsConditions(visit: Visit, rule: RedirectRule): Captures | undefined {
  if (!isForHost(visit, rule)) {
    return undefined;
  }
  if (rule.query ?? variesByReader(rule)) {
    visit.cacheability.addCondition();
  }
  const captures = matchQuery(rule, visit.url.searchParams);
  return captures && isForReader(visit, rule) ? captures : undefined;
}

function isForHost(visit: Visit, { host, scheme }: RedirectRule): boolean {
  if (host === undefined) {
    return true;
  }
  // The front cache does not key by host, so it would answer for this one with another's page.
  if (!OF_NETLIFY.test(host)) {
    visit.cacheability.addPartLasting(0);
  }
  // Netlify sends plain HTTP on to HTTPS, so a rule for HTTPS meets every request in the end.
  return host === visit.url.hostname && (scheme !== "http" || isPlainHttp(visit));
}

/** The request must have the rule's parameters, and no others. */
function matchQuery({ query }: RedirectRule, given: URLSearchParams): Captures | undefined {
  const wanted = Object.entries(query ?? {});
  const isMatch =
    query === undefined ||
    (new Set(given.keys()).size === wanted.length &&
      wanted.every(([name, value]) =>
        value.startsWith(":") ? given.has(name) : given.get(name) === value,
      ));
  const named = wanted.filter(([, value]) => value.startsWith(":"));
  return isMatch
    ? new Map(named.map(([name, value]) => [value.slice(1), given.get(name) ?? ""]))
    : undefined;
}

/** As on Netlify, only the browser's first language counts, and the cookies `nf_lang` and `nf_country` overrule it and the place. */
function isForReader(visit: Visit, { languages, countries, cookies }: RedirectRule): boolean {
  const chosen = (cookie: string, otherwise: string): string =>
    ([visit.cookie(cookie), otherwise].find(Boolean) ?? "").trim().toLowerCase();
  const language = (): string =>
    chosen("nf_lang", visit.readerHeader("accept-language").replace(/[,;].*/s, ""));
  return (
    (languages?.some((wanted) => `${language()}-`.startsWith(`${wanted}-`)) ?? true) &&
    (countries?.includes(chosen("nf_country", countryOf(visit.request))) ?? true) &&
    (cookies?.some((name) => visit.cookie(name) !== undefined) ?? true)
  );
}
