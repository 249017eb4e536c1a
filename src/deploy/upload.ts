import { meanwhile } from "../base/meanwhile.ts";
import { byteSize, counted } from "../base/wording.ts";
import type { ReleaseRef } from "../shared/format/root.ts";
import type { BlobReader } from "../store/blob-reader.ts";
import type { BuildServices, BuiltRelease } from "../store/build.ts";
import { loadRelease } from "../store/manifest.ts";
import type { Plan } from "../store/plan.ts";
import { readAhead } from "../store/read-ahead.ts";

/** While threads hash a large site. The step that needs the release loads it again if this fails, and reports that failure. */
export function loadLiveEarly(reader: BlobReader, live: ReleaseRef | undefined): void {
  if (live) {
    readAhead(reader, live);
    loadRelease(reader, live).catch(() => undefined);
  }
}

/** Starts what `uploadRelease` would otherwise wait for: what it reads of the release that it starts from, and its code. */
export function expectRelease(
  reader: BlobReader,
  base: ReleaseRef | undefined,
  { site, config }: Pick<Plan, "site" | "config">,
): void {
  readAhead(reader, base);
  // The code is slow to load, and a deploy that changes nothing has no use for it.
  meanwhile(() =>
    Promise.all(
      [
        import("../store/read-files.ts"),
        import("../store/build.ts"),
        ...config.features.flatMap(({ reader: own, listener, tasks = [] }) => [
          listener?.setting(config, []) === undefined ? [] : listener.load(),
          own?.setting(site, config) === undefined
            ? []
            : [own, ...tasks].map((part) => part.load()),
        ]),
      ].flat(),
    ),
  );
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
