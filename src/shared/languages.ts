/** In lower case, with hyphens. Gives nothing for what is no language's tag. */
export function languageTag(text: string | undefined): string | undefined {
  return /^[a-z]{2,3}(?:-[a-z0-9]{2,8}){0,4}/.exec(
    text?.trim().toLowerCase().replaceAll("_", "-") ?? "",
  )?.[0];
}

/** Whether a language tag is the wanted one or a form of it: `de-at` matches `de`. */
export function isLanguage(given: string, wanted: string): boolean {
  return `${given}-`.startsWith(`${wanted}-`);
}

/** Whether a folder or a collection is named after the language, as `pt` and `pt_BR` are after `pt-br`. */
export function namesLanguage(name: string, language: string): boolean {
  return (
    /^[a-z]{2,3}(?:[-_][a-z]{2,4})?$/i.test(name) &&
    name.toLowerCase().split(/[-_]/)[0] === language.split("-")[0]
  );
}
