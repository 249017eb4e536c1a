// Swagger 2.0 and OpenAPI 3 are both read into one form, which is what the templates see.
import type { PageContext } from "../page-context.ts";
import type { Node } from "../spec/node.ts";
import { type ExternalDocs, externalDocsOf } from "../text/external-docs.ts";
import { titleOf } from "../text/plain.ts";
import type { Outline } from "../text/prose.ts";
import { bodyOf, type Content, contentsOf, responseMedia } from "./bodies.ts";
import { type Located, operationsAt } from "./locate.ts";
import {
  type Described,
  describedField,
  type Parameter,
  parameterNodes,
  parameterOf,
} from "./parameters.ts";
import { type Scheme, securityOf } from "./security.ts";
import { serversOf } from "./servers.ts";

/** Characters that a table may spend on opening schemas which have pages of their own. */
const ALLOWANCES = { request: 150_000, success: 20_000, other: 4000 };

interface Response {
  status: string;
  anchor: string;
  /** The status's first digit, or `d` for the default. */
  family: string;
  /** Its tab is the one that is open at first. */
  isShown: boolean;
  description: string;
  headers: Described[];
  contents: Content[];
}

export interface Operation {
  method: string;
  path: string;
  id?: string;
  /** As HTML, with as much of the summary as the title leaves out. */
  description: string;
  externalDocs?: ExternalDocs;
  deprecated: boolean;
  isWebhook: boolean;
  servers: string[];
  security: Scheme[][];
  parameters: Parameter[];
  body?: { description: string; required: boolean; contents: Content[] };
  responses: Response[];
  callbacks: (Operation & { name: string; url: string })[];
}

/** `isCalled`: the API itself makes this call, as in a webhook, so read-only and write-only fields swap places. */
function responseOf(
  response: Node,
  operation: Node,
  outer: string,
  isCalled: boolean,
  page: PageContext,
): Omit<Response, "isShown"> {
  const { root, prose } = page.api;
  const anchor = page.anchor(outer, `response-${response.key}`);
  const allowance = /^[23]/.test(response.key) ? ALLOWANCES.success : ALLOWANCES.other;
  return {
    status: response.key,
    anchor,
    family: response.key.charAt(0),
    description: prose.html(response.at("summary")) + prose.html(response.at("description")),
    headers: response
      .at("headers")
      .members({ areNames: true })
      .map((header) => describedField(header.key, header, `${anchor}.header`, page)),
    contents: contentsOf(
      responseMedia(root, operation, response),
      { anchor, allowance, direction: isCalled ? "request" : "response" },
      page,
    ),
  };
}

/** For a callback, `outer` is that callback's anchor. */
export function readOperation(located: Located, page: PageContext, outer = ""): Operation {
  const { root, prose } = page.api;
  const { method, path, isWebhook, node, item } = located;
  const id = node.at("operationId").text();
  const parameters = parameterNodes(located);
  const { holder, media } = bodyOf(root, node, parameters);
  const summary = node.at("summary");
  const isInTitle = outer === "" && titleOf(summary.text(), id, "").isWhole;
  const about = [node, item].map((one) => one.at("description")).find(({ exists }) => exists);
  const outline = (anchor: string): Outline | undefined =>
    outer === "" ? { level: 2, anchor } : undefined;
  const responses = node.at("responses").members();
  const shown = responses.find(({ key }) => key.startsWith("2")) ?? responses[0];
  const callbacks = outer === "" ? node.at("callbacks").members({ areNames: true }) : [];
  return {
    method,
    path,
    isWebhook,
    id,
    description:
      (isInTitle ? "" : prose.html(summary, outline("summary"))) +
      prose.html(about, outline("section")),
    externalDocs: externalDocsOf(node),
    deprecated: node.is("deprecated"),
    servers: isWebhook ? [] : serversOf(root, node, item),
    // The API's security schemes do not apply to the webhooks that it calls.
    security: isWebhook && !node.at("security").exists ? [] : securityOf(page.api, node),
    parameters: parameters
      .filter((parameter) => !["body", "formData"].includes(parameter.at("in").text() ?? ""))
      .map((parameter) => parameterOf(parameter, page)),
    body:
      media.length === 0
        ? undefined
        : {
            description: prose.html(holder.at("description")),
            required: holder.is("required"),
            contents: contentsOf(
              media,
              {
                anchor: page.anchor(outer, "body"),
                direction: isWebhook ? "response" : "request",
                isSent: !isWebhook,
                allowance: isWebhook ? ALLOWANCES.success : ALLOWANCES.request,
              },
              page,
            ),
          },
    responses: responses.map((response) => ({
      ...responseOf(response, node, outer, isWebhook, page),
      isShown: response === shown,
    })),
    callbacks: callbacks.flatMap((named) =>
      named
        .members()
        .flatMap((target) => operationsAt(target, true))
        .map((callback) => ({
          ...readOperation(callback, page, page.anchor("callback", named.key)),
          name: named.key,
          url: callback.path,
        })),
    ),
  };
}
