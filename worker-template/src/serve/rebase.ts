// Under `alias-mode: serve`, a page that was built for `/2.0/` is shown at `/latest/`, with its links changed to match.
// Aliases move without a deploy, so the places are found here, by searching for the mount's path.
import { concatBytes } from "../../../src/shared/format/bytes.ts";
import type { Entry } from "../../../src/shared/format/manifest.ts";
import { EDGE } from "../../../src/shared/routes.ts";
import { encodePath } from "../../../src/shared/urls.ts";
import { hasFlag } from "../../../src/shared/visibility.ts";
import { type Piece, settled } from "../features/fragments/esi/pieces.ts";
import type { LiveRelease, StoredRelease } from "../storage/release.ts";
import type { Visit } from "../visit.ts";
import { RawText } from "./raw-text.ts";

/** How far before the path its tag may start. */
const LOOK_BACK = 2048;
const LESS_THAN = 0x3c;
const GREATER_THAN = 0x3e;
/** A tag up to a place within an attribute's value. It gives the attribute's name, and that much of the value. */
const IN_ATTRIBUTE =
  /^<[a-z](?:"[^"]*"|'[^']*'|[^"'>])*?\s([\w:-]+)\s*=\s*(?:"([^"]*)|'([^']*)|([^\s"'>]*))$/i;
