import type { Rules } from "./format/rules.ts";
import { applyHeaderRules } from "./rules.ts";
import { urlsServing } from "./urls.ts";

const HEADER = "x-robots-tag";

/** Reads the content of a robots tag or of `X-Robots-Tag`. The `none` in `max-image-preview:none` does not count. */
export function saysNoIndex(directives: string): boolean {
  return /\bnoindex\b|(?<!preview:\s*)\bnone\b/i.test(directives);
}

/** Gives a test of whether `_headers` marks a file `noindex`, at any of its URLs. */
export function noIndexByHeaders(rules: Rules | undefined): (file: string) => boolean {
  // A rule for a whole host is ignored: it keeps a site's second address out of search engines, and says nothing of any
  // page.
  const robots = (rules?.headers ?? [])
    .filter(({ host, path }) => host === undefined || path !== "/*")
    .filter(({ set, unset }) => [...set.map(([name]) => name), ...unset].includes(HEADER))
    .map((rule) => ({ ...rule, host: undefined }));
  const isMarked = (url: string): boolean => {
    const headers = new Headers();
    applyHeaderRules({ ...rules, redirects: [], headers: robots }, "", [url], headers);
    return saysNoIndex(headers.get(HEADER) ?? "");
  };
  return (file) => robots.length > 0 && urlsServing(file).some(isMarked);
}
