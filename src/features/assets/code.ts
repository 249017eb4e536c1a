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
/** Code that reads an element's URL, and so may compare it or cut it up. */
const READS_URL =
  /(?<!location)\.(?:src|href|currentSrc)\b(?!\s*=[^=])|(?:getAttribute|attr|prop)\(\s*["'](?:src|href)["']\s*\)/;
/** A file's name at the end of a string or of a regular expression. */
const ASSET_NAME =
  /["'`/]([\w.\\@~-]{1,200}\.(?:[cm]?js|css|png|gif|jpe?g|svg|webp|avif|ico))["'`$/]/g;

function fileNameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** `compared` are those of the whole site. */
export function mayBeCompared(path: string, compared: ReadonlySet<number>): boolean {
  return compared.has(hash32(fileNameOf(path)));
}

/** `imports` are those of the whole site. */
export function mayBeImported(path: string, imports: ReadonlySet<number>): boolean {
  const name = fileNameOf(path);
  return !IS_PLAIN.test(name) || [name, ANY_SCRIPT].some((one) => imports.has(hash32(one)));
}

export function expectationsIn(
  code: readonly string[],
): Pick<AssetFacts, "imports" | "compared" | "selected"> {
  const matches = (texts: readonly string[], form: RegExp): string[] => [
    ...new Set(texts.flatMap((text) => [...text.matchAll(form)].map(([, found = ""]) => found))),
  ];
  const isComputed = code.some((text) => COMPUTED_IMPORT.test(text));
  const imports = (isComputed ? [ANY_SCRIPT] : matches(code, SCRIPT_NAME)).map(hash32);
  const reading = code.filter((text) => READS_URL.test(text));
  const compared = matches(reading, ASSET_NAME).map((name) => hash32(name.replaceAll("\\", "")));
  const selected = matches(code, SELECTOR);
  return {
    ...(imports.length > 0 && { imports }),
    ...(compared.length > 0 && { compared }),
    ...(selected.length > 0 && { selected }),
  };
}
