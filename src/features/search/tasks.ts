import { task } from "../../store/threads.ts";

export const FIND_SIGNALS = task(
  "signals",
  async () => (await import("./signals/find-all.ts")).findAllSignals,
);
export const INVERT = task("invert", async () => (await import("./invert.ts")).invertBatch);
