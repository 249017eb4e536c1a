const POLICY_HEADER = /^content-security-policy(?:-report-only)?$/i;
const STYLE_HASH = /\b(?:style|default)-src[^;]*'sha\d+-/i;

/** Whether a header, or its `<meta>`, allows inline styles by their hashes. A name in such a style would have it blocked. */
export function hashesStyles(header: string, value: string): boolean {
  return POLICY_HEADER.test(header) && STYLE_HASH.test(value);
}
