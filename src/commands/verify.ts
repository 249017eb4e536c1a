import { counted, someOf } from "../base/wording.ts";
import type { Context, Outcome } from "./context.ts";
import { type Examination, examine, hasDrifted } from "./examination.ts";
import type { Repairs } from "./repair.ts";
import { withSession } from "./session.ts";

/** Checks every blob of every retained release against its hash, and the live release against a built site. */
export function verify(context: Context): Promise<Outcome> {
  // A replacement release changes nothing of the Worker.
  return withSession(
    { ...context, options: { ...context.options, worker: false } },
    { setsUpWorker: false },
    async (session) => {
      const { repair: wantsRepair, dryRun } = session.options;
      const first = await examine(session);
      const repairs =
        wantsRepair && !dryRun && !isSound(first)
          ? await (await import("./repair.ts")).repair(session, first)
          : undefined;
      const found = repairs ? await examine(session) : first;
      const { inventory, damaged, replicas, unchecked, drift } = found;
      const ok = isSound(found);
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
        : `The site has ${damaged.length + replicas.length > 0 ? "damage" : "drifted"}. ${remedy(found, repairs)}`;
      return {
        report: {
          ok,
          releases: inventory.length,
          damaged,
          replicas,
          unchecked,
          ...drift,
          repairs,
          changed: repairs?.published !== undefined,
          warnings: session.warnings,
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
    },
  );
}

function isSound(found: Examination): boolean {
  return found.damaged.length + found.replicas.length === 0 && !hasDrifted(found);
}

function remedy({ damaged }: Examination, repairs: Repairs | undefined): string {
  return repairs && damaged.length > 0
    ? "No replica has what a live release lacks. Give its built site, and its version if it has one, to replace it."
    : "To mend it, run verify with repair and the built site, and its version if it has one.";
}

function described({ restored, published, dropped }: Repairs): string[] {
  return [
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
