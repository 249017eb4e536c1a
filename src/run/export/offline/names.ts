import { posix } from "node:path";
import { sha256 } from "../../../base/digest.ts";
import type { ServedFile } from "../../../shared/stranger.ts";
import { isHtml } from "../../../site/content-type.ts";

/** What Windows refuses in a name: these characters, a dot or a space at the end, and the names of devices. */
const UNPORTABLE =
  /[\\:*?"<>|\p{Cc}]|[. ](?=\/|$)|(?<=(?:^|\/)(?:con|prn|aux|nul|com\d|lpt\d))(?=[./]|$)/giu;
const HASH_LENGTH = 8;

/** Names each file so that any disk can hold it beside the others, and a browser knows a page by its extension. */
export class DiskNames {
  private readonly names = new Map<string, string>();
  /** In lower case, since many disks ignore case. */
  private readonly taken = new Set<string>();
  private readonly exists: (path: string) => boolean;

  constructor(exists: (path: string) => boolean) {
    this.exists = exists;
  }

  has(path: string): boolean {
    return this.names.has(path);
  }

  of({ path, entry }: ServedFile): string {
    const known = this.names.get(path);
    if (known !== undefined) {
      return known;
    }
    const extension = isHtml(entry.type) && !/\.html?$/i.test(path) ? ".html" : "";
    let name = path.replace(UNPORTABLE, "_") + extension;
    if (this.taken.has(name.toLowerCase()) || (name !== path && this.exists(name))) {
      const ending = posix.extname(name);
      name = `${name.slice(0, name.length - ending.length)}-${sha256(path).slice(0, HASH_LENGTH)}${ending}`;
    }
    this.taken.add(name.toLowerCase());
    this.names.set(path, name);
    return name;
  }
}

/** The URL of one file from another. It has no character that would need escaping in HTML, CSS or a script. */
export function relativeUrl(from: string, to: string): string {
  const here = from.split("/").slice(0, -1);
  const there = to.split("/");
  let shared = 0;
  while (shared < Math.min(here.length, there.length - 1) && here[shared] === there[shared]) {
    shared++;
  }
  const down = there.slice(shared).map(encodeURIComponent).join("/");
  return (
    "../".repeat(here.length - shared) +
    down.replace(/['()]/g, (character) => `%${character.charCodeAt(0).toString(16)}`)
  );
}
