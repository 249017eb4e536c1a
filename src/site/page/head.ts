import type { Tag } from "../html/tag.ts";

/** What a page declares of itself in its tags. */
export interface PageHead {
  language?: string;
  /** By lower-case `name`, `property`, `http-equiv` or `itemprop`. */
  meta: Map<string, string[]>;
  /** Of `<link rel="canonical">`, and of `<base>`. */
  canonical?: string;
  base?: string;
  /** From a `<time>` that is marked as the date of publication. */
  published?: string;
}

const PUBLISHED = /published|post-date|entry-date/i;

export function noteMetadata(page: PageHead, tag: Tag): void {
  const { name } = tag;
  if (name === "meta") {
    const key =
      tag.get("name") ?? tag.get("property") ?? tag.get("http-equiv") ?? tag.get("itemprop");
    const values = page.meta.get(key?.toLowerCase() ?? "") ?? [];
    values.push(tag.get("content") ?? "");
    page.meta.set(key?.toLowerCase() ?? "", values);
  } else if (name === "link" && tag.get("rel")?.toLowerCase() === "canonical") {
    page.canonical ??= tag.get("href");
  } else if (name === "base") {
    page.base ??= tag.get("href");
  } else if (name === "html" || name === "body") {
    page.language ??= tag.get("lang") ?? tag.get("xml:lang");
  } else if (
    name === "time" &&
    PUBLISHED.test(`${tag.get("class") ?? ""} ${tag.get("itemprop") ?? ""}`)
  ) {
    page.published ??= tag.get("datetime");
  }
}
