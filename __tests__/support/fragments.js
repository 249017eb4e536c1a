import { SignJWT } from "jose";
import { listen } from "./http.js";
import { writeSite } from "./sites.js";

export const SESSION_SECRET = "a-session-secret-of-thirty-two-bytes";
export const ADMIN_TOKEN = "an-admin-token-for-the-tests";
export const SECRETS = {
  SESSION_SECRET: { type: "text", value: SESSION_SECRET },
  ADMIN_TOKEN: { type: "text", value: ADMIN_TOKEN },
};

export const include = (src, more = "") => `<esi:include src="${src}"${more}/>`;
export const fragment = (name, more) => include(`/_edge/fragments/${name}`, more);

export function template(settings, body = "") {
  const lines = Object.entries(settings).map(
    ([key, value]) => `${key}: ${JSON.stringify(value)}\n`,
  );
  return `---\n${lines.join("")}---\n${body}`;
}

/** Paths that start with `_` go to the Jekyll source, and the rest to the built site. */
export function withSource(files, ...args) {
  const isSource = ([path]) => /^_(?!headers|redirects)/.test(path);
  const entries = Object.entries(files);
  const source = writeSite(Object.fromEntries(entries.filter(isSource)));
  return [
    Object.fromEntries(entries.filter((entry) => !isSource(entry))),
    ["--source", source, ...args],
  ];
}

export function sign(claims, { secret = SESSION_SECRET, expires = "1h" } = {}) {
  return new SignJWT(claims)
    .setProtectedHeader({ alg: "HS256" })
    .setExpirationTime(expires)
    .sign(new TextEncoder().encode(secret));
}

export const signedIn = async (claims, options) => ({
  headers: { cookie: `session=${await sign(claims, options)}` },
});

/** A server for fragments' sources. `routes` maps a path to what answers it. */
export function useSource() {
  const source = {
    routes: {},
    calls: [],
    count: (path) => source.calls.filter(({ url }) => url.pathname === path).length,
  };
  beforeAll(async () => {
    const server = await listen(async (call) => {
      source.calls.push(call);
      const answer = await source.routes[call.url.pathname]?.(call);
      if (typeof answer === "string") {
        return { status: 200, body: answer };
      }
      return answer?.status ? answer : { status: answer ? 200 : 404, body: JSON.stringify(answer) };
    });
    Object.assign(source, server);
  });
  afterAll(() => source.close());
  return source;
}

/** Something for a source to wait on, until a test opens it. */
export function gate() {
  const { promise, resolve } = Promise.withResolvers();
  return { opened: promise, open: resolve };
}

export async function eventually(check) {
  const deadline = Date.now() + 20_000;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) {
        throw error;
      }
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
  }
}
