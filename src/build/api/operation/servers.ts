import type { Node } from "../spec/node.ts";

/** The servers of the innermost level that gives any (operation, path, spec), with their variables' defaults. */
export function serversOf(root: Node, ...nearer: Node[]): string[] {
  if (root.at("swagger").exists) {
    const host = root.at("host").text();
    const schemes = root
      .at("schemes")
      .items()
      .map((scheme) => scheme.text());
    const scheme = schemes.length === 0 || schemes.includes("https") ? "https" : (schemes[0] ?? "");
    const origin = host === undefined ? "" : `${scheme}://${host}`;
    return [`${origin}${root.at("basePath").text() ?? ""}`.replace(/\/$/, "")];
  }
  const servers = [...nearer, root]
    .map((node) => node.at("servers").items())
    .find(({ length }) => length > 0);
  return (servers ?? []).flatMap(
    (server) =>
      server
        .required("url")
        ?.replace(
          /\{([^{}]+)\}/g,
          (whole, name: string) => server.at("variables").at(name).at("default").text() ?? whole,
        )
        .replace(/\/$/, "") ?? [],
  );
}
