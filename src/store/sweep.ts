import { PACKS_PREFIX } from "../shared/format/blob.ts";
import { retainedReleases, type Root } from "../shared/format/root.ts";
import { type BlobReader, unlessDamaged } from "./blob-reader.ts";
import type { ListedObject } from "./bucket.ts";
import { forgetDropped } from "./history.ts";
import { isPackName } from "./pack-writer.ts";

export interface Sweep {
  deletable: ListedObject[];
  /** Packs that no retained release needs, but whose grace period has not ended. */
  waiting: ListedObject[];
  /** The new root. It must be written before anything is deleted, since it tells a running deploy that its packs may be gone. */
  root: Root;
}

/** Decides which of the listed packs can go. `cutoff` is the start of the grace period. */
export async function planSweep(
  root: Root,
  listed: readonly ListedObject[],
  cutoff: number,
  reader: BlobReader,
): Promise<Sweep> {
  const packsOf = async ({
    blob,
  }: Root["dropped"][number] | Root["mounts"][number]["releases"][0]): Promise<string[]> => [
    blob.pack,
    ...(await reader.release(blob)).packs,
  ];
  const recent = root.dropped.filter(({ retiredAt }) => retiredAt > cutoff);
  const needed = new Set((await Promise.all(retainedReleases(root).map(packsOf))).flat());
  for (const { forwards } of root.retired ?? []) {
    needed.add(forwards?.blob.pack ?? "");
  }
  // An earlier run with a shorter grace may have deleted a dropped release already.
  const spared = new Set(
    (await Promise.all(recent.map((release) => packsOf(release).catch(unlessDamaged)))).flat(),
  );
  // The root no longer says which packs a forgotten release used, so nothing is deleted until that release's grace period has ended.
  const isTooSoon = (root.forgottenAt ?? 0) > cutoff;

  const nameOf = (object: ListedObject): string => object.key.slice(PACKS_PREFIX.length);
  const unneeded = listed.filter(
    (object) => isPackName(nameOf(object)) && !needed.has(nameOf(object)),
  );
  const canGo = (object: ListedObject): boolean =>
    !isTooSoon && object.uploadedAt <= cutoff && !spared.has(nameOf(object));
  const deletable = unneeded.filter(canGo);
  const swept = [root.swept ?? "", ...deletable.map(nameOf)].sort().at(-1);
  return {
    deletable,
    waiting: unneeded.filter((object) => !canGo(object)),
    root: { ...forgetDropped(root, cutoff), swept },
  };
}
