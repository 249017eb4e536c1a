import { hash, randomInt } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import glob from "fast-glob";
import { counted, someOf } from "../../base/wording.ts";
import { KEPT } from "../destination.ts";
import type { JekyllRun } from "../jekyll.ts";
import type { Rendered, Runner } from "./render.ts";

interface Ways {
  reusing: (run: JekyllRun) => Promise<Rendered>;
  runner: Runner;
}

type Hashes = ReadonlyMap<string, string>;

function hashesOf(folder: string): Hashes {
  const paths = glob.sync("**", {
    cwd: folder,
    dot: true,
    ignore: KEPT.map((name) => `${name}/**`),
  });
  return new Map(paths.map((path) => [path, hash("sha256", readFileSync(join(folder, path)))]));
}

function differing(a: Hashes, b: Hashes): string[] {
  return [...new Set([...a.keys(), ...b.keys()])].filter((path) => a.get(path) !== b.get(path));
}

/** Builds with the cache and then without, with one `site.time` and one seed. The full build stays in the destination. */
export async function buildBothWays(
  given: JekyllRun,
  { reusing, runner }: Ways,
): Promise<Rendered & { isStale: boolean }> {
  const pinned = { time: Math.floor(Date.now() / 1000), seed: randomInt(2 ** 32) };
  const first = { ...given, buildInfo: { ...given.buildInfo, pinned } };
  const silent = { print: () => undefined, warn: () => undefined };
  // From the second build on, the destination holds only what the first one wrote.
  const again = { ...first, buildInfo: { ...first.buildInfo, destination: { files: [] } } };
  const built = (): Hashes => hashesOf(given.destination);

  const { reuse } = await reusing({ ...first, ...silent });
  const reused = built();
  const damage = await runner(again);
  const full = built();
  let stale = differing(reused, full);
  if (stale.length > 0) {
    // A file may print the clock. It is stale only if the full builds before and after a reusing one agree on it.
    await reusing({ ...again, ...silent });
    const between = built();
    await runner({ ...again, ...silent });
    const unsteady = new Set(differing(full, built()));
    stale = differing(between, full).filter((path) => !unsteady.has(path));
  }
  if (stale.length > 0) {
    given.warn(
      `With the cache, ${counted(stale.length, "file")} came out other than in a full build: ${someOf(stale.sort())}. The full build is used, and the cache is dropped. That is a fault in jekyll-edge: please report it.`,
    );
  } else {
    given.print("Built with the cache and without. The files are the same.");
  }
  return { damage, reuse, isStale: stale.length > 0 };
}
