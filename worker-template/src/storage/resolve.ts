import { findRedirect, findRedirectOfSpelling } from "../../../src/common/rules.ts";
import {
  decodePath,
  encodePath,
  isFingerprinted,
  pageUrl,
  resolvePath,
  spellings,
} from "../../../src/common/urls.ts";
import type { Entry } from "../../../src/format/manifest.ts";
import type { LiveRelease, StoredRelease } from "./release.ts";

export interface FoundFile {
  kind: "file";
  path: string;
  entry: Entry;
  release: StoredRelease;
}

/** What a path means, decided before a byte of content is read. */
export type Resolution =
  FoundFile | { kind: "redirect"; status: number; location: string } | { kind: "missing" };

export async function resolve(live: LiveRelease, path: string, query: string): Promise<Resolution> {
  const place = { mount: live.servedAt, path };
  const [rules, near, direct] = await Promise.all([
    live.rules(),
    live.redirectsNear(path),
    lookUp(live, path),
  ]);
  const rule =
    findRedirect(rules, place, near?.rules) ??
    (direct ? undefined : findRedirectOfSpelling(rules, place, near?.rules));
  if (rule?.status === 200) {
    return rewrite(live, rule.location);
  }
  if (rule) {
    return { kind: "redirect", status: rule.status, location: withQuery(rule.location, query) };
  }
  const move = direct ? undefined : near?.moves.find(([from]) => spellings(from).includes(path));
  if (move) {
    return { kind: "redirect", status: 301, location: pageUrl(place.mount, move[1]) + query };
  }
  const previous = !direct && isFingerprinted(path) ? live.previous() : undefined;
  const dropped = previous && (await lookUp(previous, path));
  const found =
    direct ?? (dropped === "add-slash" ? undefined : dropped) ?? (await fromDefault(live, path));
  if (found === "add-slash") {
    return {
      kind: "redirect",
      status: 301,
      location: `${encodePath(place.mount + path)}/${query}`,
    };
  }
  return found ?? { kind: "missing" };
}

/** What a version lacks comes from the default, unless either turns that off. */
async function fromDefault(live: LiveRelease, path: string): ReturnType<typeof lookUp> {
  const { current } = live;
  const releases = current ? await Promise.all([live.release(), current.release()]) : [];
  return current && releases.every(({ settings }) => settings.fallback !== false)
    ? lookUp(current, path)
    : undefined;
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

async function rewrite(live: LiveRelease, location: string): Promise<Resolution> {
  const mount = live.servedAt;
  const target = decodePath(location.replace(/[?#].*/s, ""));
  const found = target?.startsWith(mount)
    ? await findFile(live, target.slice(mount.length))
    : undefined;
  return found ?? { kind: "missing" };
}

/** The request's query is kept, unless the rule gives one of its own. */
function withQuery(location: string, query: string): string {
  const [, target = "", anchor = ""] = /^([^#]*)(.*)$/s.exec(location) ?? [];
  return target.includes("?") ? location : target + query + anchor;
}
