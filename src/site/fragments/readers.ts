import { quoted } from "../../base/wording.ts";
import * as value from "../../options/values.ts";
import {
  type Condition,
  DEVICES,
  type Readers,
  SESSION_SETTINGS,
} from "../../shared/format/readers.ts";
import type { Fields } from "./fields.ts";

const VISITOR_COOKIE = "edge_visitor";
const MAX_WEIGHT = 1_000_000;

function matching(pattern: RegExp, expected: string): (text: string) => string {
  return (text) => {
    if (!pattern.test(text)) {
      throw new value.BadValue(expected);
    }
    return text;
  };
}

const cookieName = matching(/^[\w.-]{1,100}$/, "a cookie's name, such as __Host-session");
const country = matching(/^[a-z]{2}$/i, "a country's two letters, such as DE");
const language = matching(/^[a-z]{2,3}(?:-\w{2,8})*$/i, "a language's code, such as de or pt-BR");

/** Requires HTTPS, except on loopback, since signing keys fetched over plain HTTP could be forged. */
function keysUrl(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  const isLocal = url?.protocol === "http:" && ["localhost", "127.0.0.1"].includes(url.hostname);
  if (!url || url.username || url.password || !(url.protocol === "https:" || isLocal)) {
    throw new value.BadValue("a URL that starts with https:// and holds no password");
  }
  return url.href;
}

/** Keeps a `{return}` placeholder, which URL parsing would percent-encode. */
function signInUrl(text: string): string {
  const { href } = new URL(keysUrl(text));
  return href.replace("%7Breturn%7D", "{return}");
}

/** An empty rule would let every account in. */
function ruleOf(rule: Fields): Record<string, string[]> {
  const claims = rule
    .keys()
    .map((key) => [key, rule.many(key, value.text, { byComma: false }) ?? []] as const);
  if (claims.length === 0 || claims.some(([, values]) => values.length === 0)) {
    rule.complain(
      'needs claims with values, as in { groups: staff } or { email: "*@example.com" }',
    );
  }
  return Object.fromEntries(claims);
}

function allowIn(session: Fields): Readers["allow"] {
  const word = session.word("allow");
  if (word !== undefined) {
    session.complain(
      `is ${quoted(word)}. Expected rules such as { email: "*@example.com" }, [] for nobody, or anyone for every valid token`,
      "allow",
    );
    return [];
  }
  return session.keys().includes("allow") ? session.each("allow").map(ruleOf) : undefined;
}

function visitorCookie(text: string): string | undefined {
  const choice = value.nameOrSwitch(text);
  if (typeof choice === "string") {
    return cookieName(choice);
  }
  return choice ? VISITOR_COOKIE : undefined;
}

function weight(text: string): number {
  const number = Number(text.replace(/%$/, ""));
  if (text === "" || !(number >= 0 && number <= MAX_WEIGHT)) {
    throw new value.BadValue("a weight, such as 50");
  }
  return number;
}

/** What the `edge` key of the site's configuration says of readers. */
export function readersIn(edge: Fields): Readers | undefined {
  const session = edge
    .within("session")
    .allowOnly("cookie", "jwks", "issuer", "audience", "allow", "sign_in");
  const segments = edge.within("segments");
  const experiments = edge.within("experiments");
  const lifted = SESSION_SETTINGS.filter(([, key, lifting]) => session.word(key) === lifting);
  const isLifted = (key: string): boolean => lifted.some(([, other]) => other === key);
  const setting = (key: string, parse: (text: string) => string): string | undefined =>
    isLifted(key) ? undefined : session.one(key, parse);
  const readers: Readers = {
    sessionCookie: setting("cookie", cookieName),
    jwks: setting("jwks", keysUrl),
    issuer: setting("issuer", value.text),
    audience: setting("audience", value.text),
    allow: isLifted("allow") ? undefined : allowIn(session),
    signIn: setting("sign_in", signInUrl),
    lifted: unlessEmpty(lifted.map(([name]) => name)),
    visitorCookie: edge.one("visitor_cookie", visitorCookie),
    segments: unlessEmpty(
      segments.keys().map((name) => [name, segments.each(name).map(conditionOf)]),
    ),
    experiments: recordOf(experiments, (name) => variantsOf(experiments.within(name))),
  };
  if (readers.jwks && !(readers.issuer && readers.audience)) {
    session.complain(
      "needs issuer and audience too. Without them, any token that the provider ever signed would pass",
      "jwks",
    );
  }
  return Object.values(readers).some(Boolean) ? readers : undefined;
}

function unlessEmpty<Item>(items: Item[]): Item[] | undefined {
  return items.length > 0 ? items : undefined;
}

function recordOf<Value>(
  fields: Fields,
  read: (key: string) => Value,
): Record<string, Value> | undefined {
  const entries = unlessEmpty(fields.keys().map((key) => [key, read(key)] as const));
  return entries && Object.fromEntries(entries);
}

function conditionOf(rule: Fields): Condition {
  rule.allowOnly("signed_in", "claims", "profile", "country", "language", "device", "visits");
  const valuesOf = (fields: Fields): Condition["claims"] =>
    recordOf(fields, (key) => fields.many(key, value.text, { byComma: false }) ?? []);
  const visits = rule.within("visits").allowOnly("min", "max");
  const [min, max] = ["min", "max"].map((key) => visits.one(key, value.integer(0, 1_000_000)));
  return {
    signedIn: rule.one("signed_in", value.yesOrNo),
    claims: valuesOf(rule.within("claims")),
    profile: valuesOf(rule.within("profile")),
    country: rule.many("country", (text) => country(text).toUpperCase()),
    language: rule.many("language", (text) => language(text).toLowerCase()),
    device: rule.many("device", value.oneOf(...DEVICES)),
    visits: (min ?? max) === undefined ? undefined : { min, max },
  };
}

function variantsOf(experiment: Fields): [string, number][] {
  const variants = experiment
    .keys()
    .map((name): [string, number] => [name, experiment.one(name, weight) ?? 0]);
  if (!variants.some(([, share]) => share > 0)) {
    experiment.complain("needs variants with weights, as in { a: 50, b: 50 }");
  }
  return variants;
}
