import { sum } from "../base/batches.ts";
import { byteSize, counted } from "../base/wording.ts";
import { DEFAULT_SITE } from "../options/table.ts";
import type { ListedFile } from "../site/listing.ts";
import { readSite, type Site } from "../site/site.ts";
import type { ReleaseConfig } from "../store/plan.ts";
import type { Context } from "./context/context.ts";
import { inspectedSite } from "./feature-steps.ts";
import { Hashing } from "./hashing.ts";
import { releaseConfigFor } from "./release-config.ts";
import type { Pool } from "./threads/pool.ts";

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
  /** Threads read a large site, so the main thread can load the live release meanwhile. */
  isLarge: boolean;
}

export function configOf({ options, target, devOrigin }: Context): Promise<ReleaseConfig> {
  return releaseConfigFor(options, { target, reloads: devOrigin !== undefined });
}

/** Starts reading the site, and runs `work` meanwhile. If both fail, the site's error is thrown. It ends the threads of `hashing`. */
export async function withSite<Result>(
  context: Context,
  work: (pending: PendingSite) => Promise<Result>,
  hashing = new Hashing(context.program.entry, context.options),
): Promise<Result> {
  try {
    const config = await configOf(context);
    const listed = hashing.list(context.options);
    if (listed.length >= MIN_FRUGAL_FILES) {
      (await import("../base/tune-v8.ts")).keepHeapSmall();
    }
    const ready = context.reporter.group("Read the site", async () => {
      const site = await readListed(context, config, listed, hashing);
      return { site, config, pool: hashing.pool };
    });
    const [, worked] = await Promise.allSettled([ready, work({ ready, isLarge: hashing.isLarge })]);
    await ready;
    if (worked.status === "rejected") {
      throw worked.reason;
    }
    return worked.value;
  } finally {
    await hashing.pool.close();
  }
}

async function readListed(
  { options, env, reporter, target, job }: Context,
  config: ReleaseConfig,
  listed: readonly ListedFile[],
  hashing: Hashing,
): Promise<Site> {
  const folder = options.site ?? DEFAULT_SITE;
  const hasFastLane = options.fastLane && target.preview === undefined;
  const stencils = hasFastLane
    ? (await import("../site/stencil-files.ts")).readStencils(folder)
    : undefined;
  let done = 0;
  const site = await readSite(listed, {
    mount: config.mount,
    site: folder,
    source: options.source,
    isSourceNamed: options.named.has("source"),
    isReusable: job !== undefined,
    exclude: options.exclude ?? [],
    secrets: hashing.secrets,
    fragments: options.fragments,
    version: options.version,
    stencils: stencils?.files,
    scan: async (files) => {
      const scanned = await hashing.scan(files, config.scripts);
      done += files.length;
      reporter.progress(Math.min(done, listed.length), listed.length);
      return scanned;
    },
  });
  const bytes = sum([...site.files.values()].map((file) => file.size));
  reporter.info(`${counted(site.files.size, "file")}, ${byteSize(bytes)}.`);
  const run = { options, env, target, config, reporter };
  return inspectedSite({ ...site, stencilPosts: stencils?.posts }, run);
}
