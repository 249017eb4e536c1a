import { readFileSync } from "node:fs";
import { quoted } from "../base/wording.ts";
import type { RedirectRule, Rules } from "../shared/format/rules.ts";
import { placeholdersOf } from "../shared/patterns.ts";
import { findRedirect, findRedirectOfSpelling } from "../shared/rules.ts";
import { decodePath, encodePath, firstSegment, resolvePath } from "../shared/urls.ts";
import { baseAbove } from "../shared/versions/root-links.ts";
import type { ListedFile } from "./listing.ts";
import { parseHeaders, parseRedirects } from "./rule-files.ts";

export const RULE_FILES = ["_redirects", "_headers"];
/** Browsers give up after twenty redirects. */
const MAX_HOPS = 20;

/** The rules in `ruleFiles`, with paths counted from the site's own root. */
export function readRules(
  ruleFiles: readonly ListedFile[],
  listed: readonly ListedFile[],
  mount: string,
  isVersion: boolean,
): { rules?: Rules; problems: string[] } {
  const contents = (name: string): Uint8Array => {
    const file = ruleFiles.find(({ path }) => path === name);
    return file ? readFileSync(file.location) : new Uint8Array();
  };
  const redirects = parseRedirects(contents("_redirects"));
  const headers = parseHeaders(contents("_headers"));

  // A rule may be written with the mount, as `relative_url` writes it. If the site has a folder of
  // the mount's name, it is taken to mean that folder.
  // So may a version's with the base path alone, as it would be at the root.
  const prefixes = [mount, ...(isVersion ? [baseAbove(mount)] : [])].filter(
    (prefix) => !listed.some(({ path }) => `/${path}`.startsWith(prefix)),
  );
  const strip = (path: string, prefix = "/"): string =>
    path.startsWith(prefix) ? path.slice(prefix.length - 1) : path;
  const rules = {
    redirects: redirects.rules.map(({ from, to, status }) => {
      const prefix = prefixes.find(
        (one) => from.startsWith(one) && (to.startsWith(encodePath(one)) || !to.startsWith("/")),
      );
      return { from: strip(from, prefix), to: strip(to, encodePath(prefix ?? "/")), status };
    }),
    headers: headers.rules.map((rule) => {
      const prefix = prefixes.find((one) => rule.path.startsWith(one));
      return { ...rule, path: strip(rule.path, prefix) };
    }),
  };

  const paths = new Set(listed.map(({ path }) => path));
  // Only the Worker knows the versions and their aliases, so any name that the site lacks may be one.
  const tops = new Set((isVersion ? listed : []).map(({ path }) => firstSegment(path)));
  const mayNameVersion = (path: string): boolean =>
    isVersion && path.includes("/") && !tops.has(firstSegment(path));
  const deadEnds = rules.redirects.flatMap((rule, index) => {
    const problem = deadEnd(rule, rules, paths, mayNameVersion);
    return problem ? [`_redirects:${redirects.rules[index]?.line ?? 0}: ${problem}`] : [];
  });
  return {
    rules: rules.redirects.length + rules.headers.length > 0 ? rules : undefined,
    problems: [...redirects.problems, ...deadEnds, ...headers.problems],
  };
}

function pathIn(location: string): string {
  return decodePath(location.replace(/[?#].*/s, ""))?.slice(1) ?? "";
}

/** Describes the problem if a rule redirects in a loop, or rewrites to a missing file. A pattern is tried with one sample path. */
function deadEnd(
  { from, to, status }: RedirectRule,
  rules: Rules,
  files: ReadonlySet<string>,
  mayNameVersion: (path: string) => boolean,
): string | undefined {
  if (status === 200) {
    const target = mayNameVersion(pathIn(to)) ? pathIn(to).replace(/^[^/]*\//, "") : pathIn(to);
    const isMissing =
      placeholdersOf(to).length === 0 &&
      resolvePath(target, (file) => files.has(file)).kind === "missing";
    return isMissing
      ? `${quoted(to)} is not a file of this site. Correct it, or remove the rule.`
      : undefined;
  }
  let path = from.slice(1).replace(/\*|:[A-Za-z]\w*/g, "x");
  for (let hop = 0; hop < MAX_HOPS; hop++) {
    const place = { mount: "/", path };
    const isMissing = resolvePath(path, (file) => files.has(file)).kind === "missing";
    const next =
      findRedirect(rules, place) ?? (isMissing ? findRedirectOfSpelling(rules, place) : undefined);
    if (!next || next.status === 200 || !next.location.startsWith("/")) {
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
