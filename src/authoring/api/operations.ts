import { isMapping } from "../../common/mappings.ts";
import { bodyOf, type Content, contentOf, responseMedia } from "./bodies.ts";
import { asTyped, exampleFor, givenExamples } from "./examples.ts";
import { type Field, fieldOf, type Pages } from "./fields.ts";
import type { Node } from "./node.ts";
import { type Scheme, securityOf } from "./security.ts";
import { htmlOf } from "./text.ts";

// Swagger 2.0 and OpenAPI 3 are both read into one form, which is what the templates see.

const METHODS = ["get", "put", "post", "delete", "options", "head", "patch", "trace"];
const DELIMITERS = new Map<string | undefined, string>(
  Object.entries({ pipeDelimited: "|", pipes: "|", spaceDelimited: " ", ssv: " ", tsv: "\t" }),
);
const PLACES = ["path", "query", "header", "cookie", "body", "formData"];

export interface Located {
  method: string;
  /** A webhook's name, for one of those. */
  path: string;
  isWebhook: boolean;
  node: Node;
  /** The path's own item, whose parameters and servers it inherits. */
  item: Node;
}

export interface Parameter extends Field {
  in: string;
  /** As it would be typed. */
  example: string;
  /** The values of a list go in a parameter each, not between commas. */
  repeats: boolean;
  /** The example as it is sent, in its style. */
  pairs: [name: string, value: string][];
}

export interface Operation {
  method: string;
  path: string;
  id?: string;
  /** As HTML. */
  description: string;
  deprecated: boolean;
  isWebhook: boolean;
  servers: string[];
  security: Scheme[][];
  parameters: Parameter[];
  body?: { description: string; required: boolean; contents: Content[] };
  responses: { status: string; description: string; headers: Field[]; contents: Content[] }[];
  callbacks: { name: string; method: string; url: string }[];
}

function operationsAt(named: Node, isWebhook: boolean): Located[] {
  const item = named.resolved();
  return item
    .members()
    .filter(({ key }) => METHODS.includes(key))
    .map((node) => ({
      method: node.key.toUpperCase(),
      path: named.key,
      isWebhook,
      node: node.resolved(),
      item,
    }));
}

export function operationsIn(root: Node): Located[] {
  return [
    ...root
      .at("paths")
      .resolved()
      .members()
      .flatMap((named) => operationsAt(named, false)),
    ...root
      .at("webhooks")
      .members({ areNames: true })
      .flatMap((named) => operationsAt(named, true)),
  ];
}

/** The nearest that are given, with their variables' defaults. */
export function serversOf(root: Node, ...nearer: Node[]): string[] {
  const host = root.at("host").text();
  if (root.at("swagger").exists) {
    const schemes = root
      .at("schemes")
      .items()
      .map((scheme) => scheme.text());
    const scheme = schemes.length === 0 || schemes.includes("https") ? "https" : (schemes[0] ?? "");
    return [
      `${host === undefined ? "" : `${scheme}://${host}`}${root.at("basePath").text() ?? ""}`.replace(
        /\/$/,
        "",
      ),
    ];
  }
  const servers = [...nearer, root]
    .map((node) => node.at("servers").items())
    .find(({ length }) => length > 0);
  return (servers ?? []).map((server) =>
    server
      .required("url")
      .replace(
        /\{([^{}]+)\}/g,
        (whole, name: string) => server.at("variables").at(name).at("default").text() ?? whole,
      )
      .replace(/\/$/, ""),
  );
}

/** In Swagger a parameter or a header is its own schema. */
function schemaOf(holder: Node): Node {
  const inContent = holder.at("content").members()[0]?.at("schema");
  return [holder.at("schema"), inContent].find((node) => node?.exists) ?? holder;
}

function describedField(name: string, holder: Node, pages: Pages): Field {
  const { type, link, notes, values, description } = fieldOf(name, schemaOf(holder), pages);
  const flags = holder.is("deprecated") && !notes.includes("deprecated") ? ["deprecated"] : [];
  return {
    name,
    depth: 0,
    type,
    link,
    values,
    notes: [...flags, ...notes],
    required: holder.is("required"),
    description: htmlOf(holder.at("description").text()) || description,
  };
}

function parameterOf(node: Node, pages: Pages): Parameter {
  const value = givenExamples(node)[0]?.value ?? exampleFor(schemaOf(node), "request") ?? "";
  const name = node.required("name");
  const style = node.at("style").text() ?? node.at("collectionFormat").text();
  const isQuery = node.required("in") === "query";
  const explodes = node.at("schema").exists
    ? isQuery && (node.at("explode").value ?? (style ?? "form") === "form") === true
    : style === "multi";
  const example = Array.isArray(value)
    ? value.map(asTyped).join(DELIMITERS.get(style) ?? ",")
    : asTyped(value);
  const members =
    isMapping(value) && (explodes || style === "deepObject") ? Object.entries(value) : undefined;
  const items: unknown[] = Array.isArray(value) && explodes ? value : [example];
  return {
    ...describedField(name, node, pages),
    in: node.required("in"),
    example,
    repeats: Array.isArray(value) && explodes,
    pairs:
      members?.map(([key, item]) => [
        style === "deepObject" ? `${name}[${key}]` : key,
        asTyped(item),
      ]) ?? items.map((item) => [name, asTyped(item)]),
  };
}

/** The operation's own override its path's. */
function parameterNodes({ node, item }: Located): Node[] {
  const all = [item, node].flatMap((holder) =>
    holder
      .at("parameters")
      .items()
      .map((given) => given.resolved()),
  );
  const keyOf = (parameter: Node): string => {
    if (!PLACES.includes(parameter.required("in"))) {
      parameter.at("in").fail(`This must be one of ${PLACES.join(", ")}.`);
    }
    return `${parameter.required("in")} ${parameter.required("name")}`;
  };
  return [...new Map(all.map((parameter) => [keyOf(parameter), parameter])).values()];
}

export function readOperation(root: Node, located: Located, pages: Pages): Operation {
  const { method, path, isWebhook, node, item } = located;
  const parameters = parameterNodes(located);
  const { holder, media } = bodyOf(root, node, parameters);
  return {
    method,
    path,
    isWebhook,
    id: node.at("operationId").text(),
    description: htmlOf(node.at("description").text() ?? item.at("description").text()),
    deprecated: node.is("deprecated"),
    servers: serversOf(root, node, item),
    security: securityOf(root, node),
    parameters: parameters
      .filter((parameter) => !["body", "formData"].includes(parameter.required("in")))
      .map((parameter) => parameterOf(parameter, pages)),
    body:
      media.length === 0
        ? undefined
        : {
            description: htmlOf(holder.at("description").text()),
            required: holder.is("required"),
            contents: media.map((one) => contentOf(one, "request", pages)),
          },
    responses: node
      .at("responses")
      .members()
      .map((named) => {
        const response = named.resolved();
        return {
          status: named.key,
          description: htmlOf(response.at("description").text()),
          headers: response
            .at("headers")
            .members({ areNames: true })
            .map((header) => describedField(header.key, header.resolved(), pages)),
          contents: responseMedia(root, node, response).map((one) =>
            contentOf(one, "response", pages),
          ),
        };
      }),
    callbacks: node
      .at("callbacks")
      .members({ areNames: true })
      .flatMap((named) =>
        named
          .resolved()
          .members()
          .flatMap((target) => operationsAt(target, true))
          .map((callback) => ({ name: named.key, method: callback.method, url: callback.path })),
      ),
  };
}
