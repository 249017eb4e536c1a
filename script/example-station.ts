// The weather station and the sign-in page that the example pretends to have, on this machine.
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { SignJWT } from "jose";

/** As the example's fragments name it. */
const PRETEND_ORIGIN = "https://station.example";
const MEMBER = { sub: "1", name: "gardener", plan: "premium", interests: ["release"] };
const LOWS = { Tonight: 3, Tomorrow: -1, "The day after": 4 };

export interface Station {
  /** Signs the browser in, and goes on to the site on that port. */
  signInUrl(port: string): string;
  sessionSecret: string;
  /** Copies the fragments to a folder, with this station as their source. */
  adopt(from: string, to: string): void;
}

export async function startStation(): Promise<Station> {
  const sessionSecret = randomBytes(32).toString("hex");
  const token = await new SignJWT(MEMBER)
    .setProtectedHeader({ alg: "HS256" })
    .sign(Buffer.from(sessionSecret));
  const server = createServer((request, response) => {
    const [path, port] = (request.url ?? "").split("?");
    const answers = new Map([
      [
        "/forecast.json",
        JSON.stringify({ days: Object.entries(LOWS).map(([name, low]) => ({ name, low })) }),
      ],
      ["/soil.json", JSON.stringify({ celsius: 7.5, at: new Date() })],
      ["/notice.html", "<p>The water is off on <strong>Saturday</strong> morning.</p>"],
    ]);
    const body = answers.get(path ?? "");
    if (path === "/sign-in") {
      // Cookies are not kept apart by port.
      const location = `http://localhost:${Number(port)}/2.0/today/`;
      response.writeHead(302, { location, "set-cookie": `session=${token}; Path=/` }).end();
    } else {
      response.writeHead(body === undefined ? 404 : 200).end(body);
    }
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  return {
    signInUrl: (sitePort) => `http://localhost:${port}/sign-in?${sitePort}`,
    sessionSecret,
    adopt(from, to) {
      mkdirSync(to, { recursive: true });
      for (const name of readdirSync(from)) {
        const text = readFileSync(join(from, name), "utf8");
        writeFileSync(join(to, name), text.replace(PRETEND_ORIGIN, `http://127.0.0.1:${port}`));
      }
    },
  };
}
