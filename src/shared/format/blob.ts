import * as v from "valibot";

/** Every key lies under this prefix. Nothing else in the bucket is read or deleted. */
export const PREFIX = "jekyll-edge/";
export const ROOT_KEY = `${PREFIX}root.json`;
/** The same bytes as the root. It is read only to restore that. */
export const ROOT_COPY_KEY = `${PREFIX}root-copy.json`;
/** Exists while a first deploy uploads, which is the one time that a bucket rightly has packs and no root. */
export const FIRST_DEPLOY_KEY = `${PREFIX}first-deploy`;
export const DAMAGE_KEY = `${PREFIX}damage.json`;
export const OVERLAY_KEY = `${PREFIX}overlay.json`;
export const SIGN_OUTS_KEY = `${PREFIX}sign-outs.json`;
/** In a replica: the name of the bucket that it copies. */
export const REPLICA_KEY = `${PREFIX}replica-of`;
export const PACKS_PREFIX = `${PREFIX}packs/`;

/** The Worker checks a file of up to this length against its hash. A longer one would take much of a request's CPU. */
export const MAX_CHECKED_BYTES = 256 * 1024;
const ETAG_LENGTH = 12;

export const countSchema = v.pipe(v.number(), v.safeInteger(), v.minValue(0));

export const blobSchema = v.object({
  /** SHA-256 of the content before it was encoded, in hex. */
  hash: v.pipe(v.string(), v.regex(/^[0-9a-f]{64}$/)),
  pack: v.string(),
  offset: countSchema,
  /** Bytes in the pack. */
  length: countSchema,
  /** Bytes once decoded. */
  size: countSchema,
  encoding: v.picklist(["identity", "gzip"]),
  /** The start of the SHA-256 of the bytes in the pack, so that a large gzipped blob is checked without inflating it. */
  check: v.optional(v.string()),
  /**
   * Only on a release's own blob: the `shortEtag` of its pack. The release cannot record that itself, since it lies in
   * that pack.
   */
  etag: v.optional(v.string()),
});

/** Where some content lies. Refs are immutable, and so is what they point to. */
export type BlobRef = v.InferOutput<typeof blobSchema>;

export interface ByteRange {
  offset: number;
  length: number;
}

/** Enough of an ETag to tell that an object has changed. R2's is the MD5 of what one PUT stored, so a copy has the same. */
export function shortEtag(etag: string): string {
  return etag.replace(/^(?:W\/)?"|"$/g, "").slice(0, ETAG_LENGTH);
}

export function packKey(pack: string): string {
  return PACKS_PREFIX + pack;
}
