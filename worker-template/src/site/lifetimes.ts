import { isImmutable } from "../../../src/format/urls.ts";

const MEDIA = /^(?:image|video|audio|font)\//;

/** The `Cache-Control` for browsers. `_headers` can override it. */
export function browserLifetime(path: string, type: string): string {
  if (isImmutable(path) && !type.startsWith("text/html")) {
    return "public, max-age=31536000, immutable";
  }
  // An old picture does a new page no harm. An old stylesheet or script does, so those are checked
  // each time, as pages are.
  return MEDIA.test(type) ? "public, max-age=3600" : "public, max-age=0, must-revalidate";
}
