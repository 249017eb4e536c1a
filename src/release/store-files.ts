import pLimit from "p-limit";
import { batches, sum } from "../base/batches.ts";
import type { PageFacts } from "../format/manifest.ts";
import type { NewShards } from "../search/new-shards.ts";
import { isHtml } from "../site/content-type.ts";
import { streamChecked } from "../site/contents.ts";
import { hiddenPages } from "../site/hidden-pages.ts";
import { MAX_BUFFERED_BYTES } from "../site/scan.ts";
import type { Manifest } from "./manifest.ts";
import type { PackWriter } from "./pack-writer.ts";
import { parsingOptions, type Plan, reusableManifest } from "./plan.ts";
import type { Batch, Job, PreparedBatch } from "./prepare.ts";

const BATCH_BYTES = 4 * 1024 * 1024;
/** What opening a file costs, in bytes of work, so that a batch of tiny files is not endless. */
const FILE_OVERHEAD = 8 * 1024;

export interface Preparer {
  /** How many batches to keep in hand. */
  concurrency: number;
  prepare(batch: Batch, batchCount: number): Promise<PreparedBatch>;
  progress(done: number, total: number): void;
  /** No more batches follow. */
  finish(): Promise<void>;
}

export interface StoredFiles {
  manifest: Manifest;
  indexed: number;
  truncated: string[];
}

/** Packs the files that no blob holds yet, and parses the pages whose bytes changed. */
export async function storeFiles(
  plan: Plan,
  { packs, shards, preparer }: { packs: PackWriter; shards: NewShards; preparer: Preparer },
): Promise<StoredFiles> {
  const { jobs, facts } = planJobs(plan, packs);
  const reader = parsingOptions(plan.site, plan.config);
  let indexed = 0;
  const truncated: string[] = [];
  const work = batches(jobs, BATCH_BYTES, (job) => job.file.size + FILE_OVERHEAD);
  const limit = pLimit(preparer.concurrency);
  let done = 0;
  try {
    await limit.map(work, async (batch) => {
      const prepared = await preparer.prepare({ ...reader, jobs: batch }, work.length);
      for (const blob of prepared.blobs) {
        await packs.add(blob);
      }
      for (const [path, page] of prepared.pages) {
        facts.set(path, page);
      }
      indexed += sum(prepared.runs.map((run) => run.rows.length));
      await shards.add(prepared.runs);
      truncated.push(...prepared.truncated);
      done += batch.length;
      preparer.progress(done, jobs.length);
    });
  } finally {
    limit.clearQueue();
  }
  await preparer.finish();

  const manifest: Manifest = new Map();
  for (const { path, hash, type, parts } of plan.site.files.values()) {
    const blob = packs.find(hash);
    if (!blob) {
      throw new Error(`No blob was stored for ${path}.`);
    }
    manifest.set(path, { blob, type, page: facts.get(path), parts });
  }
  return { manifest, indexed, truncated };
}

/** Starts the uploads of large files, and gives the work for the rest and the facts that still hold. */
function planJobs(plan: Plan, packs: PackWriter): { jobs: Job[]; facts: Map<string, PageFacts> } {
  const earlier = reusableManifest(plan);
  const hiddenPaths = hiddenPages(plan.site);
  const claimed = new Set<string>();
  const facts = new Map<string, PageFacts>();
  const jobs: Job[] = [];
  for (const file of plan.site.files.values()) {
    const store = !packs.find(file.hash) && !claimed.has(file.hash);
    claimed.add(file.hash);
    if (file.size > MAX_BUFFERED_BYTES) {
      if (store) {
        packs.addStream(file.hash, { length: file.size, open: () => streamChecked(file) });
      }
      continue;
    }
    const hidden = hiddenPaths.has(file.path);
    const { blob, page } = earlier?.get(file.path) ?? {};
    const isKnown =
      page !== undefined && blob?.hash === file.hash && Boolean(page.hidden) === hidden;
    if (isKnown) {
      facts.set(file.path, page);
    } else if (isHtml(file.type)) {
      jobs.push({ file, store, parse: { hidden, indexed: page?.listed ? page.text : undefined } });
    } else if (store) {
      jobs.push({ file, store });
    }
  }
  return { jobs, facts };
}
