// Puts a version's path in its links from the host's root. See `src/shared/versions/root-links.ts`.
import type { Entry } from "../../../../src/shared/format/manifest.ts";
import { encodePath } from "../../../../src/shared/urls.ts";
import { decodeRootLinks, KEY } from "../../../../src/shared/versions/root-links.ts";
import { RawText } from "../../serve/raw-text.ts";
import type { Edit } from "../assets/splice.ts";
import type { RenderContext } from "../fragments/context.ts";

const decoder = new TextDecoder();
const encoder = new TextEncoder();

/** In the order of their offsets. `bytes` are the file's own. */
export async function rootLinkEdits(
  { release, page, servedAt }: RenderContext,
  { type, rootLinks }: Entry,
  bytes: Promise<Uint8Array>,
): Promise<Edit[]> {
  if (!rootLinks?.at) {
    return [];
  }
  const [own, file] = await Promise.all([release.ownPaths(), bytes]);
  const isStylesheet = type.startsWith("text/css");
  if (!own || (isStylesheet && own.has(KEY.pinned(page?.path.replace(/.*\//s, "") ?? "")))) {
    return [];
  }
  // A browser may keep a stylesheet for good, so under an alias it must not name the version that the alias has today.
  const text = encoder.encode(encodePath(isStylesheet ? servedAt : release.ref.path).slice(0, -1));
  const areStylesHashed = own.has(KEY.hashedStyles);
  const edits: Edit[] = [];
  for (const { offset, length, isInline } of decodeRootLinks(rootLinks.at)) {
    const written = decoder.decode(file.subarray(offset, offset + length));
    const start = isInline && areStylesHashed ? undefined : own.startOf(written);
    if (start !== undefined) {
      edits.push({ offset, length: start && encoder.encode(written.slice(0, start)).length, text });
    }
  }
  return edits;
}

const ROOT_LINK = /(?<=\s(?:href|src|action)=["'])\/(?![/\\])[^"'?#]*/g;
const TAG = /<[a-z][^<>]*>/gi;

/** For HTML that is made at run time, and so has no recorded offsets. In a code sample the `<` is escaped. */
export async function withRootLinks(
  { release }: RenderContext,
  bytes: Uint8Array,
): Promise<Uint8Array> {
  const own = await release.ownPaths();
  if (!own) {
    return bytes;
  }
  const mount = encodePath(release.ref.path).slice(0, -1);
  const html = decoder.decode(bytes);
  // One byte for each character, so that the offsets of raw text are those of the string.
  const elementAt = new RawText().read(encoder.encode(html.replace(/[^ -~]/g, " ")));
  const rooted = html.replace(TAG, (tag, offset: number) =>
    elementAt(offset) === undefined
      ? tag.replace(ROOT_LINK, (written) => {
          const start = written.startsWith(`${mount}/`) ? undefined : own.startOf(written);
          return start === undefined ? written : mount + written.slice(start);
        })
      : tag,
  );
  return rooted === html ? bytes : encoder.encode(rooted);
}
