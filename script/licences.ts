import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The licences of the packages that the bundled files came from. */
export function licencesOf(inputs: readonly string[]): string {
  const folders = inputs.flatMap(
    (input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? [],
  );
  return [...new Set(folders)]
    .sort()
    .map((folder) => {
      const { name, license } = JSON.parse(
        readFileSync(join(folder, "package.json"), "utf8"),
      ) as Record<string, string>;
      const files = readdirSync(folder).filter((file) =>
        /^(?:licen[cs]e|copying|copyright)/i.test(file),
      );
      if (name === "stopword") {
        files.push("dist/3rd-party.txt");
      }
      return [
        name,
        license,
        ...files.map((file) => readFileSync(join(folder, file), "utf8").trim()),
      ].join("\n");
    })
    .join("\n\n")
    .concat("\n");
}
