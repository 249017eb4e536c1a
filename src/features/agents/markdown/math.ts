// Formulas, as TeX between dollar signs.
import { escapeMarkdown } from "../../../shared/agents/agent-text.ts";
import type { PageElement } from "../../../site/page/elements.ts";
import { elementsIn, findAll, oneLine, textOf } from "./nodes.ts";

/** KaTeX's and MediaWiki's, which hold a formula both as MathML and as it is drawn. */
const TWOFOLD = /(?:^|\s)(?:katex(?:-display)?|mwe-math-element)(?:\s|$)/;
/** kramdown's and others', which hold TeX between its delimiters. */
const MARKED = /(?:^|\s)(?:kdmath|math|arithmatex)(?:\s|$)/;
const DELIMITED = /^\s*(?:\$([^$]+)\$|\\\(((?:(?!\\\)).)+)\\\))\s*$/s;
/** What MathJax 2 draws, just before the script that has the TeX. */
const DRAWN = /(?:^|\s)(?:MathJax|MJXc-display|mjx-chtml)/;
/** As MathJax and KaTeX find them in a page's text. Between single dollars, only what cannot be two prices. */
const WRITTEN =
  /\\\((.{1,2000}?)\\\)|\\\[(.{1,4000}?)\\\]|\$\$(.{1,4000}?)\$\$|(\\begin\{([a-z]+\*?)\}.{1,4000}?\\end\{\5\})|\$(?=[^$]{0,200}[\\^_])([^\s$][^$]{0,200}(?<!\s))\$(?![\w{(])/gs;
/** As in prose about how to escape brackets. */
const NO_FORMULA = /^[\s.…]*$|^\s*\p{L}{3}[\p{L}\s]*$/u;
/** In TeX, with a digit for each of the element's children. */
const LAYOUTS: Partial<Record<string, string>> = {
  mfrac: "\\frac{0}{1}",
  mroot: "\\sqrt[1]{0}",
  msup: "{0}^{1}",
  msub: "{0}_{1}",
  msubsup: "{0}_{1}^{2}",
  mover: "\\overset{1}{0}",
  munder: "\\underset{1}{0}",
  munderover: "{0}_{1}^{2}",
  semantics: "0",
};

/** On one line. A space means nothing to TeX, and keeps Markdown from seeing a tag or a link. */
function delimited(tex: string, isDisplay: boolean): string {
  const line = oneLine(tex.replace(/%\s*<!\[CDATA\[|%\]\]>|(?<!\\)%.*\n/g, " ")).replace(
    /<(?=[a-z/!?])|\](?=\()/gi,
    "$& ",
  );
  const sign = isDisplay ? "$$" : "$";
  return line && sign + line + sign;
}

/** Escapes text for Markdown, but for the formulas that are written in it. */
export function escapeAroundFormulas(text: string): string {
  let done = "";
  let from = 0;
  for (const match of /[\\$]/.test(text) ? text.matchAll(WRITTEN) : []) {
    const inline = match[1] ?? match[6];
    const tex = inline ?? match[2] ?? match[3] ?? match[4] ?? "";
    if (!NO_FORMULA.test(tex)) {
      done += escapeMarkdown(text.slice(from, match.index)) + delimited(tex, inline === undefined);
      from = match.index + match[0].length;
    }
  }
  return done + escapeMarkdown(text.slice(from));
}

function texOfMathMl(element: PageElement): string {
  const parts = elementsIn(element).map(texOfMathMl);
  const layout = LAYOUTS[element.tag];
  if (layout !== undefined) {
    return layout.replace(/\d/g, (index) => parts[Number(index)] ?? "").replace(/^\{(.)\}/u, "$1");
  }
  switch (element.tag) {
    case "msqrt":
      return `\\sqrt{${parts.join(" ")}}`;
    case "mtable":
      return `\\begin{matrix} ${parts.join(" \\\\ ")} \\end{matrix}`;
    case "mtr":
      return parts.join(" & ");
    case "mfenced":
      return `${element.attributes.open ?? "("}${parts.join(", ")}${element.attributes.close ?? ")"}`;
    case "mtext":
      return `\\text{${textOf(element)}}`;
    case "mphantom":
      return "";
    default:
      return parts.length > 0 ? parts.join(" ") : textOf(element).replace(/[{}%#&$_]/g, "\\$&");
  }
}

/** Gives nothing if the element is no formula, and "" if it only repeats one. */
export function formulaOf(element: PageElement): string | undefined {
  const { tag, attributes, parent } = element;
  const { class: classes = "", type = "" } = attributes;
  if (tag === "script") {
    return delimited(textOf(element), type.includes("display"));
  }
  const [, dollars, brackets] = (MARKED.test(classes) && DELIMITED.exec(textOf(element))) || [];
  const written = dollars ?? brackets;
  if (written !== undefined && element.isInline && element.scope.mode === "prose") {
    return delimited(written, false);
  }
  const isDrawn = DRAWN.test(classes);
  if (
    !isDrawn &&
    tag !== "math" &&
    tag !== "mjx-container" &&
    !(tag === "span" && TWOFOLD.test(classes))
  ) {
    return undefined;
  }
  if (isDrawn && parent && elementsIn(parent).some((other) => other.tag === "script")) {
    return "";
  }
  const first = (test: (inner: PageElement) => boolean): PageElement | undefined =>
    test(element) ? element : findAll(element, test)[0];
  const math = first((inner) => inner.tag === "math");
  const source = first((inner) => /tex$/i.test(inner.attributes.encoding ?? ""));
  const tex =
    (source && textOf(source)) ??
    first((inner) => "data-latex" in inner.attributes)?.attributes["data-latex"] ??
    math?.attributes.alttext ??
    (math && texOfMathMl(math)) ??
    attributes["aria-label"] ??
    textOf(element);
  const display = attributes.display ?? math?.attributes.display;
  return delimited(tex, display === "block" || display === "true" || /display/i.test(classes));
}
