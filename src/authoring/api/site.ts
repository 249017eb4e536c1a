import { groupBy } from "../../base/batches.ts";
import { exampleFor, shownAs } from "./examples.ts";
import { tableOf } from "./fields.ts";
import type { Node } from "./node.ts";
import { type Located, operationsIn, readOperation, serversOf } from "./operations.ts";
import { exampleRequest } from "./request.ts";
import { samplesOf } from "./samples.ts";
import { SchemaList } from "./schema-list.ts";
import { schemeOf, schemesIn } from "./security.ts";
import { slugsFor } from "./slugs.ts";
import { htmlOf, summaryOf } from "./text.ts";

const UNTAGGED = "Operations";

/** A page of an API, before its template is applied. `url` is from the overview's. */
export interface ApiPage {
  template: "overview" | "operation" | "schema";
  url: string;
  title: string;
  description: string;
  group?: string;
  tags?: string[];
  scope: Record<string, unknown>;
}

function listed(
  located: Located,
): Located & { name: string; identity: string; isDerived: boolean; title: string; tags: string[] } {
  const { node, method, path, isWebhook } = located;
  const id = node.at("operationId").text();
  const call = `${method} ${path}`;
  return {
    ...located,
    name: id ?? call.toLowerCase(),
    identity: `${isWebhook ? "webhook " : ""}${call}`,
    isDerived: id === undefined,
    title: [node.at("summary").text()?.trim(), id].find(Boolean) ?? call,
    tags: node
      .at("tags")
      .items()
      .flatMap((tag) => tag.text() ?? []),
  };
}

/** One at a time, so that a large API is never all in memory. The overview comes last, when all its schemas are known. */
export function* apiPagesOf(root: Node): Generator<ApiPage> {
  const info = root.at("info");
  const api = { title: info.required("title"), version: info.at("version").text() };
  const schemas = new SchemaList(root);
  const described = new Map(
    root
      .at("tags")
      .items()
      .map((tag) => [tag.required("name"), tag.at("description").text()]),
  );
  const operations = [...slugsFor(operationsIn(root).map(listed))].map(([operation, slug]) => ({
    ...operation,
    url: `operations/${slug}/`,
    group: operation.tags[0] ?? (operation.isWebhook ? "Webhooks" : UNTAGGED),
  }));
  const grouped = groupBy(operations, ({ group }) => group);
  const groups = [...new Set([...described.keys(), ...grouped.keys()])].filter((name) =>
    grouped.has(name),
  );

  for (const located of groups.flatMap((name) => grouped.get(name) ?? [])) {
    const { url, title, group, tags, node, method, path } = located;
    const operation = readOperation(root, located, schemas.linkTo);
    const request = exampleRequest(operation);
    const samples = operation.isWebhook ? [] : samplesOf(request);
    const description = summaryOf(node.at("description").text()) || `${method} ${path}`;
    const scope = { api, operation, samples, body: request.body };
    yield { template: "operation", url, title, description, group, tags, scope };
  }
  // An array's iterator also visits what is added on the way.
  for (const { node, name, url } of schemas.all) {
    const table = tableOf(
      node.resolved().file === root.file ? node : node.resolved(),
      schemas.linkTo,
    );
    const example = shownAs("application/json", exampleFor(node, "response"));
    const text =
      typeof node.resolved().value === "object"
        ? node.resolved().at("description").text()
        : undefined;
    const scope = { api, schema: { ...table, name, example } };
    yield {
      template: "schema",
      url,
      title: name,
      description: summaryOf(text),
      group: "Schemas",
      scope,
    };
  }
  const overview = {
    ...api,
    description: htmlOf(info.at("description").text()),
    servers: serversOf(root).filter(Boolean),
    security: schemesIn(root).map((named) => schemeOf(named)),
    groups: groups.map((name) => ({
      name,
      description: htmlOf(described.get(name)),
      operations: grouped
        .get(name)
        ?.map(({ url, title, method, path }) => ({ url, title, method, path })),
    })),
    schemas: schemas.all.map(({ name, url }) => ({ name, url })),
  };
  const description = summaryOf(info.at("description").text());
  yield { template: "overview", url: "", title: api.title, description, scope: { api: overview } };
}
