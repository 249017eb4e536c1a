import type { Move } from "../shared/format/rules.ts";
import { canonicalPath } from "../shared/urls.ts";
import { ruleLine } from "./offered-rules.ts";

export interface DescribedMove {
  /** Decoded, with the mount. */
  from: string;
  to: string;
  /** A line for `_redirects` that does the same. */
  rule: string;
}

export function describeMove(mount: string, [from, to]: Move): DescribedMove {
  return {
    from: mount + canonicalPath(from),
    to: mount + canonicalPath(to),
    rule: ruleLine(`/${canonicalPath(from)}`, `/${canonicalPath(to)}`),
  };
}
