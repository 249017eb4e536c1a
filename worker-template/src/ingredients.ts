/**
 * What went into one answer. Each is noted by the code that hands it out, and never by the route that uses it,
 * so a new route cannot forget. `sharing.ts` works out from these who may keep the answer.
 */
export class Ingredients {
  /** Something that differs between readers of one URL: a cookie, a header or an identity. */
  hasReader = false;
  /** A cached copy that stood in for R2 or a source. */
  hasStaleCopy = false;
  /** The lifetime of the part that expires first, in seconds. */
  lifetime = Infinity;

  addReader(): void {
    this.hasReader = true;
  }

  addStaleCopy(): void {
    this.hasStaleCopy = true;
  }

  addPartLasting(seconds: number): void {
    this.lifetime = Math.min(this.lifetime, seconds);
  }
}
