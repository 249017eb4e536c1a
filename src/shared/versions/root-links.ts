// Many themes write links from `/` and ignore `baseurl`. A deploy records where a version's pages and stylesheets have
// such links, and which paths the version has. The Worker puts the version's path in those that name one:
//
//   stored   <link href="/css/main.css">       <a href="/pricing">
//   served   <link href="/2.0/css/main.css">   <a href="/pricing">     if the version has no `pricing`
import { destinationOf } from "../agents/agent-text.ts";
import { ORIGIN_MARK } from "../format/agents.ts";
import { hash32 } from "../format/hash.ts";
import { urlStem } from "../format/url-stem.ts";
import { decodePath, encodePath } from "../urls.ts";

/** Among a release's `derived`: the `hash32` of each key, in rising order, as 32-bit little-endian numbers. */
export const OWN_PATHS = "own paths";

/** The keys of that table. */
export const KEY = {
  path: (within: string): string => urlStem(`/${within}`),
  /** A rule or a route answers for what lies in the folder, which has a slash at its end. */
  folder: (folder: string): string => `folder ${folder}`,
  /** A link to a file of this name has `integrity`, so a browser takes only the bytes that were built. */
  pinned: (name: string): string => `pinned ${name}`,
  /** A Content Security Policy allows inline styles by their hashes. */
  hashedStyles: "hashed styles",
  /** Most pages ignore `baseurl`. Otherwise a link to `/` is meant to leave the version. */
  ignoresBase: "ignores base",
};

/** The path of a URL, without its origin, query and anchor. */
export interface RootLink {
  offset: number;
  length: number;
  /** It lies in a `<style>` or a `style` attribute. */
  isInline: boolean;
}

const RADIX = 36;

/** For each link, its distance from the last and twice its length, plus one if it is inline. A menu has hundreds, and a string is quick to parse. */
export function encodeRootLinks(links: readonly RootLink[]): string {
  return links
    .flatMap(({ offset, length, isInline }, index) => [
      offset - (links[index - 1]?.offset ?? 0),
      length * 2 + Number(isInline),
    ])
    .map((number) => number.toString(RADIX))
    .join(" ");
}

export function decodeRootLinks(text: string): RootLink[] {
  const numbers = text.split(" ").map((word) => Number.parseInt(word, RADIX));
  const links: RootLink[] = [];
  for (let index = 0, offset = 0; index + 1 < numbers.length; index += 2) {
    const size = numbers[index + 1] ?? 0;
    offset += numbers[index] ?? 0;
    links.push({ offset, length: size >> 1, isInline: size % 2 === 1 });
  }
  return links;
}

/** The base path of a version's mount. */
export function baseAbove(mount: string): string {
  return mount.replace(/[^/]+\/$/, "");
}

/** What a path from the host's root may mean within a version, since it may be written with the base path or without. */
export function readingsInVersion(path: string, mount: string): string[] {
  const base = baseAbove(mount);
  return [...(base !== "/" && `${path}/`.startsWith(base) ? [base] : []), "/"].map((start) =>
    path.slice(start.length),
  );
}

export function encodeOwnPaths(keys: Iterable<string>): Uint8Array {
  const hashes = Uint32Array.from(new Set([...keys].map(hash32))).sort();
  const table = new DataView(new ArrayBuffer(hashes.byteLength));
  hashes.forEach((hash, index) => {
    table.setUint32(index * 4, hash, true);
  });
  return new Uint8Array(table.buffer);
}

const MARKDOWN_LINK = new RegExp(`(?<=${ORIGIN_MARK})/[^\\s?#)>"]*`, "g");

/** The paths that a version answers for. */
export class OwnPaths {
  readonly bytes: Uint8Array;
  readonly ignoresBase: boolean;
  private readonly table: DataView;
  private readonly mount: string;

  constructor(bytes: Uint8Array, mount: string) {
    this.bytes = bytes;
    this.table = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.mount = mount;
    this.ignoresBase = this.has(KEY.ignoresBase);
  }

  has(key: string): boolean {
    const wanted = hash32(key);
    let [low, high] = [0, this.bytes.length / 4];
    while (low < high) {
      const middle = (low + high) >>> 1;
      const found = this.table.getUint32(middle * 4, true);
      if (found === wanted) {
        return true;
      }
      [low, high] = found < wanted ? [middle + 1, high] : [low, middle];
    }
    return false;
  }

  /** What a decoded path from the host's root names within the version, if it was written without the version's path. */
  within(path: string): string | undefined {
    // Where a folder has the version's name, only the theme's habit says which of the two a link starts with.
    return this.ignoresBase || !path.startsWith(this.mount)
      ? readingsInVersion(path, this.mount).find((within) => this.answers(within))
      : undefined;
  }

  /** For a path as a link has it: how much of its start gives way to the version's path, if it is the version's own. */
  startOf(written: string): number | undefined {
    const path = /[^\w/.-]/.test(written) ? decodePath(written) : written;
    const within = path === undefined ? undefined : this.within(path);
    if (path === undefined || within === undefined) {
      return undefined;
    }
    const folders = path === `/${within}` ? 1 : baseAbove(this.mount).split("/").length - 1;
    return written.split("/", folders).join("/").length;
  }

  /** Takes a page's stored Markdown, in which only links are marked, so code samples stay as they are. */
  inMarkdown(stored: string): string {
    const mount = destinationOf(encodePath(this.mount)).slice(0, -1);
    return stored.replace(MARKDOWN_LINK, (written) => {
      const start = this.startOf(written);
      return start === undefined ? written : mount + written.slice(start);
    });
  }

  private answers(within: string): boolean {
    const key = KEY.path(within);
    if (key === "") {
      return this.ignoresBase;
    }
    return (
      this.has(key) ||
      [...within.matchAll(/\/(?=.)/g)].some(({ index }) =>
        this.has(KEY.folder(within.slice(0, index + 1))),
      )
    );
  }
}
