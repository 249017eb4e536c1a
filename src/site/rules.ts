import { quoted } from "../base/wording.ts";
import type { RedirectRule, Rules } from "../shared/format/rules.ts";
import { fileReached } from "../shared/loose-urls.ts";
import { isRedirecting } from "../shared/netlify-rules.ts";
import { type Captures, placeholdersOf } from "../shared/patterns.ts";
import { findRedirect, findRedirectOfSpelling } from "../shared/rules.ts";
import { decodePath, encodePath } from "../shared/urls.ts";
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
): { rules?: Rules; problems: string[]; warnings: string[] } {
  // A rule may be written with the mount, as `relative_url` writes it. If the site has a folder of
  // the mount's name, it is taken to mean that folder.
  const isAmbiguous = listed.some(({ path }) => `/${path}`.startsWith(mount));
  const hasMount = (path: string, prefix: string): boolean =>
    !isAmbiguous && path.startsWith(prefix);
  const strip = (path: string, prefix: string): string =>
    hasMount(path, prefix) ? path.slice(prefix.length - 1) : path;
  const encoded = encodePath(mount);
  const rules: Rules = {
    redirects: redirects.rules.map(({ rule }) => {
      const { from, to } = rule;
      const isWithMount = hasMount(from, mount) && (hasMount(to, encoded) || !to.startsWith("/"));
      return isWithMount ? { ...rule, from: strip(from, mount), to: strip(to, encoded) } : rule;
    }),
    headers: headers.rules.map((rule) => ({ ...rule, path: strip(rule.path, mount) })),
    ...(netlify && { dialect: "netlify", capitalized: netlify.capitalized }),
  };

  const paths = new Set(listed.map(({ path }) => path));
  const deadEnds = rules.redirects.flatMap((rule, index) => {
    const problem = deadEnd(rule, rules, paths);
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
function deadEnd(rule: RedirectRule, rules: Rules, files: ReadonlySet<string>): string | undefined {
  const { from, to } = rule;
  if (!isRedirecting(rule)) {
    const isMissing =
      placeholdersOf(to).length === 0 && fileReached(pathIn(to), files, rules) === undefined;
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
    path = pathIn(next.location);
  }
  return `${quoted(from)} redirects in a loop. Remove a rule, or narrow it so that it does not match its own destination.`;
}
