// A release's rules and moves, as the text of `_redirects` and `_headers`. It undoes `src/site/rule-files.ts`.
import type { HeaderRule, Move, RedirectRule, Rules } from "../../shared/format/rules.ts";
import { isPattern } from "../../shared/patterns.ts";
import { findRedirect, findRedirectOfSpelling } from "../../shared/rules.ts";
import { encodePath, pageUrl, resolvePath, spellings } from "../../shared/urls.ts";

function redirectLine({ from, to, status }: RedirectRule): string {
  return `${encodePath(from)} ${to} ${status}`;
}

function headerLines({ host, path, set, unset }: HeaderRule): string[] {
  return [
    (host === undefined ? "" : `https://${host}`) + encodePath(path),
    ...unset.map((name) => `  ! ${name}`),
    ...set.map(([name, value]) => `  ${name}: ${value}`),
  ];
}

/** Other hosts match a path only as it is spelt, so each spelling that the move answers gets a line. */
function moveLines([from, to]: Move, rules: Rules, exists: (file: string) => boolean): string[] {
  const isUnanswered = (path: string): boolean =>
    resolvePath(path, exists).kind === "missing" &&
    !findRedirect(rules, { mount: "/", path }) &&
    !findRedirectOfSpelling(rules, { mount: "/", path });
  const target = pageUrl("/", to).replaceAll(":", "%3A");
  // The syntax cannot escape a * or a :name, and as a pattern the path would capture other pages.
  const comment = isPattern(from) ? "# " : "";
  return spellings(from)
    .filter(isUnanswered)
    .map((path) => comment + redirectLine({ from: `/${path}`, to: target, status: 301 }));
}

/** By the file's name. Paths count from the site's own root, as the exported files do. */
export function ruleTexts(
  { rules, moves }: { rules: Rules; moves: readonly Move[] },
  exists: (file: string) => boolean,
): [name: string, text: string][] {
  const moved = [...new Set(moves.flatMap((move) => moveLines(move, rules, exists)))];
  const files = {
    _redirects: [
      ...rules.redirects.map(redirectLine),
      ...(moved.length > 0 ? ["# Moved pages", ...moved] : []),
    ],
    _headers: rules.headers.flatMap(headerLines),
  };
  return Object.entries(files)
    .filter(([, lines]) => lines.length > 0)
    .map(([name, lines]) => [name, `${lines.join("\n")}\n`]);
}
