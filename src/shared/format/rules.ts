export interface RedirectRule {
  /** A decoded path pattern. */
  from: string;
  /** An encoded path or URL. */
  to: string;
  /** 200 serves `to` in place, and so does an error's status. */
  status: number;
  /** A file at the path wins, as over a rule of Netlify's that is not forced. The next six fields are Netlify's too. */
  unlessFile?: true;
  /** The host that `from` was written with, and its scheme. */
  host?: string;
  scheme?: "http" | "https";
  /** The request must have exactly these parameters. A value such as `:id` matches any, and captures it. */
  query?: Record<string, string>;
  /** The reader must have one of each list. Languages and countries are in lower case. */
  languages?: string[];
  countries?: string[];
  cookies?: string[];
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
  /** Paths match rules and files as on Netlify. Absent for Cloudflare's dialect. */
  dialect?: "netlify";
  /** In Netlify's dialect: the files whose paths have capitals. Where there are many, a stored release has them in its nodes. */
  capitalized?: string[];
}

/** A file that was published, and the file that has its content now. Both lie within the mount. */
export type Move = [from: string, to: string];

/**
 * Among a release's `derived`: a list of `Move`s from its own files to those of a newer version, which was deployed
 * first and so could not find them.
 */
export const ONWARD_MOVES = "onward moves";

/** What a retired version knew of its URLs, and its successor did not. */
export interface Forwards extends Pick<Rules, "dialect"> {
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
  /** Those of `Rules` whose paths hash to this node once in lower case. */
  capitalized?: string[];
}
