import { FEATURES } from "../../features/index.ts";
import { readingTask } from "../../store/store-files.ts";
import { type AnyTask, task } from "../../store/threads.ts";

export const SCAN_FILES = task("scan", async () => (await import("../../site/scan.ts")).scanFiles);

/** All that a thread can be asked to do. */
export const TASKS: readonly AnyTask[] = [
  SCAN_FILES,
  readingTask(FEATURES),
  ...FEATURES.flatMap(({ tasks = [] }) => tasks),
];

/** Only a task gets a reply. */
export type Request = { task: string; input: unknown } | { load: string[] };

export type Reply = { output: unknown } | { message: string; stack?: string; isFailure: boolean };
