import { markdownPath } from "../../../src/shared/agents/agent-text.ts";
import {
  type Agents,
  LLMS_FULL_FILE,
  type PageMarkdown,
} from "../../../src/shared/format/agents.ts";
import type { BlobRef } from "../../../src/shared/format/blob.ts";
import type { Entry } from "../../../src/shared/format/manifest.ts";
import { urlStem } from "../../../src/shared/format/url-stem.ts";
import { ownValue } from "../../../src/shared/mappings.ts";
import { isNotFoundRule, isRedirecting } from "../../../src/shared/netlify-rules.ts";
import { isPattern } from "../../../src/shared/patterns.ts";
import { findRedirect, findRedirectOfSpelling } from "../../../src/shared/rules.ts";
import {
  decodePath,
  encodePath,
  pageUrl,
  resolvePath,
  spellings,
} from "../../../src/shared/urls.ts";
import { LACKING_PARAMETER } from "../../../src/shared/versions/version-list.ts";
import { mayAppear } from "../../../src/shared/visibility.ts";
import { meetsConditions } from "./conditions.ts";
import { findRespelt, leadsBack } from "./respelling.ts";
import type { LiveRelease, StoredRelease } from "./release.ts";
import { ruleInVersion, type VersionRule } from "./version-rules.ts";

interface MayStandIn {
  /** It answers only because the site has no such file, so a file that the Worker makes, or still has, comes first. */
  isStandIn?: boolean;
}

export interface FoundFile extends MayStandIn {
  kind: "file";
  path: string;
  entry: Entry;
  release: StoredRelease;
}

export interface FoundMarkdown extends Pick<FoundFile, "path" | "release"> {
  kind: "markdown";
  markdown: PageMarkdown;
}

/** `llms.txt` or a further list; without `list`, `llms-full.txt`. */
export interface FoundList {
  kind: "list";
  agents: Agents;
  list?: BlobRef;
}

/** A rule may give the status, and the page to send with it. */
export interface Missing {
  kind: "missing";
  status?: number;
  page?: FoundFile;
  /** A rule says so, and nothing else may answer. */
  isFinal?: boolean;
}

type Elsewhere =
  /** `isFallback`: this version lacks the file, and the default has it. `isNamed`: a rule names the version to go to. */
  (
    | { kind: "redirect"; status: number; location: string; isFallback?: true; isNamed?: true }
    | Missing
  ) &
    MayStandIn;

/** What a path means, decided before a byte of content is read. */
export type Resolution = FoundFile | FoundMarkdown | FoundList | Elsewhere;

export function isLacking(found: Resolution): boolean {
  return found.kind === "missing"
    ? !found.isFinal
    : found.kind === "redirect" && found.isFallback === true;
}

export function isStandIn(found: Resolution): boolean {
  return "isStandIn" in found && found.isStandIn === true;
}

