import { globalScope } from "./global-scope.ts";

/** Gives nothing if the work takes too long. It is not cancelled. */
export async function within<T>(milliseconds: number, work: Promise<T>): Promise<T | undefined> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const timeout = new Promise<undefined>((resolve) => {
    timer = globalScope.isRunning
      ? undefined
      : setTimeout(() => {
          resolve(undefined);
        }, milliseconds);
  });
  try {
    return await Promise.race([work, timeout]);
  } finally {
    clearTimeout(timer);
  }
}
