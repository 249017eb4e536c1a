// How a page tells agents of its Markdown, and of `llms.txt`.
import { markdownPath } from "../../../../src/shared/agents/agent-text.ts";
import { LLMS_FILE, type PageMarkdown } from "../../../../src/shared/format/agents.ts";
import type { Part } from "../../../../src/shared/format/esi.ts";
import type { Entry } from "../../../../src/shared/format/manifest.ts";
import { escapeHtml } from "../../../../src/shared/html.ts";
import { spliced } from "../../../../src/shared/splice.ts";
import { encodePath } from "../../../../src/shared/urls.ts";
import type { FoundFile } from "../../storage/resolve.ts";

function urlsOf(
  mount: string,
  path: string,
  own: PageMarkdown,
): { markdown: string; list: string } {
  return {
    markdown: encodePath(mount + markdownPath(path, own)),
    list: encodePath(mount + LLMS_FILE),
  };
}

export function addPointerHeaders(
  headers: Headers,
  mount: string,
  path: string,
  own: PageMarkdown,
): void {
  const { markdown, list } = urlsOf(mount, path, own);
  headers.append(
    "link",
    `<${markdown}>; rel="alternate"; type="text/markdown", <${list}>; rel="llms-txt"`,
  );
  headers.append("vary", "Accept");
}

/**
 * Agents often drop the head, so the body has a pointer too. It is a comment, since any element there would change
 * what selectors such as `:first-child` match. An encoded path has no `>` that could end it.
 */
export function withPointers({ path, entry }: FoundFile, mount: string): Entry {
  const { markdown, pointersAt, blob } = entry;
  if (!markdown || !pointersAt) {
    return entry;
  }
  const urls = urlsOf(mount, path, markdown);
  const alternate = `<link rel="alternate" type="text/markdown" href="${escapeHtml(urls.markdown)}">`;
  const note = `<!-- For AI agents: the index of this site is at ${urls.list}, and this page as Markdown is at ${urls.markdown} -->`;
  const insert = (parts: Part[], offset: number, text: string): Part[] =>
    spliced(parts, { offset, length: 0 }, [{ kind: "text", text }]) ?? parts;
  const parts = entry.parts ?? [{ kind: "bytes", offset: 0, length: blob.size }];
  const { head, body } = pointersAt;
  const linked = head === undefined ? parts : insert(parts, head, alternate);
  return { ...entry, parts: insert(linked, body, note) };
}
