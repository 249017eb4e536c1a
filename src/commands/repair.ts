import { baseOf, findMount } from "../format/mounts.ts";
import type { Release } from "../format/release.ts";
import type { Mount, Root } from "../format/root.ts";
import type { Options } from "../options/table.ts";
import { mendPacks } from "../release/inspection.ts";
import { readRoot } from "../release/root-store.ts";
import { amendRoot } from "./amend.ts";
import { deployIn } from "./deploy.ts";
import { type Examination, examine, hasDrifted } from "./examination.ts";
import type { Session } from "./session.ts";

export interface Repairs {
  /** Packs that were copied from a bucket that had them whole. */
  restored: string[];
  /** The release that was published from the built site. */
  published?: string;
  /** Earlier releases that could not be mended. */
  dropped: string[];
}

/** Mends what it can: first by copying packs, then by publishing the site, and last by dropping what is lost. */
export async function repair(session: Session, found: Examination): Promise<Repairs> {
  const { host, options, target } = session;
  const restored = new Set<string>();
  for (const bucket of found.damage.keys()) {
    (await mendPacks(bucket, found.damage)).forEach((pack) => restored.add(pack));
  }
  const rest = restored.size > 0 ? await examine(session) : found;

  const mount = findMount(rest.root, target);
  const isDamaged = rest.damaged.some(({ release }) => release === mount?.releases[0].id);
  let published: string | undefined;
  if (mount && options.site !== undefined && (isDamaged || hasDrifted(rest))) {
    const release = rest.inventory.find(({ ref }) => ref === mount.releases[0])?.loaded?.release;
    if (!release) {
      session.warn(
        "The live release's settings are lost with it, so its replacement has those that this run was given.",
      );
    }
    const { report } = await deployIn({
      ...session,
      options: {
        ...options,
        ...settingsOf(mount, release, options),
        full: isDamaged,
        preview: false,
      },
    });
    published = report.changed ? (report.release ?? undefined) : undefined;
  }

  // A replica that is down may yet mend them.
  const lost = new Set(rest.unchecked.length > 0 ? [] : rest.damaged.map(({ release }) => release));
  const dropped: string[] = [];
  const withoutLost = (root: Root): Root => {
    const goes = root.mounts
      .flatMap(({ releases }) => releases.slice(1))
      .filter(({ id }) => lost.has(id));
    dropped.splice(0, Infinity, ...goes.map(({ id }) => id));
    return {
      ...root,
      repairs: restored.size > 0 ? (root.repairs ?? 0) + 1 : root.repairs,
      mounts: root.mounts.map(({ releases: [live, ...earlier], ...other }) => ({
        ...other,
        releases: [live, ...earlier.filter((ref) => !goes.includes(ref))],
      })),
      dropped: [
        ...root.dropped,
        ...goes.map(({ blob, retiredAt = Date.now() }) => ({ blob, retiredAt })),
      ],
    };
  };
  await amendRoot(session, await readRoot(host.bucket), withoutLost, restored.size > 0 && []);
  return { restored: [...restored], published, dropped };
}

/** A replacement is served as the release was, unless this run says otherwise. */
function settingsOf(mount: Mount, release: Release | undefined, given: Options): Partial<Options> {
  const { settings, search, fastLane } = release ?? {};
  return {
    basePath: given.basePath ?? baseOf(mount),
    // None is dropped that can still be rolled back to.
    keep: Math.max(given.keep, mount.releases.length + 1),
    ...(settings && {
      search: search !== undefined,
      ui: given.ui || settings.ui === true,
      live: given.live ?? settings.live,
      fallback: settings.fallback ?? given.fallback,
      exclude: given.exclude ?? settings.exclude,
      synonyms: given.synonyms ?? settings.synonyms,
      searchInclude: given.searchInclude ?? settings.selectors?.include,
      searchExclude: given.searchExclude ?? settings.selectors?.exclude,
      fastLane: given.fastLane || fastLane !== undefined,
      repository: given.repository ?? fastLane?.repository,
      branch: given.branch ?? fastLane?.branch,
    }),
  };
}
