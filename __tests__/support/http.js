import { once } from "node:events";
import { Agent, createServer, request as httpRequest } from "node:http";
import { IS_SUITE } from "./paths.js";

/** It gives up an idle connection well before workerd does, at five seconds. */
const KEEP_ALIVE = IS_SUITE && new Agent({ keepAlive: true, timeout: 2000 });

/** The `User-Agent` of a person's browser. A request with none is a robot's. */
export const BROWSER =
  "Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Safari/537.36";
export const AS_PERSON = { headers: { "user-agent": BROWSER } };

/** `stream/consumers` goes through a Blob, which is several times as slow. */
async function buffer(stream) {
  const chunks = [];
  for await (const chunk of stream) {
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function send(port, path, init) {
  const { method = "GET", headers = {}, body, agent = false } = init;
  const outgoing = httpRequest({ host: "127.0.0.1", port, path, method, headers, agent }).end(body);
  try {
    return (await once(outgoing, "response"))[0];
  } catch (cause) {
    // The server had closed it, as workerd does when it restarts.
    if (outgoing.reusedSocket) {
      return send(port, path, { ...init, agent: false });
    }
    throw Object.assign(new Error(`${method} ${path}: ${cause.message}`), { code: cause.code });
  }
}

/** Unlike `fetch`, it sends the path and headers as given, and does not decode the body. */
export async function request(port, path, init = {}) {
  const response = await send(port, path, init);
  const bytes = await buffer(response);
  return {
    status: response.statusCode,
    headers: response.headers,
    bytes,
    text: bytes.toString(),
    get json() {
      return JSON.parse(bytes.toString());
    },
  };
}

/** The same over a connection that is kept. Not for a server that drops connections on purpose, which would be asked twice. */
export const requestWorkerd = (port, path, init) =>
  request(port, path, { ...init, agent: KEEP_ALIVE });

/** A server on loopback. `answer` gives `{ status, headers, body }`, or nothing to drop the connection. */
export async function listen(answer) {
  let isClosed = false;
  const server = createServer(async (incoming, outgoing) => {
    const body = await buffer(incoming).catch(() => undefined);
    const url = new URL(`http://${incoming.headers.host}${incoming.url}`);
    const { method, url: target, headers } = incoming;
    let reply;
    try {
      reply = body && (await answer({ method, target, url, headers, body }));
    } catch (error) {
      // A command that fails can leave a read in flight, whose upstream is closed along with this.
      if (!isClosed) {
        throw error;
      }
    }
    if (reply) {
      outgoing.writeHead(reply.status, reply.headers).end(reply.body);
    } else {
      outgoing.destroy();
    }
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  return {
    port,
    origin: `http://127.0.0.1:${port}`,
    close() {
      isClosed = true;
      server.closeAllConnections();
      server.close();
    },
  };
}

/** Over a connection that is kept, as `requestWorkerd` is. */
export async function forward(port, { method, target, headers, body }, path = target) {
  const reply = await requestWorkerd(port, path, { method, headers, body });
  return {
    status: reply.status,
    headers: { ...reply.headers, connection: "keep-alive" },
    body: reply.bytes,
  };
}
