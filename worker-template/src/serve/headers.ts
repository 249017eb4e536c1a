import type { Entry } from "../../../src/shared/format/manifest.ts";
import { applyHeaderRules } from "../../../src/shared/rules.ts";
import { NOT_FOUND_TIMING } from "../../../src/shared/search/suggestions.ts";
import { isImmutable, pageUrl, spellings } from "../../../src/shared/urls.ts";
import type { RenderContext } from "../features/fragments/context.ts";
import type { LiveRelease } from "../storage/release.ts";
import { findFile } from "../storage/resolve.ts";
import { withAliasHeaders } from "../storage/version-rules.ts";
import { pageTags, setCacheTags } from "./cache-tags.ts";

const MEDIA = /^(?:image|video|audio|font)\//;

/** These directives can only come from `_headers`, and `cache_ttl` must not override them. */
const RESTRICTED = /private|no-store|no-cache/i;

/** What a request is for. `path` is the one that was asked for, within the mount. */
export interface Asked {
  path: string;
  isMiss?: boolean;
  /** 200 if absent. */
  status?: number;
  /** The page that the answer is another form of. What `_headers` says of that holds for it too. */
  madeFrom?: string;
  /** The query has an asset's name: this file's (`exact`), or that of other content (`wrong`). */
  naming?: "exact" | "wrong";
}

function browserLifetime({ path, naming }: Asked, type: string): string {
  if ((naming === "exact" || isImmutable(path)) && !type.startsWith("text/html")) {
    return "public, max-age=31536000, immutable";
  }
  // An old picture does a new page no harm. An old stylesheet or script does, so those are checked
  // each time, as pages are.
  return MEDIA.test(type) ? "public, max-age=3600" : "public, max-age=0, must-revalidate";
}

/** All the headers but those that depend on the body. `ownNames` are those that `_headers` set. */
export async function headersFor(
  live: LiveRelease,
  context: RenderContext,
  entry: Pick<Entry, "type" | "page">,
  asked: Asked,
): Promise<{ headers: Headers; ownNames: Set<string> }> {
  const { path, isMiss, naming } = asked;
  const { url } = context.visit;
  const headers = new Headers({
    "content-type": entry.type,
    "cache-control": browserLifetime(asked, entry.type),
    "x-content-type-options": "nosniff",
  });
  live.label(headers);
  const ownNames = applyHeaderRules(
    withAliasHeaders(await live.rules(), live),
    url.hostname,
    [path, ...(asked.madeFrom === undefined ? [] : spellings(asked.madeFrom))],
    headers,
  );
  if (entry.page?.ttl !== undefined && !RESTRICTED.test(headers.get("cache-control") ?? "")) {
    headers.set(
      "cache-control",
      `public, max-age=${Math.min(entry.page.ttl, context.traits.ttl ?? Infinity)}`,
    );
  }
  if (naming === "wrong") {
    // This overrides `_headers`: a rollback can bring that name back, and these other bytes must not be cached under it
    // then.
    headers.set("cache-control", "no-store");
  }
  if (isMiss) {
    // A rule such as `/assets/*: immutable` must not make a browser remember a miss.
    headers.set("cache-control", "no-cache");
    // The browser script can read this header of its own page, though not the status code.
    headers.append("server-timing", NOT_FOUND_TIMING);
    return { headers, ownNames };
  }
  setCacheTags(headers, pageTags(live, context, live.servedAt + path));
  // Search engines are pointed to the default version's page, where there is one and this is not it.
  const { canonicalAt } = live;
  const isElsewhere =
    canonicalAt !== undefined && (canonicalAt !== live.servedAt || canonicalAt !== live.ref.path);
  const current =
    isElsewhere && entry.page ? await findFile(live.current ?? live, path) : undefined;
  if (current && canonicalAt !== undefined) {
    headers.append("link", `<${url.origin}${pageUrl(canonicalAt, current.path)}>; rel="canonical"`);
  }
  return { headers, ownNames };
}
