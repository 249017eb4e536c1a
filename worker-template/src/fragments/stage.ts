import { type Catalog, EMPTY_CATALOG, type Traits } from "../../../src/format/fragments.ts";
import type { Entry } from "../../../src/format/manifest.ts";
import { own } from "../../../src/format/mappings.ts";
import { markOn } from "../../../src/format/marks.ts";
import { traitsOf } from "../../../src/format/traits.ts";
import { spellings } from "../../../src/format/urls.ts";
import type { Epoch } from "../invalidations.ts";
import { Reader } from "../readers/reader.ts";
import type { StoredRelease } from "../storage/release.ts";
import type { Visit } from "../visit.ts";

export interface Page {
  path: string;
  entry: Entry;
}

/** Where fragments are rendered: for one request, from one release, and usually in one page. */
export interface Stage {
  visit: Visit;
  release: StoredRelease;
  catalog: Catalog;
  page: Page | undefined;
  traits: Traits;
  /** Open pages are kept up to date, so the page must show where its fragments are. */
  isLive: boolean;
  /** The latest invalidation of the page, which reaches the fragments in it. */
  since: Epoch;
  reader(): Reader;
}

/** An entry belongs to the nodes of its releases, whose catalogs may differ. */
const knownTraits = new WeakMap<Entry, { catalog: Catalog; traits: Traits }>();

function traitsOfPage(entry: Entry | undefined, catalog: Catalog): Traits {
  const known = entry && knownTraits.get(entry);
  if (known?.catalog === catalog) {
    return known.traits;
  }
  const traits = traitsOf(entry?.parts, {
    definitions: catalog.definitions,
    traitsOfFile: (path) => own(catalog.traits, path),
  });
  if (entry?.parts) {
    knownTraits.set(entry, { catalog, traits });
  }
  return traits;
}

export function namedTagsOf({ entry }: Page): string[] {
  return [...(entry.page?.tags ?? []), ...(entry.page?.categories ?? [])];
}

export async function openStage(
  visit: Visit,
  release: StoredRelease,
  page: Page | undefined,
): Promise<Stage> {
  const { catalog = EMPTY_CATALOG, readers, settings } = await release.release();
  const traits = traitsOfPage(page?.entry, catalog);
  const paths = page ? spellings(page.path).map((path) => release.ref.path + path) : [];
  const marks = (): string[] => [
    ...paths.map(markOn.path),
    ...(page ? namedTagsOf(page) : []).map(markOn.tag),
    // A browser asks for a low-priority file as if it were a page.
    ...[...traits.files, ...(page ? [page.path] : [])].map(markOn.fragment),
  ];
  let reader: Reader | undefined;
  return {
    visit,
    release,
    catalog,
    page,
    traits,
    isLive: settings.live === true,
    since: visit.invalidations.since(marks, paths),
    reader: () => (reader ??= new Reader(visit, readers)),
  };
}
