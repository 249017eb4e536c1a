import type { Group, ListedOperation } from "./contents.ts";
import { schemeOf, schemesIn } from "./operation/security.ts";
import { serversOf } from "./operation/servers.ts";
import type { Api } from "./page-context.ts";
import { externalDocsOf, linkTo } from "./text/external-docs.ts";
import type { Outline } from "./text/prose.ts";

const INTRODUCTION: Outline = { level: 2, anchor: "section" };

function outlineOf({ section, anchor }: Group): Outline {
  return { level: section === undefined ? 3 : 4, anchor };
}

/** Registers the URL of everything that a `#` link in the spec may name. */
export function announceTargets(
  { root, schemas, prose }: Api,
  operations: ListedOperation[],
  groups: Group[],
): void {
  const { targets } = prose;
  for (const { id, method, path, title, url } of operations) {
    targets.add("operation", id ?? url, url);
    targets.add("call", `${path}/${method.toLowerCase()}`, url);
    targets.add("title", title, url);
  }
  for (const { name, url } of schemas.all) {
    targets.add("schema", name, url);
  }
  prose.announce(root.at("info").at("description"), INTRODUCTION);
  if (schemesIn(root).length > 0) {
    targets.add("section", "Authentication", "#authentication");
  }
  for (const group of groups) {
    targets.add("tag", group.tag, `#${group.anchor}`);
    if (group.node) {
      prose.announce(group.node.at("description"), outlineOf(group));
    }
  }
}

/** What `overview.html` sees, beside the title and the version. */
export function overviewOf(api: Api, groups: Group[]): object {
  const { root, schemas, prose } = api;
  const info = root.at("info");
  const [contact, licence] = [info.at("contact"), info.at("license")];
  const [email, licenceName] = [contact.at("email").text(), licence.at("name").text()];
  return {
    description: prose.html(info.at("summary")) + prose.html(info.at("description"), INTRODUCTION),
    links: [
      externalDocsOf(root),
      linkTo(contact.at("url").text(), contact.at("name").text() ?? "Contact"),
      linkTo(email && `mailto:${email}`, email),
      linkTo(info.at("termsOfService").text(), "Terms of service"),
      linkTo(licence.at("url").text(), licenceName),
    ].filter(Boolean),
    servers: serversOf(root).filter(Boolean),
    security: schemesIn(root).map((named) => schemeOf(api, named)),
    groups: groups.map((group, index) => ({
      name: group.name,
      anchor: group.anchor,
      section: group.section,
      startsSection: group.section !== groups[index - 1]?.section,
      description: prose.html(group.node?.at("description"), outlineOf(group)),
      externalDocs: group.node && externalDocsOf(group.node),
      operations: group.operations.map(
        ({ id, url, title, method, path, isWebhook, node, groups: [first] }) => ({
          url,
          title,
          method,
          path,
          isWebhook,
          deprecated: node.is("deprecated"),
          id: first === group.tag ? id : undefined,
        }),
      ),
    })),
    schemas: schemas.all.map(({ name, url }) => ({ name, url })),
  };
}
