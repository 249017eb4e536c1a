import type { RunCache } from "../../base/cache-folder.ts";
import type { Program } from "../../base/program.ts";
import type { Reporter } from "../../base/reporter.ts";
import type { GitHubRequest } from "../../hosts/github/api.ts";
import type { Run } from "../../hosts/github/run.ts";
import type { Job } from "../../options/job.ts";
import type { Options } from "../../options/table.ts";
import type { Target } from "../../shared/mounts.ts";

/** What the CLI or the Action hands to a command. */
export interface Shell {
  options: Options;
  /** In a step of the reusable workflows. */
  job?: Job;
  env: NodeJS.ProcessEnv;
  program: Program;
  reporter: Reporter;
  runCache?: RunCache;
  github?: GitHubRequest;
}

export interface Context extends Shell {
  run: Run;
  /** The mount that the command is about. */
  target: Target;
  /** Under `watch`, whose options name copies: the folders that the site really comes from. */
  watched?: Pick<Options, "source" | "site">;
  /** Under `dev`, where the site is served. Each page then gets a script that reloads it at a change. */
  devOrigin?: string;
  /**
   * The deploy replaces a damaged release. Its source may have outdated rules on who may read, so they are not applied.
   */
  isRepair?: boolean;
}

/** A command's result. All of it is plain text, which the CLI and the Action each escape. */
export interface Outcome {
  /** What `--json` and the `report` output give. */
  report: {
    url?: string | null;
    release?: string | null;
    changed?: boolean;
    [field: string]: unknown;
  };
  headline: string;
  /** The command ran to its end, but what it found must fail the run. */
  failed?: boolean;
  /** The first row names the columns, as does one that follows an empty row. */
  table?: string[][];
  /** Further tables, each with a row of titles. The first column holds what strangers sent. */
  rankings?: string[][][];
  /** Sentences that follow the headline, such as what now leads elsewhere. */
  notes?: string[];
  /** Text to copy, under a title. */
  listing?: { title: string; lines: string[] };
  /** For a job summary: a count at each time. */
  chart?: { title: string; unit: "day" | "hour"; bars: [time: number, count: number][] };
  /** Variables for the job's later steps. */
  exported?: Record<string, string>;
  /** For a command that goes on running, as `serve` does: settles when it stops. */
  running?: Promise<void>;
}
