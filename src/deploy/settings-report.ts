import { counted } from "../base/wording.ts";
import { describeChange, type SettingChange, settingChanges } from "../options/setting-changes.ts";
import type { OptionName, Options } from "../options/table.ts";
import { findMount, type Target } from "../shared/mounts.ts";
import { setUpOf } from "./context/recorded-set-up.ts";
import type { Published } from "./publication.ts";

export type SetUpOptions = Pick<Options, "dryRun" | "kv" | "worker" | "local">;

/** The summary has a sentence of its own for each of these, which says what it means for readers. */
const TOLD_ELSEWHERE: readonly OptionName[] = ["private", "aliases", "alias-mode", "default"];

/** The settings and set-up that a deploy changed, and how many releases it dropped from the history. */
export function settingsReport(
  { root, replaced, settings, newRelease }: Published,
  target: Target,
  { dryRun, kv, worker, local }: SetUpOptions,
): { changes: SettingChange[]; dropped: number; sentences: string[] } {
  if (!replaced || !settings) {
    return { changes: [], dropped: 0, sentences: [] };
  }
  const [before, after] = [findMount(replaced, target), findMount(root, target)];
  const isProduction = target.preview === undefined;
  // A dry run makes no namespace, so its root has no binding for one.
  const planned = dryRun && kv && worker && !local && isProduction && { kv };
  const changes = [
    ...settingChanges(setUpOf(replaced, before), { ...setUpOf(root, after), ...planned }),
    ...settings.changes,
  ];
  const isTold = ({ name }: SettingChange): boolean =>
    TOLD_ELSEWHERE.includes(name) || (name === "base-path" && isProduction && before !== undefined);
  // It is normal for a new release to push out the oldest, so only a shorter history is reported.
  const dropped = (before?.releases.length ?? 0) - (after?.releases.length ?? 0);
  const lost = dropped + (newRelease ? 1 : 0);
  return {
    changes,
    dropped: Math.max(dropped, 0),
    sentences: [
      ...changes.filter((change) => !isTold(change)).map(describeChange),
      ...(dropped > 0
        ? [`${counted(lost, "earlier release")} ${dryRun ? "would leave" : "left"} the history.`]
        : []),
    ],
  };
}
