// A redirect as Netlify takes it, from a line of `_redirects` or a table of `netlify.toml`.
import * as v from "valibot";
import { quoted } from "../../base/wording.ts";
import { option } from "../../options/naming.ts";
import type { RedirectRule } from "../../shared/format/rules.ts";
import type { Mapping } from "../../shared/mappings.ts";
import { isRedirecting } from "../../shared/netlify-rules.ts";
import { decodePath } from "../../shared/urls.ts";
import { BadLine, encodeDestination, SkippedLine } from "../rule-files.ts";
import { tableIn } from "./config.ts";

const IS_URL = /^https?:\/\//i;
const STATUS = /^(?:200|30[12378]|[45]\d\d)$/;

const scalarSchema = v.pipe(v.union([v.string(), v.number(), v.boolean()]), v.toString(), v.trim());
const listSchema = v.union([
  v.array(scalarSchema),
  v.pipe(
    scalarSchema,
    v.transform((text) => text.split(/\s*,\s*/)),
  ),
]);
const tableSchema = v.object({
  from: v.pipe(v.string(), v.trim(), v.nonEmpty()),
  to: v.optional(v.pipe(v.string(), v.trim())),
  status: v.optional(scalarSchema, "301"),
  force: v.optional(v.union([v.boolean(), v.picklist(["true", "false"])]), false),
  query: v.optional(v.record(v.string(), scalarSchema), {}),
  conditions: v.optional(v.record(v.string(), listSchema), {}),
});

