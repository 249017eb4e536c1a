/**
 * A change that the fast lane leaves for the build. Its message says why. The file's earlier provisional content stays
 * meanwhile.
 */
export class MustWait extends Error {}

/** A new post that the build may not publish, so its earlier provisional content is withdrawn too. */
export class HeldBack extends MustWait {}
