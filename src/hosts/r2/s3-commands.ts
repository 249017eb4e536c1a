// The requests that the SDK does not make as R2 needs them.
import { createHash } from "node:crypto";
import {
  CreateBucketCommand,
  DeleteObjectsCommand,
  PutObjectCommand,
  type PutObjectCommandInput,
  type PutObjectCommandOutput,
  type S3Client,
} from "@aws-sdk/client-s3";
import type { StreamedBody } from "../../store/bucket.ts";

/** The SDK pipes a stream and does not hear its errors, so the request would hang. */
export async function putStream(
  client: S3Client,
  object: PutObjectCommandInput,
  body: StreamedBody,
): Promise<PutObjectCommandOutput> {
  const stream = body.open();
  const abort = new AbortController();
  const command = new PutObjectCommand({ ...object, Body: stream, ContentLength: body.length });
  try {
    return await new Promise((resolve, reject) => {
      stream.on("error", reject);
      client.send(command, { abortSignal: abort.signal }).then(resolve, reject);
    });
  } finally {
    // A refusal can come before the body has been sent.
    if (!stream.readableEnded) {
      abort.abort();
    }
    stream.destroy();
  }
}

/** A batch delete must have a checksum. The SDK sends CRC32, but only MD5 is accepted by every S3 service. */
export function deleteCommand(bucket: string, keys: readonly string[]): DeleteObjectsCommand {
  const command = new DeleteObjectsCommand({
    Bucket: bucket,
    Delete: { Quiet: true, Objects: keys.map((Key) => ({ Key })) },
  });
  command.middlewareStack.add(
    (next) => (args) => {
      const { headers, body } = args.request as { headers: Record<string, string>; body: string };
      delete headers["x-amz-sdk-checksum-algorithm"];
      delete headers["x-amz-checksum-crc32"];
      headers["content-md5"] = createHash("md5").update(body).digest("base64");
      return next(args);
    },
    { step: "build", priority: "low" },
  );
  return command;
}

/** The SDK would ask for the location "auto", which only R2 knows. */
export function createCommand(bucket: string): CreateBucketCommand {
  const command = new CreateBucketCommand({ Bucket: bucket });
  command.middlewareStack.add((next) => (args) => next({ ...args, input: { Bucket: bucket } }), {
    step: "serialize",
    priority: "high",
  });
  return command;
}
