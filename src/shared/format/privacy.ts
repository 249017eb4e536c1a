import * as v from "valibot";
import { sessionSchema } from "./readers.ts";

/**
 * A lock holds the hashes of the keys that open it. Keys are long and random, so a plain SHA-256 gives nothing away.
 * `salt` goes into deriving the key.
 */
const lockSchema = v.object({ salt: v.string(), hashes: v.array(v.string()) });

/** Who may read the site. It is in the root, so that no rollback undoes it. */
export const privacySchema = v.object({
  mode: v.picklist(["previews", "all"]),
  /** Each preview's lock, by its name. Nobody can open a preview that has none. */
  previews: v.record(v.string(), lockSchema),
  /**
   * Whether the repository was public at the last workflow's deploy, so that anyone may have read its previews' links.
   */
  isRepositoryPublic: v.optional(v.boolean()),
  /** Only under `all`: production's lock, whose key lets a deploy warm and check the site. */
  lock: v.optional(lockSchema),
  /** How readers sign in. It counts only under `all`. */
  session: v.optional(sessionSchema),
});

export type Lock = v.InferOutput<typeof lockSchema>;
export type Privacy = v.InferOutput<typeof privacySchema>;

/** The query parameter that carries the key in a private preview's link. */
export const KEY_PARAMETER = "edge-key";
