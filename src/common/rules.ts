import type { Rules } from "../format/rules.ts";
import { type Captures, fillPlaceholders, matchPattern } from "./patterns.ts";
import { encodePath } from "./urls.ts";

/** A request as rules see it: `path` is decoded and lies within `mount`. */
export interface Place {
  mount: string;
  path: string;
}

/** The first rule that matches. `location` is encoded, and a path in it includes the mount. */
export function findRedirect(
  rules: Rules,
  place: Place,
): { location: string; status: number } | undefined {
  const path = `/${place.path}`;
  for (const { from, to, status } of rules.redirects) {
    const captures = matchPattern(from, path);
    if (captures) {
      return { location: destination(to, captures, place.mount), status };
    }
  }
  return undefined;
}

function destination(to: string, captures: Captures, base: string): string {
  const [, origin = "", path = "", rest = ""] = /^(\w+:\/\/[^/?#]*)?([^?#]*)(.*)$/s.exec(to) ?? [];
  const filledPath = fillPlaceholders(path, captures, encodePath);
  const filledRest = fillPlaceholders(rest, captures, encodeURIComponent);
  if (origin) {
    return fillPlaceholders(origin, captures, encodeURIComponent) + filledPath + filledRest;
  }
  // A captured slash must not make `//host`, which browsers read as another site.
  return encodePath(base) + filledPath.replace(/^\/+/, "") + filledRest;
}

/** Applies every rule that matches. The first value replaces a default, and later ones join it. */
export function applyHeaderRules(rules: Rules, host: string, place: Place, headers: Headers): void {
  const replaced = new Set<string>();
  for (const rule of rules.headers) {
    const hostCaptures = matchPattern(rule.host ?? host, host);
    const match = hostCaptures && matchPattern(rule.path, `/${place.path}`);
    if (!match) {
      continue;
    }
    const captures = new Map([...hostCaptures, ...match]);
    for (const name of rule.unset) {
      headers.delete(name);
    }
    for (const [name, value] of rule.set) {
      if (!replaced.has(name)) {
        headers.delete(name);
        replaced.add(name);
      }
      headers.append(name, fillPlaceholders(value, captures, encodePath));
    }
  }
}
