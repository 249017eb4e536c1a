import { own } from "../../../src/format/mappings.ts";
import { fragmentTag, mountTag, namedTag, siteTag, urlTag } from "../../../src/format/tags.ts";
import { namedTagsOf, type Stage } from "../fragments/stage.ts";
import type { LiveRelease } from "../storage/release.ts";

/** Cloudflare takes 16 KB. */
const MAX_HEADER_LENGTH = 15_000;

/** `path` is the one that was asked for, with its mount. */
export function pageTags(
  { site, ref }: LiveRelease,
  { page, traits, catalog }: Stage,
  path: string,
): string[] {
  const named = [
    ...(page ? namedTagsOf(page) : []),
    ...traits.fragments.flatMap((name) => own(catalog.definitions, name)?.tags ?? []),
  ];
  return [
    siteTag(site),
    mountTag(site, ref.path),
    urlTag(site, path),
    ...[...traits.files, ...traits.fragments, ...(page && traits.isDynamic ? [page.path] : [])].map(
      (fragment) => fragmentTag(site, fragment),
    ),
    ...named.map((name) => namedTag(site, name)),
  ];
}

/** With too many it gets none, which keeps it out of the front cache. In the others, its stamp covers it. */
export function setCacheTags(headers: Headers, tags: readonly string[]): void {
  const text = [...new Set([...tags, headers.get("cache-tag")])].filter(Boolean).join(",");
  if (text.length <= MAX_HEADER_LENGTH) {
    headers.set("cache-tag", text);
  } else {
    headers.delete("cache-tag");
  }
}
