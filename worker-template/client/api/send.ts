// Sends a request from the browser.
import type { Body, FormField } from "../../../src/shared/api/body.ts";
import type { HttpRequest } from "../../../src/shared/api/request.ts";

/** `FormData` cannot give a part a type without making it a file. */
function multipartOf(fields: FormField[], boundary: string): Blob {
  const quoted = (text: string): string => `"${text.replace(/["\r\n]/g, encodeURIComponent)}"`;
  const parts = fields.flatMap(({ name, value, type, file }) => [
    `--${boundary}\r\nContent-Disposition: form-data; name=${quoted(name)}`,
    file instanceof File ? `; filename=${quoted(file.name)}` : "",
    type === undefined ? "" : `\r\nContent-Type: ${type.replace(/[\r\n]/g, "")}`,
    "\r\n\r\n",
    file ?? value,
    "\r\n",
  ]);
  return new Blob([...parts, `--${boundary}--\r\n`]);
}

function contentOf(body: Body, headers: Headers): BodyInit | undefined {
  if ("text" in body) {
    return body.text;
  }
  if (body.kind === "file") {
    return body.file;
  }
  if (body.kind === "form") {
    return new URLSearchParams(body.fields.map(({ name, value }) => [name, value]));
  }
  const boundary = crypto.getRandomValues(new Uint32Array(4)).join("");
  headers.set("content-type", `${body.type}; boundary=${boundary}`);
  return multipartOf(body.fields, boundary);
}

/** Throws if a browser would send anything else than what is described. */
export function browserRequestOf({ method, url, headers: pairs, body }: HttpRequest): Request {
  const cannot = (what: string): Error =>
    new Error(`A browser cannot send ${what}. Use a sample for that.`);
  if (body && method === "GET") {
    throw cannot("a body with GET");
  }
  if (["CONNECT", "TRACE"].includes(method)) {
    throw cannot(method);
  }
  const [odd] = pairs.find(([, value]) => /[^\t -~]/.test(value)) ?? [];
  if (odd !== undefined) {
    throw new Error(`The header ${odd} can hold only ASCII. Remove the other characters.`);
  }
  const headers = new Headers(pairs);
  const content = body && contentOf(body, headers);
  // The request goes to a server that the spec names, so it must not carry the reader's cookies.
  const request = new Request(url, {
    method,
    headers,
    body: content,
    credentials: "omit",
    cache: "no-store",
  });
  const [dropped] = pairs.find(([name]) => !request.headers.has(name)) ?? [];
  if (dropped !== undefined) {
    throw cannot(`the header ${dropped}`);
  }
  return request;
}

export interface Answer {
  response: Response;
  content: Blob;
  milliseconds: number;
  /** It was cancelled, or broke off, before its end. */
  isPartial: boolean;
}

export async function send(request: Request, signal: AbortSignal): Promise<Answer> {
  const started = performance.now();
  const response = await fetch(request, { signal }).catch(() => {
    throw new Error(
      signal.aborted
        ? "Cancelled. The server may still have received the request."
        : "The server did not answer, or does not let this site call it (CORS).",
    );
  });
  const chunks: BlobPart[] = [];
  let isPartial = false;
  // A stream may never end, and what came before Cancel is worth showing.
  await response.body
    ?.pipeTo(new WritableStream({ write: (chunk) => void chunks.push(chunk) }))
    .catch(() => (isPartial = true));
  const milliseconds = Math.round(performance.now() - started);
  return { response, content: new Blob(chunks), milliseconds, isPartial };
}
