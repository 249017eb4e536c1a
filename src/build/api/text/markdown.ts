import MarkdownIt from "markdown-it";
import sanitize from "sanitize-html";
import { escapeHtml } from "../../../shared/html.ts";

const SAFE_TAGS = (
  "a abbr b blockquote br caption code dd del details div dl dt em h1 h2 h3 h4 h5 h6 hr i img ins kbd li mark ol p " +
  "pre q s samp small span strike strong sub summary sup table tbody td tfoot th thead tr tt u ul var"
).split(" ");
/** A tag that is not allowed is shown as text, since it is most often a placeholder such as `<branch>`. */
const OTHER_TAG = new RegExp(`<(?!/?(?:${SAFE_TAGS.join("|")})(?=[\\s/>])|!--)`, "gi");
const CELL = ["colspan", "rowspan", "align"];
const SANITISING: sanitize.IOptions = {
  allowedTags: SAFE_TAGS,
  allowedAttributes: {
    a: ["href", "title"],
    abbr: ["title"],
    details: ["open"],
    img: ["src", "alt", "title", "width", "height"],
    ol: ["start"],
    td: CELL,
    th: CELL,
  },
  allowedClasses: { code: ["language-*"] },
  allowedSchemes: ["http", "https", "mailto", "tel"],
  transformTags: {
    // A relative address would mean another file on each page.
    img: (tagName, { src = "", alt = "", ...rest }): sanitize.Tag =>
      /^(?:https?:)?\//i.test(src)
        ? { tagName, attribs: { ...rest, src, alt } }
        : { tagName: "span", attribs: {}, text: alt },
  },
};

/** markdown-it refuses `javascript:` links by itself. */
const markdown = new MarkdownIt({ html: true });
for (const rule of ["html_block", "html_inline"]) {
  markdown.renderer.rules[rule] = (tokens, index, _, found = {}) => {
    const html = tokens[index]?.content ?? "";
    found.hasHtml = true;
    return rule === "html_inline" && html.search(OTHER_TAG) === 0
      ? escapeHtml(html)
      : html.replace(OTHER_TAG, "&lt;");
  };
}

/** HTML that runs nothing and closes all that it opens. */
export function safeHtml(text: string, as: "blocks" | "line" = "blocks"): string {
  const found = { hasHtml: false };
  const html = as === "line" ? markdown.renderInline(text, found) : markdown.render(text, found);
  return (found.hasHtml ? sanitize(html, SANITISING) : html).trim();
}
