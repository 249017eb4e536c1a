import { sum } from "../base/batches.ts";
import type { Reporter } from "../base/reporter.ts";
import { interned } from "../base/text.ts";
import { byteSize, counted } from "../base/wording.ts";
import { secretsIn } from "../options/resolve.ts";
import { DEFAULT_SITE, type Options } from "../options/table.ts";
import { distinctive } from "../site/credentials.ts";
import { type ListedFile, listSite } from "../site/listing.ts";
import { readSite, type Site } from "../site/site.ts";
import type { ReleaseConfig } from "../store/plan.ts";
import type { Context } from "./context/context.ts";
import { inspectedSite } from "./feature-steps.ts";
import { releaseConfigFor } from "./release-config.ts";
import { Pool } from "./threads/pool.ts";
import { SCAN_FILES } from "./threads/tasks.ts";

/** A site with fewer files is hashed in less time than threads take to start. */
const MIN_THREADED_FILES = 3000;
const MIN_FRUGAL_FILES = 5000;

/** The built site, read and checked. */
export interface BuiltSite {
  site: Site;
  config: ReleaseConfig;
  /** The threads that read it, for later steps to use. */
  pool: Pool;
}

export interface PendingSite {
  ready: Promise<BuiltSite>;
  /** Threads read a large site, so the main thread can connect meanwhile. */
  isLarge: boolean;
}

/** Starts reading the site, and runs `work` meanwhile. If both fail, the site's error is thrown. */
export async function withSite<Result>(
  context: Context,
  work: (pending: PendingSite) => Promise<Result>,
): Promise<Result> {
  const { options, env, reporter, program, target, devOrigin } = context;
  const config = await releaseConfigFor(options, { target, reloads: devOrigin !== undefined });
  const listed = listSite(options.site ?? DEFAULT_SITE, options.exclude ?? []);
  if (listed.length >= MIN_FRUGAL_FILES) {
    (await import("../base/free-memory.ts")).keepHeapSmall();
  }
  const pool = new Pool(program.entry);
  const ready = reporter.group("Read the site", async (): Promise<BuiltSite> => {
    const hasFastLane = options.fastLane && target.preview === undefined;
    const stencils = hasFastLane
      ? (await import("../site/stencil-files.ts")).readStencils(options.site ?? DEFAULT_SITE)
      : undefined;
    const scanned = await scanSite(
      listed,
      { config, pool, reporter, stencils: stencils?.files, isReusable: context.job !== undefined },
      options,
    );
    const run = { options, env, target, config, reporter };
    const site = await inspectedSite({ ...scanned, stencilPosts: stencils?.posts }, run);
    return { site, config, pool };
  });
  try {
    const isLarge = listed.length >= MIN_THREADED_FILES;
    const [, worked] = await Promise.allSettled([ready, work({ ready, isLarge })]);
    await ready;
    if (worked.status === "rejected") {
      throw worked.reason;
    }
    return worked.value;
  } finally {
    await pool.close();
  }
}

async function scanSite(
  listed: readonly ListedFile[],
  {
    config,
    pool,
    reporter,
    stencils,
    isReusable,
  }: {
    config: ReleaseConfig;
    pool: Pool;
    reporter: Reporter;
    stencils?: ListedFile[];
    isReusable: boolean;
  },
  options: Options,
): Promise<Site> {
  const usesThreads = listed.length >= MIN_THREADED_FILES;
  const secrets = distinctive(secretsIn(options));
  let done = 0;
  const site = await readSite(listed, {
    mount: config.mount,
    site: options.site ?? DEFAULT_SITE,
    source: options.source,
    isSourceNamed: options.named.has("source"),
    isReusable,
    exclude: options.exclude ?? [],
    secrets,
    fragments: options.fragments,
    version: options.version,
    stencils,
    scan: async (files) => {
      const scanned = await pool.run(
        SCAN_FILES,
        { files, scripts: config.scripts, secrets },
        usesThreads,
      );
      done += files.length;
      reporter.progress(Math.min(done, listed.length), listed.length);
      return files.flatMap((file, index) =>
        scanned[index] ? { ...file, ...scanned[index], type: interned(scanned[index].type) } : [],
      );
    },
  });
  const bytes = sum([...site.files.values()].map((file) => file.size));
  reporter.info(`${counted(site.files.size, "file")}, ${byteSize(bytes)}.`);
  return site;
}
