import type { BlobRef } from "../format/blob.ts";
import { type Entry, type ManifestNode, nodeIndex } from "../format/manifest.ts";
import type { Release } from "../format/release.ts";
import type { ReleaseRef } from "../format/root.ts";
import type { BlobReader } from "./blob-reader.ts";
import { sha256 } from "../base/digest.ts";
import { type EncodedBlob, encodeBlob } from "./encoding.ts";

export type Manifest = Map<string, Entry>;

/** A release with its whole manifest. */
export interface LoadedRelease {
  ref: ReleaseRef;
  release: Release;
  manifest: Manifest;
}

const ENTRIES_PER_NODE = 96;
/** Past this, nodes grow instead, since the release lists them all. */
const MAX_NODES = 1024;
/** Each small deploy leaves a node in a new pack. Past this many packs, the nodes are gathered. */
const MAX_NODE_PACKS = 16;

export async function loadRelease(reader: BlobReader, ref: ReleaseRef): Promise<LoadedRelease> {
  const release = await reader.release(ref.blob);
  const nodes = await reader.readAll(release.manifest);
  return {
    ref,
    release,
    manifest: new Map(nodes.flatMap((node) => JSON.parse(node.toString()) as ManifestNode)),
  };
}

/** The manifest's nodes: a ref for each that is stored already, else its bytes. */
export function splitManifest(
  manifest: Manifest,
  stored: readonly BlobRef[],
): (BlobRef | EncodedBlob)[] {
  const nodes = Array.from(
    { length: nodeCount(manifest.size, stored.length) },
    (): ManifestNode => [],
  );
  for (const [path, entry] of manifest) {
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
function nodeCount(entries: number, before: number): number {
  const ideal = Math.min(Math.ceil(entries / ENTRIES_PER_NODE), MAX_NODES);
  return before * 2 >= ideal && before <= ideal * 2 ? before : ideal;
}
