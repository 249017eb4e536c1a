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
  /** The lines that the site's former host would have skipped too. */
  skipped: string[];
}

export interface WrittenRedirect {
  rule: RedirectRule;
  /** The file and the line. */
  place: string;
}

export interface WrittenRules {
  redirects: Parsed<WrittenRedirect>;
  headers: Parsed<HeaderRule>;
  /** Present for Netlify's dialect. Its faults are those that lie outside the rules. */
  netlify?: Faults & { reason: string; capitalized?: string[] };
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
export const BASIC_AUTH = /^basic[-_ ]?auth\b|\sbasic[-_ ]?auth\s*:/i;

export class BadLine extends Error {}
/** A line that does not stop a deploy on the host whose dialect it is in, and has no effect there. */
export class SkippedLine extends BadLine {}

export type Step = [place: string, run: () => void];
export type Faults = Omit<Parsed<never>, "rules">;

/** Runs each step, and gathers what they throw under the place that each is for. Once one is an error, all are. */
export function faultsOf(steps: readonly Step[]): Faults {
  const faults: string[] = [];
  let isFatal = false;
  for (const [place, step] of steps) {
    try {
      step();
    } catch (error) {
      if (!(error instanceof BadLine)) {
        throw error;
      }
      const isSkipped = error instanceof SkippedLine;
      isFatal ||= !isSkipped;
      faults.push(`${place}: ${isSkipped ? "skipped, since " : ""}${error.message}`);
    }
  }
  return isFatal ? { problems: faults, skipped: [] } : { problems: [], skipped: faults };
}

export function basicAuthRefusal(): BadLine {
  return new BadLine(
    `Basic-Auth protects nothing here, and would be sent to every reader. Remove the line; to ask for a password, use ${option("private")}.`,
  );
}

export function parseLines(
  name: string,
  bytes: Uint8Array,
  parse: (line: string, number: number) => void,
  maxLength = MAX_LINE_LENGTH,
): Faults {
  const parseLine = (line: string, number: number): void => {
    // Checked first, since the other messages quote the line and would print the password.
    if (BASIC_AUTH.test(line.replace(/\s#.*/, ""))) {
      throw basicAuthRefusal();
    }
    if (line.length > maxLength) {
      throw new BadLine(`the line is longer than ${maxLength} characters. Shorten it.`);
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
  };
  return faultsOf(
    decodeLines(bytes)
      .filter(({ text }) => /^\s*[^\s#]/.test(text))
      .map(({ number, text }) => [
        `${name}:${number}`,
        () => {
          parseLine(text.trim(), number);
        },
      ]),
  );
}

/** Decodes a rule's path. */
export function rulePath(text: string): string {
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
  return pattern;
}

function pathPattern(text: string): string {
  const pattern = rulePath(text);
  const names = placeholdersOf(pattern);
  if (new Set(names).size < names.length) {
    throw new SkippedLine(
      `${quoted(text)} repeats a * or a :name, which Cloudflare skips too. Use one *, and a different :name for each other part.`,
    );
  }
  return pattern;
}

/** Gives a function that counts a redirect, and refuses one past the limits. */
export function redirectCounter(): (from: string) => void {
  let [all, patterns] = [0, 0];
  return (from) => {
    if (placeholdersOf(from).length > 0 && ++patterns > MAX_PATTERNS) {
      throw new BadLine(`more than ${MAX_PATTERNS} rules have a * or a :name. Combine some.`);
    }
    if (++all > MAX_REDIRECTS) {
      throw new BadLine(
        `there are more than ${MAX_REDIRECTS} rules. Combine some with a * or a :name.`,
      );
    }
  };
}

export function encodeDestination(target: string): string {
  return target.replace(/[^!-~]+|\\/g, encodeURIComponent);
}

export function parseRedirects(bytes: Uint8Array): Parsed<WrittenRedirect> {
  const rules: WrittenRedirect[] = [];
  const count = redirectCounter();
  const faults = parseLines("_redirects", bytes, (line, number) => {
    const [source = "", target, status = "302", ...extra] = line
      .replace(/\s+#.*$/, "")
      .split(/\s+/);
    if (target === undefined || extra.length > 0) {
      throw new BadLine(
        `expected "/from /to [status]", not ${quoted(line)}. Write a space in a path as %20.`,
      );
    }
    const from = pathPattern(source);
    if (!STATUSES.includes(status)) {
      throw new BadLine(`the status is ${quoted(status)}. Use one of ${STATUSES.join(", ")}.`);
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
    count(from);
    const rule = { from, to: encodeDestination(target), status: Number(status) };
    rules.push({ rule, place: `_redirects:${number}` });
  });
  return { rules, ...faults };
}

/** Gathers header rules, from their paths and the lines under each. */
export class HeaderList {
  readonly rules: HeaderRule[] = [];
  /** Takes the headers under a bad path too, so that they are neither errors nor given to the path before. */
  private current: HeaderRule | undefined;
  private readonly readPath: (text: string) => string;

  constructor(readPath = pathPattern) {
    this.readPath = readPath;
  }

  /** Starts a rule, if the line is a path or a URL. */
  addPath(line: string): boolean {
    const [, host, path] = /^(?:https?:\/\/([^/]+))?(\/.*)?$/i.exec(line) ?? [];
    if (host === undefined && path === undefined) {
      return false;
    }
    this.current = { host: host?.toLowerCase(), path: "/", set: [], unset: [] };
    this.current.path = this.readPath(path ?? "/");
    if (this.rules.push(this.current) > MAX_PATTERNS) {
      throw new BadLine(`there are more than ${MAX_PATTERNS} rules. Combine some.`);
    }
    return true;
  }

  /** `Fault` is thrown for a line that is no header, or one that a site may not set. */
  addHeader(line: string, Fault = BadLine): void {
    if (!this.current) {
      throw new Fault(`${quoted(line)} comes before any path. Put a line such as /* above it.`);
    }
    const [, removed, added, value = ""] = /^(?:!\s*(\S+)|([^:\s]+)\s*:\s*(.*))$/.exec(line) ?? [];
    const name = (removed ?? added ?? "").toLowerCase();
    if (!HEADER_NAME.test(name)) {
      throw new Fault(`${quoted(line)} is not "Name: value", "! Name" or a path. Correct it.`);
    }
    if (RESERVED_HEADERS.test(name)) {
      throw new Fault(`${name} is set by the Worker. Remove the line.`);
    }
    if (/[^\t -~]/.test(value)) {
      throw new BadLine(`the value of ${name} is not ASCII. Retype it, or percent-encode it.`);
    }
    if (removed) {
      this.current.unset.push(name);
    } else {
      this.current.set.push([name, value]);
    }
  }
}

export function parseHeaders(bytes: Uint8Array): Parsed<HeaderRule> {
  const list = new HeaderList();
  const faults = parseLines("_headers", bytes, (line) => {
    if (!list.addPath(line)) {
      list.addHeader(line);
    }
  });
  return { rules: list.rules, ...faults };
}