/** As most links start. Menus have thousands, and this spares them the full test. */
const PLAIN_ANCHOR = /^<a(?: [\w-]+="[^"]*")* href="$/;
const ORIGIN = /(?:https?:)?\/\/[^/"'\s]+$/i;
/** By attribute: what its value may have before a URL. */
const BEFORE_URL: [attribute: RegExp, before: RegExp][] = [
  [/^(?:href|src|action|poster|data)$/i, /^\s*$/],
  [/^(?:image)?srcset$/i, /(?:^|,)\s*$/],
  [/^content$/i, /^(?:\s*[\d.]+\s*[;,]\s*(?:url\s*=\s*)?["']?)?$/i],
];
/** Scripts import one another by the version's path, and a module that is loaded under two URLs runs twice. */
const LOADS_SCRIPT = /^<script\s|^<link\s.*\b(?:modulepreload|as=["']?script)\b/is;
const NAMES_ITSELF = /rel=["']?canonical|["']og:url/i;
const decoder = new TextDecoder();
const encoder = new TextEncoder();

export interface Rebasing {
  from: string;
  to: string;
  /** The host of the request. A link to any other is another site's. */
  host: string;
  /** `canonical` changes only the tags by which a page names itself. */
  scope: "canonical" | "html" | "xml" | "json";
  /** The page only redirects, which its script may do before its `<meta>` does. */
  isStub?: boolean;
}

/** How a file of this type must be changed for this request, if it must. */
export function rebasingFor(
  { url }: Visit,
  live: LiveRelease,
  built: StoredRelease,
  { type, page }: Pick<Entry, "type" | "page">,
): Rebasing | undefined {
  const isHtml = type.startsWith("text/html");
  const isAliased = live.servedAt !== live.ref.path;
  const isNamedByAlias =
    isHtml &&
    !isAliased &&
    !live.current &&
    live.canonicalAt !== undefined &&
    live.canonicalAt !== live.ref.path;
  const paths = {
    from: encodePath(built.ref.path),
    host: url.host,
    isStub: hasFlag(page, "redirect"),
  };
  if (isNamedByAlias) {
    return { ...paths, to: encodePath(live.canonicalAt), scope: "canonical" };
  }
  const scope = isHtml
    ? "html"
    : (["xml", "json"] as const).find((kind) =>
        new RegExp(`^(?:application|text)/(?:\\w+\\+)?${kind}`).test(type),
      );
  return isAliased && scope && !type.includes("utf-16")
    ? { ...paths, to: encodePath(live.servedAt), scope }
    : undefined;
}

function textBefore(bytes: Uint8Array, at: number, length: number): string {
  return decoder.decode(bytes.subarray(Math.max(at - length, 0), at));
}

/** Whether the path starts a string, as a URL of this site. */
function isStringAt(bytes: Uint8Array, at: number, { host }: Rebasing): boolean {
  const before = textBefore(bytes, at, host.length + '"https://'.length);
  const [origin = ""] = ORIGIN.exec(before) ?? [];
  return isOwn(origin, host) && /["'`]$/.test(before.slice(0, before.length - origin.length));
}

function isOwn(origin: string, host: string): boolean {
  return origin === "" || origin.endsWith(`//${host}`);
}

function isLinkAt(bytes: Uint8Array, at: number, { from, host, scope, isStub }: Rebasing): boolean {
  if (scope === "json") {
    return /"(?:url|relUrl|href|link)"\s*:\s*"$/.test(textBefore(bytes, at, 32));
  }
  const before = bytes.subarray(Math.max(at - LOOK_BACK, 0), at);
  const start = before.lastIndexOf(LESS_THAN);
  const opening = start === -1 ? "" : decoder.decode(before.subarray(start));
  if (PLAIN_ANCHOR.test(opening)) {
    return scope !== "canonical";
  }
  if (scope === "xml" && /^<(?:loc|id|guid|link)\b[^>]*>\s*https?:\/\/[^/]+$/.test(opening)) {
    return true;
  }
  // In a code sample the tag's own < is escaped, so the last real tag has been closed.
  const [, attribute = "", doubled, single, bare = ""] = IN_ATTRIBUTE.exec(opening) ?? [];
  const value = doubled ?? single ?? bare;
  const [origin = ""] = ORIGIN.exec(value) ?? [];
  const lead = value.slice(0, value.length - origin.length);
  if (!BEFORE_URL.some(([name, form]) => name.test(attribute) && form.test(lead))) {
    return false;
  }
  const rest = (): string => decoder.decode(bytes.subarray(at, bytes.indexOf(GREATER_THAN, at)));
  // Most are anchors, whose other attributes do not matter.
  const tag = /^<a\s/i.test(opening) ? opening : opening + rest();
  if (LOADS_SCRIPT.test(tag) && !rest().startsWith(from + EDGE)) {
    return false;
  }
  const isOwnHost = isOwn(origin, host) || scope === "xml";
  // A stub's canonical link names its target, which may be another site's.
  const namesItself = NAMES_ITSELF.test(tag) && (isOwnHost || !isStub);
  return namesItself || (isOwnHost && scope !== "canonical");
}

/** `rawText` has seen the pieces of the page that come before these bytes. */
export function rebased(
  bytes: Uint8Array,
  rebasing: Rebasing,
  rawText = new RawText(),
): Uint8Array {
  const { scope, isStub } = rebasing;
  const elementAt = scope === "xml" || scope === "json" ? undefined : rawText.read(bytes);
  const isChanged = (at: number): boolean => {
    const element = elementAt?.(at);
    return element === undefined
      ? isLinkAt(bytes, at, rebasing)
      : element === "script" &&
          isStub === true &&
          scope === "html" &&
          isStringAt(bytes, at, rebasing);
  };
  const from = encoder.encode(rebasing.from);
  const to = encoder.encode(rebasing.to);
  // Searches for the character before the last slash, which is far rarer than a slash.
  const rare = from.length - 2;
  const pieces: Uint8Array[] = [];
  let copied = 0;
  for (
    let found = bytes.indexOf(from[rare] ?? 0, rare);
    found !== -1;
    found = bytes.indexOf(from[rare] ?? 0, found + 1)
  ) {
    const at = found - rare;
    if (
      bytes[at] === from[0] &&
      at >= copied &&
      from.every((byte, index) => bytes[at + index] === byte) &&
      isChanged(at)
    ) {
      pieces.push(bytes.subarray(copied, at), to);
      copied = at + from.length;
    }
  }
  return copied === 0 ? bytes : concatBytes([...pieces, bytes.subarray(copied)]);
}

/** One after another, since an ESI tag may cut a script in two. */
export function rebasedPieces(pieces: readonly Piece[], rebasing: Rebasing): Piece[] {
  const rawText = new RawText();
  let previous: Promise<unknown> = Promise.resolve();
  return pieces.map((piece) => {
    const next = Promise.all([settled([piece]), previous]).then(([all]) =>
      all.map((bytes) => rebased(bytes, rebasing, rawText)),
    );
    previous = next.catch(() => undefined);
    return next;
  });
}
