import { randomBytes } from "node:crypto";
import { memoized } from "../base/memoized.ts";
import { FIRST_DEPLOY_KEY } from "../shared/format/blob.ts";
import type { Bucket } from "../store/bucket.ts";

/** Each run has a key of its own, since R2 takes one write a second to a key, and many versions may start at once. */
export const OWN_MARK = `${FIRST_DEPLOY_KEY}-${randomBytes(6).toString("hex")}`;

/**
 * For a bucket with no root: writes a first-deploy marker before any pack. Packs with neither a root nor a marker mean
 * that the root was lost, which would stop another first deploy, or a retry of this one.
 */
export function afterMarking(
  bucket: Bucket,
  packs: Pick<Bucket, "put">,
  { mayBeRefused }: { mayBeRefused: boolean },
): Pick<Bucket, "put"> {
  const mark = memoized(() => bucket.put(OWN_MARK, new Uint8Array()));
  if (!mayBeRefused) {
    // It is written while the pages are read. If it fails, the upload of the first pack throws the error.
    mark().catch(() => undefined);
  }
  return { put: (key, body) => mark().then(() => packs.put(key, body)) };
}
