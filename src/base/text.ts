/** A copy of some text. A slice of a string keeps the whole string in memory. */
export function copyOfText(text: string): string {
  return Buffer.from(text).toString();
}

/** Whether the word is what stands between two offsets of the text. It is quicker than taking a slice to compare. */
export function isAt(word: string, text: string, start: number, end: number): boolean {
  let at = word.length === end - start ? start : end + 1;
  while (at < end && word.charCodeAt(at - start) === text.charCodeAt(at)) {
    at++;
  }
  return at === end;
}

const INTERNED = new Map<string, string>();

/** One shared copy of a string that has few values and appears in very many records. */
export function interned<Text extends string>(text: Text): Text {
  const known = INTERNED.get(text) ?? text;
  INTERNED.set(known, known);
  return known as Text;
}
