import { sha256 } from "../base/digest.ts";
import { type Region, REGIONS } from "../shared/format/replicas.ts";
import { decodePath } from "../shared/urls.ts";

// Each parser takes a trimmed, non-empty value as a person would type it.

/** Its message says what was expected; the caller adds the input's name and value. */
export class BadValue extends Error {}

const YES = ["true", "yes", "y", "on", "1"];
const NO = ["false", "no", "n", "off", "0"];

export function text(value: string): string {
  return value;
}

export function yesOrNo(value: string): boolean {
  const word = value.toLowerCase();
  if (!YES.includes(word) && !NO.includes(word)) {
    throw new BadValue("true or false");
  }
  return YES.includes(word);
}

export function lines(value: string): string[] {
  return value
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter(Boolean);
}

/** A comment starts at a `#` that stands alone, so that `C#` and `#tag` are words. */
const COMMENT = /(?:^|\s)#+(?:\s.*)?$/;

/** By comma or line, with or without YAML's dashes, quotes and comments. A comma in `{a,b}` belongs to a glob. */
export function list(value: string): string[] {
  return lines(value)
    .map((line) => line.replace(COMMENT, ""))
    .flatMap((line) => line.replace(/^- +/, "").split(/,(?![^{}]*\})/))
    .map((item) => item.trim().replace(/^(["'])(.*)\1$/, "$2"))
    .filter(Boolean);
}

/** A comma may be part of a URL, so it divides two only where the next one starts. */
export function urls(value: string): string[] {
  return lines(value)
    .filter((line) => !line.startsWith("#"))
    .flatMap((line) => line.replace(/^- +|,$/g, "").split(/[,\s]\s*(?=["']?(?:\/|https?:))/))
    .map((item) => item.trim().replace(/^(["'])(.*)\1$/, "$2"))
    .filter(Boolean);
}

export function selectors(value: string): string {
  return lines(value)
    .map((line) => line.replace(/^- +|,$/g, ""))
    .join(", ");
}

/** Every query is compared with every group, within the Worker's CPU limit. */
const MAX_SYNONYM_GROUPS = 1000;
const MAX_GROUP_SIZE = 12;

/** One group a line, or between semicolons. */
export function synonyms(value: string): string[][] {
  const typed = lines(value)
    // After a comma or an equals sign, `#tag` is a member of the group.
    .map((line) => line.replace(COMMENT, "").replace(/^(?:- +)?#.*|(?<![,=\s])\s+#.*|^-$/, ""))
    .flatMap((line) => line.split(";"));
  const groups = typed.map((group) =>
    list(group.replace(/[[\]]/g, "").replace(/(?<!=)=(?![=>])|\t|，|、/g, ",")),
  );
  const bad = groups.findIndex(
    (group) => group.length === 1 || group.length > MAX_GROUP_SIZE || group.join().includes("=>"),
  );
  if (bad !== -1 || groups.length > MAX_SYNONYM_GROUPS) {
    const culprit = bad === -1 ? "" : `, which ${JSON.stringify(typed[bad]?.trim())} is not`;
    throw new BadValue(
      `up to ${MAX_SYNONYM_GROUPS} lines, each of 2 to ${MAX_GROUP_SIZE} words or phrases with commas between${culprit}`,
    );
  }
  return groups.filter((group) => group.length > 0);
}

export function integer(min: number, max: number): (value: string) => number {
  return (value) => {
    const number = /^\d+$/.test(value) ? Number(value) : NaN;
    if (!(number >= min && number <= max)) {
      throw new BadValue(`a whole number from ${min} to ${max}`);
    }
    return number;
  };
}

export function oneOf<const Choice extends string>(
  ...choices: Choice[]
): (value: string) => Choice {
  return (value) => {
    const choice = choices.find((candidate) => candidate === value.toLowerCase());
    if (choice === undefined) {
      throw new BadValue(`one of ${choices.join(", ")}`);
    }
    return choice;
  };
}

const UNITS: [name: RegExp, milliseconds: number][] = [
  [/^(s|secs?|seconds?)?$/, 1000],
  [/^(m|mins?|minutes?)$/, 60_000],
  [/^(h|hours?)$/, 3_600_000],
  [/^(d|days?)$/, 86_400_000],
  [/^(w|weeks?)$/, 604_800_000],
];

/** In milliseconds. A bare number is seconds. */
export function duration(value: string): number {
  const [, amount, unit = ""] = /^(\d+(?:\.\d+)?) *([a-z]*)$/.exec(value.toLowerCase()) ?? [];
  const milliseconds = UNITS.find(([name]) => name.test(unit))?.[1];
  if (amount === undefined || milliseconds === undefined) {
    throw new BadValue("a time such as 30m, 12h or 1d, or 0");
  }
  return Number(amount) * milliseconds;
}

/** For Workers and buckets: one DNS label. */
export function label(value: string): string {
  const name = value.toLowerCase();
  if (!/^[a-z0-9](?:[a-z0-9-]{0,61}[a-z0-9])?$/.test(name)) {
    throw new BadValue("up to 63 letters, digits and hyphens, with no hyphen at either end");
  }
  return name;
}

export function accountId(value: string): string {
  if (!/^[\w-]+$/.test(value)) {
    throw new BadValue("the id alone, as the Cloudflare dashboard shows it");
  }
  return value;
}

export function credential(value: string): string {
  const bare = value.replace(/^Bearer +/i, "");
  if (!/^[!-~]+$/.test(bare)) {
    throw new BadValue("the value alone, with no space or line break in it");
  }
  return bare;
}

const SCHEME = /^https?:\/\//i;

function asciiHost(host: string): string | undefined {
  const isBare = !/[/:?#@*\s]/.test(host) && URL.canParse(`https://${host}`);
  const name = isBare ? new URL(`https://${host}`).hostname.replace(/\.$/, "") : "";
  return /^[a-z0-9-]+(?:\.[a-z0-9-]+)+$/.test(name) ? name : undefined;
}

export function hostname(value: string): string {
  const host = asciiHost(value.replace(SCHEME, "").replace(/\/+$/, ""));
  if (host === undefined) {
    throw new BadValue("a host name such as docs.example.com (for a path on a host, use route)");
  }
  return host;
}

/** `example.com/docs` becomes `example.com/docs/*`. */
export function routePattern(value: string): string {
  const [, star = "", host = "", path = ""] =
    /^(\*\.?)?([^/]*)(.*)$/s.exec(value.replace(SCHEME, "")) ?? [];
  const name = asciiHost(host);
  if (name === undefined || /[?#\s]|\*./.test(path) || decodePath(path) === undefined) {
    throw new BadValue("a route such as example.com/docs/*, with * only at its start or end");
  }
  return star + name + (path.endsWith("*") ? path : `${path.replace(/\/+$/, "")}/*`);
}

export function httpUrl(value: string): string {
  const whole = value.includes("://") ? value : `https://${value}`;
  const url = SCHEME.test(whole) && URL.canParse(whole) ? new URL(whole) : undefined;
  if (!url || url.username || url.password) {
    throw new BadValue("a URL that starts with https:// and holds no password");
  }
  return url.origin + url.pathname.replace(/\/+$/, "");
}

/** With a slash at each end. */
export function mountPath(value: string): string {
  const segments = value.normalize("NFC").split("/").filter(Boolean);
  if (segments.some((segment) => /^(\.\.?|_edge)$|[\\?#*:%\p{Cc}]/u.test(segment))) {
    throw new BadValue("a plain path such as /docs");
  }
  return ["", ...segments, ""].join("/");
}

const MAX_NAME_LENGTH = 100;

/** One segment of a URL. A branch's `/` becomes `_`; a name that needs more change gains a hash, so that it stays distinct. */
export function versionName(value: string): string {
  const slashless = value.replaceAll("/", "_");
  if (value.length > MAX_NAME_LENGTH || /^[._]/.test(slashless)) {
    throw new BadValue(
      `a name such as 2.0 or v2, of up to ${MAX_NAME_LENGTH} characters, that starts with no dot, slash or underscore`,
    );
  }
  const name = slashless.replace(/[^\w.+-]+/g, "-");
  return name === slashless ? name : `${name}-${sha256(value).slice(0, 6)}`.replace(/^-+/, "");
}

export function versionNames(value: string): string[] {
  return list(value.replace(/^\[(.*)\]$/s, "$1"))
    .flatMap((item) => item.split(/\s+/))
    .map(versionName);
}

export function title(value: string): string {
  if (value.length > MAX_NAME_LENGTH || /\p{Cc}/u.test(value)) {
    throw new BadValue(`one line of up to ${MAX_NAME_LENGTH} characters`);
  }
  return value;
}

export function nameOrSwitch(value: string): string | boolean {
  return /^(?:true|false|yes|no|on|off)$/i.test(value) ? yesOrNo(value) : value;
}

export function previewRoute(value: string): string {
  const route = value === "workers.dev" ? value : routePattern(value);
  if (route !== "workers.dev" && !/^\*[.-][^/]+\/\*$/.test(route)) {
    throw new BadValue("a wildcard host with no path, such as *-preview.example.com/*");
  }
  return route;
}

export function repository(value: string): string {
  if (!/^[\w-]+\/[\w.-]+$/.test(value)) {
    throw new BadValue("owner/name");
  }
  return value;
}

export function replicas(value: string): { region: Region; bucket?: string }[] {
  const wanted = list(value.replace(/^\[(.*)\]$|^(?:none|false|off|no)$/is, "$1")).map((item) => {
    const [name = "", bucket] = item.split(/\s*=\s*/);
    return {
      region: oneOf(...REGIONS)(name),
      bucket: bucket === undefined ? undefined : label(bucket),
    };
  });
  if (new Set(wanted.map(({ region }) => region)).size < wanted.length) {
    throw new BadValue("each region once");
  }
  return wanted;
}
