// A release's rules and moves, as the text of `_redirects` and `_headers`. It undoes `src/site/rule-files.ts`.
import type { HeaderRule, Move, RedirectRule, Rules } from "../../shared/format/rules.ts";
import { isPattern } from "../../shared/patterns.ts";
import { ruleForLostPath } from "../../shared/rules.ts";
import { encodePath, pageUrl, resolvePath, spellings } from "../../shared/urls.ts";

function redirectLine({ from, to, status }: RedirectRule): string {
  return `${encodePath(from)} ${to} ${status}`;
}

function netlifyLine(rule: RedirectRule): string {
  const { from, to, status, unlessFile, host, scheme = "https", query = {} } = rule;
  const readers = { Language: rule.languages, Country: rule.countries, Cookie: rule.cookies };
  return [
    (host === undefined ? "" : `${scheme}://${host}`) + encodePath(from),
    ...Object.entries(query).map(
      ([name, value]) => `${name}=${value.replace(/\s/g, encodeURIComponent)}`,
    ),
    to,
    `${status}${unlessFile ? "" : "!"}`,
    ...Object.entries(readers).flatMap(([name, values]) =>
      values ? `${name}=${values.join()}` : [],
    ),
  ].join(" ");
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
    resolvePath(path, exists).kind === "missing" && !ruleForLostPath(rules, { mount: "/", path });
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
  const movedLines = moved.length > 0 ? ["# Moved pages", ...moved] : [];
  const files: Record<string, string[]> =
    rules.dialect === "netlify"
      ? {
          // There the moves come first, or a rule that gives every missing path a 404 page would take them.
          _redirects: [...movedLines, ...rules.redirects.map(netlifyLine)],
          _headers: rules.headers.flatMap((rule) => headerLines({ ...rule, unset: [] })),
          "netlify.toml": [
            "# This file says that _redirects and _headers are in Netlify's dialect.",
          ],
        }
      : {
          _redirects: [...rules.redirects.map(redirectLine), ...movedLines],
          _headers: rules.headers.flatMap(headerLines),
        };
  return Object.entries(files)
    .filter(([, lines]) => lines.length > 0)
    .map(([name, lines]) => [name, `${lines.join("\n")}\n`]);
}
