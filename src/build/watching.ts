import { once } from "node:events";
import { realpathSync } from "node:fs";
import { basename, relative, sep } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { watch } from "chokidar";
import { isWithin } from "../base/paths.ts";
import { isIgnored } from "./tree.ts";

/** An editor or a checkout writes several files in a burst. */
const QUIET_MS = 150;
/** A build has Bundler write it and then puts it back, which would set off the next build. */
const LOCKFILE = "Gemfile.lock";

export interface Watcher {
  /** Gives what has changed since the last call, once something has and things are quiet again; or on closing. */
  changed(): Promise<string[]>;
  close(): Promise<void>;
}

/** `skipped` are real paths. */
export async function watchFolders(
  given: readonly string[],
  skipped: readonly string[],
  quietMs = QUIET_MS,
): Promise<Watcher> {
  const folders = given.map((folder) => realpathSync(folder));
  const ignored = (path: string): boolean =>
    basename(path) === LOCKFILE ||
    skipped.some((other) => isWithin(other, path)) ||
    folders.every(
      (folder) => !isWithin(folder, path) || isIgnored(relative(folder, path).replaceAll(sep, "/")),
    );
  const watcher = watch(folders, { ignoreInitial: true, ignored, ignorePermissionErrors: true });
  let changes = 0;
  let seen = 0;
  let wake: (() => void) | undefined;
  const note = (): void => {
    changes++;
    wake?.();
  };
  const paths = new Set<string>();
  watcher.on("error", note).on("all", (_, path) => {
    paths.add(path);
    note();
  });
  await once(watcher, "ready");
  return {
    async changed() {
      if (changes === seen) {
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
      }
      while (changes !== seen) {
        seen = changes;
        await sleep(quietMs);
      }
      const changed = [...paths];
      paths.clear();
      return changed;
    },
    close() {
      note();
      return watcher.close();
    },
  };
}
