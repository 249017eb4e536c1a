import { join } from "node:path";
import { ResidentJekyll } from "../../build/resident.ts";
import { realPaths, requireFolder, scratchFolder } from "../../build/tree.ts";
import { watchFolders } from "../../build/watching.ts";
import type { Context, Outcome } from "../../deploy/context/context.ts";
import { describeRun } from "../../hosts/github/run.ts";
import { mountFor } from "../../hosts/names.ts";
import { OPTIONS } from "../../options/table.ts";
import { configuredSource } from "../../site/source/configured-source.ts";
import { Rebuilder } from "../dev/rebuilder.ts";
import { serveEdge } from "./serve.ts";

/** An editor saves in a few steps. If more changes follow, so does another build. */
const QUIET_MS = 15;

/** Builds and deploys to the embedded edge at each change. What fails is reported, and the last good site stays. */
export async function dev(given: Context): Promise<Outcome> {
  const { source, shared, sharedRef, fragments, state, basePath, config } = given.options;
  requireFolder(source);
  const scratch = scratchFolder("dev");
  const site = join(scratch, "site");
  const local: Context = {
    ...given,
    env: { JEKYLL_ENV: "development", ...given.env },
    run: describeRun(source, {}),
    options: {
      ...given.options,
      site,
      destination: site,
      local: true,
      force: true,
      warm: false,
      preview: false,
      // The default state folder would lie in the source, which `dev` does not write to.
      state: state === OPTIONS.state.default ? join(scratch, "state") : state,
      basePath: basePath ?? mountFor({ ...given.options, version: undefined }),
      named: new Set([...given.options.named, "base-path", "warm"] as const),
    },
  };
  const { edge, running } = await serveEdge(local);
  const url = new URL(mountFor(local.options), edge.origin).href;
  const jekyll = new ResidentJekyll(join(scratch, "build"));
  const rebuilder = new Rebuilder({ ...local, devOrigin: edge.origin }, { edge, url, jekyll });
  const pages = configuredSource(source, given.options.version, config).folder;
  const folders = [source, pages, sharedRef === undefined ? shared : undefined, fragments];
  const watcher = await watchFolders(
    realPaths(...folders, ...(config ?? [])),
    realPaths(local.options.state),
    QUIET_MS,
  );
  const stop = new AbortController();
  const serveUntilStopped = async (): Promise<void> => {
    try {
      await running;
    } finally {
      stop.abort();
      await Promise.all([watcher.close(), jekyll.unload()]);
    }
  };
  const stopped = serveUntilStopped();
  const follow = async (): Promise<void> => {
    for (
      let saved = await watcher.changed();
      !stop.signal.aborted;
      saved = await watcher.changed()
    ) {
      await rebuilder.after(saved);
    }
  };
  await rebuilder.first();
  return {
    report: { url },
    headline: `Serving at ${url}, and watching ${source} (Ctrl-C stops it)`,
    running: Promise.all([stopped, follow()]).then(() => undefined),
  };
}
