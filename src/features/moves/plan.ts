import type { ReleaseRef, Root } from "../../shared/format/root.ts";
import type { Move } from "../../shared/format/rules.ts";
import { versionsIn, visibleMounts } from "../../shared/mounts.ts";
import { findRedirect, findRedirectOfSpelling, type FoundRedirect } from "../../shared/rules.ts";
import { compareText } from "../../shared/text.ts";
import {
  canonicalPath,
  decodePath,
  encodePath,
  isFingerprinted,
  resolvePath,
} from "../../shared/urls.ts";
import { newestFirst } from "../../shared/versions/version-order.ts";
import type { Site } from "../../site/site.ts";
import { type BlobReader, DamagedStore, unlessDamaged } from "../../store/blob-reader.ts";
import type { ConnectedRun } from "../../store/feature.ts";
import { type LoadedRelease, loadRelease } from "../../store/manifest.ts";
import { NO_MOVES, type Plan, type PlannedMoves, type ReleaseConfig } from "../../store/plan.ts";
import { loadRedirects } from "../../store/redirects.ts";

export async function movesOf(
  { live, site, config }: Plan,
  { root, reader, reporter, target, options }: ConnectedRun,
): Promise<PlannedMoves> {
  const previous =
    live || !config.settings.followMoves ? undefined : previousVersion(root, target.version);
  const earlier = live ?? (previous && (await loadRelease(reader, previous).catch(unlessDamaged)));
  return planMoves(reader, earlier, site, config).catch((error: unknown) => {
    // A full deploy must get past a damaged store, which is how it repairs one.
    if (!options.full || !(error instanceof DamagedStore)) {
      throw error;
    }
    reporter.warn(
      "The live release's moves cannot be read, so their redirects are lost. Add rules to _redirects for those that matter.",
    );
    return NO_MOVES;
  });
}

/** The moves of the release to come: those of the earlier one that still hold, and with `follow-moves` the new ones. */
async function planMoves(
  reader: BlobReader,
  earlier: LoadedRelease | undefined,
  site: Site,
  { mount, settings }: ReleaseConfig,
): Promise<PlannedMoves> {
  if (!earlier || settings.followMoves === false) {
    return NO_MOVES;
  }
  const hasFile = (file: string): boolean =>
    resolvePath(canonicalPath(file), (path) => site.files.has(path)).kind === "file";
  const ruleFor = (file: string): FoundRedirect | undefined => {
    const place = { mount, path: canonicalPath(file) };
    return (
      site.rules && (findRedirect(site.rules, place) ?? findRedirectOfSpelling(site.rules, place))
    );
  };
  const gone = settings.followMoves
    ? [...earlier.manifest.keys()].filter(
        (file) =>
          !site.files.has(file) && !hasFile(file) && !isFingerprinted(file) && !ruleFor(file),
      )
    : [];
  // The tokenizer and the parser are loaded only if something has vanished.
  const found =
    gone.length > 0
      ? await (await import("./detect.ts")).detectMoves(gone, earlier, site, reader)
      : { moves: [], unclear: [] };
  const carried = earlier.release.redirects
    ? (await loadRedirects(reader, earlier.release)).moves
    : [];
  const latest = new Map(found.moves);
  const kept = carried.flatMap(([from, to]): Move[] => {
    const target = latest.get(to) ?? to;
    const ruled = site.files.has(target) ? undefined : ruleFor(target);
    if (hasFile(from) || latest.has(from) || !(ruled ?? hasFile(target))) {
      return [];
    }
    // If `_redirects` sends the move's target on to a file, the move points straight at that file.
    const path = ruled?.location.startsWith(encodePath(mount))
      ? decodePath(ruled.location)?.slice(mount.length)
      : undefined;
    const meaning =
      path === undefined ? undefined : resolvePath(path, (file) => site.files.has(file));
    return [[from, meaning?.kind === "file" ? meaning.path : target]];
  });
  return {
    all: [...kept, ...found.moves].sort(([a], [b]) => compareText(a, b)),
    added: found.moves,
    unclear: found.unclear,
  };
}

/** A new version's pages are compared with the version before it, so that a link through an alias keeps working. */
function previousVersion(
  root: Root | undefined,
  version: string | undefined,
): ReleaseRef | undefined {
  return version === undefined
    ? undefined
    : versionsIn(visibleMounts(root)).find((other) => newestFirst(version, other.version) < 0)
        ?.releases[0];
}
