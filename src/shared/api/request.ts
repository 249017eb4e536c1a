// The one description of a request. The samples print what `requestOf` makes of it, and the form sends the same.
import type { Body } from "./body.ts";
import { type Pair, percentEncoded } from "./styles.ts";

/** A parameter or a credential. `sent` is in its style, as `serialize` gives it. */
export interface Argument {
  in: string;
  name: string;
  sent: string;
}

export interface Call {
  method: string;
  server: string;
  /** With its `{variables}`. */
  path: string;
  /** Of two headers with one name, the first is sent. */
  arguments: Argument[];
  accept?: string;
}

export interface HttpRequest {
  method: string;
  url: string;
  /** Without the type of a multipart body, whose boundary is the client's to choose. */
  headers: Pair[];
  body?: Body;
}

/** For a spec that names no server, or only a path. */
const ANY_SERVER = "https://api.example.com";
const VARIABLE = /\{([^{}]+)\}/g;
const ABSOLUTE = /^https?:\/\/[^/]/i;

/** Specs tell apart two operations of one path by a fragment, which is never sent. */
const withoutFragment = (path: string): string => path.replace(/#.*/s, "");

export function variablesIn(path: string): string[] {
  return [
    ...new Set(Array.from(withoutFragment(path).matchAll(VARIABLE), ([, name = ""]) => name)),
  ];
}

/** An empty value, `.` or `..` would name another resource, and escaping the dots does not help. */
export function staysInPath(sent: string): boolean {
  return sent !== "" && !/(?:^|\/)(?:\.|%2e){1,2}(?:\/|$)/i.test(sent);
}

function pathValue(call: Call, name: string): string | undefined {
  const sent = call.arguments.find((one) => one.in === "path" && one.name === name)?.sent ?? "";
  return staysInPath(sent) ? sent : undefined;
}

function baseOf(server: string): string {
  if (ABSOLUTE.test(server)) {
    return server;
  }
  return /^(?:\/\/|[\w-]+(?:\.[\w-]+|:\d+))/.test(server)
    ? `https://${server.replace(/^\/\//, "")}`
    : `${ANY_SERVER}/${server.replace(/^\.?\/*/, "")}`;
}

/** Why the call must not be sent. Its samples have a placeholder in that place. */
export function refusalOf(call: Call): string | undefined {
  if (!ABSOLUTE.test(call.server) || /[\s?#{}]/.test(call.server)) {
    return `The server must be a whole address, such as ${ANY_SERVER}/v1.`;
  }
  const name = variablesIn(call.path).find((one) => pathValue(call, one) === undefined);
  return (
    name && `${name} cannot be empty, "." or "..", since the path would lead to another resource.`
  );
}

export function credentialOf(place: string, name: string, text: string): Argument {
  const pair = place === "query" ? [name, text].map(percentEncoded) : [name, text];
  return { in: place, name, sent: place === "header" ? text : pair.join("=") };
}

export function requestOf(call: Call, given: Body | undefined): HttpRequest {
  const { method, accept } = call;
  const isEmpty = given && "fields" in given && given.fields.length === 0;
  const body = isEmpty || method === "HEAD" ? undefined : given;
  const sentIn = (...places: string[]): string[] =>
    call.arguments.flatMap(({ in: place, sent }) => (places.includes(place) && sent ? sent : []));
  const path = withoutFragment(call.path).replace(
    VARIABLE,
    (_, name: string) => pathValue(call, name) ?? percentEncoded(name.toUpperCase()),
  );
  const query = sentIn("query", "querystring").join("&");
  // The body decides these two, whatever a parameter says.
  const ofBody = body ? /^content-(?:type|length)$/i : /^content-length$/i;
  const headers: Pair[] = [
    ...call.arguments
      .filter(({ in: place, name }) => place === "header" && !ofBody.test(name))
      .map(({ name, sent }): Pair => [name, sent]),
    ["Cookie", sentIn("cookie").join("; ")],
    ["Accept", accept ?? ""],
    ["Content-Type", body && body.kind !== "multipart" ? body.type : ""],
  ];
  const filled = headers.filter(([, value]) => value !== "");
  const names = filled.map(([name]) => name.toLowerCase());
  return {
    method,
    // Joined by a slash, so that no path can lead to another host than the server's.
    url: `${baseOf(call.server).replace(/\/+$/, "")}/${path.replace(/^\//, "")}${query && (path.includes("?") ? "&" : "?") + query}`,
    headers: filled.filter(([name], index) => names.indexOf(name.toLowerCase()) === index),
    body,
  };
}
