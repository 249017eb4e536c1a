// How Netlify matches a path to a rule, where that is not how Cloudflare does.
import type { RedirectRule } from "./format/rules.ts";
import { type Captures, matchPattern } from "./patterns.ts";
import { encodePath } from "./urls.ts";

/** What a rule may ask about, beside the path. */
export interface Circumstances {
  /** A file answers the path, so rules with `unlessFile` do not. */
  hasFile?: boolean;
  /** Tests a rule's conditions, and gives what its query captures. Without it, no rule that has conditions applies. */
  meets?: (rule: RedirectRule) => Captures | undefined;
}

export function variesByReader({ languages, countries, cookies }: RedirectRule): boolean {
  return (languages ?? countries ?? cookies) !== undefined;
}

export function hasConditions(rule: RedirectRule): boolean {
  return variesByReader(rule) || (rule.host ?? rule.query) !== undefined;
}

/** The rule keeps some readers, such as those of one country, from files that exist. */
export function shutsReadersOut(rule: RedirectRule): boolean {
  return rule.status >= 400 && !rule.unlessFile && variesByReader(rule);
}

/** The rule only chooses the page that says "not found", so whatever else could answer the path comes first. */
export function isNotFoundRule({ status, unlessFile }: RedirectRule): boolean {
  return status === 404 && unlessFile === true;
}

/**
 * A slash at the end makes no difference. A `:name` is a whole segment, and so is a `*` in the middle. In the last, a
 * `*` takes the rest, even if that is nothing: `/a/*` matches `/a`.
 */
function matchSegments(pattern: string, path: string): Captures | undefined {
  if (!`${path}/`.startsWith(pattern.replace(/[:*].*/s, ""))) {
    return undefined;
  }
  const wanted = pattern.replace(/\/$/, "").split("/");
  const given = path.split("/");
  const captures: Captures = new Map();
  const capture = (name: string, value: string): Captures =>
    captures.set(name, captures.get(name) ?? value);
  for (const [index, segment] of wanted.entries()) {
    const own = given[index] ?? "";
    if (index === wanted.length - 1 && segment.includes("*")) {
      const splat = matchPattern(segment, given.slice(index).join("/"))?.get("splat");
      return splat === undefined ? undefined : capture("splat", splat.replace(/^\//, ""));
    }
    if (own !== "" && (segment === "*" || segment.startsWith(":"))) {
      capture(segment === "*" ? "splat" : segment.slice(1), own);
    } else if (own !== segment) {
      return undefined;
    }
  }
  return given.slice(wanted.length).join("/") === "" ? captures : undefined;
}

/** `/* /de/:splat` leaves alone what is under `/de/` already. */
function isUnderDestination({ from, to }: RedirectRule, path: string): boolean {
  const [, folder] = /^(\/.*\/):splat$/s.exec(to) ?? [];
  return (
    folder !== undefined &&
    !encodePath(from).startsWith(folder) &&
    encodePath(`${path}/`).startsWith(folder)
  );
}

function matchRule(rule: RedirectRule, mount: string, path: string): Captures | undefined {
  // A rule from one host to another names whole URLs, so its splat has the mount too.
  const isBetweenHosts = rule.host !== undefined && !rule.to.startsWith("/");
  const captures =
    (isBetweenHosts ? matchSegments(rule.from, mount + path) : undefined) ??
    matchSegments(rule.from, `/${path}`);
  return captures && !isUnderDestination(rule, `/${path}`) ? captures : undefined;
}

/**
 * The first rule that matches decides: if it yields to a file, no later one is tried. `lead` works out where a rule
 * leads. Conditions are tested only where they could change the answer, since that limits its caching.
 */
export function findNetlifyRedirect<Found extends { location: string }>(
  rules: readonly RedirectRule[],
  { mount, path, hasFile, meets }: Circumstances & { mount: string; path: string },
  lead: (rule: RedirectRule, captures: Captures) => Found,
): Found | undefined {
  const matches = rules
    .flatMap((rule) => {
      const captures = matchRule(rule, mount, path);
      return captures ? { rule, captures } : [];
    })
    .sort((a, b) => (a.rule.order ?? 0) - (b.rule.order ?? 0));
  const last = matches.findLastIndex(({ rule }) => !(hasFile && rule.unlessFile));
  for (const { rule, captures } of matches.slice(0, last + 1)) {
    const more = hasConditions(rule) ? meets?.(rule) : [];
    const found = more && lead(rule, new Map([...more, ...captures]));
    // `/a /a/` matches its own destination, and would redirect for ever.
    const isToItself =
      isRedirecting(rule) && !rule.query && found?.location === encodePath(mount + path);
    if (found && !isToItself) {
      return hasFile && rule.unlessFile ? undefined : found;
    }
  }
  return undefined;
}

export function isRedirecting({ status }: { status: number }): boolean {
  return status >= 300 && status < 400;
}

/** For headers, neither case nor a slash at the end makes a difference, and values have no placeholders. */
export function matchNetlifyHeaderPath(pattern: string, path: string): Captures | undefined {
  const [wanted = "", given = ""] = [pattern, path].map((text) =>
    text.toLowerCase().replace(/\/$/, ""),
  );
  return (matchPattern(wanted, given) ?? matchPattern(wanted, `${given}/`)) && new Map();
}
