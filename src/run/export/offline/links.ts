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
 * not. A `mention` is text that only may be a URL, and a `route` is such text that may also name a page. A `module`
 * is imported, and becomes a key of `modules`.
 */
export type Use = "link" | "load" | "mention" | "route" | "module";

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
  /** Where its pages say that it is, which is where Jekyll's `absolute_url` leads. Each ends in a slash. */
  homes: readonly URL[];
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
  /** By the specifier that stands for each. */
  readonly modules = new Map<string, ServedFile>();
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
      const start = (base === undefined ? undefined : parseUrl(base, here)) ?? here;
      const url = parseUrl(written, start);
      const isInPlace = /^(?:#|$)/.test(written) && (base === undefined || use !== "link");
      if (isInPlace || !url || !/^https?:$/.test(url.protocol)) {
        return written;
      }
      const end = await this.endOf(url);
      if (end.kind === "file") {
        if (use === "module") {
          const specifier = `offline:${relativeUrl("", end.file.path)}`;
          this.modules.set(specifier, end.file);
          return end.file.entry.type.includes("javascript") ? specifier : written;
        }
        if (use === "mention" && isHtml(end.file.entry.type)) {
          return written;
        }
        const query = use === "link" && isHtml(end.file.entry.type) ? url.search : "";
        return relativeUrl(name, this.reach(end.file)) + query + (end.hash || url.hash);
      }
      if (use !== "link" && use !== "load") {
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
    const { origin } = this.addresses;
    let url: URL | undefined = start;
    let hash = "";
    for (let hop = 0; url && hop < MAX_HOPS; hop++) {
      const isRelative = url.origin === NO_ORIGIN;
      const online = {
        kind: "online",
        url: isRelative ? origin && origin + url.pathname + url.search + url.hash : url.href,
      } as const;
      const place = this.placeOf(url);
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

  /** The path within the mount, if the URL may lead there. It is sure if it names the mount or an alias. */
  private placeOf(url: URL): { path: string; isSure: boolean } | undefined {
    const { mount, neighbours, origin = NO_ORIGIN, homes } = this.addresses;
    const path = decodePath(url.pathname)?.replace(/\/{2,}/g, "/") ?? "";
    const holds = (prefix: string): boolean => `${path}/`.startsWith(prefix);
    const isOurHost = url.origin === NO_ORIGIN || url.host === new URL(origin).host;
    // A version also answers for paths that name none, as themes that ignore `baseurl` write them.
    const hasBases = isOurHost && (mount.version !== undefined || path === "/");
    const unsure = [
      ...homes.flatMap(({ host, pathname }) => (host === url.host && decodePath(pathname)) || []),
      ...(hasBases ? [baseOf(mount), "/"] : []),
    ].filter(holds);
    const own = prefixesOf(mount);
    const others = neighbours.flatMap(prefixesOf);
    const [prefix] = (isOurHost || unsure.length > 0 ? [...own, ...others, ...unsure] : [])
      .filter(holds)
      .sort((a, b) => b.length - a.length);
    return path === "" || prefix === undefined || others.includes(prefix)
      ? undefined
      : { path: path.slice(prefix.length), isSure: own.includes(prefix) };
  }
}

function parseUrl(text: string, base: URL): URL | undefined {
  try {
    return new URL(text, base);
  } catch {
    return undefined;
  }
}
