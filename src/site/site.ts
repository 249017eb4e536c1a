import { existsSync } from "node:fs";
import { join } from "node:path";
import { batches } from "../base/batches.ts";
import { Failure, failOnProblems } from "../base/errors.ts";
import { byteSize, someOf } from "../base/wording.ts";
import type { Part } from "../format/esi.ts";
import type { Rules } from "../format/rules.ts";
import { linkIncludes } from "../fragments/link.ts";
import { baseUrlWarning, builtFor } from "./base-url.ts";
import { withClientTags } from "./client-tag.ts";
import { isHtml } from "./content-type.ts";
import type { ListedFile } from "./listing.ts";
import { readRules, RULE_FILES } from "./rules.ts";
import { MAX_BUFFERED_BYTES, type ScannedFile } from "./scan.ts";

export interface SiteFile extends Omit<ScannedFile, "esi" | "clientTagAt"> {
  parts?: Part[];
}

/** A built folder, hashed and checked. */
export interface Site {
  /** In path order. */
  files: Map<string, SiteFile>;
  rules?: Rules;
  /** The paths that its own links start with. */
  builtFor: string[];
  warnings: string[];
}

export interface SiteReading {
  mount: string;
  /** The Jekyll source, if it is at hand. */
  source: string;
  scan: (files: ListedFile[]) => Promise<ScannedFile[]>;
}

const FILES_PER_SCAN = 250;

export async function readSite(listed: readonly ListedFile[], reading: SiteReading): Promise<Site> {
  const served = listed.filter((file) => !RULE_FILES.includes(file.path));
  if (served.length === 0) {
    throw new Failure("The site holds rules but no file to serve. Run `jekyll build` first.");
  }
  const scanned = (await Promise.all(batches(served, FILES_PER_SCAN).map(reading.scan))).flat();
  const { rules, problems } = readRules(listed, reading.mount);
  const includes = linkIncludes(scanned, reading.mount);
  failOnProblems("The site has errors, so nothing was deployed:", [
    ...problems,
    ...includes.problems,
  ]);

  const parts = withClientTags(includes.parts, scanned, reading.mount);
  const files = new Map<string, SiteFile>();
  for (const { path, location, hash, size, type } of scanned) {
    files.set(path, { path, location, hash, size, type, parts: parts.get(path) });
  }
  const bases = builtFor(files);
  const warnings = [
    baseUrlWarning(bases, reading.mount) ?? [],
    warningsOn(listed, scanned, reading.source),
  ];
  return { files, rules, builtFor: bases, warnings: warnings.flat() };
}

function warningsOn(
  listed: readonly ListedFile[],
  scanned: readonly ScannedFile[],
  source: string,
): string[] {
  const warnings: string[] = [];
  const written = RULE_FILES.filter((name) => existsSync(join(source, name)));
  const unbuilt = written.filter((name) => !listed.some(({ path }) => path === name));
  if (unbuilt.length > 0) {
    warnings.push(
      `The rules in ${unbuilt.join(" and ")} do not apply, since Jekyll left them out of the built site. ` +
        `Set "include: [${written.join(", ")}]" in _config.yml.`,
    );
  }
  const huge = scanned.filter((file) => isHtml(file.type) && file.size > MAX_BUFFERED_BYTES);
  if (huge.length > 0) {
    warnings.push(
      `Pages over ${byteSize(MAX_BUFFERED_BYTES)} are served as they are, without search or includes: ` +
        `${someOf(huge.map((file) => file.path))}. Split them to have both.`,
    );
  }
  return warnings;
}
