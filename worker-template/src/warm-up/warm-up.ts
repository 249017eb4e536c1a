// Code is several times slower at its first run: V8 has yet to compile its patterns and to learn its objects' shapes, and
// the runtime to set up its classes. A request may take 10 ms of CPU, but global scope a second. So a starting isolate
// sends itself requests for a sample site, and then forgets all that it read.
import { deflatedIn, encodePresetChunk } from "../../../src/shared/format/search/preset.ts";
import { MARKER_BINDING } from "../../../src/shared/marker.ts";
import { globalScope } from "../http/global-scope.ts";
import { zlib } from "../http/node-modules.ts";
import { isolateCaches } from "../storage/memory.ts";
import type { Context, Env } from "../visit.ts";
import { sampleBucket } from "./sample-bucket.ts";

type Handler = (request: Request, env: Env, context: Context) => Promise<Response>;

/** No real request has this host. */
const ORIGIN = "https://warm-up.invalid";
const HEADERS = { accept: "text/html,*/*;q=0.8", "accept-encoding": "gzip, br" };
/** V8 starts to keep notes on a function only once it has run a few times. */
const ROUNDS = 5;
const CHUNK_REPEATS = 50;
const PAGES = ["/", "/guide/caching", "/style.css", "/v1/", "/v1/guide/caching.html"];
const QUERIES = [
  "cach",
  "readPage of the site",
  "deploymnet",
  "read page wellknown cahce",
  '"the page" -draft',
  "how do I keep a page in the cache of a site",
];
const PATHS = [
  ...PAGES,
  ...QUERIES.map((q) => `/_edge/search?${new URLSearchParams({ q }).toString()}`),
];

function forget(): void {
  for (const cache of isolateCaches) {
    cache.clear();
  }
}

/** A failure is only logged, since the Worker is right without this. */
export async function warmUp(handle: Handler): Promise<void> {
  if (!zlib) {
    return;
  }
  globalScope.isRunning = true;
  try {
    // With a token the Worker reads the overlay too. These bindings are the warm-up's alone.
    const env = { SITE: await sampleBucket(), ADMIN_TOKEN: "sample", [MARKER_BINDING]: "sample" };
    for (let round = 0; round < ROUNDS; round++) {
      for (const path of PATHS) {
        // The sample site is too small to have a preset.
        deflatedIn(encodePresetChunk(new TextEncoder().encode(path.repeat(CHUNK_REPEATS))));
        forget();
        const request = new Request(ORIGIN + path, { headers: HEADERS });
        // These differ in shape each time, or V8 would compile for one shape, and throw that away at the real ones.
        const context = { [path + String(round)]: true, waitUntil: () => undefined };
        const { status } = await handle(request, { [path]: true, ...env }, context);
        if (status !== 200) {
          throw new Error(`${path} answered ${status}.`);
        }
      }
    }
  } catch (error) {
    console.error("The warm-up failed, so an isolate's first requests take more CPU.", error);
  } finally {
    forget();
    globalScope.isRunning = false;
  }
}
