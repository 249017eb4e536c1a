// How a page's markup is compared. The deploy lists pages by it and the bar marks them by it, so the two agree.
import { NAME_PARAMETER } from "../format/assets.ts";
import { hash32 } from "../format/hash.ts";

/** Any other element is a block only if it holds one of these. */
export const BLOCK_TAGS = (
  "address article aside blockquote caption dd details div dl dt fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 " +
  "header hr li main nav ol p pre section summary table tbody td tfoot th thead tr ul"
).split(" ");

export const URL_ATTRIBUTES = ["href", "src"];
export const IMAGE_ATTRIBUTES = ["src", "srcset", "poster"];

/** The tags from the body down to an element. Browsers add `tbody` where a page has none. */
export function tagPath(outer: string, tag: string): string {
  return tag === "tbody" ? outer : `${outer}>${tag}`;
}

/** An element's first class, or else its id. Later classes tend to be states, such as `active`. */
export function nameOf(classes: string | undefined, id: string | undefined): string {
  return /\S+/.exec(classes ?? "")?.[0] ?? id ?? "";
}

/** Where an element stands. It is the same on every page that one layout makes. */
export function placeOf(path: string, name: string): number {
  return hash32(`${path} ${name}`);
}

/** A line of text at a place, whatever its figures. */
export function lineOf(place: number, text: string): number {
  return hash32(`${place} ${withoutDigits(text.replace(/\s+/g, ""))}`);
}

export function withoutDigits(text: string): string {
  return text.replace(/\d+/g, "0");
}

/** The same text, however its source was wrapped. In code, spaces within a line count too. */
export function unwrapped(text: string, isCode: boolean): string {
  return text.replace(isCode ? /[ \t]*[\r\n][ \t\r\n]*/g : /[ \t\r\n\f]+/g, " ");
}

/** A preview is built for its own address, so links that name the site's differ from production's in that alone. */
export function withoutOrigins(text: string, origins: readonly string[]): string {
  return origins
    .flatMap((origin) => [origin, encodeURIComponent(origin)])
    .reduce(
      (rest, origin) =>
        rest
          .split(origin)
          .reduce((head, tail) => head + (/^(?:[.:-]?\w)/.test(tail) ? origin : "") + tail),
      text,
    );
}

const CONTENT_NAME = new RegExp(`[?&]${NAME_PARAMETER}=[\\w-]+`, "g");
/** A build's time or commit, after one of the site's own files. */
const CACHE_BUSTER = /^(?!\w+:|\/\/)([^?]*\.(?!html?\?)\w+)\?(?:\w+=)?[\da-f]{7,}$/;

/** An attribute's value, less what differs between two builds of one source. */
export function steadyValue(value: string): string {
  return value.includes("?") ? value.replace(CONTENT_NAME, "").replace(CACHE_BUSTER, "$1") : value;
}

/**
 * For a page that has moved: gives each of its old links as the new page spells it, if one there leads to the same place.
 * `from` and `to` are the page's two URLs.
 */
export function respelling(
  spellings: readonly string[],
  from: string,
  to: string,
): (link: string) => string {
  const targetOf = (link: string, base: string): string => {
    try {
      return new URL(link, base).href;
    } catch {
      return link;
    }
  };
  const byTarget = new Map(spellings.map((link) => [targetOf(link, to), link]));
  const kept = new Set(spellings);
  return (link) => (kept.has(link) ? link : (byTarget.get(targetOf(link, from)) ?? link));
}
