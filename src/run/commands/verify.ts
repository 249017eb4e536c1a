import { counted, someOf } from "../../base/wording.ts";
import { withConnection } from "../../deploy/context/connection.ts";
import type { Context, Outcome } from "../../deploy/context/context.ts";
import { option, switchOn } from "../../options/naming.ts";
import { forgetFailedReads } from "../../store/failed-reads.ts";
import { checkStorage, hasDrifted, type StorageState } from "../verify/check-storage.ts";
import type { Repairs } from "../verify/repair.ts";
import { restoreRoot, type RootRepair } from "../verify/restore-root.ts";

/** Checks every blob of every retained release against its hash, and the live release against a built site. */
export function verify(given: Context): Promise<Outcome> {
  // A repair never uploads or changes the Worker.
  const context = { ...given, options: { ...given.options, worker: false } };
  const { options, target } = context;
  return withConnection(context, async (connection) => {
    const mayRepair = options.repair && !options.dryRun;
    const root = mayRepair ? await restoreRoot(connection) : undefined;
    // A new root has no release to compare the site with, and none of the settings to publish it by.
    const compared = root === "new" ? { ...options, site: undefined } : options;
    let state = await checkStorage(connection, target, compared);
    let repairs: Repairs | undefined = root && { root, restored: [], dropped: [] };
    if (mayRepair && !isSound(state)) {
      const { repair } = await import("../verify/repair.ts");
      repairs = { root, ...(await repair(context, connection, state)) };
      state = await checkStorage(connection, target, options);
    }
    if (mayRepair && state.damaged.length + state.replicas.length === 0) {
      await forgetFailedReads(connection.reader, state.root, () => true);
    }
    const { inventory, damaged, replicas, unchecked, drift } = state;
    const ok = isSound(state);
    const rows = [
      ...damaged.map(({ release, path, live, files }) => [
        `${live ? "Live" : "Earlier"} release ${release} at ${path} is damaged`,
        someOf(files, 5),
      ]),
      ...replicas.map(({ bucket, packs }) => [
        `Replica "${bucket}" lacks`,
        counted(packs.length, "pack"),
      ]),
      ...Object.entries({ ...drift })
        .filter(([, files]) => files.length > 0)
        .map(([state, files]) => [`Files that are ${state}`, someOf(files, 5)]),
    ];
    const verdict = ok
      ? `Checked ${counted(inventory.length, "release")}: every byte is as it was stored${drift ? ", and the live one is the built site" : ""}.`
      : `The site has ${damaged.length + replicas.length > 0 ? "damage" : "drifted"}. ${remedy(state, repairs)}`;
    return {
      report: {
        ok,
        releases: inventory.length,
        damaged,
        replicas,
        unchecked,
        ...drift,
        repairs,
        changed: (root ?? repairs?.published) !== undefined,
        warnings: connection.reporter.warnings,
      },
      headline: [
        ...(repairs ? described(repairs) : []),
        verdict,
        ...(unchecked.length > 0
          ? [`Replicas that are down were not checked: ${someOf(unchecked)}.`]
          : []),
      ].join(" "),
      table: ok ? undefined : [["Finding", "What"], ...rows],
      failed: !ok,
    };
  });
}

function isSound(state: StorageState): boolean {
  return state.damaged.length + state.replicas.length === 0 && !hasDrifted(state);
}

function remedy({ damaged }: StorageState, repairs: Repairs | undefined): string {
  return repairs && damaged.length > 0
    ? "No replica has what a live release lacks. Give its built site, and its version if it has one, to replace it."
    : `To fix it, run verify with ${switchOn("repair")} and the built site, and its version if it has one.`;
}

function describedRoot(repair: RootRepair): string {
  const privateNote = `The site is private until a deploy says who may read it: set ${option("private")} to all, or to none to open it.`;
  return {
    restored: "Restored the root from its copy.",
    outdated: `Restored the root from a copy that lacks its last change: check list, and repeat that. ${privateNote}`,
    new: `The root had no copy, so the history is lost and an empty root stands in. Deploy the site and each version again, with all their settings. ${privateNote}`,
  }[repair];
}

function described({ root, restored, published, dropped }: Repairs): string[] {
  return [
    ...(root ? [describedRoot(root)] : []),
    ...(restored.length > 0
      ? [`Restored ${counted(restored.length, "pack")} from another bucket.`]
      : []),
    ...(published === undefined ? [] : [`Published release ${published} from the built site.`]),
    ...(dropped.length > 0
      ? [
          `Dropped ${counted(dropped.length, "earlier release")} that could not be mended: ${someOf(dropped)}.`,
        ]
      : []),
  ];
}
