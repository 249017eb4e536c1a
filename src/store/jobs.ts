import { includedPaths, type Part } from "../shared/format/esi.ts";
import { SITE_FLAGS } from "../shared/format/flags.ts";
import type { Entry } from "../shared/format/manifest.ts";
import { isHtml } from "../site/content-type.ts";
import { streamChecked } from "../site/contents.ts";
import { siteFlagsOf } from "../site/page-flags.ts";
import { MAX_BUFFERED_BYTES } from "../site/scan.ts";
import type { SiteFile } from "../site/site.ts";
import type { Listener } from "./feature.ts";
import type { PackWriter } from "./pack-writer.ts";
import type { Plan } from "./plan.ts";
import type { Job } from "./read-files.ts";
import { heardAlike, readAlike, readingSettings } from "./reading.ts";

export interface PlannedJobs {
  jobs: Job[];
  /** By path: the part of its entry that holds, unless its job gives another. */
  known: Map<string, Partial<Entry>>;
}

/** The part of an earlier entry that holds, and the work that the rest needs. */
type Reuse<Work> = (file: SiteFile) => [known: Partial<Entry> | undefined, work: Work | undefined];

function includedIn(files: ReadonlyMap<string, { parts?: Part[] }> | undefined): Set<string> {
  return new Set([...(files?.values() ?? [])].flatMap(({ parts }) => includedPaths(parts)));
}

function reuseOfReaders(plan: Plan): Reuse<Job["read"]> {
  const earlier = readAlike(plan);
  const flagsOf = siteFlagsOf(plan.site);
  return (file) => {
    if (!isHtml(file.type)) {
      return [undefined, undefined];
    }
    const given = flagsOf(file.path);
    const { blob, page } = earlier?.get(file.path) ?? {};
    const before = SITE_FLAGS.filter((flag) => page?.flags?.includes(flag));
    const known = before.join() === given.join() ? page : undefined;
    const work = { given, markup: known?.markup, outline: page?.outline, draft: page?.draft };
    return [{ page: known }, known && blob?.hash === file.hash ? undefined : work];
  };
}

function listenersOf(plan: Plan): Listener[] {
  const settings = readingSettings(plan).listeners;
  return plan.config.features.flatMap(({ name, listener }) =>
    listener && settings[name] !== undefined ? listener : [],
  );
}

/** The fields of an entry that the listeners give. */
export function heardFields(plan: Plan): (keyof Entry)[] {
  return ["noted", ...listenersOf(plan).flatMap(({ field }) => field ?? [])];
}

function reuseOfListeners(plan: Plan): Reuse<Job["listen"]> {
  const [earlier, listeners, fields] = [heardAlike(plan), listenersOf(plan), heardFields(plan)];
  const [included, wasIncluded] = [includedIn(plan.site.files), includedIn(earlier)];
  return ({ path, hash, type }) => {
    if (!listeners.some(({ alsoReads }) => isHtml(type) || alsoReads?.test(type))) {
      return [undefined, undefined];
    }
    const entry = earlier?.get(path);
    const isIncluded = included.has(path);
    const known = wasIncluded.has(path) === isIncluded ? entry : undefined;
    const work = { isIncluded, noted: entry?.noted, markup: known?.page?.markup };
    const heard: Record<string, unknown> = {};
    for (const field of fields) {
      heard[field] = known?.[field];
    }
    return [heard, known?.blob.hash === hash ? undefined : work];
  };
}

/** Starts the uploads of large files, and gives the work for the rest. */
export function planJobs(plan: Plan, packs: PackWriter): PlannedJobs {
  const [ofReaders, ofListeners] = [reuseOfReaders(plan), reuseOfListeners(plan)];
  const claimed = new Set<string>();
  const planned: PlannedJobs = { jobs: [], known: new Map() };
  for (const file of plan.site.files.values()) {
    const store = !packs.find(file.hash) && !claimed.has(file.hash);
    claimed.add(file.hash);
    if (file.size > MAX_BUFFERED_BYTES) {
      if (store) {
        packs.addStream(file.hash, { length: file.size, open: () => streamChecked(file) });
      }
      continue;
    }
    const [[facts, read], [heard, listen]] = [ofReaders(file), ofListeners(file)];
    if (facts ?? heard) {
      planned.known.set(file.path, { ...facts, ...heard });
    }
    if (store || read || listen) {
      planned.jobs.push({ file, store, read, listen });
    }
  }
  return planned;
}
