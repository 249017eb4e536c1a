import type { RedirectRule, Rules } from "./format/rules.ts";
import { urlStem } from "./format/url-stem.ts";
import {
  type Circumstances,
  findNetlifyRedirect,
  isNotFoundRule,
  matchNetlifyHeaderPath,
} from "./netlify-rules.ts";
import { type Captures, fillPlaceholders, isPattern, matchPattern } from "./patterns.ts";
import { decodePath, encodePath } from "./urls.ts";

/** A request as rules see it: `path` is decoded and lies within `mount`. */
export interface Place extends Circumstances {
  mount: string;
  path: string;
}

export interface FoundRedirect {
  /** Encoded. A path in it includes the mount. */
  location: string;
  status: number;
  rule: RedirectRule;
}

interface RuleIndex {
  /** The rules with no pattern, by `urlStem`. */
  plain: Map<string, RedirectRule[]>;
  patterns: RedirectRule[];
}

const indexes = new WeakMap<readonly RedirectRule[], RuleIndex>();

function indexOf(rules: readonly RedirectRule[]): RuleIndex {
  const known = indexes.get(rules);
  if (known) {
    return known;
  }
  const index: RuleIndex = { plain: new Map(), patterns: [] };
  for (const [order, given] of rules.entries()) {
    const rule = { order, ...given };
    if (isPattern(rule.from)) {
      index.patterns.push(rule);
    } else {
      const same = index.plain.get(urlStem(rule.from)) ?? [];
      index.plain.set(urlStem(rule.from), same);
      same.push(rule);
    }
  }
  indexes.set(rules, index);
  return index;
}

/** The first rule that matches the path as it is spelt. `more` are those of the path's node. */
export function findRedirect(
  rules: Rules,
  place: Place,
  more: readonly RedirectRule[] = [],
): FoundRedirect | undefined {
  const path = `/${place.path}`;
  const own = indexOf(rules.redirects);
  const near = [own, indexOf(more)].flatMap((index) => index.plain.get(urlStem(path)) ?? []);
  const plain = near.find(({ from }) => from === path);
  const found = (rule: RedirectRule, captures: Captures): FoundRedirect => ({
    location: destination(rule.to, captures, place.mount),
    status: rule.status,
    rule,
  });
  if (rules.dialect === "netlify") {
    return findNetlifyRedirect([...own.patterns, ...near], place, found);
  }
  for (const rule of own.patterns) {
    if ((rule.order ?? 0) > (plain?.order ?? Infinity)) {
      break;
    }
    const captures = matchPattern(rule.from, path);
    if (captures) {
      return found(rule, captures);
    }
  }
  return plain && found(plain, new Map());
}

/** For a path that no file answers: a rule for `/old/` also covers `/old`, `/old.html` and `/old/index.html`. */
export function findRedirectOfSpelling(
  rules: Rules,
  { mount, path, meets }: Place,
  more?: readonly RedirectRule[],
): FoundRedirect | undefined {
  const stem = urlStem(`/${path}`);
  if (stem === "") {
    return undefined;
  }
  const leadsElsewhere = ({ location }: FoundRedirect): boolean =>
    urlStem(decodePath(location.replace(/[?#].*/s, "")) ?? "") !== urlStem(mount + path);
  return ["", "/", ".html", "/index.html"]
    .map((ending) => findRedirect(rules, { mount, path: stem.slice(1) + ending, meets }, more))
    .find((found) => found && leadsElsewhere(found));
}

/** The rule that answers for a path with no file. One that only chooses the 404 page does not count. */
export function ruleForLostPath(rules: Rules | undefined, place: Place): FoundRedirect | undefined {
  const found = rules && (findRedirect(rules, place) ?? findRedirectOfSpelling(rules, place));
  return found && isNotFoundRule(found.rule) ? undefined : found;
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

/** Applies every rule that matches one of the paths, which lie within the mount. The first value replaces a default, and later ones join it. Gives the names that it set or removed. */
export function applyHeaderRules(
  rules: Rules,
  host: string,
  paths: readonly string[],
  headers: Headers,
): Set<string> {
  const replaced = new Set<string>();
  const matchPath = rules.dialect === "netlify" ? matchNetlifyHeaderPath : matchPattern;
  for (const rule of rules.headers) {
    const hostCaptures = matchPattern(rule.host ?? host, host, ".");
    const match =
      hostCaptures && paths.map((path) => matchPath(rule.path, `/${path}`)).find(Boolean);
    if (!match) {
      continue;
    }
    const captures = new Map([...hostCaptures, ...match]);
    for (const name of rule.unset) {
      headers.delete(name);
      replaced.add(name);
    }
    for (const [name, value] of rule.set) {
      if (!replaced.has(name)) {
        headers.delete(name);
        replaced.add(name);
      }
      headers.append(name, fillPlaceholders(value, captures, encodePath));
    }
  }
  return replaced;
}
