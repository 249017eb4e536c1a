import { once } from "node:events";
import { createServer, request as httpRequest } from "node:http";
import { buffer } from "node:stream/consumers";

/** Unlike `fetch`, it sends the path and headers as given, and does not decode the body. */
export async function request(port, path, { method = "GET", headers = {}, body } = {}) {
  const outgoing = httpRequest({
    host: "127.0.0.1",
    port,
    path,
    method,
    headers,
    agent: false,
  }).end(body);
  const [response] = await once(outgoing, "response").catch((cause) => {
    throw Object.assign(new Error(`${method} ${path}: ${cause.message}`), { code: cause.code });
  });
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

export async function forward(port, { method, target, headers, body }, path = target) {
  const reply = await request(port, path, { method, headers, body });
  return {
    status: reply.status,
    headers: { ...reply.headers, connection: "keep-alive" },
    body: reply.bytes,
  };
}
