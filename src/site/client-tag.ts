import { CLIENT_ROUTE } from "../format/marker.ts";
import { includedPaths, type Part } from "../format/esi.ts";
import { escapeHtml } from "../format/html.ts";
import { encodePath } from "../format/urls.ts";

const EDGE_BYTES = 2048;
/** A file that only proves ownership to a search engine is named .html, but is no document. */
const DOCUMENT = /<(?:!doctype|html|head|body|title)[\s>]/i;

/** Where in a page the browser script's tag would go: before `</body>`, or else at the end. */
export function clientTagOffset(bytes: Buffer, charset: string | undefined): number | undefined {
  if (charset?.startsWith("utf-16") || !DOCUMENT.test(bytes.toString("latin1", 0, EDGE_BYTES))) {
    return undefined;
  }
  const start = Math.max(bytes.length - EDGE_BYTES, 0);
  const found = bytes.toString("latin1", start).toLowerCase().lastIndexOf("</body>");
  // In a code sample, the tag's `<` is escaped.
  const mentions =
    bytes.includes(CLIENT_ROUTE) &&
    new RegExp(`<script[^<>]{0,500}${CLIENT_ROUTE}`, "i").test(bytes.toString("latin1"));
  if (mentions) {
    return undefined;
  }
  return found === -1 ? bytes.length : start + found;
}

interface Page {
  path: string;
  size: number;
  clientTagAt?: number;
}

/** Adds the tag to the parts of every page but fragments. The stored bytes stay those of the build. */
export function withClientTags(
  parts: ReadonlyMap<string, Part[]>,
  pages: readonly Page[],
  mount: string,
): Map<string, Part[]> {
  const fragments = new Set([...parts.values()].flatMap(includedPaths));
  const src = escapeHtml(encodePath(mount + CLIENT_ROUTE));
  const tag: Part = { kind: "text", text: `<script src="${src}" defer></script>` };
  const all = new Map(parts);
  for (const { path, size, clientTagAt } of pages) {
    if (clientTagAt !== undefined && !fragments.has(path)) {
      all.set(
        path,
        inserted(parts.get(path) ?? [{ kind: "bytes", offset: 0, length: size }], tag, clientTagAt),
      );
    }
  }
  return all;
}

function inserted(parts: readonly Part[], tag: Part, at: number): Part[] {
  const index = parts.findIndex(
    (part) => part.kind === "bytes" && part.offset <= at && at < part.offset + part.length,
  );
  const part = parts[index];
  if (part?.kind !== "bytes") {
    return [...parts, tag];
  }
  const head = at - part.offset;
  return parts.toSpliced(index, 1, { ...part, length: head }, tag, {
    ...part,
    offset: at,
    length: part.length - head,
  });
}
