import { quoted } from "../base/wording.ts";
import { option } from "../options/naming.ts";
import type { HeaderRule, RedirectRule } from "../shared/format/rules.ts";
import { placeholdersOf } from "../shared/patterns.ts";
import { decodePath } from "../shared/urls.ts";
import { decodeLines } from "./decoding.ts";

// `_redirects` and `_headers`, in Cloudflare's syntax.

export interface Parsed<Rule> {
  rules: Rule[];
  problems: string[];
}

const STATUSES = ["200", "301", "302", "303", "307", "308"];
const MAX_LINE_LENGTH = 2000;
/** Every request that is not cached tries each pattern, within the Worker's CPU limit. */
const MAX_PATTERNS = 500;
const MAX_REDIRECTS = 250_000;
const HEADER_NAME = /^[!#$%&'*+.^_`|~\w-]+$/;
/** The Worker sets these from the bytes it sends; another value would corrupt the response. */
const RESERVED_HEADERS =
  /^(?:content-(?:length|encoding|range)|transfer-encoding|connection|x-edge-.*)$/;

/** Netlify's `Basic-Auth` header, even if it is misspelt or on the same line as its path. */
const BASIC_AUTH = /^basic[-_ ]?auth\b|\sbasic[-_ ]?auth\s*:/i;

class BadLine extends Error {}

function parseLines(
  name: string,
  bytes: Uint8Array,
  parse: (line: string, number: number) => void,
): string[] {
  const problems: string[] = [];
  for (const { number, text } of decodeLines(bytes)) {
    const line = text.trim();
    if (line === "" || line.startsWith("#")) {
      continue;
    }
    try {
      // Checked first, since the other messages quote the line and would print the password.
      if (BASIC_AUTH.test(line.replace(/\s#.*/, ""))) {
        throw new BadLine(
          `Basic-Auth protects nothing here, and would be sent to every reader. Remove the line; to ask for a password, use ${option("private")}.`,
        );
      }
      if (line.length > MAX_LINE_LENGTH) {
        throw new BadLine(`the line is longer than ${MAX_LINE_LENGTH} characters. Shorten it.`);
      }
      if (/\ufffd|(?!\t)\p{Cc}/u.test(line)) {
        throw new BadLine("the line is not UTF-8 text. Save the file as UTF-8.");
      }
      if (line === "---") {
        throw new BadLine(
          `Jekyll has not processed this front matter. Remove it, use jekyll-edge build, or list ${name} under include in _config.yml.`,
        );
      }
      parse(line, number);
    } catch (error) {
      if (!(error instanceof BadLine)) {
        throw error;
      }
      problems.push(`${name}:${number}: ${error.message}`);
    }
  }
  return problems;
}

function pathPattern(text: string): string {
  const pattern = decodePath(text);
  if (!text.startsWith("/") || pattern === undefined) {
    throw new BadLine(
      `${quoted(text)} is not a path. Start it with /, and write a percent sign as %25.`,
    );
  }
  if (/[?#]/.test(text)) {
    throw new BadLine(
      `${quoted(text)} has a query or an anchor, which rules cannot match. Remove it.`,
    );
  }
  const names = placeholdersOf(pattern);
  if (new Set(names).size < names.length) {
    throw new BadLine(`${quoted(text)} repeats a * or a :name. Use each once.`);
  }
  return pattern;
}

function adviceOnStatus(status: string): string {
  if (status.endsWith("!")) {
    return "Drop Netlify's !: here every rule wins, even over a file.";
  }
  const ofMisses = ["404", "410"].includes(status)
    ? " For a folder's own 404 page, put a 404.html in it."
    : "";
  return `Use one of ${STATUSES.join(", ")}.${ofMisses}`;
}

export function parseRedirects(bytes: Uint8Array): Parsed<RedirectRule & { line: number }> {
  const rules: (RedirectRule & { line: number })[] = [];
  let patterns = 0;
  const problems = parseLines("_redirects", bytes, (line, number) => {
    const [source = "", target, status = "302", ...extra] = line
      .replace(/\s+#.*$/, "")
      .split(/\s+/);
    if (/(?:^|\s)[\w-]+=\S/.test(line.replace(/\s+#.*$/, ""))) {
      throw new BadLine(
        "Netlify's conditions and query parameters are not understood here. Remove that part, or the rule.",
      );
    }
    if (target === undefined || extra.length > 0) {
      throw new BadLine(
        `expected "/from /to [status]", not ${quoted(line)}. Write a space in a path as %20.`,
      );
    }
    const from = pathPattern(source);
    if (!STATUSES.includes(status)) {
      throw new BadLine(`the status is ${quoted(status)}. ${adviceOnStatus(status)}`);
    }
    const isExternal = /^https?:\/\/[^/]/i.test(target);
    if (!isExternal && !/^\/(?![/\\])/.test(target)) {
      throw new BadLine(
        `${quoted(target)} is no destination. Start it with one / or with https://.`,
      );
    }
    if (isExternal && status === "200") {
      throw new BadLine("status 200 serves a file of this site. For another site, use 301 or 302.");
    }
    const [targetPath = ""] = target.split(/[?#]/);
    const unknown = [...targetPath.matchAll(/\/:([A-Za-z]\w*)/g)].find(
      ([, name = ""]) => !placeholdersOf(from).includes(name),
    );
    if (unknown) {
      throw new BadLine(
        `${quoted(source)} gives no value for ${unknown[0].slice(1)}. Use a :name that it has, or :splat for its *.`,
      );
    }
    if (placeholdersOf(from).length > 0 && ++patterns > MAX_PATTERNS) {
      throw new BadLine(`more than ${MAX_PATTERNS} rules have a * or a :name. Combine some.`);
    }
    if (rules.length >= MAX_REDIRECTS) {
      throw new BadLine(
        `there are more than ${MAX_REDIRECTS} rules. Combine some with a * or a :name.`,
      );
    }
    rules.push({
      from,
      to: target.replace(/[^!-~]+|\\/g, encodeURIComponent),
      status: Number(status),
      line: number,
    });
  });
  return { rules, problems };
}

export function parseHeaders(bytes: Uint8Array): Parsed<HeaderRule> {
  const rules: HeaderRule[] = [];
  const problems = parseLines("_headers", bytes, (line) => {
    const [, host, path] = /^(?:https?:\/\/([^/]+))?(\/.*)?$/i.exec(line) ?? [];
    if (host !== undefined || path !== undefined) {
      const rule = { host: host?.toLowerCase(), path: "/", set: [], unset: [] };
      // The rule is added before its path is checked, so that a bad path does not make errors of the headers under it.
      if (rules.push(rule) > MAX_PATTERNS) {
        throw new BadLine(`there are more than ${MAX_PATTERNS} rules. Combine some.`);
      }
      rule.path = pathPattern(path ?? "/");
      return;
    }
    const rule = rules.at(-1);
    if (!rule) {
      throw new BadLine(`${quoted(line)} comes before any path. Put a line such as /* above it.`);
    }
    addHeader(rule, line);
  });
  return { rules, problems };
}

function addHeader(rule: HeaderRule, line: string): void {
  const [, removed, added, value = ""] = /^(?:!\s*(\S+)|([^:\s]+)\s*:\s*(.*))$/.exec(line) ?? [];
  const name = (removed ?? added ?? "").toLowerCase();
  if (!HEADER_NAME.test(name)) {
    throw new BadLine(`expected "Name: value", "! Name" or a path, not ${quoted(line)}.`);
  }
  if (RESERVED_HEADERS.test(name)) {
    throw new BadLine(`${name} is set by the Worker. Remove the line.`);
  }
  if (/[^\t -~]/.test(value)) {
    throw new BadLine(`the value of ${name} is not ASCII. Retype it, or percent-encode it.`);
  }
  if (removed) {
    rule.unset.push(name);
  } else {
    rule.set.push([name, value]);
  }
}
