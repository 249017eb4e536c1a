import { isRead } from "../../../src/format/fragments.ts";
import type { News } from "../../../src/format/live.ts";
import { tenureOf } from "../../../src/format/mounts.ts";
import type { Item, Overlay, Provisional } from "../../../src/format/overlay.ts";
import type { Mount, Root } from "../../../src/format/root.ts";
import { urlStem } from "../../../src/format/urls.ts";
import { unexpired } from "../storage/applied.ts";
import type { StoredRelease } from "../storage/release.ts";

/** Of all items together. Every isolate parses the overlay every two seconds. */
export const MAX_PROVISIONAL_LENGTH = 512 * 1024;

export type Content = Pick<Provisional, "commit" | "items" | "waiting">;

export type Tidings = Pick<News, "pages" | "fragments">;

export function lengthOf(items: readonly Item[]): number {
  return JSON.stringify(items).length;
}

/** Sets a mount's provisional content, and drops what a deploy, a rollback or time has ended. */
export function withProvisional(
  overlay: Overlay,
  root: Root,
  mount: Mount,
  content: Content,
): Overlay {
  const tenures = root.mounts.filter((other) => other !== mount).map(tenureOf);
  const others = (overlay.provisional ?? [])
    .filter(({ tenure }) => tenures.includes(tenure))
    .map((other) => ({
      ...other,
      items: unexpired(other),
    }));
  const own = { ...content, tenure: tenureOf(mount), version: mount.version };
  return {
    ...overlay,
    provisional: [...others, own].filter(({ items, waiting }) => items.length + waiting.length > 0),
  };
}

/** What open pages should hear of going from some items to others. */
export async function tidingsOf(
  release: StoredRelease,
  before: readonly Item[],
  after: readonly Item[],
): Promise<Tidings> {
  const onlyIn = (some: readonly Item[], others: readonly Item[]): Item[] =>
    some.filter(
      ({ path, etag }) => !others.some((other) => other.path === path && other.etag === etag),
    );
  const changed = [...onlyIn(before, after), ...onlyIn(after, before)];
  const definitions = Object.entries((await release.release()).catalog?.definitions ?? {});
  return {
    pages: [
      ...new Set(
        changed.flatMap(({ page }) =>
          page === undefined ? [] : [urlStem(release.ref.path + page)],
        ),
      ),
    ],
    fragments: definitions
      .filter(([, definition]) =>
        changed.some(({ input }) => input !== undefined && isRead(definition, input)),
      )
      .map(([name]) => name),
  };
}
