// Tells a file that is a credential from one that talks about credentials. A page, a script or a search index may
// quote a whole key as an example, so only settings and bare files are searched for one.
import { decodeText } from "./decoding.ts";

export interface Credential {
  path: string;
  /** A noun phrase for messages, such as "a private key". It never quotes the file. */
  kind: string;
}

export const OWN_SECRET = "a file with one of this run's secrets";
const PRIVATE_KEY = "a private key";
const KEY_STORE = "a key store";
const SIGN_IN = "a tool's sign-in";
const SETTINGS = "settings with a secret";

/** Keys and settings files are small, so the text of a larger file is not searched for them. */
const MAX_SEARCHED_BYTES = 256 * 1024;
const HEAD_BYTES = 64;

const WRITTEN_TYPE = /^(?:text\/(?:html|css|javascript|markdown|mdx)|application\/xhtml)/;
const WRITTEN_NAME =
  /\.(?:[cm]?[jt]sx?|map|s[ac]ss|less|vue|svelte|liquid|md|markdown|rst|a(?:scii)?doc|tex|org|ipynb|atom|rss|svg|py|rb|php|go|rs|java|kt|swift|[ch](?:pp)?|cs|lua|pl|(?:ba|z)?sh|ps1|patch|diff)(?:\.txt)?$|(?:^|\/)llms[\w-]*\.txt$/i;
