import type { Reporter } from "../base/reporter.ts";
import { withSpool } from "../base/spool.ts";
import type { BlobRef } from "../shared/format/blob.ts";
import type { Release } from "../shared/format/release.ts";
import type { ReleaseRef } from "../shared/format/root.ts";
import type { Move } from "../shared/format/rules.ts";
import { FORMAT } from "../shared/format/stored.ts";
import { compareText } from "../shared/text.ts";
import { fetchedSubmodules } from "../site/missing-content.ts";
import { notFoundPages } from "../site/page-flags.ts";
import { isParsed } from "../site/site.ts";
import type { BlobReader } from "./blob-reader.ts";
import { blobsOf } from "./blobs.ts";
import { encodeJson } from "./encoding.ts";
import type { Derived, Pages, Results, Store } from "./feature.ts";
import { type Manifest, splitIntoNodes } from "./manifest.ts";
import { Notes } from "./notes.ts";
import { NO_MOVES, type Plan } from "./plan.ts";
import { readsOfEdits } from "./read-ahead.ts";
import { heardAlike, readAlike } from "./reading.ts";
import { splitRedirects } from "./redirects.ts";
import { sealRelease } from "./seal.ts";
import { storeFiles } from "./store-files.ts";

export interface BuiltRelease extends Results {
  release: Release;
  blob: BlobRef;
  editReads: ReleaseRef["editReads"];
  manifest: Manifest;
  warnings: string[];
}

export interface BuildServices extends Omit<Store, "nextSpool" | "notes"> {
  reporter: Reporter;
}

const NO_RESULTS: Results = { search: { indexed: 0, shardsWritten: 0 }, moves: NO_MOVES };

/** Stores all that a release needs. Nothing is live until the root names it. */
export function buildRelease(
  id: string,
  plan: Plan,
  services: BuildServices,
): Promise<BuiltRelease> {
  return withSpool(async (nextSpool) => {
    const notes = new Map<string, Notes>();
    const store = openStore(plan, services, { nextSpool, notes });
    const { pages, derived } = await derive(plan, store, services.reporter);
    const { manifest } = pages;
    const results = derived.reduce((all, one) => ({ ...all, ...one.results }), NO_RESULTS);
    const { base, site, config } = plan;
    const notFoundIn = [...notFoundPages(site.files).values()].filter((folder) => folder !== "");
    const own: Release = {
      format: FORMAT,
      id,
      packs: [],
      files: site.files.size,
      ...(await storeRules(plan, results.moves.all, store)),
      derived: await storeDerived(derived, store),
      notes: await storeNotes(notes, manifest, store),
      manifest: await storeManifest(manifest, base?.release.manifest ?? [], store),
      reading: plan.reading,
      listening: plan.listening,
      notFoundIn: notFoundIn.length > 0 ? notFoundIn : undefined,
      submodules: fetchedSubmodules(site.checkout),
      settings: config.settings,
    };
    const release = derived.reduce((all, { fields }) => ({ ...all, ...fields }), own);
    const blobs = blobsOf({ release, manifest }, config.features);
    const blob = await sealRelease(release, blobs, store);
    const warnings = derived.flatMap((one) => one.warnings ?? []);
    return { ...results, release, blob, editReads: readsOfEdits(blob, blobs), manifest, warnings };
  });
}

function openStore(
  plan: Plan,
  services: BuildServices,
  { nextSpool, notes }: Pick<Store, "nextSpool"> & { notes: Map<string, Notes> },
): Store {
  const { reusable, config } = plan;
  const { packs } = services;
  for (const other of reusable) {
    for (const { blob, isSelfManaged } of blobsOf(other, config.features)) {
      if (!isSelfManaged) {
        packs.reuse(blob);
      }
    }
  }
  const notesOf: Store["notes"] = (name) => {
    const own = notes.get(name) ?? openNotes(plan, name, services.reader);
    notes.set(name, own);
    return own;
  };
  return { ...services, nextSpool, notes: notesOf };
}

function openNotes(plan: Plan, name: string, reader: BlobReader): Notes {
  const { listener } = plan.config.features.find((feature) => feature.name === name) ?? {};
  const earlier = listener ? heardAlike(plan) : readAlike(plan);
  const notes = new Notes(reader, earlier && plan.base?.release.notes?.[name]);
  for (const [path, { page }] of earlier ?? []) {
    if (page && !isParsed(plan.site.files.get(path))) {
      notes.delete(path);
    }
  }
  return notes;
}

/** A feature that did not ask for its notes is off, and loses them. */
async function storeNotes(
  notes: ReadonlyMap<string, Notes>,
  manifest: Manifest,
  { packs }: Store,
): Promise<Release["notes"]> {
  const pages = [...manifest.values()].filter(({ page }) => page).length;
  const stored: NonNullable<Release["notes"]> = {};
  for (const [name, own] of [...notes].sort(([a], [b]) => compareText(a, b))) {
    const table = await own.store(packs, pages);
    Object.assign(stored, table && { [name]: table });
  }
  return stored;
}

async function storeDerived(
  derived: readonly Derived[],
  { packs }: Store,
): Promise<Release["derived"]> {
  const stored: Release["derived"] = {};
  for (const [name, blob] of derived.flatMap(({ files = {} }) => Object.entries(files))) {
    stored[name] = await packs.add(blob);
  }
  return stored;
}

async function storeManifest(
  manifest: Manifest,
  before: readonly BlobRef[],
  { packs }: Store,
): Promise<BlobRef[]> {
  const nodes: BlobRef[] = [];
  for (const node of splitIntoNodes(manifest, before)) {
    nodes.push("bytes" in node ? await packs.add(node) : node);
  }
  return nodes;
}

async function derive(
  plan: Plan,
  store: Store,
  reporter: Reporter,
): Promise<{ pages: Pages; derived: Derived[] }> {
  const started = await Promise.all(
    plan.config.features.map(async (feature) => feature.start?.(plan, store)),
  );
  const derivers = started.filter((deriver) => deriver !== undefined);
  const pages = await storeFiles(plan, store, reporter);
  if (pages.texts.size > 0) {
    store.packs.sendEarly();
  }
  for (const deriver of derivers) {
    await deriver.annotate?.(pages);
  }
  const derived = await Promise.all(derivers.map(async (deriver) => deriver.derive(pages)));
  return { pages, derived };
}

async function storeRules(
  { site }: Plan,
  moves: readonly Move[],
  { packs }: Store,
): Promise<Pick<Release, "rules" | "redirects">> {
  const split = splitRedirects(site.rules, moves);
  const rules = split.rules && (await packs.add(encodeJson(split.rules)));
  const redirects: BlobRef[] = [];
  for (const node of split.nodes) {
    redirects.push(await packs.add(encodeJson(node)));
  }
  return { rules, redirects: redirects.length > 0 ? redirects : undefined };
}
