import pLimit from "p-limit";
import { batches, sum } from "../base/batches.ts";

/** At least so many, since the last one keeps the other threads waiting. */
const BATCHES = { here: 1, anywhere: 10, thread: 16 };
const MAX_BATCH_BYTES = 4 * 1024 * 1024;
/** What opening a file costs, in bytes of work, so that a batch of tiny files is not endless. */
const FILE_OVERHEAD = 8 * 1024;
/** Less is done in less time than a thread takes to start. */
const MIN_SHARED_BYTES = 1536 * 1024;
/** Below this, the main thread has little to pack and upload, and takes a share of the work. */
const MIN_THREADED_BYTES = 8 * 1024 * 1024;

/** Work that a thread can do. The thread finds it by its name, and loads it when it is first needed. */
export interface Task<Input, Output> {
  name: string;
  load: () => Promise<(input: Input) => Output>;
}

export type AnyTask = Task<never, unknown>;

export function task<Input, Output>(
  name: string,
  load: Task<Input, Output>["load"],
): Task<Input, Output> {
  return { name, load };
}

/** Where work is done: on this thread, on another, or on whichever is free. */
export type Place = "here" | "thread" | "anywhere";

export interface Threads {
  readonly size: number;
  run<Input, Output>(
    work: Task<Input, Output>,
    input: Input,
    place: Place,
  ): Promise<Awaited<Output>>;
  /** Ends the threads that have no work, and so frees their memory. Later work starts new ones. */
  endIdle(): Promise<void>;
}

/** For work that takes as long as reading so many bytes of pages. */
export function placeFor(bytes: number): Place {
  if (bytes < MIN_SHARED_BYTES) {
    return "here";
  }
  return bytes < MIN_THREADED_BYTES ? "anywhere" : "thread";
}

/** Works through the items a few batches at a time, and starts no more once one has failed. */
export async function inBatches<Item>(
  threads: Threads,
  items: readonly Item[],
  bytesOf: (item: Item) => number,
  work: (batch: Item[], place: Place) => Promise<void>,
): Promise<void> {
  const weigh = (item: Item): number => bytesOf(item) + FILE_OVERHEAD;
  const total = sum(items.map(weigh));
  const place = placeFor(total);
  const all = batches(items, Math.min(total / BATCHES[place], MAX_BATCH_BYTES), weigh);
  const limit = pLimit(threads.size * 3);
  try {
    await limit.map(all, (batch) => work(batch, place));
  } finally {
    limit.clearQueue();
  }
}
