// What scripts and styles expect of URLs, which a name in the query would upset.
import type { AssetFacts } from "../../shared/format/assets.ts";
import { hash32 } from "../../shared/format/hash.ts";

/** An `import()` of anything but a plain string. */
const COMPUTED_IMPORT = /\bimport\s*\((?!\s*(?:"[^"\\\n]*"|'[^'\\\n]*'|`[^`$\\]*`)\s*[,)])/;
/** Any other name can be spelt in several ways, with escapes or in the page's encoding. */
const PLAIN_NAME = String.raw`[\w.@~-]{1,200}\.[cm]?js`;
const SCRIPT_NAME = new RegExp(`["'\`/](${PLAIN_NAME})["'\`?#]`, "g");
const IS_PLAIN = new RegExp(`^${PLAIN_NAME}$`);
const ANY_SCRIPT = "";
/** `a[href$=".png"]` is not among them, since links to files are never named. */
const SELECTOR = /(?:\[src|\b(?:link|use)\[href)\$?=\\?["']?([\w./@~-]{1,200})\\?["']?(?: i)?\]/g;

/** `imports` are those of the whole site. */
export function mayBeImported(path: string, imports: ReadonlySet<number>): boolean {
  const name = path.slice(path.lastIndexOf("/") + 1);
  return !IS_PLAIN.test(name) || [name, ANY_SCRIPT].some((one) => imports.has(hash32(one)));
}

export function expectationsIn(code: readonly string[]): Pick<AssetFacts, "imports" | "selected"> {
  const matches = (texts: readonly string[], form: RegExp): string[] => [
    ...new Set(texts.flatMap((text) => [...text.matchAll(form)].map(([, found = ""]) => found))),
  ];
  const isComputed = code.some((text) => COMPUTED_IMPORT.test(text));
  const imports = (isComputed ? [ANY_SCRIPT] : matches(code, SCRIPT_NAME)).map(hash32);
  const selected = matches(code, SELECTOR);
  return { ...(imports.length > 0 && { imports }), ...(selected.length > 0 && { selected }) };
}
