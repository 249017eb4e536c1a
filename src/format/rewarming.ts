import type { Catalog } from "./fragments.ts";
import { markOn } from "./marks.ts";

/**
 * The fragments that these marks put out of date, that pages wait for, and that are the same for
 * all: so one render serves the next reader, whoever that is.
 */
export function fragmentsToRewarm(
  catalog: Catalog | undefined,
  marks: readonly string[],
): string[] {
  return Object.entries(catalog?.definitions ?? {})
    .filter(([, { priority, ttl, vary }]) => priority === "high" && ttl > 0 && vary !== "user")
    .filter(([name, { tags }]) =>
      [markOn.fragment(name), ...tags.map(markOn.tag)].some((mark) => marks.includes(mark)),
    )
    .map(([name]) => name);
}
