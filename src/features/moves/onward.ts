import { type Move, ONWARD_MOVES } from "../../shared/format/rules.ts";
import { compareText } from "../../shared/text.ts";
import { canonicalPath, isFingerprinted, resolvePath } from "../../shared/urls.ts";
import { mayAppear } from "../../shared/visibility.ts";
import { type BlobReader, unlessDamaged } from "../../store/blob-reader.ts";
import { encodeJson } from "../../store/encoding.ts";
import type { Derived } from "../../store/feature.ts";
import { loadRelease, type Manifest } from "../../store/manifest.ts";
import type { Plan } from "../../store/plan.ts";

/** Where this version's files went in a newer one. That one's release cannot change, so this one's keeps the list. */
export async function onwardMoves(
  plan: Plan,
  manifest: Manifest,
  reader: BlobReader,
): Promise<Derived> {
  const { successor } = plan.moves;
  const own = plan.live?.release;
  const blob = own?.derived?.[ONWARD_MOVES];
  const text = blob && (await reader.read(blob).catch(unlessDamaged));
  const moves = new Map(JSON.parse(text?.toString() ?? "[]") as Move[]);
  const newer =
    successor && (await loadRelease(reader, successor.releases[0]).catch(unlessDamaged));
  if (newer) {
    const { detectMoves, onDisk, stored } = await import("./detect.ts");
    const has = (file: string): boolean => newer.manifest.has(file);
    const hasCompared = plan.config.mount.endsWith(`/${newer.release.movesFrom ?? ""}/`);
    const gone = [...(hasCompared ? [] : manifest.keys())].filter(
      (file) =>
        !has(file) &&
        !isFingerprinted(file) &&
        resolvePath(canonicalPath(file), has).kind !== "file",
    );
    const comparison = {
      manifest,
      before: onDisk(plan.site),
      after: stored(newer.manifest, reader),
    };
    const found = await detectMoves(gone, comparison).catch(unlessDamaged);
    for (const [from, to] of found?.moves ?? []) {
      const page = newer.manifest.get(to)?.page;
      if (!page || mayAppear(page, "moves")) {
        moves.set(from, to);
      }
    }
  }
  const all = [...moves].sort(([a], [b]) => compareText(a, b));
  return {
    fields: { movesTo: newer ? successor.version : own?.movesTo },
    files: all.length > 0 ? { [ONWARD_MOVES]: encodeJson(all) } : {},
  };
}
