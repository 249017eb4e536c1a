import { listen } from "./http.js";

/** A stand-in for GitHub's cache service and the blob store behind it. Entries are immutable. */
export async function startActionsCache() {
  const state = { entries: [], isDown: false };
  const json = (body, status = 200) => ({
    status,
    headers: { "content-type": "application/json" },
    body: JSON.stringify(body),
  });
  const urlOf = (entry) => `${server.origin}/account/container/${state.entries.indexOf(entry)}`;

  const methods = {
    CreateCacheEntry({ key, version }) {
      if (state.entries.some((entry) => entry.key === key)) {
        return json({ code: "already_exists", msg: "The key is taken." }, 409);
      }
      state.entries.push({ key, version });
      return json({ ok: true, signed_upload_url: urlOf(state.entries.at(-1)) });
    },
    FinalizeCacheEntryUpload: () => json({ ok: true, entry_id: "1" }),
    GetCacheEntryDownloadURL({ key, restore_keys: more = [], version }) {
      const entry = state.entries.findLast(
        (candidate) =>
          candidate.version === version &&
          [key, ...more].some((start) => candidate.key.startsWith(start)),
      );
      return json(
        entry
          ? { ok: true, signed_download_url: urlOf(entry), matched_key: entry.key }
          : { ok: false },
      );
    },
  };

  const server = await listen(({ method, url, body }) => {
    const name = url.pathname.split("/").at(-1);
    if (state.isDown) {
      return json({ code: "permission_denied", msg: "The cache is off." }, 403);
    }
    if (name in methods) {
      return methods[name](JSON.parse(body));
    }
    if (method === "PUT") {
      state.entries[name].archive = body;
      return { status: 201 };
    }
    const { archive } = state.entries[name];
    return { status: 200, headers: { "content-length": archive.length }, body: archive };
  });

  const env = {
    ACTIONS_RUNTIME_TOKEN: "runtime-token",
    ACTIONS_RESULTS_URL: `${server.origin}/`,
    ACTIONS_CACHE_SERVICE_V2: "true",
  };
  return { state, env, close: server.close };
}
