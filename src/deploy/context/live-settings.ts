// Which settings an unset flag stands for.
import { Failure } from "../../base/errors.ts";
import { isCovered } from "../../hosts/names.ts";
import { option } from "../../options/naming.ts";
import {
  isGiven,
  only,
  RELEASE_OPTIONS,
  type Settings,
  withSettings,
  without,
} from "../../options/settings.ts";
import type { Options } from "../../options/table.ts";
import type { Root } from "../../shared/format/root.ts";
import { defaultVersion, findMount, type Target } from "../../shared/mounts.ts";
import type { BlobReader } from "../../store/blob-reader.ts";
import { isLost, readSettings, type StoredSettings } from "../../store/settings.ts";
import { productionVersions } from "../versions/changes.ts";

export interface LiveSettings {
  /** What a deploy of the target starts from. */
  inherited: Settings;
  /** The target's live settings, or those that it inherits if it is new. Absent if nothing is deployed. */
  replaced?: StoredSettings;
  /** For a preview: production's. */
  production?: Settings;
}

/** Those of the target's counterpart in production; for a new version, the default version's, else the unversioned site's. */
async function ofProduction(
  reader: BlobReader,
  root: Root,
  version: string | undefined,
  likely?: Settings,
): Promise<StoredSettings | undefined> {
  const own = findMount(root, { version });
  const mount =
    own ?? defaultVersion(productionVersions(root), root.defaultVersion) ?? findMount(root, {});
  const stored = mount && (await readSettings(reader, root, mount, likely));
  // A new version does not inherit the fast lane's branch, or it would show another version's edits.
  return own || !stored
    ? stored
    : {
        ...stored,
        values: without(stored.values, ["branch"]),
        knows: (name) => name !== "branch" && stored.knows(name),
      };
}

/** A preview keeps what it was given of its own, and otherwise follows production, so that a new `exclude` holds for it too. */
export async function liveSettings(
  reader: BlobReader,
  root: Root | undefined,
  target: Target,
  likely?: Settings,
): Promise<LiveSettings> {
  const stored = root && (await ofProduction(reader, root, target.version, likely));
  const production = stored?.values ?? {};
  const preview = target.preview === undefined ? undefined : findMount(root, target);
  if (!root || !preview || (preview.expiresAt ?? Infinity) <= Date.now()) {
    return { inherited: production, replaced: stored, production };
  }
  const replaced = await readSettings(reader, root, preview, likely);
  const { settings, ownSettings = [] } = preview.releases[0];
  const own =
    settings === undefined ? Object.keys(without(replaced.values, ["keep"])) : ownSettings;
  return {
    inherited: { ...without(production, own), ...only(replaced.values, own) },
    replaced,
    production,
  };
}

/** The options, with each setting that the run leaves unset as `inherited` has it. */
export function optionsWith(given: Options, inherited: Settings): Options {
  const lost = RELEASE_OPTIONS.find(({ name }) => isLost(inherited[name]) && !isGiven(given, name));
  if (lost) {
    throw new Failure(
      `The live release is damaged, and its ${lost.name} is lost with it. Give ${option(lost.name)} again; in a terminal, "" stands for none.`,
    );
  }
  const options = withSettings(given, inherited);
  // A route that does not cover the old base path gives a new one.
  return isCovered(options.basePath ?? "/", given.route)
    ? options
    : { ...options, basePath: given.basePath };
}
