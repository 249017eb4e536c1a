import { byteSize, quoted } from "../base/wording.ts";
import { MAX_INCLUDE_DEPTH, type Part } from "../format/esi.ts";
import { decodePath, encodePath, resolvePath } from "../format/urls.ts";
import type { EsiScan, IncludeTag } from "./scan.ts";

/** What one page may expand to, so that the Worker composes it within its limits. */
const MAX_INCLUDES = 200;
const MAX_COMPOSED_BYTES = 16 * 1024 * 1024;
const PLACEHOLDER_ORIGIN = "https://site.invalid";

interface Source {
  path: string;
  size: number;
  type: string;
  esi?: EsiScan;
}

interface Expansion {
  depth: number;
  includes: number;
  bytes: number;
}

interface Link {
  tag: IncludeTag;
  /** Absent when an optional include has no file. */
  target?: Source;
}

/** Resolves each include to a file of the site, and compiles the files that have any into parts. */
export function linkIncludes(
  files: readonly Source[],
  mount: string,
): { parts: Map<string, Part[]>; problems: string[] } {
  const byPath = new Map(files.map((file) => [file.path, file]));
  const problems: string[] = [];
  const links = new Map<Source, Link[]>();
  for (const file of files.filter(({ esi }) => esi)) {
    const report = (line: number, message: string): void => {
      problems.push(`${file.path}:${line}: ${message}`);
    };
    for (const { line, message } of file.esi?.problems ?? []) {
      report(line, message);
    }
    const find = (src = ""): Source | undefined => findTarget(src, file.path, mount, byPath);
    const found = (file.esi?.tags ?? []).map((tag) => ({
      tag,
      target: find(tag.src) ?? find(tag.alt),
    }));
    for (const link of found) {
      const problem = problemWith(link, file);
      if (problem) {
        report(link.tag.line, problem);
      }
    }
    links.set(file, found);
  }
  const parts = new Map([...links].map(([file, found]) => [file.path, compile(file, found)]));
  return { parts, problems: [...problems, ...checkExpansions(links)] };
}

/** `src` is a URL as the page would link to it. One from the root may leave out the mount. */
function findTarget(
  src: string,
  from: string,
  mount: string,
  files: Map<string, Source>,
): Source | undefined {
  const base = PLACEHOLDER_ORIGIN + encodePath(mount + from);
  const url = src !== "" && URL.canParse(src, base) ? new URL(src, base) : undefined;
  const path = url?.origin === PLACEHOLDER_ORIGIN ? decodePath(url.pathname) : undefined;
  if (path === undefined) {
    return undefined;
  }
  const candidates = path.startsWith(mount)
    ? [path.slice(mount.length), path.slice(1)]
    : [path.slice(1)];
  for (const candidate of candidates.flatMap((within) => [within, `${within}/`])) {
    const meaning = resolvePath(candidate, (file) => files.has(file));
    if (meaning.kind === "file") {
      return files.get(meaning.path);
    }
  }
  return undefined;
}

function problemWith({ tag, target }: Link, page: Source): string | undefined {
  const name = quoted(tag.src);
  if (!target) {
    return tag.optional
      ? undefined
      : `${name} is not a file of this site. Correct the src, or add onerror="continue".`;
  }
  const [own, other] = [page, target].map(({ type }) => /charset=(.+)$/.exec(type)?.[1]);
  if (other === undefined) {
    return `${name} is not text in a known encoding. Include HTML or other text, saved as UTF-8.`;
  }
  // A page that declares a legacy charset can take an ASCII fragment, which is typed as UTF-8.
  if (other !== own && other !== "utf-8") {
    return `${name} is in ${other}, and the page is not. Save both as UTF-8.`;
  }
  return undefined;
}

function compile(file: Source, links: readonly Link[]): Part[] {
  const parts: Part[] = [];
  let offset = 0;
  const copyUntil = (end: number): void => {
    if (end > offset) {
      parts.push({ kind: "bytes", offset, length: end - offset });
    }
  };
  for (const { tag, target } of links) {
    copyUntil(tag.start);
    offset = tag.end;
    if (target) {
      parts.push({ kind: "include", path: target.path });
    }
  }
  copyUntil(file.size);
  return parts;
}

/** Each file is measured once, so that a page that would explode costs no more than any other. */
function checkExpansions(links: Map<Source, Link[]>): string[] {
  const problems = new Set<string>();
  const measured = new Map<Source, Expansion>();
  const tooDeep = `includes nest more than ${MAX_INCLUDE_DEPTH} deep. Flatten them.`;

  function measure(file: Source, trail: Source[]): Expansion {
    const known = measured.get(file);
    if (known) {
      return known;
    }
    const total = { depth: 0, includes: 0, bytes: file.size };
    const here = [...trail, file];
    for (const { tag, target } of links.get(file) ?? []) {
      const place = `${file.path}:${tag.line}`;
      if (target && here.includes(target)) {
        const cycle = [...here.slice(here.indexOf(target)), target]
          .map(({ path }) => path)
          .join(" → ");
        problems.add(`${place}: these includes form a cycle: ${cycle}. Remove one.`);
      } else if (target && here.length > MAX_INCLUDE_DEPTH) {
        problems.add(`${place}: ${tooDeep}`);
      } else if (target) {
        const inner = measure(target, here);
        total.depth = Math.max(total.depth, inner.depth + 1);
        total.includes += inner.includes + 1;
        total.bytes += inner.bytes;
        if (total.depth > MAX_INCLUDE_DEPTH) {
          problems.add(`${place}: ${tooDeep}`);
        } else if (total.includes > MAX_INCLUDES || total.bytes > MAX_COMPOSED_BYTES) {
          const limits = `${MAX_INCLUDES} includes or ${byteSize(MAX_COMPOSED_BYTES)}`;
          problems.add(`${place}: the page expands to more than ${limits}. Include less.`);
          break;
        }
      }
    }
    measured.set(file, total);
    return total;
  }

  for (const file of links.keys()) {
    measure(file, []);
  }
  return [...problems];
}
