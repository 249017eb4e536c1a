import { LRUCache } from "lru-cache";
import type { Mount } from "../../../shared/format/root.ts";
import { baseOf } from "../../../shared/mounts.ts";
import { EDGE } from "../../../shared/routes.ts";
import type { ServedFile, Stranger } from "../../../shared/stranger.ts";
import { decodePath, NO_ORIGIN, pageUrl } from "../../../shared/urls.ts";
import { isHtml } from "../../../site/content-type.ts";
import { DiskNames, relativeUrl } from "./names.ts";

const MAX_HOPS = 20;
const REMEMBERED_URLS = 50_000;

/**
 * What a URL is for. A reader follows a `link`, so it may lead to the web. The browser fetches a `load` unasked, so it may
 * not. A `mention` is text that only may be a URL, and a `route` is such text that may also name a page.
 */
export type Use = "link" | "load" | "mention" | "route";

/** Gives what to write in a URL's place, or nothing if it must go. `base` is the document's `<base href>`. */
export type Relink = (url: string, use: Use, base?: string) => Promise<string | undefined>;

type End =
  | { kind: "file"; file: ServedFile; hash: string }
  /** It is no part of the copy. `url` is absent if the site's address is not known. */
  | { kind: "online"; url: string | undefined }
  | { kind: "missing" };

export interface Addresses {
  mount: Mount;
  /** Every mount that is served beside it. */
  neighbours: readonly Mount[];
  /** Where the site is served, if that is known. */
  origin: string | undefined;
  /** The hosts by which its pages link to it. */
  hosts: ReadonlySet<string>;
}

function prefixesOf(mount: Mount): string[] {
  return [
    mount.releases[0].path,
    ...(mount.aliases ?? []).map((alias) => `${baseOf(mount)}${alias}/`),
  ];
}

/** Follows URLs as a stranger's browser would, and gathers the files that they reach. */
export class Links {
  /** The paths that lead nowhere on the site either. */
  readonly broken = new Set<string>();
  /** The hosts that pages would have loaded something from. */
  readonly unloaded = new Set<string>();
  readonly names: DiskNames;
  private reached: ServedFile[] = [];
  private readonly ends = new LRUCache<string, Promise<End>>({ max: REMEMBERED_URLS });
  private readonly stranger: Stranger;
  private readonly addresses: Addresses;

  constructor(stranger: Stranger, addresses: Addresses, exists: (path: string) => boolean) {
    this.stranger = stranger;
    this.addresses = addresses;
    this.names = new DiskNames(exists);
  }

  /** Makes the file part of the copy, and gives its name there. */
  reach(file: ServedFile): string {
    if (!this.names.has(file.path)) {
      this.reached.push(file);
    }
    return this.names.of(file);
  }

  /** The files that were reached since the last call. */
  takeReached(): ServedFile[] {
    const { reached } = this;
    this.reached = [];
    return reached;
  }

  /** For the URLs in the file at this path of the site, whose name in the copy is `name`. */
  from(path: string, name: string): Relink {
    const here = new URL(pageUrl(this.addresses.mount.releases[0].path, path), NO_ORIGIN);
    return async (written, use, base) => {
      const isGuess = use === "mention" || use === "route";
      const start = (base === undefined ? undefined : parseUrl(base, here)) ?? here;
      const url = parseUrl(written, start);
      const isInPlace = /^(?:#|$)/.test(written) && (base === undefined || use !== "link");
      if (isInPlace || !url || !/^https?:$/.test(url.protocol)) {
        return written;
      }
      const end = await this.endOf(url);
      if (end.kind === "file") {
        if (use === "mention" && isHtml(end.file.entry.type)) {
          return written;
        }
        const query = use === "link" && isHtml(end.file.entry.type) ? url.search : "";
        return relativeUrl(name, this.reach(end.file)) + query + (end.hash || url.hash);
      }
      if (isGuess) {
        return written;
      }
      const online = end.kind === "online" ? end.url : undefined;
      if (online !== undefined && use === "link") {
        return online.includes("#") ? online : online + url.hash;
      }
      if (online !== undefined) {
        this.unloaded.add(new URL(online).host);
      } else if (!url.pathname.includes(`/${EDGE}`) && !url.pathname.startsWith("/cdn-cgi/")) {
        this.broken.add(url.pathname);
      }
      return undefined;
    };
  }

  private endOf(url: URL): Promise<End> {
    const key = url.origin + url.pathname + url.search;
    const end = this.ends.get(key) ?? this.follow(new URL(key));
    this.ends.set(key, end);
    return end;
  }

  private async follow(start: URL): Promise<End> {
    const { origin, hosts } = this.addresses;
    let url: URL | undefined = start;
    let hash = "";
    for (let hop = 0; url && hop < MAX_HOPS; hop++) {
      const isRelative = url.origin === NO_ORIGIN;
      const online = {
        kind: "online",
        url: isRelative ? origin && origin + url.pathname + url.search + url.hash : url.href,
      } as const;
      const path = decodePath(url.pathname)?.replace(/\/{2,}/g, "/");
      const place = (isRelative || hosts.has(url.host)) && path && this.placeOf(path);
      if (!place) {
        return online;
      }
      const found = await this.stranger.find(place.path, url.search);
      if (found.kind === "file") {
        return { kind: "file", file: { path: found.path, entry: found.entry }, hash };
      }
      if (found.kind !== "redirect") {
        const isOurs = isRelative && place.isSure;
        return found.kind === "missing" && isOurs ? { kind: "missing" } : online;
      }
      url = parseUrl(found.location, new URL(NO_ORIGIN));
      hash = url?.hash ? url.hash : hash;
    }
    return { kind: "missing" };
  }

  /** The path within the mount. A version also answers for paths that name none, as themes that ignore `baseurl` write them. */
  private placeOf(path: string): { path: string; isSure: boolean } | undefined {
    const { mount, neighbours } = this.addresses;
    const longest = (prefixes: string[]): string | undefined =>
      prefixes
        .filter((prefix) => `${path}/`.startsWith(prefix))
        .sort((a, b) => b.length - a.length)[0];
    const own = prefixesOf(mount);
    const named = longest([...own, ...neighbours.flatMap(prefixesOf)]);
    if (named !== undefined) {
      return own.includes(named) ? { path: path.slice(named.length), isSure: true } : undefined;
    }
    const base =
      mount.version === undefined && path !== "/" ? undefined : longest([baseOf(mount), "/"]);
    return base === undefined ? undefined : { path: path.slice(base.length), isSure: false };
  }
}

function parseUrl(text: string, base: URL): URL | undefined {
  try {
    return new URL(text, base);
  } catch {
    return undefined;
  }
}
