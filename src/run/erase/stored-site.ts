// A stored release, turned back into the site that it was made from, less some files.
import { existsSync, writeFileSync } from "node:fs";
import { batches } from "../../base/batches.ts";
import { inputWithout, keptOutOfLoops } from "../../features/fragments/looped-pages.ts";
import type { BlobRef } from "../../shared/format/blob.ts";
import { includedFragments, type Part } from "../../shared/format/esi.ts";
import { EMPTY_CATALOG } from "../../shared/format/fragments.ts";
import type { Entry } from "../../shared/format/manifest.ts";
import { NAVIGATION_INPUT, type NavigationNode } from "../../shared/format/navigation.ts";
import type { Popularity } from "../../shared/format/popularity.ts";
import type { Move } from "../../shared/format/rules.ts";
import { compareText } from "../../shared/text.ts";
import { pageUrl } from "../../shared/urls.ts";
import { hasFlag } from "../../shared/visibility.ts";
import type { EdgeSource, MenuItem } from "../../site/fragments/draft.ts";
import { MAX_BUFFERED_BYTES } from "../../site/scan.ts";
import type { Site, SiteFile } from "../../site/site.ts";
import type { BlobReader } from "../../store/blob-reader.ts";
import type { LoadedRelease } from "../../store/manifest.ts";
import { loadRedirects } from "../../store/redirects.ts";
import { storedLane } from "./stored-lane.ts";

const READ_BYTES = 32 * 1024 * 1024;

export interface Storage {
  reader: BlobReader;
  /** Where on disk the bytes with this hash are, or are to go. */
  placeOf: (hash: string) => string;
  /** Whether the blob's pack is kept as it is. */
  staysPut: (blob: BlobRef) => boolean;
}

export async function storedSite(
  loaded: LoadedRelease,
  isErased: (path: string) => boolean,
  storage: Storage,
): Promise<{ site: Site; moves: Move[] }> {
  const { release, manifest } = loaded;
  const { reader } = storage;
  const entries = [...manifest]
    .filter(([path]) => !isErased(path))
    .sort(([a], [b]) => compareText(a, b));
  const lane = release.fastLane && (await storedLane(reader, release.fastLane, isErased));
  const files = await onDisk(entries, isErased, storage);
  const { rules, moves } = await loadRedirects(reader, release);
  const redirects = rules.redirects.map((rule) => ({ ...rule, order: undefined }));
  const popularity = release.popularity && (await reader.read(release.popularity)).toString();
  const site: Site = {
    files,
    rules: release.rules && {
      ...rules,
      redirects,
      capitalized: rules.capitalized?.filter((path) => !isErased(path)),
    },
    edge: await edgeSourceOf(loaded, isErased, reader),
    fastLane: lane?.planned,
    stencils: await onDisk(lane?.stencils ?? [], isErased, storage),
    popularity: popularity
      ? popularityWithout(JSON.parse(popularity) as Popularity, isErased)
      : undefined,
    included: new Set([...files.values()].flatMap(({ parts }) => includedFragments(parts))),
    checkout: {
      pointers: [],
      submodules: (release.submodules ?? []).map((path) => ({ path, isEmpty: false })),
      advice: { lfs: "", submodules: "" },
    },
    credentials: [],
    builtFor: [],
    warnings: [],
  };
  return { site, moves: moves.filter((move) => !move.some(isErased)) };
}

async function onDisk(
  entries: readonly [string, Entry][],
  isErased: (path: string) => boolean,
  { reader, placeOf, staysPut }: Storage,
): Promise<Map<string, SiteFile>> {
  const wanted = entries
    .map(([, { blob }]) => blob)
    .filter((blob) => !(blob.size > MAX_BUFFERED_BYTES && staysPut(blob)))
    .filter(({ hash }) => !existsSync(placeOf(hash)));
  for (const batch of batches(wanted, READ_BYTES, ({ size }) => size)) {
    const contents = await reader.readAll(batch);
    batch.forEach(({ hash }, index) => {
      writeFileSync(placeOf(hash), contents[index] ?? "");
    });
  }
  return new Map(
    entries.map(([path, { blob, type, page, parts }]) => [
      path,
      {
        path,
        location: placeOf(blob.hash),
        hash: blob.hash,
        size: blob.size,
        type,
        parts: parts && partsWithout(parts, isErased),
        isPart: hasFlag(page, "part"),
      },
    ]),
  );
}

/** An include of an erased file gives way to its `alt`, or else to nothing. */
export function partsWithout(parts: readonly Part[], isErased: (path: string) => boolean): Part[] {
  const within = (inner: readonly Part[]): Part[] => partsWithout(inner, isErased);
  const isGone = (path: string | undefined): boolean => path !== undefined && isErased(path);
  return parts.flatMap((part): Part | Part[] => {
    switch (part.kind) {
      case "include": {
        const alt = isGone(part.alt?.path) ? undefined : part.alt;
        if (isGone(part.path)) {
          return alt ? { ...part, path: undefined, ...alt, alt: undefined } : [];
        }
        return { ...part, alt };
      }
      case "try":
        return { ...part, attempt: within(part.attempt), except: within(part.except) };
      case "choose":
        return {
          ...part,
          whens: part.whens.map((when) => ({ ...when, parts: within(when.parts) })),
          otherwise: within(part.otherwise),
        };
      default:
        return part;
    }
  });
}

export async function edgeSourceOf(
  { release, manifest, ref }: LoadedRelease,
  isErased: (path: string) => boolean,
  reader: BlobReader,
): Promise<EdgeSource> {
  const { definitions, inputs, timezone } = release.catalog ?? EMPTY_CATALOG;
  const textOf = async (blob: BlobRef): Promise<string> => (await reader.read(blob)).toString();
  const drafts = Object.entries(definitions).map(async ([name, { template, ...draft }]) => {
    return [name, { ...draft, body: template && (await textOf(template)) }] as const;
  });
  const isGone = keptOutOfLoops(
    new Map(),
    ref.path,
    (file) => manifest.has(file) && isErased(file),
  );
  // What is built in is worked out from the pages again.
  const given = Object.entries(inputs)
    .filter(([name]) => !name.startsWith("built-in/"))
    .map(async ([name, blob]) => [name, inputWithout(name, await textOf(blob), isGone)] as const);
  const tree = release.settings.hasMenu ? inputs[NAVIGATION_INPUT] : undefined;
  const erasedUrls = new Set(
    [...manifest.keys()].filter(isErased).map((path) => pageUrl(ref.path, path)),
  );
  const itemsOf = ({ title, url, children }: NavigationNode): MenuItem[] =>
    erasedUrls.has(url?.replace(/#.*/s, "") ?? "")
      ? children.flatMap(itemsOf)
      : [{ title, url, children: children.flatMap(itemsOf) }];
  return {
    drafts: Object.fromEntries(await Promise.all(drafts)),
    inputs: Object.fromEntries(await Promise.all(given)),
    readers: release.readers,
    timezone,
    menu: tree && (JSON.parse(await textOf(tree)) as NavigationNode[]).flatMap(itemsOf),
  };
}

function popularityWithout(
  { pages, words }: Popularity,
  isErased: (path: string) => boolean,
): Popularity {
  const kept = pages.filter(({ path }) => !isErased(path));
  const places = pages.map((page) => kept.indexOf(page));
  return {
    pages: kept,
    words: words.map(([word, chosen]) => [
      word,
      chosen
        .map(([page, strength]): [number, number] => [places[page] ?? -1, strength])
        .filter(([page]) => page >= 0),
    ]),
  };
}
