import { isDeepStrictEqual } from "node:util";
import { Failure } from "../base/errors.ts";
import { mountFor } from "../hosts/names.ts";
import { OF_PRODUCTION } from "../options/job-steps.ts";
import { switchOn } from "../options/naming.ts";
import { type SettingChange, settingChanges } from "../options/setting-changes.ts";
import { type Settings, settingsIn, without } from "../options/settings.ts";
import type { Options } from "../options/table.ts";
import type { Root } from "../shared/format/root.ts";
import type { Site } from "../site/site.ts";
import type { BlobReader } from "../store/blob-reader.ts";
import type { Connection } from "./context/connection.ts";
import type { Context } from "./context/context.ts";
import { liveSettings, optionsWith } from "./context/live-settings.ts";

/** The site was read with settings that the release to be replaced does not have. */
export class OutdatedSettings extends Failure {
  constructor() {
    super("Another run changed the site's settings, so this one published nothing. Run it again.");
  }
}

export interface SettingsOutcome {
  values: Settings;
  /** For a preview: the settings that differ from production's. */
  own?: string[];
  changes: SettingChange[];
}

export interface DeploySettings {
  /** What to store and to report if this root is replaced. Throws `OutdatedSettings` if it calls for other settings. */
  against(reader: BlobReader, root: Root | undefined, site: Site): Promise<SettingsOutcome>;
}

export interface SettledContext extends Context {
  settings: DeploySettings;
}

/** In a workflow, an input that is unset has its default. */
export function withGivenSettings(context: Context): SettledContext {
  return settled(context, () => context.options, {});
}

/** In a terminal and in a repair, what is unset is as the live release has it. */
export async function withLiveSettings(
  context: Context,
  { reader, reporter }: Connection,
  root: Root | undefined,
): Promise<SettledContext> {
  const { options, target } = context;
  const { inherited, replaced } = await liveSettings(reader, root, target, settingsIn(options));
  if (replaced?.isDamaged) {
    // The live release's `exclude` is lost with it, so going on could publish files that were excluded.
    if (!(options.full || options.repair || options.force)) {
      throw new Failure(
        `The live release is damaged, and its settings are lost with it. Give each of them again, with ${switchOn("full")}.`,
      );
    }
    reporter.warn(
      "The live release's settings are lost with it, so its replacement has those that this run was given.",
    );
  }
  return settled(context, (live) => optionsWith(options, live), inherited);
}

function settled(
  context: Context,
  optionsGiven: (inherited: Settings) => Options,
  inherited: Settings,
): SettledContext {
  const { target } = context;
  const isPreview = target.preview !== undefined;
  const ofTarget = (settings: Settings): Settings =>
    isPreview ? without(settings, OF_PRODUCTION) : settings;
  const valuesOf = (options: Options): Settings =>
    ofTarget({ ...settingsIn(options), "base-path": mountFor({ ...options, version: undefined }) });
  const options = optionsGiven(inherited);
  const wanted = valuesOf(options);

  const against: DeploySettings["against"] = async (reader, root, { fastLane }) => {
    const live = await liveSettings(reader, root, target, wanted);
    if (!isDeepStrictEqual(valuesOf(optionsGiven(live.inherited)), wanted)) {
      throw new OutdatedSettings();
    }
    // The fast lane's repository and branch are stored even when they came from git, or a deploy from another branch
    // would change them.
    const values = {
      ...without(wanted, ["repository", "branch"]),
      ...(fastLane && { repository: fastLane.repository, branch: fastLane.branch }),
    };
    const { replaced, production = {} } = live;
    const differing = (other: Settings): SettingChange[] => settingChanges(ofTarget(other), values);
    return {
      values,
      own: isPreview ? differing(production).map(({ name }) => name) : undefined,
      changes: replaced
        ? differing(replaced.values).filter(({ name }) => replaced.knows(name))
        : [],
    };
  };
  return { ...context, options, settings: { against } };
}
