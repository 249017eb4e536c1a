import { Worker } from "node:worker_threads";
import { Failure } from "../../base/errors.ts";
import type { AnyTask, Task } from "../../store/threads.ts";
import type { Reply, Request } from "./tasks.ts";

/** V8 sizes a heap by the machine's memory, and collects the later the more there is. */
const HEAP = { maxYoungGenerationSizeMb: 24, maxOldGenerationSizeMb: 1024 };

/** The main thread's end of another. That answers its requests in order. */
export class PoolThread {
  private readonly worker: Worker;
  private readonly waiting: {
    resolve: (output: unknown) => void;
    reject: (error: Error) => void;
  }[] = [];
  private crash?: Error;

  constructor(entry: string) {
    this.worker = new Worker(entry, { resourceLimits: HEAP });
    this.worker.on("message", (reply: Reply) => {
      const next = this.waiting.shift();
      if ("output" in reply) {
        next?.resolve(reply.output);
      } else {
        const { message, stack, isFailure } = reply;
        next?.reject(
          isFailure ? new Failure(message) : Object.assign(new Error(message), { stack }),
        );
      }
    });
    this.worker.on("error", (error: Error) => {
      this.crash = error;
      this.waiting.splice(0).forEach(({ reject }) => {
        reject(error);
      });
    });
  }

  /** How many tasks it has. */
  get busy(): number {
    return this.waiting.length;
  }

  load(tasks: readonly AnyTask[]): void {
    this.worker.postMessage({ load: tasks.map(({ name }) => name) } satisfies Request);
  }

  run<Input, Output>({ name }: Task<Input, Output>, input: Input): Promise<Awaited<Output>> {
    return new Promise((resolve, reject) => {
      if (this.crash) {
        throw this.crash;
      }
      this.worker.postMessage({ task: name, input } satisfies Request);
      this.waiting.push({ resolve: resolve as (output: unknown) => void, reject });
    });
  }

  async end(): Promise<void> {
    await this.worker.terminate();
  }
}
