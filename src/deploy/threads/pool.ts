import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import pLimit from "p-limit";
import type { AnyTask, Place, Task, Threads } from "../../store/threads.ts";
import { PoolThread } from "./pool-thread.ts";

/** With more threads, the main one cannot pack and upload as fast as they produce. */
const MAX_THREADS = 8;
/** A thread is given its next task before it needs it, since the main thread may be busy by then. */
const TASKS_PER_THREAD = 2;

/** A deploy's threads. They start when they are first needed. */
export class Pool implements Threads {
  readonly size = Math.min(availableParallelism(), MAX_THREADS);
  private readonly entry: string;
  private readonly posted = pLimit(this.size * TASKS_PER_THREAD);
  private readonly shared = pLimit(1);
  private threads: PoolThread[] = [];

  /** A thread must start from the program's entry file, since the bundle has no other. */
  constructor(entry: string) {
    this.entry = entry;
  }

  /** Starts the threads that work in this place will use, and has them load its code. */
  prepare(tasks: readonly AnyTask[], place: Place): void {
    const count = { here: 0, anywhere: this.size - 1, thread: this.size }[place];
    while (this.size > 1 && this.threads.length < count) {
      this.start().load(tasks);
    }
  }

  async run<Input, Output>(
    task: Task<Input, Output>,
    input: Input,
    place: Place,
  ): Promise<Awaited<Output>> {
    if (place === "thread" && this.size > 1) {
      return await this.posted(() => this.leastBusy(this.size).run(task, input));
    }
    const work = await task.load();
    // It is wrapped, so that the next task is placed without waiting for this one's thread.
    const [output] = await this.shared(async () => {
      // Work here holds this thread, so replies are taken, and requests leave, first.
      await setImmediate();
      const thread =
        place === "anywhere" && this.size > 1 ? this.leastBusy(this.size - 1) : undefined;
      return [
        thread && thread.busy < TASKS_PER_THREAD ? thread.run(task, input) : work(input),
      ] as const;
    });
    return await output;
  }

  async endIdle(): Promise<void> {
    const idle = this.threads.filter(({ busy }) => busy === 0);
    this.threads = this.threads.filter(({ busy }) => busy > 0);
    await Promise.all(idle.map((thread) => thread.end()));
  }

  async close(): Promise<void> {
    this.posted.clearQueue();
    this.shared.clearQueue();
    await Promise.all(this.threads.splice(0).map((thread) => thread.end()));
  }

  private leastBusy(most: number): PoolThread {
    const [least] = this.threads.toSorted((a, b) => a.busy - b.busy);
    return least && (least.busy === 0 || this.threads.length >= most) ? least : this.start();
  }

  private start(): PoolThread {
    const thread = new PoolThread(this.entry);
    this.threads.push(thread);
    return thread;
  }
}
