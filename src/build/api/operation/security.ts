import type { Api } from "../page-context.ts";
import type { Node } from "../spec/node.ts";

export interface Scheme {
  name: string;
  /** The kind of scheme, in words for readers. */
  kind: string;
  /** As HTML. */
  description: string;
  scopes: string[];
  deprecated?: boolean;
  /** Of OAuth: each way to get a token, with its addresses and the scopes that it offers. */
  flows?: {
    name: string;
    urls: { name: string; url: string }[];
    scopes: { name: string; about: string }[];
  }[];
  /** Where a request carries the credential; absent for a client certificate. `prefix` goes before the secret. */
  sent?: { in: string; name: string; prefix: string; placeholder: string };
}

export function schemesIn(root: Node): Node[] {
  return [root.at("securityDefinitions"), root.at("components").at("securitySchemes")].flatMap(
    (node) => node.members({ areNames: true }),
  );
}

const FLOW_URLS = Object.entries({
  authorizationUrl: "Authorization",
  deviceAuthorizationUrl: "Device authorization",
  tokenUrl: "Token",
  refreshUrl: "Refresh",
  openIdConnectUrl: "Discovery",
});

/** In Swagger, and for OpenID Connect, the scheme is its own one flow. */
function flowsOf(scheme: Node): Scheme["flows"] {
  const flows = scheme.at("flows").members();
  return (flows.length > 0 ? flows : [scheme]).map((flow) => ({
    name: flow === scheme ? (scheme.at("flow").text() ?? "") : flow.key,
    urls: FLOW_URLS.map(([key, name]) => ({ name, url: flow.at(key).text() ?? "" })).filter(
      ({ url }) => url !== "",
    ),
    scopes: flow
      .at("scopes")
      .members({ areNames: true })
      .map((scope) => ({ name: scope.key, about: scope.text() ?? "" })),
  }));
}

export function schemeOf({ prose }: Api, scheme: Node, scopes: string[] = []): Scheme {
  const type = scheme.required("type");
  const base = {
    name: scheme.key,
    description: prose.html(scheme.at("description")),
    scopes,
    deprecated: scheme.is("deprecated"),
  };
  const authorization = (word: string, placeholder = "YOUR_TOKEN"): Scheme["sent"] => ({
    in: "header",
    name: "Authorization",
    prefix: `${word} `,
    placeholder,
  });
  if (type === "apiKey") {
    const sent = {
      in: scheme.required("in") ?? "header",
      name: scheme.required("name") ?? scheme.key,
      prefix: "",
      placeholder: "YOUR_API_KEY",
    };
    return { ...base, kind: `An API key, in the ${sent.in} ${sent.name}`, sent };
  }
  if (type === "http" || type === "basic") {
    const method = (
      type === "basic" ? type : (scheme.required("scheme") ?? "bearer")
    ).toLowerCase();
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
  if (type !== "oauth2" && type !== "openIdConnect") {
    return { ...base, kind: "Not described" };
  }
  return {
    ...base,
    kind: type === "oauth2" ? "OAuth 2.0" : "OpenID Connect",
    flows: flowsOf(scheme),
    sent: authorization("Bearer"),
  };
}

/**
 * The alternative ways to authenticate, each with the schemes that it needs together. One that needs none is anonymous.
 */
export function securityOf(api: Api, operation: Node): Scheme[][] {
  const { root } = api;
  const stated = operation.at("security").exists ? operation.at("security") : root.at("security");
  return stated.items().map((requirement) =>
    requirement.members({ areNames: true }).map((wanted) => {
      const named = schemesIn(root).find(({ key }) => key === wanted.key);
      const scopes = wanted.items().flatMap((scope) => scope.text() ?? []);
      return named
        ? schemeOf(api, named, scopes)
        : { name: wanted.key, kind: "Not described", description: "", scopes };
    }),
  );
}
