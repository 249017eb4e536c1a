import { posix } from "node:path";
import { groupsOf, type ListedOperation, listOperations } from "./contents.ts";
import { exampleText, swaggerTypes } from "./operation/bodies.ts";
import { readOperation } from "./operation/operation.ts";
import { exampleBody, exampleCall, offersOf, samplesFor } from "./operation/request.ts";
import { announceTargets, overviewOf } from "./overview.ts";
import { type Api, PageContext } from "./page-context.ts";
import { exampleFor } from "./schema/examples.ts";
import { SchemaList } from "./schema/schema-list.ts";
import { Shape } from "./schema/shapes.ts";
import { tableOf } from "./schema/table.ts";
import { checkVersion, SPEC_EXTENSION } from "./spec/files.ts";
import type { Node } from "./spec/node.ts";
import { externalDocsOf } from "./text/external-docs.ts";
import { summaryOf } from "./text/plain.ts";
import { Prose } from "./text/prose.ts";

/** Characters that a schema's table may spend on opening schemas which have pages of their own. */
const SCHEMA_ALLOWANCE = 8000;

/** A page of an API, before its template is applied. `url` is from the overview's. */
export interface ApiPage {
  template: "overview" | "operation" | "schema";
  url: string;
  title: string;
  description: string;
  group?: string;
  tags?: string[];
  /** The names for which search puts this page first, the most specific first. */
  names?: string[];
  scope: Record<string, unknown>;
}

function operationPage(located: ListedOperation, api: Api): Omit<ApiPage, "group"> {
  const { url, id, title, tags, node, method, path } = located;
  const operation = readOperation(located, new PageContext(api));
  const offers = offersOf(operation, swaggerTypes(api.root, node, "produces"));
  const call = operation.isWebhook ? undefined : exampleCall(operation, offers);
  const body = exampleBody(operation);
  const summary = summaryOf(node.at("summary").text());
  return {
    template: "operation",
    url,
    title,
    description:
      summaryOf(node.at("description").text()) ||
      (summary === title ? "" : summary) ||
      `${method} ${path}`,
    tags,
    names: [...new Set([id, `${method} ${path}`, title, summary].flatMap((name) => name || []))],
    scope: {
      operation: { ...operation, ...offers },
      samples: samplesFor(node, call, body),
      call: call && JSON.stringify(call),
      body,
    },
  };
}

function schemaPage(given: Node, name: string, api: Api): Pick<ApiPage, "description" | "scope"> {
  const node = given.resolved().file === api.root.file ? given : given.resolved();
  const shape = Shape.of(node);
  api.schemas.discover(node, true);
  const table = tableOf(node, new PageContext(api), {
    anchor: "field",
    allowance: SCHEMA_ALLOWANCE,
  });
  const example = exampleText(
    { type: "application/json" },
    exampleFor(shape, api.schemas, { direction: "response" }),
  );
  const about = shape.keyword("description");
  const description = about
    ? api.prose.html(about, { level: 2, anchor: "section" })
    : table.description;
  return {
    description: summaryOf(about?.text()),
    scope: { schema: { ...table, description, name, example } },
  };
}

/**
 * One at a time, so that a large API is never all in memory. The overview comes last, when all its
 * schemas are known. `linkBase` is the site's own setting.
 */
export function* apiPagesOf(root: Node, linkBase: string | undefined): Generator<ApiPage> {
  checkVersion(root);
  const info = root.at("info");
  const stated = info.at("title").text()?.trim() ?? "";
  if (stated === "") {
    info.child("title").flaw("noTitle");
  }
  const title = stated || posix.basename(root.file.path).replace(SPEC_EXTENSION, "");
  const about = { title, version: info.at("version").text() };
  const api = {
    root,
    schemas: new SchemaList(root),
    prose: new Prose(linkBase ?? externalDocsOf(root)?.url),
  };
  const operations = listOperations(root);
  const groups = groupsOf(root, operations);
  announceTargets(api, operations, groups);

  const ordered = groups.flatMap(({ tag, name, anchor, operations: members }) =>
    members
      .filter(({ groups: [first] }) => first === tag)
      .map((located) => ({ located, group: { name, anchor } })),
  );
  const linkTo = (index: number): object | undefined => {
    const { located } = ordered[index] ?? {};
    return located && { title: located.title, url: located.url };
  };
  for (const [index, { located, group }] of ordered.entries()) {
    const page = operationPage(located, api);
    const place = { group, previous: linkTo(index - 1), next: linkTo(index + 1) };
    yield { ...page, group: group.name, scope: { api: about, ...place, ...page.scope } };
  }
  // An array's iterator also visits what is added on the way.
  for (const { node, name, url } of api.schemas.all) {
    const { description, scope } = schemaPage(node, name, api);
    yield {
      template: "schema",
      url,
      title: name,
      description,
      group: "Schemas",
      scope: { api: about, ...scope },
    };
  }
  const description = summaryOf(info.at("description").text());
  yield {
    template: "overview",
    url: "",
    title,
    description,
    scope: { api: { ...about, ...overviewOf(api, groups) } },
  };
}
