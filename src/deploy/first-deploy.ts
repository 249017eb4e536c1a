import { randomBytes } from "node:crypto";
import { FIRST_DEPLOY_KEY } from "../shared/format/blob.ts";
import type { Bucket } from "../store/bucket.ts";

/** Each run has a key of its own, since R2 takes one write a second to a key, and many versions may start at once. */
export const OWN_MARK = `${FIRST_DEPLOY_KEY}-${randomBytes(6).toString("hex")}`;

/**
 * For a bucket with no root: writes a first-deploy marker before any pack. Packs with neither a root nor a marker mean
 * that the root was lost, which would stop another first deploy, or a retry of this one.
 */
export function afterMarking(bucket: Bucket, packs: Pick<Bucket, "put">): Pick<Bucket, "put"> {
  const marking = bucket.put(OWN_MARK, new Uint8Array());
  // If the marker fails, the upload of the first pack throws the error.
  marking.catch(() => undefined);
  return { put: (key, body) => marking.then(() => packs.put(key, body)) };
}
