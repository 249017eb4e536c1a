import { listen } from "./http.js";

/** With no Cache-Control. */
const DEFAULT_SECONDS = { 200: 7200, 404: 180 };
const PURGES_A_MINUTE = 5;

/**
 * A stand-in for Workers Cache, which workerd lacks. It keys by path, query and Vary, not by host or
 * cookie; a hit skips the Worker; and only the Worker's `ctx.cache.purge` empties it.
 */
export async function startWorkersCache() {
  const entries = new Set();
  const front = { entries, purges: [], isFailing: false };

  const purger = await listen(({ body }) => {
    const { tags } = JSON.parse(body);
    const isRefused =
      front.isFailing || front.purges.length >= PURGES_A_MINUTE || tags.length > 100;
    if (!isRefused) {
      front.purges.push(tags);
      const doomed = [...entries].filter((entry) =>
        tags.some((tag) => entry.tags.includes(tag.toLowerCase())),
      );
      doomed.forEach((entry) => entries.delete(entry));
    }
    const errors = isRefused ? [{ code: 429, message: "Rate limit reached" }] : [];
    return { status: 200, body: JSON.stringify({ success: !isRefused, errors }) };
  });

  const entry = `
    import worker from "./worker.js";
    export * from "./worker.js";
    const purge = async (options) =>
      (await fetch("${purger.origin}", { method: "POST", body: JSON.stringify(options) })).json();
    export default {
      fetch: (request, env, context) =>
        worker.fetch(request, env, { waitUntil: (work) => context.waitUntil(work), cache: { purge } }),
    };`;

  return Object.assign(front, {
    close: purger.close,
    wrap: (script) => ({ ...script, modules: { "front.js": entry, ...script.modules } }),
    async serve({ method, target, headers }, run) {
      const hit = [...entries].find(
        (known) =>
          known.target === target &&
          known.until > Date.now() &&
          known.varies.every(([name, value]) => headers[name] === value),
      );
      if (hit && method === "GET") {
        return { ...hit.reply, headers: { ...hit.reply.headers, "cf-cache-status": "HIT" } };
      }
      const reply = await run();
      const { "cache-tag": tags = "", ...shown } = reply.headers;
      const seconds = lifetimeOf(reply);
      if (method === "GET" && seconds > 0) {
        const names = shown.vary?.toLowerCase().split(/,\s*/) ?? [];
        entries.add({
          target,
          seconds,
          until: Date.now() + seconds * 1000,
          tags: tags.toLowerCase().split(","),
          // A cache that did not honour Vary: Cookie must be safe too.
          varies: names.filter((name) => name !== "cookie").map((name) => [name, headers[name]]),
          reply: { ...reply, headers: shown },
        });
      }
      return { ...reply, headers: shown };
    },
  });
}

function lifetimeOf({ status, headers: { "cache-control": control } }) {
  if (status === 206 || status === 304 || /private|no-store/.test(control)) {
    return 0;
  }
  const [, seconds] = /s-maxage=(\d+)/.exec(control) ?? /max-age=(\d+)/.exec(control) ?? [];
  return Number(seconds ?? DEFAULT_SECONDS[status] ?? 0);
}