/** A file of the site's own wins over what is made for agents. */
export async function resolve(live: LiveRelease, path: string, query: string): Promise<Resolution> {
  const found = await resolveFile(live, path, query);
  const { agents } = await live.release();
  if (!agents || !(isLacking(found) || isStandIn(found))) {
    return found;
  }
  const list = ownValue(agents.lists, path);
  if (list ?? path === LLMS_FULL_FILE) {
    return { kind: "list", agents, list };
  }
  const page = path.endsWith(".md")
    ? await resolveMarkdown(live, path.slice(0, -".md".length))
    : undefined;
  if (page?.kind === "redirect" && isLacking(found)) {
    const [moved = ""] = /^\/(?!\/)[^?#]*/.exec(page.location) ?? [];
    const location = moved && (await markdownUrlOf(live, moved));
    return { ...page, location: location + page.location.slice(moved.length) };
  }
  return page?.kind === "markdown" ? page : found;
}

/** `url` is a page's encoded path, from the host's root. */
async function markdownUrlOf(live: LiveRelease, url: string): Promise<string> {
  const mount = live.servedAt;
  const path = decodePath(url);
  const page = path?.startsWith(mount) ? await findFile(live, path.slice(mount.length)) : undefined;
  return page?.entry.markdown?.isDisplaced
    ? encodePath(mount + markdownPath(page.path, page.entry.markdown))
    : markdownPath(url.replace(/\/$/, "/index"));
}

export function markdownOf({
  path,
  release,
  entry: { markdown },
}: FoundFile): FoundMarkdown | undefined {
  return markdown && { kind: "markdown", path, release, markdown };
}

/** Resolves to the Markdown of the page at any spelling of this path. */
export async function resolveMarkdown(
  live: LiveRelease,
  path: string,
): Promise<FoundMarkdown | Elsewhere> {
  const first = await resolveFile(live, path, "");
  const isFolder =
    first.kind !== "redirect" ||
    isLacking(first) ||
    first.location === `${encodePath(live.servedAt + path)}/`;
  const own = first.kind === "file" ? markdownOf(first) : undefined;
  // Beside `a/index.html` there is often an `a.html` that redirects to it.
  const found =
    !own && isFolder && /[^/]$/.test(path) ? await resolveFile(live, `${path}/`, "") : first;
  if (found !== first && found.isStandIn) {
    return { kind: "missing" };
  }
  if (found.kind === "file") {
    return markdownOf(found) ?? { kind: "missing" };
  }
  return found.kind === "missing" && first.kind === "redirect" && first.isFallback ? first : found;
}

async function resolveFile(
  live: LiveRelease,
  path: string,
  query: string,
): Promise<FoundFile | Elsewhere> {
  const [rules, near, direct] = await Promise.all([
    live.rules(),
    live.redirectsNear(path),
    lookUp(live, path),
  ]);
  const respelt = direct ? undefined : await findRespelt(live, path);
  const place = {
    mount: live.servedAt,
    path,
    hasFile: (direct ?? respelt) !== undefined,
    meets: meetsConditions.bind(undefined, live.visit),
  };
  const plain =
    findRedirect(rules, place, near?.rules) ??
    (place.hasFile ? undefined : findRedirectOfSpelling(rules, place, near?.rules));
  const asked = { path, isMissing: !place.hasFile };
  const rule =
    plain && isNotFoundRule(plain.rule)
      ? ((await ruleInVersion(live, asked, undefined)) ?? plain)
      : await ruleInVersion(live, asked, plain);
  if (rule && !isNotFoundRule(rule.rule)) {
    return obey(live, rule, query);
  }
  const move = direct ? undefined : near?.moves.find(([from]) => spellings(from).includes(path));
  if (move) {
    return { kind: "redirect", status: 301, location: pageUrl(place.mount, move[1]) + query };
  }
  if (direct === "add-slash") {
    return {
      kind: "redirect",
      status: 301,
      location: `${encodePath(place.mount + path)}/${query}`,
    };
  }
  if (respelt) {
    const location = encodePath(place.mount + respelt.path) + query;
    const inPlace =
      (await leadsBack(live, respelt.path, place)) && (await findFile(live, respelt.file));
    return inPlace || { kind: "redirect", status: 301, location, isStandIn: true };
  }
  const found =
    direct ?? (await movedOnward(live, path, query)) ?? (await toDefault(live, path, query));
  return rule && found.kind === "missing" ? obey(live, rule, query) : found;
}

async function obey(
  live: LiveRelease,
  { rule, status, location, isNamed }: VersionRule,
  query: string,
): Promise<FoundFile | Elsewhere> {
  const isStandIn = rule.unlessFile && isPattern(rule.from);
  if (isRedirecting(rule)) {
    // A rule that matches the query has used it up.
    const passed = rule.query ? "" : query;
    return { kind: "redirect", status, location: withQuery(location, passed), isStandIn, isNamed };
  }
  const page = await servedFor(live, location);
  if (status !== 200) {
    return { kind: "missing", status, page, isFinal: !isNotFoundRule(rule), isStandIn };
  }
  return page ? { ...page, isStandIn } : { kind: "missing" };
}

/** Follows a path through the moves that older versions have found, and then through this one's own. */
async function movedOnward(
  live: LiveRelease,
  path: string,
  query: string,
): Promise<Elsewhere | undefined> {
  if (live.forerunners.length === 0 || (await live.release()).settings.followMoves === false) {
    return undefined;
  }
  const lists = await Promise.all(live.forerunners.map((older) => older.onwardMoves()));
  const last = lists.reduce((from, moves) => moves?.get(urlStem(`/${from}`)) ?? from, path);
  if (last === path) {
    return undefined;
  }
  const near = await live.redirectsNear(last);
  const found = await findFile(live, near?.moves.find(([from]) => from === last)?.[1] ?? last);
  return found && (!found.entry.page || mayAppear(found.entry.page, "moves"))
    ? { kind: "redirect", status: 301, location: pageUrl(live.servedAt, found.path) + query }
    : undefined;
}

/**
 * Redirects to the default version for a file that this one lacks, unless either turns that off. A page's URL then
 * names the version that lacked it.
 */
async function toDefault(live: LiveRelease, path: string, query: string): Promise<Elsewhere> {
  const { current, canonicalAt, version = "" } = live;
  const releases = current ? await Promise.all([live.release(), current.release()]) : [];
  const found =
    current && releases.every(({ settings }) => settings.fallback !== false)
      ? await findFile(current, path)
      : undefined;
  if (!current || !found || canonicalAt === undefined) {
    return { kind: "missing" };
  }
  const isExplained =
    found.entry.page !== undefined && (await current.release()).settings.ui === true;
  const why = isExplained
    ? `${query ? "&" : "?"}${LACKING_PARAMETER}=${encodeURIComponent(version)}`
    : "";
  const location = pageUrl(canonicalAt, found.path) + query + why;
  return { kind: "redirect", status: 302, location, isFallback: true };
}

export async function lookUp(
  release: StoredRelease,
  path: string,
): Promise<FoundFile | "add-slash" | undefined> {
  const files = await release.filesNear(path);
  const meaning = resolvePath(path, (file) => files.has(file));
  if (meaning.kind !== "file") {
    return meaning.kind === "add-slash" ? meaning.kind : undefined;
  }
  const entry = files.get(meaning.path);
  return entry && { kind: "file", path: meaning.path, entry, release };
}

/** A file, or a folder's index with no redirect on the way. */
export async function findFile(
  release: StoredRelease,
  path: string,
): Promise<FoundFile | undefined> {
  const first = await lookUp(release, path);
  const found = first === "add-slash" ? await lookUp(release, `${path}/`) : first;
  return found === "add-slash" ? undefined : found;
}

async function servedFor(live: LiveRelease, location: string): Promise<FoundFile | undefined> {
  const mount = live.servedAt;
  const target = decodePath(location.replace(/[?#].*/s, ""));
  if (!target?.startsWith(mount)) {
    return undefined;
  }
  const path = target.slice(mount.length);
  return (
    (await findFile(live, path)) ?? findFile(live, (await findRespelt(live, path))?.file ?? path)
  );
}

/** The request's query is kept, unless the rule gives one of its own. */
export function withQuery(location: string, query: string): string {
  const [, target = "", anchor = ""] = /^([^#]*)(.*)$/s.exec(location) ?? [];
  return target.includes("?") ? location : target + query + anchor;
}
