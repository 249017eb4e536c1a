import { batches } from "../base/batches.ts";
import { failOnProblems, Failure } from "../base/errors.ts";
import { byteSize, someOf } from "../base/wording.ts";
import { includedFragments, type Part } from "../shared/format/esi.ts";
import type { FastLane, PageMap, Sources } from "../shared/format/fast-lane.ts";
import type { Popularity } from "../shared/format/popularity.ts";
import type { Rules } from "../shared/format/rules.ts";
import type { Posts } from "../shared/format/stencils.ts";
import { baseUrlWarning, builtFor } from "./base-url.ts";
import { BUILD_RECORD, readBuildRecord } from "./build-record.ts";
import { withClientTags } from "./client-tag.ts";
import { isHtml } from "./content-type.ts";
import type { Credential } from "./credentials.ts";
import { BUILT_IN } from "./fragments/built-in.ts";
import type { EdgeSource } from "./fragments/draft.ts";
import { linkIncludes } from "./fragments/link.ts";
import { credentialsWarning, refuseOwnSecrets, withoutCredentials } from "./left-out.ts";
import type { ListedFile } from "./listing.ts";
import {
  type Checkout,
  checkoutWarnings,
  homePageWarning,
  inspectCheckout,
} from "./missing-content.ts";
import { NETLIFY_FILES } from "./netlify/find.ts";
import { findRuleFiles } from "./rule-sources.ts";
import { readRules, RULE_FILES } from "./rules.ts";
import { MAX_BUFFERED_BYTES, type ScannedFile } from "./scan.ts";
import { chooseSource, readCarried } from "./source/carried.ts";
import { configuredSource } from "./source/configured-source.ts";
import type { Checked } from "./source/edge-source.ts";
import { CARRIED, configFilesIn, hasEdgeKey, type Places, templatesIn } from "./source/places.ts";
import { readWrittenRules } from "./written-rules.ts";

export interface SiteFile extends Omit<
  ScannedFile,
  "isAscii" | "isLfsPointer" | "credential" | "esi" | "scripts"
> {
  parts?: Part[];
  /** Set by `erase`, which keeps a file's `part` flag even when it erases the page that included the file. */
  isPart?: boolean;
}

/** A release's fast lane, before its blobs are stored. */
export interface PlannedLane extends Pick<
  FastLane,
  "repository" | "branch" | "api" | "folder" | "dataFolder" | "setup"
> {
  sources: Sources;
  maps: [path: string, map: PageMap][];
  posts?: Posts<{ file: string }>;
}

/** A built folder, hashed and checked. */
export interface Site {
  /** In path order. */
  files: Map<string, SiteFile>;
  /** The files that were left out because they are credentials. */
  credentials: Credential[];
  checkout: Checkout;
  rules?: Rules;
  /** Why its rules are read in Netlify's dialect, if they are. */
  whyNetlify?: string;
  edge: EdgeSource;
  fastLane?: PlannedLane;
  /** By file name: the stencils that `build` left. Each is a post's page with placeholders, for the fast lane. They are not served. */
  stencils: Map<string, SiteFile>;
  /** The description of those stencils that `build` left. */
  stencilPosts?: PlannedLane["posts"];
  /** Only with `popularity`. It is left out of the site's digest, so that new counts do not look like a new build. */
  popularity?: Popularity;
  /** The names of the fragments that its pages include. */
  included: Set<string>;
  /** The values of `baseurl` that it may have been built with. */
  builtFor: string[];
  /** The earliest date among the posts that Jekyll skipped for being in the future. */
  dueAt?: number;
  warnings: string[];
}

export interface SiteReading extends Places {
  isSourceNamed: boolean;
  /** Whether our reusable workflows made the checkout. That decides the advice on missing LFS files and submodules. */
  isReusable: boolean;
  exclude: readonly string[];
  /** The secrets that this run was given, which no published file may contain. */
  secrets: readonly string[];
  mount: string;
  stencils?: ListedFile[];
  scan: (files: ListedFile[]) => Promise<ScannedFile[]>;
}

export const FILES_PER_SCAN = 750;
const MAX_RULE_WARNINGS = 20;

export function servedOf(listed: readonly ListedFile[]): ListedFile[] {
  return listed.filter(
    ({ path }) =>
      !RULE_FILES.includes(path) &&
      !NETLIFY_FILES.includes(path) &&
      path !== BUILD_RECORD &&
      !path.startsWith(`${CARRIED}/`),
  );
}

/** Whether it is a page, and small enough to be parsed. */
export function isParsed(file: SiteFile | undefined): boolean {
  return file !== undefined && isHtml(file.type) && file.size <= MAX_BUFFERED_BYTES;
}

export function pagesOf({ files }: Site): SiteFile[] {
  return [...files.values()].filter(isParsed);
}

/**
 * Drops the stencils whose ESI includes do not resolve. A layout may build an include's path from a
 * post's value, which in a stencil is a placeholder.
 */
function linkable(
  stencils: ScannedFile[],
  files: ScannedFile[],
  drafts: Set<string>,
  mount: string,
): ScannedFile[] {
  const { problems } =
    stencils.length > 0 ? linkIncludes([...files, ...stencils], drafts, mount) : { problems: [] };
  return stencils.filter(({ path }) => !problems.some((problem) => problem.includes(path)));
}

