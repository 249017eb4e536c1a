import type { MessagePort } from "node:worker_threads";
import { Failure, messageOf } from "../../base/errors.ts";
import { type Reply, type Request, TASKS } from "./tasks.ts";

async function load(task: string): Promise<(input: never) => unknown> {
  const work = await TASKS.find(({ name }) => name === task)?.load();
  if (!work) {
    throw new Error(`No feature lists the task ${task}.`);
  }
  return work;
}

async function answer(task: string, input: unknown): Promise<Reply> {
  try {
    return { output: await (await load(task))(input as never) };
  } catch (error) {
    const stack = error instanceof Error ? error.stack : undefined;
    return { message: messageOf(error), stack, isFailure: error instanceof Failure };
  }
}

/** The main function of a pool's thread. */
export function serveTasks(port: MessagePort): void {
  let last: Promise<unknown> = Promise.resolve();
  port.on("message", (request: Request) => {
    last = last.then(async () => {
      if ("load" in request) {
        // If one cannot be loaded, running it says so.
        await Promise.allSettled(request.load.map(load));
      } else {
        port.postMessage(await answer(request.task, request.input));
      }
    });
  });
}