const DESCRIBES = /["']?\b(?:openapi|swagger|asyncapi)["']?\s*:|<(?:feed|rss)\b/;
const MEDIA = /^(?:image\/(?!svg)|audio\/|video\/(?!mp2t)|font\/)/;

const BY_NAME: [RegExp, string][] = [
  [/(?:^|\/)(?:id_(?:rsa|dsa|ecdsa|ed25519)(?:_sk)?|master\.key)$|\.ppk$/i, PRIVATE_KEY],
  [/(?:^|\/)(?![^/]*trust)[^/]*\.(?:p12|pfx|jks|keystore|kdbx)$/i, KEY_STORE],
  [/(?:^|\/)\.(?:ssh|aws|azure|gnupg|kube|wrangler|config\/(?:gcloud|gh|rclone))\//i, SIGN_IN],
  [
    /(?:^|\/)(?:[._]netrc|\.(?:npmrc|pypirc|pgpass|htpasswd|dockercfg|s3cfg|boto|my\.cnf|git-credentials|vault-token|(?:bash|zsh)_history|docker\/config\.json|(?:gem|cargo)\/credentials(?:\.toml)?)|gha-creds-[^/]*\.json)(?:~|\.(?:bak|old|orig))?$/i,
    SIGN_IN,
  ],
  [/\.tfstate(?:\.backup)?$/i, SETTINGS],
];
const ENV_FILE =
  /(?:^|\/)\.(?:env(?:rc)?|dev\.vars)(?:[.~_-][^/]*)?$|\.env(?:~|\.(?:local|bak|old|prod\w*))?$/i;
const SAMPLE = /(?:example|sample|template|tmpl|dist|defaults?)(?:[._-][^/]*)?$/i;
const NAMED_SECRET = /(?:^|\/)\.?(?:secrets?|credentials?|creds)(?:[._-][^/]*)?$/i;

/** The first bytes, in hex: DER's PKCS #8, #1 and SEC 1; and PKCS #12. */
const DER_KEY = /^30(?:[0-7].|81..|82....)02010(?:030..06|002(?:81|82|41)|104[234])/;
const DER_STORE = /^30(?:80|82....|83......)02010330/;
const KEY_START =
  /^\s*(?:-{4,5} ?BEGIN [A-Z\d ]*PRIVATE KEY|PuTTY-User-Key-File-\d|AGE-SECRET-KEY-1)/;
/** At the start of a line or of a value, and with a body. In JSON a line ends in the two characters `\n`. */
const KEY_WITHIN =
  /-----BEGIN (?<=(?:^[ \t]*|(?<!\\)["']\s*|[=>])-----BEGIN )[A-Z\d ]*PRIVATE KEY(?: BLOCK)?-----(?:\s|\\[rn]|[\w-]{1,20}: [^\n\\]{1,80}(?=[\n\\])){1,80}[A-Za-z\d+/]{40}/m;
/** A file is of the given kind if it matches every pattern in the list. */
const BY_CONTENT: [RegExp[], string][] = [
  [
    [/"service_account"/, /"private_key"\s*:\s*"(?![^"]{0,40}(?:your|\.\.\.|<))[^"]/i],
    "a service account's key",
  ],
  [[KEY_WITHIN], PRIVATE_KEY],
  [[/\nAGE-SECRET-KEY-1\w{50}/], PRIVATE_KEY],
  [[/"kty"\s*:\s*"(?:RSA|EC|OKP)"/, /"d"\s*:\s*"[\w-]{40}/], PRIVATE_KEY],
  [[/client-key-data: *\S{40}/], SIGN_IN],
  [[/"type"\s*:\s*"(?:authorized_user|external_account)"/], SIGN_IN],
  [[/^\s*\{\s*"(?:installed|web)"\s*:/, /"client_secret"\s*:/], SIGN_IN],
  [[/^.{0,60}Access key ID,Secret access key/i], SIGN_IN],
  [[/^\s*[/#]/, /^\/.*\n(?:.*\n){0,20}?[ \t]*basic-auth:/im], SETTINGS],
];
/** Tokens with a provider's prefix, such as `ghp_`, that make up a whole line or a whole value. */
const TOKEN =
  /((?:gh[pousr]_|github_pat_|glpat-|npm_|[sr]k_live_|xox[bp]-|rubygems_)[\w-]{20,})(?<=(?:^|[=:][ \t]*["']?)\1)(?=["']|[ \t]*$)/gm;
const SECRET_NAME = String.raw`[\w.-]{0,60}(?:secret|passw(?:or)?d|token|(?:api|access|private)_?key)(?:_?(?:access_?)?key(?:_base)?)?`;
const ASSIGNED = new RegExp(String.raw`^(?:export +)?${SECRET_NAME} *= *["']?([^\s"']+)`, "gim");
const MAPPED = new RegExp(String.raw`(?:^|[\s"{])${SECRET_NAME}"? *[:=] *["']?([^\s"']+)`, "gim");
const IN_URL = /^(?:export +)?\w+ *= *["']?[\w+]+:\/\/[^\s:/@]*:([^\s/@]+)@/gm;
/** A line that is no `NAME=value`, section or comment. */
const OTHER_LINE = /^(?![ \t]*(?:$|[#;]|\[[\w .-]+\]|(?:export +)?[\w.-]+ *=))/m;
const PLACEHOLDER =
  /example|sample|your|change|replace|placeholder|dummy|fake|here|xxx|000000|123456|[<{]|^\$|\.\.\.|\*\*\*/i;

/** What kind of credential the file is, if it is one. Of a large file, `bytes` is the start. */
export function credentialKind(path: string, type: string, bytes: Buffer): string | undefined {
  const head = bytes.toString("latin1", 0, HEAD_BYTES);
  if (KEY_START.test(head)) {
    return PRIVATE_KEY;
  }
  if (WRITTEN_TYPE.test(type) || WRITTEN_NAME.test(path)) {
    return undefined;
  }
  const named = BY_NAME.find(([name]) => name.test(path));
  if (named || MEDIA.test(type)) {
    return named?.[1];
  }
  const hex = bytes.toString("hex", 0, HEAD_BYTES);
  if (DER_KEY.test(hex) || DER_STORE.test(hex)) {
    return DER_KEY.test(hex) ? PRIVATE_KEY : KEY_STORE;
  }
  // Babylon.js has a binary format that ends in .env.
  const isBinary = head.includes("\0") || head.startsWith("\x86\x16");
  if ((isBinary && !/^(?:fffe|feff)/.test(hex)) || bytes.length > MAX_SEARCHED_BYTES) {
    return undefined;
  }
  return ENV_FILE.test(path) && !SAMPLE.test(path)
    ? "a file of environment variables"
    : kindOfText(path, decodeText(bytes));
}

function kindOfText(path: string, text: string): string | undefined {
  if (KEY_START.test(text)) {
    return PRIVATE_KEY;
  }
  const marked = BY_CONTENT.find(([marks]) => marks.every((mark) => mark.test(text)))?.[1];
  const hasValue = (pattern: RegExp): boolean =>
    [...text.matchAll(pattern)].some(([, value = ""]) => looksReal(value));
  const isSecret = (): boolean =>
    hasValue(TOKEN) ||
    (NAMED_SECRET.test(path) && hasValue(MAPPED)) ||
    (!OTHER_LINE.test(text) && (hasValue(ASSIGNED) || hasValue(IN_URL)));
  const kind = marked ?? (isSecret() ? SETTINGS : undefined);
  return kind && !DESCRIBES.test(text) ? kind : undefined;
}

function looksReal(value: string): boolean {
  return value.length >= 12 && /\d/.test(value) && /[a-z]/i.test(value) && !PLACEHOLDER.test(value);
}

/** The secrets that are long enough to search files for. A short password or a word could occur in a site by chance. */
export function distinctive(secrets: readonly string[]): string[] {
  return secrets.filter((secret) => secret.length >= (/^[a-z-]+$/i.test(secret) ? 20 : 12));
}

export function holdsSecret(type: string, bytes: Buffer, secrets: readonly string[]): boolean {
  return secrets.length > 0 && !MEDIA.test(type) && secrets.some((own) => bytes.includes(own));
}

/** Whether leaving out a file of this type would break the site. If it holds a secret of this run, the deploy fails instead. */
export function isNeeded(type: string): boolean {
  return /^text\/(?:html|css|javascript)/.test(type);
}
