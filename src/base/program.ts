import manifest from "../../package.json" with { type: "json" };

export const PROGRAM_VERSION = manifest.version;

/** This program's own files, which only the entry point can locate once it is bundled. */
export interface Program {
  /** The entry point. Threads and the embedded edge start from it. */
  entry: string;
  /** The package, which holds the plugin and the workflows to copy. */
  home: string;
  /** The prebuilt Worker. */
  worker: string;
}
