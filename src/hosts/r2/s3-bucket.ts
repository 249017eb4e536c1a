import type { Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import {
  GetObjectCommand,
  ListObjectsV2Command,
  PutObjectCommand,
  type S3Client,
} from "@aws-sdk/client-s3";
import { batches } from "../../base/batches.ts";
import { Failure } from "../../base/errors.ts";
import { isTransient, retryAfterMs, withRetries } from "../../base/retry.ts";
import type { ByteRange } from "../../shared/format/blob.ts";
import type { Bucket, ListedObject, StoredObject, StreamedBody } from "../../store/bucket.ts";
import type { S3Access } from "./endpoint.ts";
import { type AdviceOnRefusal, explainS3Error, inspectS3Error, isLocked } from "./failures.ts";
import { s3Client } from "./s3-client.ts";
import { createCommand, deleteCommand, putStream } from "./s3-commands.ts";
import { fromSdkError, S3Error } from "./s3-error.ts";

const KEYS_PER_DELETE = 1000;
const MAX_SWAP_WAIT_MS = 60_000;
const TRIAL_KEY = "jekyll-edge/doctor";
const CONFLICT_STATUSES = [409, 412];

export class S3Bucket implements Bucket {
  readonly name: string;
  private readonly client: S3Client;
  private readonly adviceOnRefusal?: AdviceOnRefusal;

  constructor(name: string, access: S3Access, adviceOnRefusal?: AdviceOnRefusal) {
    this.name = name;
    this.client = s3Client(access);
    this.adviceOnRefusal = adviceOnRefusal;
  }

  get(key: string, range?: ByteRange): Promise<StoredObject | undefined> {
    const Range = range && `bytes=${range.offset}-${range.offset + range.length - 1}`;
    const isAbsent = ({ code, status }: S3Error): boolean => code === "NoSuchKey" || status === 416;
    const read = async (): Promise<StoredObject> => {
      const { Body, ETag = "" } = await this.client.send(
        new GetObjectCommand({ Bucket: this.name, Key: key, Range }),
      );
      const bytes = Buffer.concat((await (Body as Readable).toArray()) as Buffer[]);
      // A reply that was compressed on the way has a weak ETag, which `If-Match` never accepts.
      return { bytes, etag: ETag.replace(/^W\//, "") };
    };
    return this.request("read from", read, isAbsent);
  }

  async put(key: string, body: Uint8Array | StreamedBody): Promise<string | undefined> {
    const object = { Bucket: this.name, Key: key, ContentType: "application/octet-stream" };
    const reply = await this.request("write to", () =>
      body instanceof Uint8Array
        ? this.client.send(new PutObjectCommand({ ...object, Body: body }))
        : putStream(this.client, object, body),
    );
    return reply?.ETag;
  }

  async swap(key: string, body: Uint8Array, etag: string | undefined): Promise<boolean> {
    const command = new PutObjectCommand({
      Bucket: this.name,
      Key: key,
      Body: body,
      ContentType: "application/json",
      CacheControl: "no-transform",
      ...(etag === undefined ? { IfNoneMatch: "*" } : { IfMatch: etag }),
    });
    try {
      await this.client.send(command);
      return true;
    } catch (thrown) {
      const error = fromSdkError(thrown);
      const failed = inspectS3Error(error);
      // R2 gives 409 for a lock, where S3 gives it for a lost race.
      const isRace = CONFLICT_STATUSES.includes(failed?.status ?? 0) && !isLocked(error);
      const isGone = error instanceof S3Error && error.code === "NoSuchKey";
      if (!failed || !(isTransient(failed) || isRace || isGone)) {
        throw await explainS3Error(error, "write to", this.name, this.adviceOnRefusal);
      }
      await sleep(Math.min(retryAfterMs(failed.retryAfter), MAX_SWAP_WAIT_MS));
      return false;
    }
  }

  async tryWriting(): Promise<void> {
    // No object has this ETag, so the write always fails, and the error shows whether writing is permitted.
    const trial = { Bucket: this.name, Key: TRIAL_KEY, Body: "", IfMatch: `"${"0".repeat(32)}"` };
    const isRefused = ({ code, status }: S3Error): boolean =>
      status === 412 || code === "NoSuchKey";
    if (
      await this.request("write to", () => this.client.send(new PutObjectCommand(trial)), isRefused)
    ) {
      await this.delete([TRIAL_KEY]);
      throw new Failure(
        `The storage of bucket "${this.name}" ignores If-Match, so two deploys at once could undo each other. Use R2, or storage that has conditional writes.`,
      );
    }
  }

  async list(prefix: string, limit = Infinity): Promise<ListedObject[]> {
    const objects: ListedObject[] = [];
    let token: string | undefined;
    do {
      const query = { Bucket: this.name, Prefix: prefix, ContinuationToken: token };
      const page = await this.request("list", () =>
        this.client.send(new ListObjectsV2Command(query)),
      );
      for (const { Key = "", Size = 0, ETag = "", LastModified } of page?.Contents ?? []) {
        objects.push({
          key: Key,
          size: Size,
          etag: ETag,
          uploadedAt: LastModified?.getTime() ?? Date.now(),
        });
      }
      token = page?.IsTruncated ? page.NextContinuationToken : undefined;
    } while (token && objects.length < limit);
    return objects;
  }

  async delete(keys: readonly string[]): Promise<void> {
    for (const batch of batches(keys, KEYS_PER_DELETE)) {
      const reply = await this.request("delete from", () =>
        this.client.send(deleteCommand(this.name, batch)),
      );
      const [refused] = reply?.Errors ?? [];
      if (refused !== undefined) {
        throw new Failure(
          `Could not delete ${refused.Key ?? "a pack"} (${refused.Message ?? "no reason given"}). ` +
            `Check the lock rules of bucket "${this.name}", then run gc again.`,
        );
      }
    }
  }

  async create(): Promise<void> {
    await this.request(
      "create",
      () => this.client.send(createCommand(this.name)),
      ({ status }) => status === 409,
    );
  }

  /** Sends a request, with retries. Returns undefined for an error that `isExpected`. */
  private async request<Reply>(
    doing: string,
    send: () => Promise<Reply>,
    isExpected?: (error: S3Error) => boolean,
  ): Promise<Reply | undefined> {
    const attempt = (): Promise<Reply> =>
      send().catch((thrown: unknown) => {
        throw fromSdkError(thrown);
      });
    try {
      return await withRetries(attempt, { inspect: inspectS3Error });
    } catch (error) {
      if (error instanceof S3Error && isExpected?.(error)) {
        return undefined;
      }
      throw await explainS3Error(error, doing, this.name, this.adviceOnRefusal);
    }
  }
}
