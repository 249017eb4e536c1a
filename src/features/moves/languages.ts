// Untranslated copies have one text, yet each is for other readers, so no move leads from one to another.
import { isLanguageFolder } from "../../site/page/metadata.ts";

const LANGUAGE_TAG = /^([a-z]{2,3})(?:-(?:[a-z]{2}|[a-z]{4}|\d{3})){0,2}$/;

/** Many words of three letters are languages' codes, as `new` and `man` are. Only those that are also locales count. */
function isLanguage(name: string): boolean {
  const [, code = ""] = LANGUAGE_TAG.exec(name) ?? [];
  return code.length === 3
    ? Intl.DateTimeFormat.supportedLocalesOf(code).length > 0
    : isLanguageFolder(code, "");
}

/** The languages that a path names, as `uz/api.html` and `api.pt_BR.html` do. */
function languagesIn(path: string): string[] {
  const folders = path.toLowerCase().replaceAll("_", "-").split("/");
  const suffixes = folders.pop()?.split(".").slice(1, -1) ?? [];
  return [...folders, ...suffixes].filter(isLanguage);
}

/** `isNew`: the earlier site had nothing at `to`, so the site may have gained languages, or renamed `pt` to `pt-br`. */
export function keepsLanguage(from: string, to: string, isNew: boolean): boolean {
  const codeOf = (name: string): string => (isNew ? name.replace(/-.*/, "") : name);
  const own = languagesIn(from).map(codeOf);
  return (isNew && own.length === 0) || languagesIn(to).every((name) => own.includes(codeOf(name)));
}
