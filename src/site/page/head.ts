import type { Attributes } from "../html/scanner.ts";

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

export function noteMetadata(page: PageHead, tag: string, attributes: Attributes): void {
  if (tag === "meta") {
    const key =
      (
        attributes.name ??
        attributes.property ??
        attributes["http-equiv"] ??
        attributes.itemprop
      )?.toLowerCase() ?? "";
    const values = page.meta.get(key) ?? [];
    values.push(attributes.content ?? "");
    page.meta.set(key, values);
  } else if (tag === "link" && attributes.rel?.toLowerCase() === "canonical") {
    page.canonical ??= attributes.href;
  } else if (tag === "base") {
    page.base ??= attributes.href;
  } else if (tag === "html" || tag === "body") {
    page.language ??= attributes.lang ?? attributes["xml:lang"];
  } else if (
    tag === "time" &&
    PUBLISHED.test(`${attributes.class ?? ""} ${attributes.itemprop ?? ""}`)
  ) {
    page.published ??= attributes.datetime;
  }
}
