import { readFileSync } from "node:fs";
import { quoted } from "../base/wording.ts";
import type { RedirectRule, Rules } from "../shared/format/rules.ts";
import { placeholdersOf } from "../shared/patterns.ts";
import { findRedirect, findRedirectOfSpelling } from "../shared/rules.ts";
import { decodePath, encodePath, resolvePath } from "../shared/urls.ts";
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
): { rules?: Rules; problems: string[] } {
  const contents = (name: string): Uint8Array => {
    const file = ruleFiles.find(({ path }) => path === name);
    return file ? readFileSync(file.location) : new Uint8Array();
  };
  const redirects = parseRedirects(contents("_redirects"));
  const headers = parseHeaders(contents("_headers"));

  // A rule may be written with the mount, as `relative_url` writes it. If the site has a folder of
  // the mount's name, it is taken to mean that folder.
  const isAmbiguous = listed.some(({ path }) => `/${path}`.startsWith(mount));
  const hasMount = (path: string, prefix: string): boolean =>
    !isAmbiguous && path.startsWith(prefix);
  const strip = (path: string, prefix: string): string =>
    hasMount(path, prefix) ? path.slice(prefix.length - 1) : path;
  const encoded = encodePath(mount);
  const rules = {
    redirects: redirects.rules.map(({ from, to, status }) => {
      const isWithMount = hasMount(from, mount) && (hasMount(to, encoded) || !to.startsWith("/"));
      return isWithMount
        ? { from: strip(from, mount), to: strip(to, encoded), status }
        : { from, to, status };
    }),
    headers: headers.rules.map((rule) => ({ ...rule, path: strip(rule.path, mount) })),
  };

  const paths = new Set(listed.map(({ path }) => path));
  const deadEnds = rules.redirects.flatMap((rule, index) => {
    const problem = deadEnd(rule, rules, paths);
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
): string | undefined {
  if (status === 200) {
    const isMissing =
      placeholdersOf(to).length === 0 &&
      resolvePath(pathIn(to), (file) => files.has(file)).kind === "missing";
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
    path = pathIn(next.location);
  }
  return `${quoted(from)} redirects in a loop. Remove a rule, or narrow it so that it does not match its own destination.`;
}
