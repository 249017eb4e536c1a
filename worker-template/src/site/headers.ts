import { applyHeaderRules } from "../../../src/common/rules.ts";
import { isImmutable, pageUrl } from "../../../src/common/urls.ts";
import type { RenderContext } from "../fragments/context.ts";
import type { LiveRelease } from "../storage/release.ts";
import { findFile, type FoundFile } from "../storage/resolve.ts";
import { pageTags, setCacheTags } from "./cache-tags.ts";

const MEDIA = /^(?:image|video|audio|font)\//;

/** These directives can only come from `_headers`, and `cache_ttl` must not override them. */
const RESTRICTED = /private|no-store|no-cache/i;

function browserLifetime(path: string, type: string): string {
  if (isImmutable(path) && !type.startsWith("text/html")) {
    return "public, max-age=31536000, immutable";
  }
  // An old picture does a new page no harm. An old stylesheet or script does, so those are checked
  // each time, as pages are.
  return MEDIA.test(type) ? "public, max-age=3600" : "public, max-age=0, must-revalidate";
}

/** All but those that depend on the body. `path` is the one that was asked for, within the mount. */
export async function headersFor(
  live: LiveRelease,
  context: RenderContext,
  { entry, release }: FoundFile,
  { path, isMiss }: { path: string; isMiss: boolean },
): Promise<Headers> {
  const { url } = context.visit;
  const headers = new Headers({
    "content-type": entry.type,
    "cache-control": browserLifetime(path, entry.type),
    "x-content-type-options": "nosniff",
  });
  (release.version === live.version ? live : release).label(headers);
  applyHeaderRules(await live.rules(), url.hostname, { mount: live.ref.path, path }, headers);
  if (entry.page?.ttl !== undefined && !RESTRICTED.test(headers.get("cache-control") ?? "")) {
    headers.set(
      "cache-control",
      `public, max-age=${Math.min(entry.page.ttl, context.traits.ttl ?? Infinity)}`,
    );
  }
  if (isMiss) {
    // A rule such as `/assets/*: immutable` must not make a browser remember a miss.
    headers.set("cache-control", "no-cache");
    return headers;
  }
  setCacheTags(headers, pageTags(live, context, live.ref.path + path));
  // Search engines are pointed from other versions to the current page, where there is one.
  const current = live.current && entry.page ? await findFile(live.current, path) : undefined;
  if (current) {
    const canonical = url.origin + pageUrl(current.release.ref.path, current.path);
    headers.append("link", `<${canonical}>; rel="canonical"`);
  }
  return headers;
}
