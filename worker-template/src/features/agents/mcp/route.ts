import type { Agents } from "../../../../../src/shared/format/agents.ts";
import { readKept } from "../../../http/body.ts";
import { json, jsonError } from "../../../http/responses.ts";
import type { SiteRequest } from "../../../storage/site-request.ts";
import {
  type Call,
  callIn,
  Code,
  HANDSHAKE_VERSIONS,
  idOf,
  META,
  RpcError,
  STATELESS_VERSIONS,
} from "./protocol.ts";
import { callTool, TOOL_LIST } from "./tools.ts";

const MAX_BODY_BYTES = 64 * 1024;
/** Only the protocol of 2025-03-26 has batches. */
const MAX_BATCH = 4;
const CAPABILITIES = { tools: {} };
/** The tools are the same in every release, but the instructions name the versions. */
const LIFETIME_MS = 300_000;
const LOOPBACK = /^(?:127\.0\.0\.1|\[::1\]|(?:.+\.)?localhost)$/;

interface Reply {
  status: number;
  body?: object;
}

/** A stateless, read-only MCP server, in plain JSON over POST. */
export async function mcp(site: SiteRequest): Promise<Response> {
  const { visit, live } = site;
  const { request, url } = visit;
  const { agents } = await live.release();
  if (!agents) {
    return jsonError(404, "This site has no MCP server. Deploy with agents on to have one.");
  }
  // Guards against DNS rebinding, which can reach this machine only over plain HTTP.
  const origin = request.headers.get("origin");
  if (
    origin !== null &&
    !(origin === url.origin && (url.protocol === "https:" || LOOPBACK.test(url.hostname)))
  ) {
    return respond(
      failure(
        null,
        new RpcError(Code.invalidRequest, "Pages of other origins may not call this server.", {
          status: 403,
        }),
      ),
    );
  }
  if (request.method !== "POST") {
    const error = new RpcError(
      Code.invalidRequest,
      "This is an MCP server. Give its URL to an MCP client, which will POST to it.",
    );
    return json(405, failure(null, error).body, { allow: "POST" });
  }
  const bytes = await readKept(request, MAX_BODY_BYTES);
  if (!bytes) {
    return respond(
      failure(
        null,
        new RpcError(Code.invalidRequest, `The body may have up to ${MAX_BODY_BYTES} bytes.`, {
          status: 413,
        }),
      ),
    );
  }
  let message: unknown;
  try {
    message = JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    return respond(failure(null, new RpcError(Code.parse, "The body must be JSON.")));
  }
  const isBatch =
    Array.isArray(message) &&
    message.length > 0 &&
    message.length <= MAX_BATCH &&
    (request.headers.get("mcp-protocol-version") ?? "2025-03-26") === "2025-03-26";
  if (!isBatch) {
    return respond(await reply(site, agents, message));
  }
  const replies = await Promise.all((message as unknown[]).map((one) => reply(site, agents, one)));
  const body = replies.flatMap((one) => one.body ?? []);
  return respond(body.length > 0 ? { status: 200, body } : { status: 202 });
}

function respond({ status, body }: Reply): Response {
  return body
    ? json(status, body)
    : new Response(null, { status, headers: { "cache-control": "no-store" } });
}

function failure(id: string | number | null, { status, code, message, data }: RpcError): Reply {
  return { status, body: { jsonrpc: "2.0", id, error: { code, message, data } } };
}

async function reply(site: SiteRequest, agents: Agents, message: unknown): Promise<Reply> {
  const id = idOf(message);
  try {
    const call = callIn(message, site.visit.request.headers);
    if (!call) {
      return { status: 202 };
    }
    const serverInfo = { name: site.view.name, title: agents.name, version: site.live.ref.id };
    const result = await resultOf(site, call, serverInfo);
    const extras = call.isStateless && {
      resultType: "complete",
      _meta: { [`${META}serverInfo`]: serverInfo },
    };
    return { status: 200, body: { jsonrpc: "2.0", id, result: { ...result, ...extras } } };
  } catch (error) {
    if (error instanceof RpcError) {
      return failure(id, error);
    }
    console.error(error);
    return failure(
      id,
      new RpcError(Code.internal, "The site's storage is not answering. Try again in a moment.", {
        status: 200,
      }),
    );
  }
}

async function resultOf(
  site: SiteRequest,
  { method, params, isStateless }: Call,
  serverInfo: { title: string },
): Promise<object> {
  const lasting = isStateless && {
    ttlMs: LIFETIME_MS,
    cacheScope: site.visit.cacheability.hasReader ? "private" : "public",
  };
  const about = async (): Promise<object> => ({
    capabilities: CAPABILITIES,
    serverInfo,
    instructions: await instructionsFor(site, serverInfo.title),
  });
  if (method === "tools/list") {
    if (params.cursor !== undefined) {
      throw new RpcError(Code.invalidParams, "The list of tools has one page, and so no cursor.", {
        status: 200,
      });
    }
    return { tools: TOOL_LIST, ...lasting };
  }
  if (method === "tools/call") {
    return callTool(site, params);
  }
  if (isStateless && method === "server/discover") {
    return { supportedVersions: STATELESS_VERSIONS, ...(await about()), ...lasting };
  }
  if (!isStateless && method === "initialize") {
    if (typeof params.protocolVersion !== "string") {
      throw new RpcError(Code.invalidParams, "initialize needs a protocolVersion.", {
        status: 200,
      });
    }
    const protocolVersion =
      HANDSHAKE_VERSIONS.find((known) => known === params.protocolVersion) ?? HANDSHAKE_VERSIONS[0];
    return { protocolVersion, ...(await about()) };
  }
  if (!isStateless && method === "ping") {
    return {};
  }
  // To a client with a handshake, a 404 would say that its session had ended.
  throw new RpcError(Code.unknownMethod, "There is no such method. This server has only tools.", {
    status: isStateless ? 404 : 200,
  });
}

async function instructionsFor({ view, live }: SiteRequest, name: string): Promise<string> {
  const versions = view.versions.filter(({ hidden }) => !hidden).map(({ version }) => version);
  const languages = new Set((await live.release()).agents?.runs.flatMap((run) => run[3]));
  return [
    `The pages of ${JSON.stringify(name)}. Find them with search or list_pages, and then use read_page.`,
    versions.length > 0 &&
      `Its versions are ${versions.join(", ")}. Unless a tool is given another, it uses ${live.version ?? "the pages that have no version"}.`,
    languages.size > 1 && `Its languages are ${[...languages].join(", ")}.`,
  ]
    .filter(Boolean)
    .join(" ");
}