/** `/from [name=value…] /to [status[!] [Condition=value…]]`, as the table that says the same. */
export function tableOfLine(line: string): Mapping {
  const [from, ...words] = line.replace(/\s+#.*$/, "").split(/\s+/);
  const at = words.findIndex((word) => !/^[^/=]+=/.test(word) || IS_URL.test(word));
  const [query, rest] = at === -1 ? [words, []] : [words.slice(0, at), words.slice(at)];
  const to = /^(?:\/|https?:\/\/)/i.test(rest[0] ?? "") ? rest.shift() : undefined;
  const [status = "301", ...conditions] = rest;
  const pairsOf = (some: string[]): Record<string, string> =>
    Object.fromEntries(
      some.map((word) => [word.replace(/=.*/, ""), word.replace(/^[^=]*=?/, "")] as const),
    );
  const all = { conditions: pairsOf(words.filter((word) => word.includes("="))) };
  const isWellFormed = /^\d+!?$/.test(status) && conditions.every((word) => word.includes("="));
  if (!isWellFormed) {
    refuseGuards(all);
    throw new SkippedLine(
      `${quoted(line)} is not "/from [name=value] /to [status [Condition=value]]". Start the destination with / or https://, and put no space in a path or a list.`,
    );
  }
  return {
    from,
    to,
    status: status.replace("!", ""),
    force: status.endsWith("!"),
    query: pairsOf(query),
    conditions: pairsOf(conditions),
  };
}

/** Refuses what may have kept readers out, even in a rule that is otherwise wrong. */
export function refuseGuards(table: Mapping): void {
  const names = [table, table.conditions].flatMap((part) => Object.keys(tableIn(part)));
  if (names.some((name) => /^roles?$/i.test(name))) {
    throw new BadLine(
      `Role kept readers out on Netlify, and cannot here. Leave those pages out with ${option("exclude")}, or close the site with ${option("private")}; then remove the rule.`,
    );
  }
  if (names.includes("rate_limit")) {
    throw new BadLine(
      "rate_limit is not obeyed here. Make a rate limiting rule in Cloudflare's dashboard, and remove it.",
    );
  }
}

export function redirectOfTable(table: Mapping): RedirectRule {
  refuseGuards(table);
  // Netlify still takes these older names.
  const { success, output, issues } = v.safeParse(tableSchema, {
    ...table,
    from: table.from ?? table.origin,
    to: table.to ?? table.destination,
    query: table.query ?? table.params ?? table.parameters,
  });
  if (!success) {
    const key = v.getDotPath(issues[0]) ?? "";
    throw new SkippedLine(`its ${quoted(key)} is missing, or of the wrong type. Correct it.`);
  }
  const { status, force, query, conditions } = output;
  if (!STATUS.test(status)) {
    throw new SkippedLine(
      `the status is ${quoted(status)}. Use 200, 301, 302, 303, 307, 308, or an error's such as 404.`,
    );
  }
  const source = sourceOf(output.from);
  const isForwarding = status === "200" && source.from.endsWith("/*");
  const to = output.to ?? (isForwarding ? source.from.replace(/\*$/, ":splat") : undefined);
  if (to === undefined) {
    throw new SkippedLine("it has no destination. Give one, such as /404.html for an error.");
  }
  const rule: RedirectRule = {
    ...source,
    to: destinationOf(to, { ...source, status: Number(status) }),
    status: Number(status),
    ...(String(force) === "false" && { unlessFile: true }),
    ...(Object.keys(query).length > 0 && { query }),
    ...readersOf(conditions),
  };
  return withPlainNames(rule);
}

function sourceOf(text: string): Pick<RedirectRule, "from" | "host" | "scheme"> {
  const [, origin, path = ""] = /^(https?:\/\/[^/?#]*)?(.*)$/is.exec(text) ?? [];
  const from = decodePath(path.replace(/^\/*/, "/"));
  const host = origin !== undefined && URL.canParse(origin) ? new URL(origin).hostname : undefined;
  if (from === undefined || (origin !== undefined && host === undefined)) {
    throw new SkippedLine(`${quoted(text)} is no path or URL. Write a percent sign as %25.`);
  }
  if (/[?#]/.test(path)) {
    throw new SkippedLine(
      `${quoted(text)} has a query or an anchor, which Netlify never matches either. Give parameters apart from the path, as in: /store id=:id /blog/:id`,
    );
  }
  if (from.startsWith("/.netlify")) {
    throw new SkippedLine("Netlify takes no rule for /.netlify either. Remove it.");
  }
  if (/(?:[^/]\*|\*[^/]).*\/./.test(from)) {
    throw new SkippedLine(
      `${quoted(text)} has a * inside a folder's name, which Netlify never matches either. Use a :name for the whole folder.`,
    );
  }
  return { from, ...(host && { host, scheme: /^https/i.test(text) ? "https" : "http" }) };
}

function destinationOf(text: string, rule: Pick<RedirectRule, "host" | "status">): string {
  const to = encodeDestination(text.replace(/^\/\/(?=[^/])/, "https://"));
  const [, host, path = ""] = /^(?:https?:\/\/([^/?#]*))?(.*)$/is.exec(to) ?? [];
  const local = path.replace(/^(?:\.?\/)*/, "/");
  if (local.startsWith("/.netlify/") && !(host !== undefined && isRedirecting(rule))) {
    throw new BadLine(
      "it leads to a function or service of Netlify's, which does not run here. Move that to a Worker of your own on a route, and remove the rule.",
    );
  }
  if (host === "") {
    throw new SkippedLine(`${quoted(text)} has no host. Correct it.`);
  }
  if (host === undefined || (!isRedirecting(rule) && host.toLowerCase() === rule.host)) {
    return local;
  }
  if (!isRedirecting(rule)) {
    throw new BadLine(
      `it is a proxy to ${quoted(host.replace(/^.*@/, ""))}, and only this site's files are served here. Redirect with 302, or put a Worker of your own on that route and remove the rule.`,
    );
  }
  return to;
}

function readersOf(conditions: Record<string, string[]>): Partial<RedirectRule> {
  const readers: Partial<RedirectRule> = {};
  for (const [name, values] of Object.entries(conditions)) {
    const lower = values.map((value) => value.toLowerCase());
    if (/^language$/i.test(name)) {
      readers.languages = lower;
    } else if (/^country$/i.test(name)) {
      readers.countries = lower;
    } else if (/^cookie$/i.test(name)) {
      readers.cookies = values;
    } else {
      throw new BadLine(
        `${quoted(name)} is no condition here. Use Language, Country or Cookie, or remove it.`,
      );
    }
  }
  return readers;
}

/** Netlify's names may be like `:post-id`, and a stored rule's are letters, digits and `_`. */
function withPlainNames(rule: RedirectRule): RedirectRule {
  const odd = [...rule.from.split("/"), ...Object.values(rule.query ?? {})]
    .filter((word) => /^:./.test(word) && !/^:[A-Za-z]\w*$/.test(word))
    .sort((a, b) => b.length - a.length);
  const rename = (text: string): string =>
    odd.reduce((done, name, index) => done.replaceAll(name, `:part${index + 1}`), text);
  const query = Object.entries(rule.query ?? {}).map(
    ([key, value]) => [key, rename(value)] as const,
  );
  return {
    ...rule,
    from: rename(rule.from),
    to: rename(rule.to),
    ...(rule.query && { query: Object.fromEntries(query) }),
  };
}
