import type { Catalog, Definition } from "../format/fragments.ts";
import { markOn } from "../invalidation.ts";

/** The fragments that these marks name, or whose tags they do. */
export function markedFragments(
  catalog: Catalog | undefined,
  marks: readonly string[],
): [string, Definition][] {
  return Object.entries(catalog?.definitions ?? {}).filter(([name, { tags }]) =>
    [markOn.fragment(name), ...tags.map(markOn.tag)].some((mark) => marks.includes(mark)),
  );
}

/**
 * The marked fragments worth rendering ahead: those that pages wait for and that are not personal, so that one render
 * serves the next reader.
 */
export function fragmentsToRewarm(
  catalog: Catalog | undefined,
  marks: readonly string[],
): string[] {
  return markedFragments(catalog, marks)
    .filter(([, { priority, ttl, vary }]) => priority === "high" && ttl > 0 && vary !== "user")
    .map(([name]) => name);
}
