// JSON-RPC for the Model Context Protocol: both the versions with an `initialize` handshake, and those from 2026-07-28,
// which have none.

export const STATELESS_VERSIONS = ["2026-07-28"];
/** The newest first. */
export const HANDSHAKE_VERSIONS = ["2025-11-25", "2025-06-18", "2025-03-26"];
export const META = "io.modelcontextprotocol/";

export const Code = {
  parse: -32700,
  invalidRequest: -32600,
  unknownMethod: -32601,
  invalidParams: -32602,
  internal: -32603,
  headerMismatch: -32020,
  unsupportedVersion: -32022,
} as const;

export type JsonObject = Partial<Record<string, unknown>>;

export interface Call {
  method: string;
  params: JsonObject;
  isStateless: boolean;
}

export class RpcError extends Error {
  readonly code: number;
  readonly status: number;
  readonly data: unknown;

  constructor(
    code: number,
    message: string,
    { status = 400, data }: { status?: number; data?: unknown } = {},
  ) {
    super(message);
    this.code = code;
    this.status = status;
    this.data = data;
  }
}

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Null for a message whose id is missing or of a wrong type. */
export function idOf(message: unknown): string | number | null {
  const id = isObject(message) ? message.id : undefined;
  return typeof id === "string" || typeof id === "number" ? id : null;
}

/** Gives nothing for a notification or a response, which need no answer. */
export function callIn(message: unknown, headers: Headers): Call | undefined {
  const {
    jsonrpc,
    id,
    method,
    params = {},
    result,
    error,
  } = isObject(message) ? message : ({} as JsonObject);
  if (
    jsonrpc === "2.0" &&
    (method === undefined
      ? (result ?? error) !== undefined
      : id === undefined && typeof method === "string")
  ) {
    return undefined;
  }
  if (jsonrpc !== "2.0" || typeof method !== "string" || idOf(message) === null) {
    throw new RpcError(
      Code.invalidRequest,
      'A request needs "jsonrpc": "2.0", a method, and an id that is a string or a number.',
    );
  }
  if (!isObject(params)) {
    throw new RpcError(Code.invalidParams, "params must be an object.");
  }
  const meta = isObject(params._meta) ? params._meta : {};
  const version = meta[`${META}protocolVersion`];
  const named = headers.get("mcp-protocol-version");
  const isFormer =
    named === null ||
    HANDSHAKE_VERSIONS.includes(named) ||
    (method === "initialize" && !STATELESS_VERSIONS.includes(named));
  if (version === undefined && isFormer && method !== "server/discover") {
    return { method, params, isStateless: false };
  }
  if (version === undefined && named !== null && !isFormer && !STATELESS_VERSIONS.includes(named)) {
    throw unsupported(named);
  }
  if (typeof version !== "string" || !isObject(meta[`${META}clientCapabilities`])) {
    throw new RpcError(
      Code.invalidParams,
      `params._meta needs ${META}protocolVersion and ${META}clientCapabilities.`,
    );
  }
  requireHeader(headers, "MCP-Protocol-Version", version);
  if (!STATELESS_VERSIONS.includes(version)) {
    throw unsupported(version);
  }
  requireHeader(headers, "Mcp-Method", method);
  if (method === "tools/call" && typeof params.name === "string") {
    requireHeader(headers, "Mcp-Name", params.name);
  }
  return { method, params, isStateless: true };
}

function unsupported(requested: string): RpcError {
  const data = { supported: STATELESS_VERSIONS, requested };
  return new RpcError(
    Code.unsupportedVersion,
    `Unsupported protocol version. Use ${STATELESS_VERSIONS.join()}, or initialize with one of ${HANDSHAKE_VERSIONS.join(", ")}.`,
    { data },
  );
}

function requireHeader(headers: Headers, name: string, expected: string): void {
  if (decoded(headers.get(name) ?? "") !== expected) {
    throw new RpcError(
      Code.headerMismatch,
      `The ${name} header is missing, or does not match the body.`,
    );
  }
}

function decoded(value: string): string | undefined {
  const [, base64] = /^=\?base64\?(.*)\?=$/.exec(value) ?? [];
  try {
    return base64 === undefined
      ? value
      : new TextDecoder().decode(Uint8Array.from(atob(base64), (char) => char.charCodeAt(0)));
  } catch {
    return undefined;
  }
}
