// GitHub Pages' URL rules. Paths here are decoded, lie within a mount, and have no leading slash.

const INDEX_NAMES = ["index.html", "index.htm"];
const INDEX_AT_END = /(^|\/)index\.html?$/;

export type Meaning = { kind: "file"; path: string } | { kind: "add-slash" } | { kind: "missing" };

/** What a request for `path` means, given which files exist. */
export function resolvePath(path: string, exists: (file: string) => boolean): Meaning {
  const isFolder = path === "" || path.endsWith("/");
  const candidates = isFolder ? INDEX_NAMES.map((name) => path + name) : [path, `${path}.html`];
  const file = candidates.find(exists);
  if (file !== undefined) {
    return { kind: "file", path: file };
  }
  if (!isFolder && INDEX_NAMES.some((name) => exists(`${path}/${name}`))) {
    return { kind: "add-slash" };
  }
  return { kind: "missing" };
}

/** The spelling that Jekyll links to: `d/` for `d/index.html`, else the file's own name. */
export function canonicalPath(file: string): string {
  return file.replace(INDEX_AT_END, "$1");
}

/** Every path whose answer the file decides, the canonical one first. */
export function spellings(file: string): string[] {
  const canonical = canonicalPath(file);
  const paths = [canonical, file, file.replace(/\.html$/, "")];
  if (canonical.endsWith("/")) {
    paths.push(canonical.slice(0, -1));
  }
  return [...new Set(paths)];
}

/** The spellings that serve the file. A folder's name without its slash only redirects. */
export function urlsServing(file: string): string[] {
  return spellings(file).filter((path) => `${path}/` !== canonicalPath(file));
}

/** The file or the folder at the top of the site that a path lies in. */
export function firstSegment(path: string): string {
  return path.split("/", 1).join();
}

/** Percent-encodes a path, leaving as they are the characters that browsers leave. */
export function encodePath(path: string): string {
  return encodeURI(path).replace(/[?#]/g, encodeURIComponent);
}

/** Decodes once and composes. Gives nothing for a path that no file can have. */
export function decodePath(encoded: string): string | undefined {
  try {
    const path = decodeURIComponent(encoded).normalize("NFC");
    // An encoded slash can hide dot segments, which a URL made from the path would then resolve.
    return path.includes("\0") || /(?:^|\/)\.\.?(?:\/|$)/.test(path) ? undefined : path;
  } catch {
    return undefined;
  }
}

// As webpack and jekyll-assets write them: `app.3f2a9c1b.js`. A date has no letter, a word no digit.
const HEX_FINGERPRINT = /(?:^|[._-])((?=[0-9]*[a-f])(?=[a-f]*[0-9])[0-9a-f]{8,64})\./;
// As Vite and esbuild write them: `index-B3xK9aQz.js`.
const SHORT_FINGERPRINT = /-((?=\w*[A-Z]\w*[A-Z])(?=\w*\d\w*[A-Za-z])\w{8})\.(?:m?js|css)$/;
/** A word, a year or a version, as in `chart-ES2015v2.js`. */
const MEANINGFUL = /[a-z]{3}|[A-Z]{3}|\d{3}|v\d/;
/** The fewest runs of digits, capitals or small letters in a hash. A name that a person chose has fewer. */
const MIN_RUNS = { hex: 4, short: 6 };
const SURE_HEX_LENGTH = 16;
const POSSIBLE_FINGERPRINT =
  /[.-](?:[0-9a-f]{6,}|(?=[\w-]{0,7}[A-Z])[\w-]{8})\.(?:m?js|css)(?:\.map)?$/;

function assetName(path: string): string {
  const name = path.slice(path.lastIndexOf("/") + 1);
  return /\.html?$/.test(name) ? "" : name;
}

/** Whether the name surely holds a hash of the content, so that browsers may keep it for good. */
export function isImmutable(path: string): boolean {
  const name = assetName(path);
  const runsIn = (text: string): number => text.match(/\d+|[a-z]+|[A-Z]+/g)?.length ?? 0;
  const [, hex = ""] = HEX_FINGERPRINT.exec(name) ?? [];
  const [, short = ""] = SHORT_FINGERPRINT.exec(name) ?? [];
  return (
    hex.length >= SURE_HEX_LENGTH ||
    runsIn(hex) >= MIN_RUNS.hex ||
    (runsIn(short) >= MIN_RUNS.short && !MEANINGFUL.test(short))
  );
}

/** Whether the name may hold such a hash. A wrong guess only keeps a removed asset a little longer. */
export function isFingerprinted(path: string): boolean {
  return [HEX_FINGERPRINT, POSSIBLE_FINGERPRINT].some((form) => form.test(assetName(path)));
}

/** Where a file is served: encoded, and with its mount. */
export function pageUrl(mount: string, path: string): string {
  return encodePath(mount + canonicalPath(path));
}

/** To resolve a path against, where only paths matter. */
export const NO_ORIGIN = "https://site.invalid";
