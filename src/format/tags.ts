import { hash32 } from "./hash.ts";

// Cache tags are caseless printable ASCII, and sites may share a zone. So a tag is made of hashes,
// the first being the site's name. Two values with one hash cost a needless purge and no more.
function tag(site: string, kind: string, value: string): string {
  return `je-${hash32(site).toString(36)}-${kind}-${hash32(value).toString(36)}`;
}

export function rootTag(site: string): string {
  return tag(site, "root", "");
}

/** On every response of a mount. */
export function mountTag(site: string, mountPath: string): string {
  return tag(site, "mount", mountPath);
}

/** On every page that includes the fragment, at any depth. */
export function fragmentTag(site: string, mountPath: string, fragment: string): string {
  return tag(site, "fragment", mountPath + fragment);
}
