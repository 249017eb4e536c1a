// Under `alias-mode: serve`, a page that was built for `/2.0/` is shown at `/latest/`, with its links changed to match.
// Aliases move without a deploy, so the places are found here, by searching for the mount's path.
import { concatBytes } from "../../../src/shared/format/bytes.ts";
import { encodePath } from "../../../src/shared/urls.ts";
import type { Piece } from "../features/fragments/esi/pieces.ts";
import type { LiveRelease, StoredRelease } from "../storage/release.ts";
import type { Visit } from "../visit.ts";

/** How far before the path its tag may start. */
const LOOK_BACK = 2048;
const LESS_THAN = 0x3c;
const GREATER_THAN = 0x3e;
const IN_ATTRIBUTE =
  /(?:\s(?:href|src|srcset|action|poster|data|content)\s*=\s*["']?(?:\d+;\s*url=)?|\d[wx],\s*)((?:https?:)?\/\/[^/"'\s]+)?$/i;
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
}

/** How a file of this type must be changed for this request, if it must. */
export function rebasingFor(
  { url }: Visit,
  live: LiveRelease,
  built: StoredRelease,
  type: string,
): Rebasing | undefined {
  const isHtml = type.startsWith("text/html");
  const isAliased = live.servedAt !== live.ref.path;
  const isNamedByAlias =
    isHtml &&
    !isAliased &&
    !live.current &&
    live.canonicalAt !== undefined &&
    live.canonicalAt !== live.ref.path;
  const paths = { from: encodePath(built.ref.path), host: url.host };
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

function isLinkAt(bytes: Uint8Array, at: number, { host, scope }: Rebasing): boolean {
  const before = bytes.subarray(Math.max(at - LOOK_BACK, 0), at);
  if (scope === "json") {
    return /"(?:url|relUrl|href|link)"\s*:\s*"$/.test(decoder.decode(before.subarray(-32)));
  }
  const start = before.lastIndexOf(LESS_THAN);
  const opening = start === -1 ? "" : decoder.decode(before.subarray(start));
  if (scope === "xml" && /^<(?:loc|id|guid|link)\b[^>]*>\s*https?:\/\/[^/]+$/.test(opening)) {
    return true;
  }
  // In a code sample the tag's own < is escaped, so the last real tag has been closed.
  const [attribute, origin] = opening.includes(">") ? [] : (IN_ATTRIBUTE.exec(opening) ?? []);
  if (attribute === undefined) {
    return false;
  }
  const namesItself = (): boolean =>
    NAMES_ITSELF.test(
      opening + decoder.decode(bytes.subarray(at, bytes.indexOf(GREATER_THAN, at))),
    );
  const isOwnHost = origin === undefined || origin.endsWith(`//${host}`) || scope === "xml";
  return scope === "canonical" ? namesItself() : isOwnHost || namesItself();
}

export function rebased(bytes: Uint8Array, rebasing: Rebasing): Uint8Array {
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
      isLinkAt(bytes, at, rebasing)
    ) {
      pieces.push(bytes.subarray(copied, at), to);
      copied = at + from.length;
    }
  }
  return copied === 0 ? bytes : concatBytes([...pieces, bytes.subarray(copied)]);
}

export function rebasedPieces(pieces: readonly Piece[], rebasing: Rebasing): Piece[] {
  return pieces.map((piece) =>
    piece instanceof Uint8Array
      ? rebased(piece, rebasing)
      : piece.then((inner) => rebasedPieces(inner, rebasing)),
  );
}
