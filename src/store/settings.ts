// Where a release's settings are stored. They lie in the root, so that a deploy knows them after one read.
import { isDeepStrictEqual } from "node:util";
import * as v from "valibot";
import { digestOf, SHORT_DIGEST } from "../base/digest.ts";
import { type SettingChange, settingChanges } from "../options/setting-changes.ts";
import { type Settings, settingsIn, without } from "../options/settings.ts";
import { OPTIONS, type OptionName, type Options } from "../options/table.ts";
import type { Release } from "../shared/format/release.ts";
import { type Mount, type ReleaseRef, retainedReleases, type Root } from "../shared/format/root.ts";
import { baseOf, findMount, type Target, visibleMounts } from "../shared/mounts.ts";
import { type BlobReader, unlessDamaged } from "./blob-reader.ts";
import { withMount } from "./history.ts";
import { loadReleaseAlone } from "./manifest.ts";

/** The Worker parses the root every two seconds, so a longer value is left to the release. */
const MAX_ROOT_VALUE_LENGTH = 500;
const DEFAULT_KEEP = OPTIONS.keep.parse(OPTIONS.keep.default);
const DEFAULT_GRACE = OPTIONS.grace.parse(OPTIONS.grace.default);

/** The settings that can be read from a release itself. For formats 1 and 2, no others are known. */
const IN_RELEASE: Partial<Record<OptionName, (release: Release) => unknown>> = {
  exclude: ({ settings }) => settings.exclude,
  synonyms: ({ settings }) => settings.synonyms,
  "search-include": ({ settings }) => settings.selectors?.include,
  "search-exclude": ({ settings }) => settings.selectors?.exclude,
  search: ({ search }) => (search ? undefined : false),
  ui: ({ settings }) => settings.ui,
  agents: ({ settings }) => settings.agents,
  popularity: ({ settings }) => settings.popularity,
  live: ({ settings }) => settings.live,
  fallback: ({ settings }) => settings.fallback,
  "follow-moves": ({ settings }) => settings.followMoves,
  "immutable-assets": ({ settings }) => settings.immutableAssets,
  "fast-lane": ({ fastLane }) => fastLane && true,
  repository: ({ fastLane }) => fastLane?.repository,
  branch: ({ fastLane }) => fastLane?.branch,
};

const digestSchema = v.object({ digest: v.string() });

/** Whether only a digest is known of a value. */
export function isLost(value: unknown): boolean {
  return v.is(digestSchema, value);
}

export interface StoredSettings {
  values: Settings;
  /** Whether this setting was recorded. If not, its value is a best guess. */
  knows: (name: OptionName) => boolean;
  /** The release is damaged, and the root has none of its settings. */
  isDamaged?: boolean;
}

function setOf(root: Root, { settings }: ReleaseRef): Settings | undefined {
  return settings === undefined ? undefined : root.settings?.[settings];
}

/** The base path is left out, since each release has its path. */
function forRoot(settings: Settings): Record<string, unknown> {
  const entries = Object.entries(without(settings, ["base-path"]))
    .filter(([, value]) => value !== undefined)
    .map(([name, value]): [string, unknown] => {
      const isLong = name in IN_RELEASE && JSON.stringify(value).length > MAX_ROOT_VALUE_LENGTH;
      return [name, isLong ? { digest: digestOf(value) } : value];
    });
  return Object.fromEntries(entries);
}

function settingsInRelease(release: Release): Settings {
  const entries = Object.entries(IN_RELEASE).map(([name, read]) => [name, read(release)] as const);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/**
 * The settings of the mount's live release. The release itself is read only for a value that neither the root nor
 * `likely` has.
 */
export async function readSettings(
  reader: BlobReader,
  root: Root,
  mount: Mount,
  likely: Settings = {},
): Promise<StoredSettings> {
  const { releases } = mount;
  const load = async (ref: ReleaseRef): Promise<Settings | undefined> => {
    const release = await loadReleaseAlone(reader, ref).catch(unlessDamaged);
    return release && settingsInRelease(release);
  };
  const set = setOf(root, releases[0]);
  const values: Settings = { ...set, "base-path": baseOf(mount) };
  if (!set) {
    let found: Settings | undefined;
    // If the live release is damaged, the one before is a better guess than the defaults.
    for (const ref of releases) {
      found ??= await load(ref);
    }
    const keep = releases.length > DEFAULT_KEEP ? releases.length : undefined;
    return {
      values: { ...found, ...values, keep },
      knows: (name) => name === "base-path" || (found !== undefined && name in IN_RELEASE),
      isDamaged: !found,
    };
  }
  for (const name of Object.keys(set).filter((key) => isLost(set[key as OptionName]))) {
    const key = name as OptionName;
    const fits = (value: unknown): boolean =>
      value !== undefined && isDeepStrictEqual(set[key], { digest: digestOf(value) });
    let value = likely[key];
    for (const ref of releases.filter((other) =>
      isDeepStrictEqual(setOf(root, other)?.[key], set[key]),
    )) {
      value = fits(value) ? value : (await load(ref))?.[key];
    }
    values[key] = fits(value) ? value : set[key];
  }
  return { values, knows: () => true };
}

/** Gives the target's live release these settings, and forgets the sets that no release has any more. */
export function withSettingsStored(
  root: Root,
  target: Target,
  { values, own }: { values: Settings; own?: string[] },
): Root {
  const mount = findMount(root, target);
  if (!mount) {
    return root;
  }
  const set = forRoot(values);
  const id = digestOf(set).slice(0, SHORT_DIGEST);
  const [live, ...earlier] = mount.releases;
  const ref = { ...live, settings: id, ownSettings: own?.length ? own : undefined };
  const next = withMount(root, { ...mount, releases: [ref, ...earlier] });
  const restorable = (root.retired ?? []).flatMap(({ kept }) => kept?.mount.releases ?? []);
  const used = new Set([...retainedReleases(next), ...restorable].map(({ settings }) => settings));
  const sets = Object.entries({ ...root.settings, [id]: set }).filter(([key]) => used.has(key));
  return { ...next, settings: Object.fromEntries(sets) };
}

/**
 * Whether the live release has the settings that these options give, ignoring the fast lane's repository and branch.
 */
export function hasSettings(root: Root, mount: Mount, options: Options): boolean {
  const set = setOf(root, mount.releases[0]);
  const comparable = (settings: Settings): Settings => without(settings, ["repository", "branch"]);
  return (
    set !== undefined &&
    isDeepStrictEqual(comparable(set), comparable(forRoot(settingsIn(options))))
  );
}

/** What changes if `to` becomes the mount's live release. */
export async function settingsBetween(
  reader: BlobReader,
  root: Root,
  mount: Mount,
  to: ReleaseRef,
): Promise<SettingChange[]> {
  const before = await readSettings(reader, root, mount);
  const after = await readSettings(reader, root, { ...mount, releases: [to] }, before.values);
  return settingChanges(before.values, after.values).filter(
    ({ name }) => before.knows(name) && after.knows(name),
  );
}

/** Versions share packs, so the one that asks for the longest grace decides. */
export function longestGrace(root: Root | undefined): number {
  const graces = visibleMounts(root).map(({ releases }) => {
    const grace = root && setOf(root, releases[0])?.grace;
    return typeof grace === "number" ? grace : DEFAULT_GRACE;
  });
  return graces.length > 0 ? Math.max(...graces) : DEFAULT_GRACE;
}
