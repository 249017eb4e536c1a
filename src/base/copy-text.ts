/** A copy of some text. A slice of a string keeps the whole string in memory. */
export function copyOfText(text: string): string {
  return Buffer.from(text).toString();
}
