export interface RedirectRule {
  /** A decoded path pattern. */
  from: string;
  /** An encoded path or URL. */
  to: string;
  /** 200 serves `to` in place. */
  status: number;
  /** Its place among all the rules. Absent where that is its place in its list. */
  order?: number;
}

export interface HeaderRule {
  host?: string;
  path: string;
  set: [name: string, value: string][];
  unset: string[];
}

/** Paths count from the site's own root, so that one file serves under any mount. */
export interface Rules {
  /** In the order of the file. Where there are many, a stored release has those without a pattern in its nodes. */
  redirects: RedirectRule[];
  headers: HeaderRule[];
}

/** A file that was published, and the file that has its content now. Both lie within the mount. */
export type Move = [from: string, to: string];

/**
 * Among a release's `derived`: a list of `Move`s from its own files to those of a newer version, which was deployed
 * first and so could not find them.
 */
export const ONWARD_MOVES = "onward moves";

/** What a retired version knew of its URLs, and its successor did not. */
export interface Forwards {
  rules: RedirectRule[];
  /** To the successor's files. */
  moves: Move[];
  /** Its `ONWARD_MOVES`, which newer versions go on needing. */
  onward: Move[];
}

/** The redirects of the paths that hash to one node. */
export interface RedirectNode {
  rules: RedirectRule[];
  moves: Move[];
}
