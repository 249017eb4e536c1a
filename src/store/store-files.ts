import type { Reporter } from "../base/reporter.ts";
import type { Spooled } from "../base/spool.ts";
import { interned } from "../base/text.ts";
import { siteFlagsOf } from "../site/page-flags.ts";
import type { Feature, Pages, Store } from "./feature.ts";
import { heardFields, planJobs } from "./jobs.ts";
import type { Manifest } from "./manifest.ts";
import type { Plan } from "./plan.ts";
import type { Batch, Done, Job, readBatch } from "./read-files.ts";
import { readingSettings } from "./reading.ts";
import { inBatches, type Task, task } from "./threads.ts";

/** The task is made from the list of features, which a thread is not sent but has itself. */
export function readingTask(
  features: readonly Feature[],
): Task<Batch, ReturnType<typeof readBatch>> {
  return task("read", async () => {
    const { readBatch: read } = await import("./read-files.ts");
    return (batch) => read(batch, features);
  });
}

/** Packs the files that no blob holds yet, and parses the pages whose bytes changed. */
export async function storeFiles(plan: Plan, store: Store, reporter: Reporter): Promise<Pages> {
  const { jobs, known } = planJobs(plan, store.packs);
  const texts: Pages["texts"] = new Map();
  const keepTexts = (path: string, { page }: Done): void => {
    if (page && Object.keys(page.texts).length > 0) {
      texts.set(path, page.texts);
    }
  };
  await runJobs(plan, jobs, { store, reporter }, (path, done) => {
    const { markup, page, heard } = done;
    const before = known.get(path);
    const facts = page?.facts ?? before?.page;
    known.set(path, {
      ...(heard?.fields ?? before),
      page: facts && (markup === undefined ? facts : { ...facts, markup }),
    });
    keepTexts(path, done);
    for (const [feature, note] of Object.entries(heard?.notes ?? {})) {
      store.notes(feature).set(path, note as Spooled);
    }
  });
  const manifest: Manifest = new Map();
  // The order of an entry's fields is that of the stored node, which must not depend on what was reused.
  const unheard = Object.fromEntries(heardFields(plan).map((field) => [field, undefined]));
  for (const { path, hash, type, parts } of plan.site.files.values()) {
    const blob = store.packs.find(hash);
    if (!blob) {
      throw new Error(`No blob was stored for ${path}.`);
    }
    manifest.set(path, { blob, type, page: undefined, parts, ...unheard, ...known.get(path) });
  }
  const parse: Pages["parse"] = (paths) => {
    const files = paths.flatMap((path) =>
      texts.has(path) ? [] : (plan.site.files.get(path) ?? []),
    );
    const flagsOf = files.length > 0 ? siteFlagsOf(plan.site) : () => [];
    const again = files.map((file) => ({
      file,
      store: false,
      read: { given: flagsOf(file.path) },
    }));
    return runJobs(plan, again, { store, reporter }, keepTexts);
  };
  return { manifest, texts, parse, themeOf: () => ({ omitted: [] }) };
}

async function runJobs(
  plan: Plan,
  jobs: readonly Job[],
  { store: { packs, threads, nextSpool }, reporter }: { store: Store; reporter: Reporter },
  take: (path: string, done: Done) => void,
): Promise<void> {
  const settings = readingSettings(plan);
  const reading = readingTask(plan.config.features);
  let count = 0;
  await inBatches(
    threads,
    jobs,
    (job) => job.file.size,
    async (batch, place) => {
      const all = await threads.run(
        reading,
        { ...settings, jobs: batch, spool: nextSpool() },
        place,
      );
      // Each string that a thread sends back is a copy, and a deploy holds these for every page.
      const spools = new Map<string, string>();
      for (const [index, { file }] of batch.entries()) {
        const { blob, markup, page, heard } = all[index] ?? {};
        if (blob) {
          await packs.add({ ...blob, hash: file.hash, encoding: interned(blob.encoding) });
        }
        for (const text of Object.values({ ...page?.texts, ...heard?.notes }) as Spooled[]) {
          spools.set(text.file, (text.file = spools.get(text.file) ?? text.file));
        }
        take(file.path, { markup, page, heard });
      }
      count += batch.length;
      reporter.progress(count, jobs.length);
    },
  );
}
