/** Compares by code unit, which also orders ISO dates, and loads no locale. */
export function compareText(a = "", b = ""): number {
  return Number(a > b) - Number(a < b);
}

/** The source of a regular expression that matches the text as it is. */
export function literalPattern(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
}
