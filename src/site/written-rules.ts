// Decides which dialect a site's rules are in, and parses them in it.
import { readFileSync } from "node:fs";
import { decodeLines } from "./decoding.ts";
import { EDGE_FUNCTIONS, NETLIFY_CONFIG } from "./netlify/find.ts";
import { parseHeaders, parseRedirects, type WrittenRules } from "./rule-files.ts";
import type { RuleFiles } from "./rule-sources.ts";
import type { ScannedFile } from "./scan.ts";

/** A host, a forced or an error's status, or a condition or a parameter. Cloudflare takes none of them. */
const NETLIFY_SYNTAX = /^https?:\/\/\S+\s+\S|\s(?:\d{3}!|40[134]|410|451)(?:\s|$)|\s[\w.[\]-]+=\S/i;

export async function readWrittenRules(
  { files, netlify }: RuleFiles,
  served: readonly ScannedFile[],
): Promise<WrittenRules> {
  const contents = (name: string): Uint8Array => {
    const file = files.find(({ path }) => path === name);
    return file ? readFileSync(file.location) : new Uint8Array();
  };
  const [redirects, headers] = [contents("_redirects"), contents("_headers")];
  const line = decodeLines(redirects).find(({ text }) =>
    NETLIFY_SYNTAX.test(text.replace(/(?:^|\s)#.*/, "").trim()),
  );
  // Edge functions need no `netlify.toml`, and may guard pages.
  const mark = netlify.config
    ? NETLIFY_CONFIG
    : netlify.codeFolders.find((name) => name === EDGE_FUNCTIONS);
  const reason = mark ? `the site has ${mark}` : line && `_redirects:${line.number} has its syntax`;
  if (reason === undefined) {
    return { redirects: parseRedirects(redirects), headers: parseHeaders(headers) };
  }
  const { readNetlifySite } = await import("./netlify/read.ts");
  return readNetlifySite({ ...netlify, redirects, headers, served, reason });
}