export async function readSite(listed: readonly ListedFile[], reading: SiteReading): Promise<Site> {
  const served = servedOf(listed);
  if (served.length === 0) {
    throw new Failure("The site holds rules but no file to serve. Run `jekyll build` first.");
  }
  const [scans, { problems, warnings: ofSource, ...written }] = await Promise.all([
    Promise.all(batches(served, FILES_PER_SCAN).map(reading.scan)),
    readSource(chooseSource(reading, reading.isSourceNamed)),
  ]);
  const { files: scanned, credentials } = withoutCredentials(scans.flat(), reading.exclude);
  if (scanned.length === 0) {
    throw new Failure(`The site has no file to serve. ${credentialsWarning(credentials) ?? ""}`);
  }
  const edge = { ...written, drafts: { ...BUILT_IN, ...written.drafts } };
  const ruleFiles = findRuleFiles(listed, reading);
  const asWritten = await readWrittenRules(ruleFiles, scanned);
  const {
    rules,
    problems: badRules,
    warnings: ofRules,
  } = readRules(asWritten, listed, reading.mount, reading.version !== undefined);
  refuseOwnSecrets(
    Object.entries({
      "_redirects, _headers or netlify.toml": rules,
      "The fragments, or their data": written,
    })
      .filter(([, value]) =>
        reading.secrets.some((own) => JSON.stringify(value ?? 0).includes(own)),
      )
      .map(([name]) => name),
  );
  const drafts = new Set(Object.keys(edge.drafts));
  const given = reading.stencils ? await reading.scan(reading.stencils) : [];
  const stencils = linkable(withoutCredentials(given, []).files, scanned, drafts, reading.mount);
  const all = stencils.length > 0 ? [...scanned, ...stencils] : scanned;
  const includes = linkIncludes(all, drafts, reading.mount);
  failOnProblems("The site has errors, so nothing was deployed:", [
    ...badRules,
    ...(asWritten.netlify?.problems ?? []),
    ...problems,
    ...includes.problems,
  ]);

  const parts = withClientTags(includes.parts, all, reading.mount);
  const byPath = (some: readonly ScannedFile[]): Map<string, SiteFile> => {
    const own = new Map<string, SiteFile>();
    for (const { path, location, hash, size, type, images } of some) {
      own.set(path, {
        path,
        location,
        hash,
        size,
        type,
        parts: parts.get(path),
        images,
      });
    }
    return own;
  };
  const files = byPath(scanned);
  const bases = builtFor(files);
  const { folder } = configuredSource(reading.source, reading.version);
  const checkout = inspectCheckout(scanned, { source: folder, isReusable: reading.isReusable });
  const warnings = [
    credentialsWarning(credentials) ?? [],
    baseUrlWarning(bases, reading.mount, reading.version) ?? [],
    homePageWarning(files, rules, reading.mount) ?? [],
    checkoutWarnings(checkout),
    ruleFiles.warnings,
    someWarnings([...(asWritten.netlify?.skipped ?? []), ...ofRules]),
    warningsOn(scanned),
    ofSource,
    doubledBaseWarnings(edge.drafts, reading.mount),
    includes.warnings,
    stencils.length < given.length
      ? "Some new posts will wait for their build: the layout has an include that depends on the post."
      : [],
  ];
  const included = new Set([...parts.values()].flatMap(includedFragments));
  return {
    files,
    credentials,
    checkout,
    stencils: byPath(stencils),
    rules,
    whyNetlify: asWritten.netlify?.reason,
    edge,
    included,
    builtFor: bases,
    dueAt: readBuildRecord(reading.site)?.dueAt,
    warnings: warnings.flat(),
  };
}

/** A file may have thousands of lines with one fault. */
function someWarnings(all: readonly string[]): string[] {
  const rest = all.length - MAX_RULE_WARNINGS;
  return rest > 1
    ? [...all.slice(0, MAX_RULE_WARNINGS), `${rest} more rules have faults.`]
    : [...all];
}

/** The parsers of Liquid and YAML are loaded only for a site that needs them. */
async function readSource(places: Places): Promise<Checked> {
  const templates = templatesIn(places);
  const configs = configFilesIn(places);
  return templates.size > 0 || hasEdgeKey(configs)
    ? (await import("./source/edge-source.ts")).readEdgeSource(
        places,
        templates,
        configs,
        readCarried(places)?.inputs,
      )
    : { drafts: {}, inputs: {}, problems: [], warnings: [] };
}

function warningsOn(scanned: readonly ScannedFile[]): string[] {
  const warnings: string[] = [];
  const huge = scanned.filter((file) => isHtml(file.type) && file.size > MAX_BUFFERED_BYTES);
  if (huge.length > 0) {
    warnings.push(
      `Pages over ${byteSize(MAX_BUFFERED_BYTES)} are served as they are, without search or includes: ` +
        `${someOf(huge.map((file) => file.path))}. Split them to have both.`,
    );
  }
  return warnings;
}

/** In a fragment a page's `url` has the base path already, and in Jekyll it does not. */
function doubledBaseWarnings(drafts: EdgeSource["drafts"], mount: string): string[] {
  const addsBase =
    /site\.baseurl\s*-?\}\}\{\{-?\s*(?:page|post|doc)\.url|(?:page|post|doc)\.url\s*\|\s*prepend:\s*site\.baseurl/;
  return Object.entries(drafts)
    .filter(([, { body = "" }]) => mount !== "/" && addsBase.test(body))
    .map(
      ([name]) =>
        `The fragment ${name} puts site.baseurl before a page's url, which has it already. Write url | relative_url, which is right in Jekyll too.`,
    );
}
