import type { BlobRef, ByteRange } from "../../../src/shared/format/blob.ts";
import { acceptsGzip, isUnmodified, requestedRange } from "./conditions.ts";
import { allowedBody } from "./global-scope.ts";
import { type Bytes, inflating, slicing, withLength } from "./streams.ts";

/** A body as it is stored, which is fetched only if the request turns out to need it. */
export interface Content extends Pick<BlobRef, "encoding" | "size" | "length"> {
  open(range?: ByteRange): Bytes | Promise<Bytes>;
}

export interface Representation {
  status: number;
  headers: Headers;
  content: Content;
}

export function inMemory(bytes: Uint8Array, form?: Pick<BlobRef, "encoding" | "size">): Content {
  return {
    encoding: form?.encoding ?? "identity",
    size: form?.size ?? bytes.length,
    length: bytes.length,
    open: (range) => (range ? bytes.subarray(range.offset, range.offset + range.length) : bytes),
  };
}

/** Marks headers as those of the gzipped form. Its ETag is weak, so `If-Range` cannot mix the forms. */
function markGzipped(headers: Headers): void {
  headers.set("content-encoding", "gzip");
  const etag = headers.get("etag");
  if (etag?.startsWith('"')) {
    headers.set("etag", `W/${etag}`);
  }
}

/** Answers with a representation, honouring conditions, ranges, `HEAD` and the encodings accepted. */
export async function send(request: Request, representation: Representation): Promise<Response> {
  const { status, content } = representation;
  const headers = new Headers(representation.headers);
  const etag = headers.get("etag");
  const range =
    status === 200 && request.method === "GET"
      ? requestedRange(request, etag, content.size)
      : undefined;
  const sendsGzip = content.encoding === "gzip" && !range && acceptsGzip(request);
  if (sendsGzip) {
    markGzipped(headers);
  }
  if (status === 200 && isUnmodified(request, headers)) {
    headers.delete("content-encoding");
    return new Response(null, { status: 304, headers });
  }
  if (range === "unsatisfiable") {
    return new Response(null, {
      status: 416,
      headers: { "content-range": `bytes */${content.size}` },
    });
  }
  if (range) {
    headers.set(
      "content-range",
      `bytes ${range.offset}-${range.offset + range.length - 1}/${content.size}`,
    );
    const part =
      content.encoding === "gzip"
        ? slicing(inflating(await content.open()), range)
        : await content.open(range);
    return new Response(withLength(part, range.length), { status: 206, headers });
  }
  const length = sendsGzip ? content.length : content.size;
  if (request.method === "HEAD") {
    headers.set("content-length", String(length));
    return new Response(null, { status, headers, encodeBody: "manual" });
  }
  const stored = await content.open();
  const body = content.encoding === "gzip" && !sendsGzip ? inflating(stored) : stored;
  return new Response(allowedBody(withLength(body, length)), {
    status,
    headers,
    encodeBody: "manual",
  });
}
