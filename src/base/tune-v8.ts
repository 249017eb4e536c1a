import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

/**
 * Collects garbage now. V8 sizes its heap by the machine's memory, so it would otherwise keep one step's garbage
 * through the next step's peak.
 */
export function freeMemory(): void {
  setFlagsFromString("--expose-gc");
  (runInNewContext("gc") as (options: object) => void)({
    type: "major",
    execution: "sync",
    flavor: "last-resort",
  });
}

/** Stops V8 from letting the heap grow to several times what is in use. */
export function keepHeapSmall(): void {
  setFlagsFromString("--heap-growing-percent=25");
}

/** Stops V8's young generation from growing to 200 MB. */
export function keepNurserySmall(): void {
  setFlagsFromString("--semi-space-growth-factor=1");
}

/**
 * Runs work that takes seconds without V8's top compiler, which would take a core from the threads for longer than its
 * code saves. Before Node 24 there may be no middle one to fall back on.
 */
export async function withoutTopCompiler<Result>(work: () => Promise<Result>): Promise<Result> {
  if (Number.parseInt(process.versions.node) < 24) {
    return work();
  }
  setFlagsFromString("--no-turbofan");
  try {
    return await work();
  } finally {
    setFlagsFromString("--turbofan");
  }
}
