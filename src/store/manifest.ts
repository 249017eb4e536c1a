import { sha256 } from "../base/digest.ts";
import type { BlobRef } from "../shared/format/blob.ts";
import { type Entry, type ManifestNode, nodeIndex } from "../shared/format/manifest.ts";
import { packsOfRelease, type Release } from "../shared/format/release.ts";
import type { ReleaseRef } from "../shared/format/root.ts";
import { type BlobReader, unlessDamaged } from "./blob-reader.ts";
import { encodeBlob, type EncodedBlob } from "./encoding.ts";

export type Manifest = Map<string, Entry>;

/** A release with its whole manifest. */
export interface LoadedRelease {
  ref: ReleaseRef;
  release: Release;
  manifest: Manifest;
}

/** An edit uploads one node, and the release, which lists them all. So a small site has small nodes. */
const ENTRIES_PER_NODE = { least: 32, most: 96 };
/** Past this, nodes grow instead, since the release lists them all. */
const MAX_NODES = 1024;
/** Each small deploy leaves a node in a new pack. Past this many packs, the nodes are gathered. */
const MAX_NODE_PACKS = 16;

/** By the hashes of the blobs that were read. */
type Loads<Value> = WeakMap<BlobReader, Map<string, Promise<Value>>>;

// Several steps of a deploy need the same release, and releases share manifests, so each reader loads one once.
const releases: Loads<Release> = new WeakMap();
const manifests: Loads<Manifest> = new WeakMap();

async function loadOnce<Value>(
  loads: Loads<Value>,
  reader: BlobReader,
  blobs: readonly BlobRef[],
  load: () => Promise<Value>,
): Promise<Value> {
  const known = loads.get(reader) ?? new Map<string, Promise<Value>>();
  loads.set(reader, known);
  const key = blobs.map(({ hash, pack }) => `${hash} ${pack}`).join();
  const loading = known.get(key) ?? load();
  known.set(key, loading);
  try {
    return await loading;
  } catch (error) {
    known.delete(key);
    throw error;
  }
}

export function loadReleaseAlone(reader: BlobReader, ref: ReleaseRef): Promise<Release> {
  return loadOnce(releases, reader, [ref.blob], () => reader.release(ref.blob));
}

/** The packs that these releases need. Of one that cannot be read, only its own is known. */
export async function packsNeededBy(
  reader: BlobReader,
  refs: readonly ReleaseRef[],
): Promise<Set<string>> {
  const lists = refs.map(async (ref) => {
    const release = await loadReleaseAlone(reader, ref).catch(unlessDamaged);
    return release ? [...packsOfRelease(ref.blob, release).keys()] : [ref.blob.pack];
  });
  return new Set((await Promise.all(lists)).flat());
}

export async function loadRelease(reader: BlobReader, ref: ReleaseRef): Promise<LoadedRelease> {
  const release = await loadReleaseAlone(reader, ref);
  const manifest = await loadOnce(manifests, reader, release.manifest, async () => {
    const nodes = await reader.readAll(release.manifest);
    return new Map(nodes.flatMap((node) => JSON.parse(node.toString()) as ManifestNode));
  });
  return { ref, release, manifest };
}

/** A ref for each node that is stored already, else its bytes. */
export function splitIntoNodes(
  table: Manifest,
  stored: readonly BlobRef[],
): (BlobRef | EncodedBlob)[] {
  const nodes = Array.from(
    { length: nodeCount(table.size, stored.length) },
    (): ManifestNode => [],
  );
  for (const [path, entry] of table) {
    nodes[nodeIndex(path, nodes.length)]?.push([path, entry]);
  }
  const isScattered = new Set(stored.map((blob) => blob.pack)).size >= MAX_NODE_PACKS;
  return nodes.map((node, index) => {
    const content = Buffer.from(JSON.stringify(node));
    const hash = sha256(content);
    const before = stored[index];
    return before?.hash === hash && !isScattered ? before : encodeBlob(content, true, hash);
  });
}

/** The count stays as it was until it is far off, since a new one rewrites every node. */
export function nodeCount(entries: number, before: number): number {
  const { least, most } = ENTRIES_PER_NODE;
  const perNode = Math.min(Math.max(2 * Math.sqrt(entries), least), most);
  const ideal = Math.min(Math.ceil(entries / perNode), MAX_NODES);
  return before * 2 >= ideal && before <= ideal * 2 ? before : ideal;
}
