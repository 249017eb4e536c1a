import { readFileSync, statSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { isWithin } from "../base/paths.ts";

/** Liquid names an include with its line, and else the page or the layout at the end. */
const IN_INCLUDE = /Liquid (?:syntax )?error \((?<path>.+?) line (?<line>\d+)\)/;
const IN_PAGE = /Liquid (?:syntax )?error \(line (?<line>\d+)\).* in (?<path>.+?)(?:\/#excerpt)?$/m;
/** Jekyll's pattern. It takes the blank lines after the front matter too. */
const FRONT_MATTER = /^---\s*\n[^]*?^(?:---|\.\.\.)\s*$\n?/my;

/** Dart Sass prints a trace before the error. The others have the place in it. */
const IN_STYLES = [
  /\(Sass::CompileError\)$[^]*?^\s+(?<path>\S.*?\.s[ac]ss) (?<line>\d+):\d+ /m,
  /on line (?<line>\d+)(?::\d+)? of (?<path>\S.*?\.s[ac]ss)/,
];

/**
 * Puts `FILE:LINE` before an error of Liquid or Sass, with the line as an editor counts it. Theirs start after the front
 * matter. `said` is all that Jekyll printed.
 */
export function withPlace(cause: string, said: readonly string[], tree: string): string {
  const inInclude = IN_INCLUDE.exec(cause);
  const inStyles = IN_STYLES.map((pattern) => pattern.exec([...said, cause].join("\n")));
  const { path, line } = [inInclude, IN_PAGE.exec(cause), ...inStyles].find(Boolean)?.groups ?? {};
  const file = [resolve(tree, path ?? ""), join(tree, path ?? "")].find((own) =>
    statSync(own, { throwIfNoEntry: false })?.isFile(),
  );
  if (file === undefined) {
    return cause;
  }
  FRONT_MATTER.lastIndex = 0;
  const [above = ""] = inInclude ? [] : (FRONT_MATTER.exec(readFileSync(file, "utf8")) ?? []);
  const name = isWithin(tree, file) ? relative(tree, file) : file;
  return `${name}:${Number(line) + above.split("\n").length - 1}: ${cause}`;
}
