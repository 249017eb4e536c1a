import type { Program } from "../base/program.ts";
import type { Reporter } from "../base/reporter.ts";
import type { Options } from "../options/table.ts";
import type { ReadCache } from "../release/read-cache.ts";

/** What a shell hands to a command. */
export interface Context {
  options: Options;
  env: NodeJS.ProcessEnv;
  program: Program;
  reporter: Reporter;
  cache?: ReadCache;
}

/** What a command hands back. All of it is plain text, for each shell to escape as it must. */
export interface Outcome {
  /** What `--json` and the `report` output give. */
  report: { url?: string | null; release?: string | null; changed?: boolean };
  headline: string;
  /** The first row names the columns. */
  table?: string[][];
  /** Of a command that goes on running, as `serve` does. */
  running?: Promise<void>;
}
