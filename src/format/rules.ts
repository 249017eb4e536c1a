export interface RedirectRule {
  /** A decoded path pattern. */
  from: string;
  /** An encoded path or URL. */
  to: string;
  /** 200 serves `to` in place. */
  status: number;
}

export interface HeaderRule {
  host?: string;
  path: string;
  set: [name: string, value: string][];
  unset: string[];
}

/** Paths count from the site's own root, so that one file serves under any mount. */
export interface Rules {
  redirects: RedirectRule[];
  headers: HeaderRule[];
}
