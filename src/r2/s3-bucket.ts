import { setTimeout as sleep } from "node:timers/promises";
import {
  CreateBucketCommand,
  DeleteObjectsCommand,
  GetObjectCommand,
  ListObjectsV2Command,
  PutObjectCommand,
  S3Client,
} from "@aws-sdk/client-s3";
import { batches } from "../base/batches.ts";
import { Failure, propertyOf } from "../base/errors.ts";
import { isTransient, retryAfterMs, withRetries } from "../base/retry.ts";
import type { ByteRange } from "../format/blob.ts";
import type { Bucket, ListedObject, StoredObject, StreamedBody } from "./bucket.ts";
import type { S3Access } from "./endpoint.ts";
import { explainS3Error, inspectS3Error } from "./failures.ts";

const KEYS_PER_DELETE = 1000;
const CONNECT_TIMEOUT_MS = 10_000;
const SILENCE_TIMEOUT_MS = 30_000;
const MAX_SWAP_WAIT_MS = 60_000;
const TRIAL_KEY = "jekyll-edge/doctor";
const CONFLICT_STATUSES = [409, 412];

export class S3Bucket implements Bucket {
  readonly name: string;
  private readonly client: S3Client;

  constructor(name: string, { endpoint, accessKeyId, secretAccessKey }: S3Access) {
    this.name = name;
    // The bundle pins the SDK, so its notice about future Node versions is not the user's to act on.
    process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= "true";
    this.client = new S3Client({
      // Cloudflare's dashboard shows the endpoint with the bucket's name at its end.
      endpoint: endpoint.replace(/(\.r2\.cloudflarestorage\.com)\/.*$/, "$1"),
      region: "auto",
      forcePathStyle: true,
      credentials: { accessKeyId, secretAccessKey },
      maxAttempts: 1,
      // Set here so that AWS settings in the user's environment cannot redirect or break R2 requests.
      defaultsMode: "standard",
      useFipsEndpoint: false,
      useDualstackEndpoint: false,
      requestChecksumCalculation: "WHEN_REQUIRED",
      responseChecksumValidation: "WHEN_REQUIRED",
      expectContinueHeader: false,
      requestHandler: { connectionTimeout: CONNECT_TIMEOUT_MS, socketTimeout: SILENCE_TIMEOUT_MS },
      logger: { debug() {}, info() {}, warn() {}, error() {} },
    });
  }

  private async request<T>(doing: string, send: () => Promise<T>): Promise<T> {
    try {
      return await withRetries(send, { inspect: inspectS3Error });
    } catch (error) {
      throw explainS3Error(error, doing, this.name);
    }
  }

  get(key: string, range?: ByteRange): Promise<StoredObject | undefined> {
    const Range = range && `bytes=${range.offset}-${range.offset + range.length - 1}`;
    return this.request("read from", async () => {
      try {
        const reply = await this.client.send(
          new GetObjectCommand({ Bucket: this.name, Key: key, Range }),
        );
        const bytes = (await reply.Body?.transformToByteArray()) ?? new Uint8Array();
        // A reply that was compressed on the way has a weak ETag, which `If-Match` never accepts.
        return { bytes, etag: (reply.ETag ?? "").replace(/^W\//, "") };
      } catch (error) {
        if (propertyOf(error, "name") === "NoSuchKey" || inspectS3Error(error)?.status === 416) {
          return undefined;
        }
        throw error;
      }
    });
  }

  async put(key: string, body: Uint8Array | StreamedBody): Promise<void> {
    await this.request("write to", async () => {
      const object = { Bucket: this.name, Key: key, ContentLength: body.length };
      if (body instanceof Uint8Array) {
        return this.client.send(new PutObjectCommand({ ...object, Body: body }));
      }
      // The SDK pipes the stream and does not hear its errors, so the request would hang.
      const stream = body.open();
      const abort = new AbortController();
      stream.once("error", (error) => {
        abort.abort(error);
      });
      try {
        const command = new PutObjectCommand({ ...object, Body: stream });
        return await this.client.send(command, { abortSignal: abort.signal });
      } catch (error) {
        throw abort.signal.aborted ? abort.signal.reason : error;
      } finally {
        stream.destroy();
      }
    });
  }

  async swap(key: string, body: Uint8Array, etag: string | undefined): Promise<boolean> {
    const condition = etag === undefined ? { IfNoneMatch: "*" } : { IfMatch: etag };
    const object = { Bucket: this.name, Key: key, Body: body, ContentType: "application/json" };
    try {
      await this.client.send(
        new PutObjectCommand({ ...object, ...condition, CacheControl: "no-transform" }),
      );
      return true;
    } catch (error) {
      const failed = inspectS3Error(error);
      if (!failed || !(isTransient(failed) || CONFLICT_STATUSES.includes(failed.status ?? 0))) {
        throw explainS3Error(error, "write to", this.name);
      }
      await sleep(Math.min(retryAfterMs(failed.retryAfter), MAX_SWAP_WAIT_MS));
      return false;
    }
  }

  async tryWriting(): Promise<void> {
    // No object has this ETag, so the write is refused: for that, or for want of permission.
    const object = { Bucket: this.name, Key: TRIAL_KEY, Body: "", IfMatch: `"${"0".repeat(32)}"` };
    const isWritten = await this.request("write to", async () => {
      try {
        await this.client.send(new PutObjectCommand(object));
        return true;
      } catch (error) {
        if (inspectS3Error(error)?.status === 412 || propertyOf(error, "name") === "NoSuchKey") {
          return false;
        }
        throw error;
      }
    });
    if (isWritten) {
      await this.delete([TRIAL_KEY]);
      throw new Failure(
        `The storage of bucket "${this.name}" ignores If-Match, so two deploys at once could undo each other. Use R2, or storage that has conditional writes.`,
      );
    }
  }

  async list(prefix: string): Promise<ListedObject[]> {
    const objects: ListedObject[] = [];
    let token: string | undefined;
    do {
      const input = { Bucket: this.name, Prefix: prefix, ContinuationToken: token };
      const page = await this.request("list", () =>
        this.client.send(new ListObjectsV2Command(input)),
      );
      for (const { Key = "", Size = 0, LastModified = new Date() } of page.Contents ?? []) {
        objects.push({ key: Key, size: Size, uploadedAt: LastModified.getTime() });
      }
      token = page.IsTruncated ? page.NextContinuationToken : undefined;
    } while (token);
    return objects;
  }

  async delete(keys: readonly string[]): Promise<void> {
    for (const batch of batches(keys, KEYS_PER_DELETE)) {
      const input = {
        Bucket: this.name,
        Delete: { Objects: batch.map((Key) => ({ Key })), Quiet: true },
      };
      const reply = await this.request("delete from", () =>
        this.client.send(new DeleteObjectsCommand(input)),
      );
      const [refused] = reply.Errors ?? [];
      if (refused) {
        throw new Failure(
          `Could not delete ${refused.Key ?? "a pack"} (${refused.Message ?? "no reason given"}). ` +
            `Check the lock rules of bucket "${this.name}", then run gc again.`,
        );
      }
    }
  }

  async create(): Promise<void> {
    await this.request("create", async () => {
      try {
        await this.client.send(new CreateBucketCommand({ Bucket: this.name }));
      } catch (error) {
        if (inspectS3Error(error)?.status !== 409) {
          throw error;
        }
      }
    });
  }
}
