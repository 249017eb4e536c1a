// Loaded into the program under test. The stand-in account has addresses such as docs.example.com, which
// are not ours to ask: a request to one goes to the stand-in that TEST_READERS names, or else fails.

const { fetch } = globalThis;

/** The hosts that were refused. */
export const strays = [];

globalThis.fetch = (input, init) => {
  const { hostname, protocol, pathname, search } = new URL(input.url ?? input);
  if (["127.0.0.1", "localhost"].includes(hostname)) {
    return fetch(input, init);
  }
  const readers = process.env.TEST_READERS;
  if (!readers || !/(?:^|\.)(?:example\.com|workers\.dev)$/.test(hostname)) {
    strays.push(hostname);
    return Promise.reject(new Error("Tests stay on loopback."));
  }
  const forwarded = { "x-forwarded-host": hostname, "x-forwarded-proto": protocol.slice(0, -1) };
  return fetch(readers + pathname + search, {
    ...init,
    headers: { ...init?.headers, ...forwarded },
  });
};
