import { escapeUTF8 } from "entities/escape";
import { takeWithin } from "../../base/batches.ts";
import { shortCommit } from "../../base/wording.ts";
import { CHANGES_PARAMETER } from "../../shared/previews/review.ts";
import { encodePath } from "../../shared/urls.ts";
import type { ChangedPage, Changes } from "./changes.ts";
import { linkTo, type LinkOptions } from "./link.ts";

/** GitHub takes 65,536 characters in a comment; each of the six lists gets a share. */
const MAX_LIST_LENGTH = 10_000;
const MAX_ITEMS = 50;
const MAX_TEXT_LENGTH = 200;
const OPEN_UP_TO = 10;

// The site's text is only ever put inside <a> or <code>, on one line of an HTML block. There GitHub
// reads no Markdown, and makes no mention or reference of it.
function text(raw: string): string {
  return escapeUTF8(raw.slice(0, MAX_TEXT_LENGTH).replace(/\s+/g, " "));
}

function link(
  origin: string | undefined,
  { path, title }: ChangedPage,
  linkOptions: LinkOptions = {},
): string {
  return origin
    ? `<a href="${escapeUTF8(linkTo(origin + encodePath(path), linkOptions))}">${text(title)}</a>`
    : `<code>${text(title)} (${text(path)})</code>`;
}

function section(title: string, items: readonly string[]): string[] {
  const shown = takeWithin(
    items.slice(0, MAX_ITEMS),
    MAX_LIST_LENGTH,
    (item) => `<li>${item}</li>`.length,
  );
  const rest = items.length > shown.length ? [`… and ${items.length - shown.length} more`] : [];
  const list = [...shown, ...rest].map((item) => `<li>${item}</li>`).join("");
  const open = items.length <= OPEN_UP_TO ? " open" : "";
  return items.length === 0
    ? []
    : [`<details${open}><summary>${title} (${items.length})</summary><ul>${list}</ul></details>`];
}

export interface Described {
  url: string | null;
  /** Where removed pages can still be seen. */
  productionOrigin?: string;
  commit?: string;
  changes: Changes;
  /** A private preview's key. */
  key?: string;
  hasBar: boolean;
}

export function previewComment({
  url,
  productionOrigin,
  commit,
  changes,
  key,
  hasBar,
}: Described): string {
  const origin = url ? new URL(url).origin : undefined;
  const { added, changed, removed, broken, moved } = changes;
  const sections = [
    ...section(
      "⚠️ Links that this breaks",
      broken.map(
        ({ from, to, count }) =>
          `${link(origin, from, { key })} → <code>${text(to)}</code>${count > 1 ? ` (on ${count} pages)` : ""}`,
      ),
    ),
    ...section(
      "Added",
      added.map((page) => link(origin, page, { key })),
    ),
    ...section(
      "Changed",
      changed.map((page) => link(origin, page, { key, marksChanges: hasBar })),
    ),
    ...section(
      "Moved, with a redirect",
      moved.map(
        ({ from, to }) =>
          `<code>${text(from)}</code> → ${link(origin, { path: to, title: to }, { key })}`,
      ),
    ),
    ...section(
      "Those moves, as lines for <code>_redirects</code>",
      moved.map(({ rule }) => `<code>${escapeUTF8(rule)}</code>`),
    ),
    ...section(
      "Removed",
      removed.map((page) => link(productionOrigin, page)),
    ),
  ];
  const of = commit ? ` of <code>${text(shortCommit(commit))}</code>` : "";
  const where = url
    ? `: <a href="${escapeUTF8(linkTo(url, { key }))}">${escapeUTF8(url)}</a>`
    : " is deployed.";
  return [
    `<p><b>Preview</b>${of}${where}</p>`,
    ...(sections.length > 0 ? sections : ["<p>No page's content differs from the live site.</p>"]),
  ].join("\n\n");
}

/** A comment that `previewComment` wrote, with this key in each link to the preview at `origin`. */
export function withKeyInLinks(comment: string, origin: string, key: string): string {
  return comment.replace(/<a href="([^"?]*)([^"]*)">/g, (tag, url: string, query: string) => {
    const linkOptions = { key, marksChanges: query.includes(CHANGES_PARAMETER) };
    return url.startsWith(`${origin}/`)
      ? `<a href="${url}${escapeUTF8(linkTo("", linkOptions))}">`
      : tag;
  });
}

export const REMOVED_COMMENT = "<p>The <b>preview</b> has been removed.</p>";
