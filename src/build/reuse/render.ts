import { rmSync } from "node:fs";
import { join } from "node:path";
import type { Reporter } from "../../base/reporter.ts";
import { type JekyllRun, StartAgain } from "../jekyll.ts";
import { bytecodeFile, type Folders, foldersFor, trimFolders } from "./folder.ts";
import { describeReuse, readReport, type ReuseReport } from "./report.ts";
import type { RunsCache } from "./runs-cache.ts";

export interface Reusing {
  /** `both` builds with the cache and without, compares the two, and keeps the second. */
  mode: "reuse" | "full" | "both";
  isPreview: boolean;
}

export interface Rendered {
  /** The errors that Jekyll printed and carried on after. */
  damage: string[];
  reuse?: ReuseReport;
}

export type Runner = (run: JekyllRun) => Promise<string[]>;

interface Rendering extends Reusing {
  runner: Runner;
  reporter: Reporter;
  runsCache?: RunsCache;
}

/** Each finds one more thing that is not safe, and a cache that cannot be written to does not learn of it. */
const MAX_STARTS = 4;

/** Runs Jekyll with what earlier builds rendered, as far as `mode` allows. */
export async function renderSite(run: JekyllRun, rendering: Rendering): Promise<Rendered> {
  const { mode, isPreview, runner, reporter, runsCache } = rendering;
  if (mode === "full") {
    return { damage: await runner(run) };
  }
  const folders = foldersFor(isPreview);
  await runsCache?.restore(folders.folder);
  const reusing = (given: JekyllRun): Promise<Rendered> => withCache(given, folders, runner);
  const { isStale, ...rendered } =
    mode === "both"
      ? await (await import("./both-ways.ts")).buildBothWays(run, { reusing, runner })
      : { ...(await reusing(run)), isStale: false };
  const { reuse } = rendered;
  if (isStale) {
    rmSync(reuse?.cache ?? "", { force: true });
    await runsCache?.drop();
  } else if (reuse) {
    reporter.info(describeReuse(reuse, run.tree));
    await runsCache?.save(reuse);
  }
  trimFolders();
  return rendered;
}

async function withCache(run: JekyllRun, folders: Folders, runner: Runner): Promise<Rendered> {
  const report = join(run.scratch, "reuse.json");
  const buildInfo = { ...run.buildInfo, reuse: { ...folders, report } };
  // A runner of GitHub's would have to download the bytecode, which takes longer than compiling.
  const isKept = run.env.RUNNER_ENVIRONMENT !== "github-hosted";
  const env = { ...run.env, JEKYLL_EDGE_COMPILED: isKept ? bytecodeFile(folders, run) : undefined };
  for (let start = 1; start < MAX_STARTS; start++) {
    try {
      return { damage: await runner({ ...run, buildInfo, env }), reuse: readReport(report) };
    } catch (error) {
      if (!(error instanceof StartAgain)) {
        throw error;
      }
      run.print("Starting again, since not all of this site can be reused.");
    }
  }
  return { damage: await runner(run) };
}
