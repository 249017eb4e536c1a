import type { Release } from "../../shared/format/release.ts";
import type { Mount, Root } from "../../shared/format/root.ts";
import type { Move } from "../../shared/format/rules.ts";
import {
  baseOf,
  findMount,
  type VersionMount,
  versionsIn,
  visibleMounts,
} from "../../shared/mounts.ts";
import { type FoundRedirect, ruleForLostPath } from "../../shared/rules.ts";
import { compareText } from "../../shared/text.ts";
import {
  canonicalPath,
  decodePath,
  encodePath,
  isFingerprinted,
  resolvePath,
} from "../../shared/urls.ts";
import { newestFirst } from "../../shared/versions/version-order.ts";
import { type BlobReader, DamagedStore, unlessDamaged } from "../../store/blob-reader.ts";
import type { ConnectedRun } from "../../store/feature.ts";
import { type LoadedRelease, loadRelease, type Manifest } from "../../store/manifest.ts";
import { NO_MOVES, type Plan, type PlannedMoves } from "../../store/plan.ts";
import { loadRedirects } from "../../store/redirects.ts";
import type { Matches } from "./match.ts";

export async function movesOf(plan: Plan, run: ConnectedRun): Promise<PlannedMoves> {
  return allMoves(plan, run).catch((error: unknown) => {
    // A full deploy must get past a damaged store, which is how it repairs one.
    if (!run.options.full || !(error instanceof DamagedStore)) {
      throw error;
    }
    run.reporter.warn(
      "The live release's moves cannot be read, so their redirects are lost. Add rules to _redirects for those that matter.",
    );
    return NO_MOVES;
  });
}

async function storedMoves(reader: BlobReader, release: Release | undefined): Promise<Move[]> {
  return release?.redirects ? (await loadRedirects(reader, release)).moves : [];
}

/** A version is compared once with each of its neighbours, in whichever order they come, so that links through an alias keep working. */
async function allMoves(plan: Plan, { root, reader, target }: ConnectedRun): Promise<PlannedMoves> {
  const { live, config } = plan;
  const { followMoves } = config.settings;
  const before = await storedMoves(reader, live?.release);
  if (followMoves === false) {
    return { ...NO_MOVES, before };
  }
  const { older, newer, unversioned } = mountsAround(root, target.version, config.mount);
  const isDue = !live || (followMoves && older?.version !== live.release.movesFrom);
  const sources = [isDue && older, !live && unversioned].flatMap((mount) => mount || []);
  const found = live ? [await planMoves(reader, live, before, plan)] : [];
  for (const { releases } of sources) {
    const earlier = await loadRelease(reader, releases[0]).catch(unlessDamaged);
    const carried = await storedMoves(reader, earlier?.release).catch(unlessDamaged);
    found.push(earlier ? await planMoves(reader, earlier, carried ?? [], plan) : NO_MOVES);
  }
  // Where two sources know of one path, the nearer counts.
  const all = new Map(found.flatMap((moves) => moves.all).toReversed());
  const known = new Set(before.map(([from]) => from));
  const added = new Set(found.flatMap((moves) => moves.added.map(([from]) => from)));
  const sorted = [...all].sort(([a], [b]) => compareText(a, b));
  return {
    all: sorted,
    added: sorted.filter(([from]) => added.has(from) && !known.has(from)),
    unclear: [...new Map(found.flatMap(({ unclear }) => unclear))].filter(
      ([from]) => !all.has(from),
    ),
    before,
    movesFrom: followMoves ? older?.version : undefined,
    successor: followMoves && newer?.version !== live?.release.movesTo ? newer : undefined,
  };
}

/** The moves of the release to come: those of the earlier one that still hold, and with `follow-moves` the new ones. */
async function planMoves(
  reader: BlobReader,
  { manifest }: LoadedRelease,
  carried: readonly Move[],
  { site, config: { mount, settings } }: Plan,
): Promise<PlannedMoves> {
  const hasFile = (file: string): boolean =>
    resolvePath(canonicalPath(file), (path) => site.files.has(path)).kind === "file";
  const ruleFor = (file: string): FoundRedirect | undefined =>
    ruleForLostPath(site.rules, { mount, path: canonicalPath(file) });
  const gone = settings.followMoves
    ? [...manifest.keys()].filter(
        (file) =>
          !site.files.has(file) && !hasFile(file) && !isFingerprinted(file) && !ruleFor(file),
      )
    : [];
  const changed = new Set(
    (settings.followMoves && carried.length > 0 ? [...site.files.values()] : [])
      .filter(({ path, hash }) => manifest.get(path)?.blob.hash !== hash)
      .map(({ path }) => path),
  );
  // A move follows its target's content, if that goes on to another changed file, or to a copy that was made earlier.
  const targets = [...new Set(carried.map(([, to]) => to))].filter(
    (to) => changed.has(to) && manifest.has(to),
  );
  const copies = copiesOf(targets, manifest).filter((file) => site.files.has(file));
  const candidates = new Set([...changed, ...copies]);
  const edited = candidates.size > 1 ? targets : [];
  let found: Matches = { moves: [], unclear: [] };
  let displaced: Move[] = [];
  // The tokenizer and the parser are loaded only if they are needed.
  if (gone.length + edited.length > 0) {
    const { detectDisplaced, detectMoves, onDisk, stored } = await import("./detect.ts");
    const comparison = { manifest, before: stored(manifest, reader), after: onDisk(site) };
    found = await detectMoves(gone, comparison);
    displaced = await detectDisplaced(edited, [...candidates], comparison);
  }
  const latest = new Map([...found.moves, ...displaced]);
  const kept = carried.flatMap(([from, to]): Move[] => {
    const target = latest.get(to) ?? to;
    const ruled = site.files.has(target) ? undefined : ruleFor(target);
    if (hasFile(from) || latest.has(from) || !(ruled ?? hasFile(target))) {
      return [];
    }
    // If `_redirects` sends the move's target on to a file, the move points straight at that file.
    const path =
      ruled && ruled.status < 400 && ruled.location.startsWith(encodePath(mount))
        ? decodePath(ruled.location)?.slice(mount.length)
        : undefined;
    const meaning =
      path === undefined ? undefined : resolvePath(path, (file) => site.files.has(file));
    return [[from, meaning?.kind === "file" ? meaning.path : target]];
  });
  return {
    all: [...kept, ...found.moves],
    added: found.moves,
    unclear: found.unclear,
  };
}

/** The files that have the title of one of these, or else its bytes. */
function copiesOf(files: readonly string[], manifest: Manifest): string[] {
  const keyOf = (file: string): string | undefined => {
    const entry = manifest.get(file);
    return entry?.page?.title ?? entry?.blob.hash;
  };
  const keys = new Set(files.map(keyOf));
  return keys.size > 0 ? [...manifest.keys()].filter((file) => keys.has(keyOf(file))) : [];
}

/** The versions on either side of this one, and the site that has no version, if it lies where the versions do. */
function mountsAround(
  root: Root | undefined,
  version: string | undefined,
  path: string,
): { older?: VersionMount; newer?: VersionMount; unversioned?: Mount } {
  if (version === undefined) {
    return {};
  }
  const versions = versionsIn(visibleMounts(root));
  const site = findMount(root, {});
  return {
    older: versions.find((other) => newestFirst(version, other.version) < 0),
    newer: versions.findLast((other) => newestFirst(version, other.version) > 0),
    unversioned: site && `${baseOf(site)}${version}/` === path ? site : undefined,
  };
}
