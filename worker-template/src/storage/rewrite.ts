/** R2 takes one write a second to a key. */
const RETRY_MS = 1000;
const MAX_WRITES = 12;

/**
 * Changes an object by a conditional write. `change` may be called more than once, and gives nothing if
 * there is nothing to write. Gives what was written.
 */
export async function rewrite(
  bucket: R2Bucket,
  key: string,
  change: (text: string | undefined) => string | undefined,
): Promise<string | undefined> {
  let sent: string | undefined;
  for (let writes = 1; writes <= MAX_WRITES; writes++) {
    const object = await bucket.get(key);
    const stored = await object?.text();
    // Our last write landed, and only its reply was lost. Each write has a serial or an id, so this is not another writer's.
    if (sent !== undefined && stored === sent) {
      return sent;
    }
    const text = change(stored);
    sent = text;
    if (text === undefined) {
      return undefined;
    }
    const onlyIf = new Headers(object ? { "if-match": object.httpEtag } : { "if-none-match": "*" });
    const httpMetadata = { contentType: "application/json", cacheControl: "no-transform" };
    const written = await bucket
      .put(key, text, { onlyIf, httpMetadata })
      .catch((error: unknown) => {
        console.error(error);
      });
    if (written) {
      return text;
    }
    await scheduler.wait(RETRY_MS * (written === null ? Math.random() : 1 + Math.random() / 2));
  }
  throw new Error(`${key} could not be written.`);
}
