/**
 * `isRunning` is true while the isolate starts, and sends itself requests (see `warm-up/`). The runtime allows no timer
 * then, and no response with a body.
 */
export const globalScope = { isRunning: false };

/** For a response on a path that the warm-up takes. */
export function allowedBody<Body>(body: Body): Body | null {
  return globalScope.isRunning ? null : body;
}
