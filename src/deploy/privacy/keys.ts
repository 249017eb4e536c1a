import { createHmac, randomBytes } from "node:crypto";
import { sha256 } from "../../base/digest.ts";
import type { Lock } from "../../shared/format/privacy.ts";
import type { Root } from "../../shared/format/root.ts";
import { ownValue } from "../../shared/mappings.ts";

// A key is made from the storage's secret, so each run can make it again and nothing needs to keep it.

/** How many keys a preview accepts, so that its earlier links go on working after the API token has changed. */
const MAX_PREVIEW_KEYS = 4;

/** `preview` is absent for the key with which a deploy reads production. */
function keyFrom(secret: string, { salt }: Lock, preview: string | undefined): string {
  return createHmac("sha256", secret)
    .update(JSON.stringify(["jekyll-edge key", salt, preview]))
    .digest("base64url");
}

/** The lock with this run's key added, or a new lock. */
export function lockFor(
  secret: string,
  before: Lock | undefined,
  preview: string | undefined,
): Lock {
  const lock = before ?? { salt: randomBytes(12).toString("base64url"), hashes: [] };
  const hash = sha256(keyFrom(secret, lock, preview));
  const kept = preview === undefined ? [] : lock.hashes.slice(1 - MAX_PREVIEW_KEYS);
  return lock.hashes.includes(hash) ? lock : { ...lock, hashes: [...kept, hash] };
}

/** Gives nothing where the target is public, or was locked by a run with another token. */
export function keyFor(
  secret: string,
  root: Root | undefined,
  preview: string | undefined,
): string | undefined {
  const { privacy } = root ?? {};
  const lock =
    preview === undefined ? privacy?.lock : privacy && ownValue(privacy.previews, preview);
  const key = lock && keyFrom(secret, lock, preview);
  return key !== undefined && lock?.hashes.includes(sha256(key)) ? key : undefined;
}
