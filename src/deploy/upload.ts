import { sum } from "../base/batches.ts";
import { meanwhile } from "../base/meanwhile.ts";
import { withoutTopCompiler } from "../base/tune-v8.ts";
import { byteSize, counted } from "../base/wording.ts";
import type { ReleaseRef } from "../shared/format/root.ts";
import type { BlobReader } from "../store/blob-reader.ts";
import type { BuildServices, BuiltRelease } from "../store/build.ts";
import { loadRelease } from "../store/manifest.ts";
import type { Plan } from "../store/plan.ts";
import { readAhead } from "../store/read-ahead.ts";
import { readingTask } from "../store/store-files.ts";
import { placeFor } from "../store/threads.ts";
import type { BuiltSite } from "./read-site.ts";

const BRIEF_BYTES = { least: 1024 * 1024, most: 32 * 1024 * 1024 };

/** While threads hash a large site. The step that needs the release loads it again if this fails, and reports that failure. */
export function loadLiveEarly(reader: BlobReader, live: ReleaseRef | undefined): void {
  if (live) {
    readAhead(reader, live);
    loadRelease(reader, live).catch(() => undefined);
  }
}

/** Starts what `uploadRelease` would otherwise wait for: what it reads of the release that it starts from, its code and its threads. */
export function expectRelease(
  reader: BlobReader,
  base: ReleaseRef | undefined,
  { site, config, pool }: BuiltSite,
): void {
  readAhead(reader, base);
  const readers = config.features.filter(
    ({ reader: own }) => own?.setting(site, config) !== undefined,
  );
  const tasks = [readingTask(config.features), ...readers.flatMap(({ tasks: own = [] }) => own)];
  if (!base) {
    pool.prepare(tasks, placeFor(sum([...site.files.values()].map(({ size }) => size))));
  }
  // The code is slow to load, and a deploy that changes nothing has no use for it.
  const listeners = config.features.flatMap(({ listener }) =>
    listener?.setting(config, []) === undefined ? [] : listener,
  );
  const parts = [...tasks, ...readers.flatMap(({ reader: own }) => own ?? []), ...listeners];
  meanwhile(() => Promise.all([import("../store/build.ts"), ...parts.map((part) => part.load())]));
}

/** Whether there is enough to read for V8 to compile it, but too little for that to pay. */
function isBrief({ site, diff, base }: Plan): boolean {
  const paths = base ? [...diff.added, ...diff.changed] : [...site.files.keys()];
  const bytes = sum(paths.map((path) => site.files.get(path)?.size ?? 0));
  return bytes >= BRIEF_BYTES.least && bytes <= BRIEF_BYTES.most;
}

/** Stores the files and all that is derived from them. None of it is live until the root names it. */
export async function uploadRelease(
  id: string,
  plan: Plan,
  { dryRun, ...services }: BuildServices & { dryRun: boolean },
): Promise<BuiltRelease> {
  const build = async (): Promise<BuiltRelease> =>
    (await import("../store/build.ts")).buildRelease(id, plan, services);
  const built = await (isBrief(plan) ? withoutTopCompiler(build) : build());
  const { objects, bytes } = services.packs.uploaded;
  services.reporter.info(
    `${dryRun ? "Would upload" : "Uploaded"} ${counted(objects, "pack")}, ${byteSize(bytes)}.`,
  );
  return built;
}
