import type { Readable } from "node:stream";
import { Failure } from "../base/errors.ts";
import type { ByteRange } from "../shared/format/blob.ts";

export interface StoredObject {
  bytes: Uint8Array;
  etag: string;
}

export interface ListedObject {
  key: string;
  size: number;
  etag: string;
  uploadedAt: number;
}

/** `open` is called for each attempt at an upload, since a stream can be read only once. */
export interface StreamedBody {
  length: number;
  open(): Readable;
}

/** The storage operations that a deploy needs. Except for `swap`, each retries transient failures. */
export interface Bucket {
  readonly name: string;
  /** Gives nothing if the object is absent. */
  get(key: string, range?: ByteRange): Promise<StoredObject | undefined>;
  /** Gives the object's ETag, if the storage says it. */
  put(key: string, body: Uint8Array | StreamedBody): Promise<string | undefined>;
  /**
   * Writes if the object still has this ETag or, without one, is absent. It is tried once: `false`
   * means that the write was refused or its reply lost, and only reading the object tells which.
   */
  swap(key: string, body: Uint8Array, etag: string | undefined): Promise<boolean>;
  /** Checks for permission to write, without writing anything. */
  tryWriting(): Promise<void>;
  /** Stops paging once it has `limit` objects. */
  list(prefix: string, limit?: number): Promise<ListedObject[]>;
  delete(keys: readonly string[]): Promise<void>;
  create(): Promise<void>;
}

export class MissingBucket extends Failure {}
