import { Failure } from "../base/errors.ts";
import { counted, someOf } from "../base/wording.ts";
import { switchOn } from "../options/naming.ts";
import { isLfsPointer, MAX_POINTER_BYTES } from "../site/scan.ts";
import { type BlobReader, unlessDamaged } from "../store/blob-reader.ts";
import type { Plan } from "../store/plan.ts";
import { vanishedUrls } from "./vanished.ts";

/** Refuses a release that lacks files of the live one only because the checkout was incomplete. */
export async function refuseLosses(reader: BlobReader, plan: Plan): Promise<void> {
  const { pointers, submodules, advice } = plan.site.checkout;
  const orForce = `If you mean it, use ${switchOn("force")}.`;
  const replaced: string[] = [];
  for (const path of pointers) {
    const blob = plan.live?.manifest.get(path)?.blob;
    if (blob && blob.hash !== plan.site.files.get(path)?.hash) {
      const live =
        blob.size < MAX_POINTER_BYTES ? await reader.read(blob).catch(unlessDamaged) : undefined;
      replaced.push(...(live && isLfsPointer(live) ? [] : [path]));
    }
  }
  if (replaced.length > 0) {
    throw new Failure(
      `This deploy would replace ${counted(replaced.length, "live file")} by a Git LFS pointer, which has no content: ${someOf(replaced)}. ${advice.lfs} ${orForce}`,
    );
  }

  const empty = submodules.filter(({ isEmpty }) => isEmpty);
  const gone = empty.length > 0 ? vanishedUrls(plan, { countRules: false }) : [];
  // A submodule's pages may have any URL, so while one that the live release had is empty, no file may go.
  const lost = empty.filter(
    ({ path, inSource }) =>
      (gone.length > 0 && plan.live?.release.submodules?.includes(path) === true) ||
      (inSource !== undefined && plan.diff.removed.some((file) => file.startsWith(`${inSource}/`))),
  );
  if (lost.length > 0) {
    throw new Failure(
      `This deploy would remove live files (${someOf(gone.length > 0 ? gone : plan.diff.removed, 3)}) while ${counted(lost.length, "submodule is", "submodules are")} empty: ` +
        `${someOf(lost.map(({ path }) => path))}. ${advice.submodules} ${orForce}`,
    );
  }
}
