import { quoted } from "../base/wording.ts";
import type { RedirectRule, Rules } from "../shared/format/rules.ts";
import { fileReached } from "../shared/loose-urls.ts";
import { isRedirecting } from "../shared/netlify-rules.ts";
import { type Captures, placeholdersOf } from "../shared/patterns.ts";
import { findRedirect, findRedirectOfSpelling } from "../shared/rules.ts";
import { decodePath, encodePath, firstSegment } from "../shared/urls.ts";
import { baseAbove } from "../shared/versions/root-links.ts";
import type { ListedFile } from "./listing.ts";
import type { WrittenRules } from "./rule-files.ts";

export const RULE_FILES = ["_redirects", "_headers"];
/** Browsers give up after twenty redirects. */
const MAX_HOPS = 20;

/** The rules, with paths counted from the site's own root. */
export function readRules(
  { redirects, headers, netlify }: WrittenRules,
  listed: readonly ListedFile[],
  mount: string,
  isVersion: boolean,
): { rules?: Rules; problems: string[]; warnings: string[] } {
  // A rule may be written with the mount, as `relative_url` writes it. If the site has a folder of
  // the mount's name, it is taken to mean that folder.
  // So may a version's with the base path alone, as it would be at the root.
  const prefixes = [mount, ...(isVersion ? [baseAbove(mount)] : [])].filter(
    (prefix) => !listed.some(({ path }) => `/${path}`.startsWith(prefix)),
  );
  const strip = (path: string, prefix = "/"): string =>
    path.startsWith(prefix) ? path.slice(prefix.length - 1) : path;
  const rules: Rules = {
    redirects: redirects.rules.map(({ rule }) => {
      const { from, to } = rule;
      const prefix = prefixes.find(
        (one) => from.startsWith(one) && (to.startsWith(encodePath(one)) || !to.startsWith("/")),
      );
      return { ...rule, from: strip(from, prefix), to: strip(to, encodePath(prefix ?? "/")) };
    }),
    headers: headers.rules.map((rule) => {
      const prefix = prefixes.find((one) => rule.path.startsWith(one));
      return { ...rule, path: strip(rule.path, prefix) };
    }),
    ...(netlify && { dialect: "netlify", capitalized: netlify.capitalized }),
  };

  const paths = new Set(listed.map(({ path }) => path));
  // Only the Worker knows the versions and their aliases, so any name that the site lacks may be one.
  const tops = new Set((isVersion ? listed : []).map(({ path }) => firstSegment(path)));
  const mayNameVersion = (path: string): boolean =>
    isVersion && path.includes("/") && !tops.has(firstSegment(path));
  const deadEnds = rules.redirects.flatMap((rule, index) => {
    const problem = deadEnd(rule, rules, paths, mayNameVersion);
    // Netlify deploys a rule that only fails for want of a file.
    const isFatal = !netlify || (isRedirecting(rule) && !rule.unlessFile);
    return problem ? { isFatal, text: `${redirects.rules[index]?.place ?? ""}: ${problem}` } : [];
  });
  const texts = (areFatal: boolean): string[] =>
    deadEnds.filter(({ isFatal }) => isFatal === areFatal).map(({ text }) => text);
  return {
    rules: netlify || rules.redirects.length + rules.headers.length > 0 ? rules : undefined,
    problems: [...redirects.problems, ...texts(true), ...headers.problems],
    warnings: [...redirects.skipped, ...texts(false), ...headers.skipped],
  };
}

function pathIn(location: string): string {
  return decodePath(location.replace(/[?#].*/s, ""))?.slice(1) ?? "";
}

function conditionsOf({ host, scheme, languages, countries, cookies }: RedirectRule): string {
  return JSON.stringify([host, scheme, languages, countries, cookies]);
}

/** Describes the problem if a rule redirects in a loop, or rewrites to a missing file. A pattern is tried with one sample path. */
function deadEnd(
  rule: RedirectRule,
  rules: Rules,
  files: ReadonlySet<string>,
  mayNameVersion: (path: string) => boolean,
): string | undefined {
  const { from, to } = rule;
  if (!isRedirecting(rule)) {
    const target = mayNameVersion(pathIn(to)) ? pathIn(to).replace(/^[^/]*\//, "") : pathIn(to);
    const isMissing =
      placeholdersOf(to).length === 0 && fileReached(target, files, rules) === undefined;
    return isMissing
      ? `${quoted(to)} is not a file of this site. Correct it, or remove the rule.`
      : undefined;
  }
  let path = from.slice(1).replace(/\*|:[A-Za-z]\w*/g, "x");
  // One reader is followed: the one whom this rule's own conditions describe.
  const meets = (other: RedirectRule): Captures | undefined =>
    !other.query && conditionsOf(other) === conditionsOf(rule) ? new Map() : undefined;
  for (let hop = 0; hop < MAX_HOPS; hop++) {
    const isMissing = fileReached(path, files, rules) === undefined;
    const place = { mount: "/", path, hasFile: !isMissing, meets };
    const next =
      findRedirect(rules, place) ?? (isMissing ? findRedirectOfSpelling(rules, place) : undefined);
    if (!next || !isRedirecting(next) || !next.location.startsWith("/")) {
      return undefined;
    }
    if (
      hop > 0 &&
      mayNameVersion(path) &&
      firstSegment(next.rule.from.slice(1)) !== firstSegment(path)
    ) {
      return undefined;
    }
    path = pathIn(next.location);
  }
  return `${quoted(from)} redirects in a loop. Remove a rule, or narrow it so that it does not match its own destination.`;
}
