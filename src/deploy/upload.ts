import { meanwhile } from "../base/meanwhile.ts";
import { byteSize, counted } from "../base/wording.ts";
import type { ReleaseRef } from "../shared/format/root.ts";
import type { BlobReader } from "../store/blob-reader.ts";
import type { BuildServices, BuiltRelease } from "../store/build.ts";
import type { Plan } from "../store/plan.ts";
import { readAhead } from "../store/read-ahead.ts";

/** Starts what `uploadRelease` would otherwise wait for: its code, and what it reads of the live release. */
export function expectEdit(reader: BlobReader, live: ReleaseRef | undefined): void {
  readAhead(reader, live);
  // These are slow to load, and a deploy that changes nothing has no use for them.
  meanwhile(() => Promise.all([import("../store/read-files.ts"), import("../store/build.ts")]));
}

/** Stores the files and all that is derived from them. None of it is live until the root names it. */
export async function uploadRelease(
  id: string,
  plan: Plan,
  { dryRun, ...services }: BuildServices & { dryRun: boolean },
): Promise<BuiltRelease> {
  const built = await (await import("../store/build.ts")).buildRelease(id, plan, services);
  const { objects, bytes } = services.packs.uploaded;
  services.reporter.info(
    `${dryRun ? "Would upload" : "Uploaded"} ${counted(objects, "pack")}, ${byteSize(bytes)}.`,
  );
  return built;
}
