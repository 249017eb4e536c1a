import { timeOn } from "./clock.js";
import { forward, listen } from "./http.js";
import { CLOCK } from "./program.js";
import { S3_PATH } from "./workerd.js";

export function s3Error(status, code, headers) {
  const body = `<?xml version="1.0"?><Error><Code>${code}</Code><Message>${code}</Message></Error>`;
  return { status, headers: { "content-type": "application/xml", ...headers }, body };
}

function brokenRule({ method, key, url }, { headers, body }) {
  const isWrite = method === "PUT";
  const deleted = url.searchParams.has("delete") ? body.toString().split("<Key>").length - 1 : 0;
  const rules = [
    [isWrite && headers["x-amz-checksum-crc32"], 501, "NotImplemented"],
    [isWrite && !headers["content-length"], 411, "MissingContentLength"],
    // An ETag that is weak, or not quoted, matches nothing.
    [isWrite && /^[^"*]/.test(headers["if-match"] ?? ""), 412, "PreconditionFailed"],
    [Buffer.byteLength(key) > 1024, 400, "InvalidObjectName"],
    [deleted > 1000, 400, "MalformedXML"],
  ];
  const [, status, code] = rules.find(([isBroken]) => isBroken) ?? [];
  return status && s3Error(status, code);
}

/**
 * Stands before workerd's R2: it records requests, and adds the rules of the real one that workerd
 * lacks. `intercept(call, pass)` may answer in its place, or give nothing to drop the connection.
 */
export async function startR2Front(
  upstreamPort,
  { oneWriteASecond = false, refuse = () => undefined } = {},
) {
  const writtenAt = new Map();
  const front = { calls: [], lockedPrefixes: [], intercept: (_, pass) => pass() };

  const server = await listen((incoming) => {
    const [bucket, ...key] = decodeURIComponent(incoming.url.pathname)
      .slice(S3_PATH.length + 1)
      .split("/");
    const call = {
      method: incoming.method,
      bucket,
      key: key.join("/"),
      bytes: incoming.body.length,
      range: incoming.headers.range,
      url: incoming.url,
      body: incoming.body,
    };
    front.calls.push(call);
    return front.intercept(call, async () => {
      const isWrite = call.method === "PUT";
      const isTooSoon =
        isWrite && oneWriteASecond && timeOn(CLOCK) - writtenAt.get(call.key) < 1000;
      const isLocked = front.lockedPrefixes.some((prefix) => call.key.startsWith(prefix));
      const reply =
        refuse(call) ??
        brokenRule(call, incoming) ??
        (isWrite && isLocked && writtenAt.has(call.key)
          ? s3Error(409, "ObjectLockedByBucketPolicy")
          : undefined) ??
        (isTooSoon ? s3Error(429, "TooManyRequests") : await forward(upstreamPort, incoming));
      if (isWrite && reply.status === 200) {
        writtenAt.set(call.key, timeOn(CLOCK));
      }
      call.status = reply.status;
      return reply;
    });
  });

  return Object.assign(front, {
    endpoint: server.origin + S3_PATH,
    close: server.close,
    /** Every request that could change the bucket, since `calls` was last emptied. */
    writes: () => front.calls.filter(({ method }) => method !== "GET" && method !== "HEAD"),
    reset() {
      front.calls = [];
      front.intercept = (_, pass) => pass();
    },
  });
}
