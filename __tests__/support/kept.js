// What outlives a test file: processes that are slow to start. `load` this, since an import would give each
// file's sandbox a copy of its own.

/** Jest does not tell a worker that a file was its last. The next file, if there is one, comes sooner than this. */
const IDLE_MS = 1000;

const shelves = new Map();
let idle;

/** Gives what was last put back under the name, if anything. */
export const take = (name) => shelves.get(name)?.pop();

/** `thing.close()` is called if nobody takes it. */
export function putBack(name, thing) {
  shelves.set(name, [...(shelves.get(name) ?? []), thing]);
}

export function beginFile() {
  clearTimeout(idle);
}

export function endFile() {
  const things = () => [...shelves.values()].flatMap((shelf) => shelf.splice(0));
  idle = setTimeout(() => things().forEach((thing) => thing.close()), IDLE_MS);
}
