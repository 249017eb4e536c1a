import { setTimeout as sleep } from "node:timers/promises";
import { Failure } from "../base/errors.ts";
import { backoffMs } from "../base/retry.ts";
import { ROOT_COPY_KEY } from "../shared/format/blob.ts";
import { type Root, writesIn } from "../shared/format/root.ts";
import { isCopyBehind } from "../shared/root-copy.ts";
import type { Bucket } from "./bucket.ts";

/** The waits between the attempts add up to well over the second that R2 wants between two writes of a key. */
const MAX_ATTEMPTS = 6;

export async function readText(
  bucket: Bucket,
  key: string,
): Promise<{ text?: string; etag?: string }> {
  const object = await bucket.get(key);
  return object ? { text: new TextDecoder().decode(object.bytes), etag: object.etag } : {};
}

/**
 * Writes `text` under the key if what is there `isWrong`. The write is conditional, and after a conflict the test is
 * made again.
 */
export async function replaceWhile(
  bucket: Bucket,
  { key, text }: { key: string; text: string },
  isWrong: (stored: string | undefined) => boolean,
): Promise<void> {
  for (let attempt = 1; attempt <= MAX_ATTEMPTS; attempt++) {
    const { text: stored, etag } = await readText(bucket, key);
    if (!isWrong(stored) || (await bucket.swap(key, Buffer.from(text), etag))) {
      return;
    }
    await sleep(backoffMs(Math.min(attempt, 3)));
  }
  throw new Failure(
    `Could not write ${key} in bucket "${bucket.name}": the storage is busy or failing. Run again later.`,
  );
}

/**
 * Updates the copy to match a root that has been stored. `isFailed` identifies writes that were sent and did not land,
 * whose copy is replaced too. A storage failure is ignored: the next write tries again.
 */
export async function updateCopy(
  bucket: Bucket,
  root: Root | undefined,
  isFailed: (write: string) => boolean = () => false,
): Promise<void> {
  const isOfFailed = (copy: string | undefined): boolean => isFailed(writesIn(copy)[0] ?? "");
  const drop = (): Promise<void> => bucket.delete([ROOT_COPY_KEY]);
  try {
    if (root) {
      const text = JSON.stringify(root);
      const isWrong = (copy: string | undefined): boolean =>
        copy !== text && (isCopyBehind(copy, text) || isOfFailed(copy));
      // If the copy cannot be updated it is deleted: an old copy could reopen a site that has since become private,
      // whereas with none a repair leaves the site private.
      await replaceWhile(bucket, { key: ROOT_COPY_KEY, text }, isWrong).catch(drop);
    } else if (isOfFailed((await readText(bucket, ROOT_COPY_KEY)).text)) {
      await drop();
    }
  } catch (error) {
    if (!(error instanceof Failure)) {
      throw error;
    }
  }
}
