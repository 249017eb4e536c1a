import type { Node } from "./node.ts";
import { htmlOf } from "./text.ts";

export interface Scheme {
  name: string;
  /** In words. */
  kind: string;
  /** As HTML. */
  description: string;
  scopes: string[];
  /** Where a request carries it; a certificate is nowhere. `prefix` goes before the secret. */
  sent?: { in: string; name: string; prefix: string; placeholder: string };
}

export function schemesIn(root: Node): Node[] {
  return [root.at("securityDefinitions"), root.at("components").at("securitySchemes")].flatMap(
    (node) => node.members({ areNames: true }),
  );
}

export function schemeOf(named: Node, scopes: string[] = []): Scheme {
  const scheme = named.resolved();
  const type = scheme.required("type");
  const base = { name: named.key, description: htmlOf(scheme.at("description").text()), scopes };
  const authorization = (word: string, placeholder = "YOUR_TOKEN"): Scheme["sent"] => ({
    in: "header",
    name: "Authorization",
    prefix: `${word} `,
    placeholder,
  });
  if (type === "apiKey") {
    const sent = {
      in: scheme.required("in"),
      name: scheme.required("name"),
      prefix: "",
      placeholder: "YOUR_API_KEY",
    };
    return { ...base, kind: `An API key, in the ${sent.in} ${sent.name}`, sent };
  }
  if (type === "http" || type === "basic") {
    const method = (type === "basic" ? type : scheme.required("scheme")).toLowerCase();
    const word = method.charAt(0).toUpperCase() + method.slice(1);
    return {
      ...base,
      kind: `HTTP ${word}`,
      sent: authorization(word, method === "basic" ? "BASE64_OF_USER:PASSWORD" : undefined),
    };
  }
  if (type === "mutualTLS") {
    return { ...base, kind: "A client certificate" };
  }
  return {
    ...base,
    kind: type === "oauth2" ? "OAuth 2.0" : "OpenID Connect",
    sent: authorization("Bearer"),
  };
}

/** The ways to be let in, each with the schemes that it needs together. One that needs none is anonymous. */
export function securityOf(root: Node, operation: Node): Scheme[][] {
  const stated = operation.at("security").exists ? operation.at("security") : root.at("security");
  return stated.items().map((requirement) =>
    requirement.members({ areNames: true }).map((wanted) => {
      const named = schemesIn(root).find(({ key }) => key === wanted.key);
      const scopes = wanted.items().flatMap((scope) => scope.text() ?? []);
      return named
        ? schemeOf(named, scopes)
        : { name: wanted.key, kind: "Not described", description: "", scopes };
    }),
  );
}
