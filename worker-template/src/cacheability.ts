/**
 * What went into one answer that limits its caching. The code that reads a cookie or an expiring part notes it here, so
 * a new route cannot forget to. `sharing.ts` works out `Cache-Control` from it.
 */
export class Cacheability {
  /** Something that differs between readers of one URL: a cookie, a header or an identity. */
  hasReader = false;
  /** A rule has tested the query or the reader, which the response cache does not key by. */
  hasCondition = false;
  /** A cached copy that stood in for R2 or a source. */
  hasStaleCopy = false;
  /** The lifetime of the part that expires first, in seconds. */
  lifetime = Infinity;

  addReader(): void {
    this.hasReader = true;
  }

  addCondition(): void {
    this.hasCondition = true;
  }

  addStaleCopy(): void {
    this.hasStaleCopy = true;
  }

  addPartLasting(seconds: number): void {
    this.lifetime = Math.min(this.lifetime, seconds);
  }
}
