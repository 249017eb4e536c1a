// What Netlify runs for a site, beside serving its files. None of it runs here, so each is refused or pointed out.
import { readFileSync } from "node:fs";
import { Parser } from "htmlparser2";
import { option } from "../../options/naming.ts";
import { isHtml } from "../content-type.ts";
import { decodePage } from "../decoding.ts";
import { BadLine, type Step, SkippedLine } from "../rule-files.ts";
import { MAX_BUFFERED_BYTES, type ScannedFile } from "../scan.ts";
import { type NetlifyConfig, tableIn } from "./config.ts";
import { refusePassword } from "./headers.ts";
import { refuseGuards } from "./redirects.ts";

const CODE_KEYS = ["functions", "edge_functions"];

function failing(place: string, fault: BadLine): Step {
  return [
    place,
    () => {
      throw fault;
    },
  ];
}

function codeRefusal(remedy: string): BadLine {
  return new BadLine(
    `Netlify's functions do not run here. Move them to a Worker of your own on a route; if one kept readers out, use ${option("private")}. Then ${remedy}.`,
  );
}

export function checksOfConfig(config: NetlifyConfig): Step[] {
  const { values } = config;
  const contexts = Object.entries(tableIn(values.context)).map(
    ([name, table]) => [`context.${name}.`, tableIn(table)] as const,
  );
  const nested = [["build.", tableIn(values.build)] as const, ...contexts];
  const code = [["", values] as const, ...nested].flatMap(([prefix, table]) =>
    CODE_KEYS.filter((key) => key in table).map((key) => config.placeOf(prefix + key)),
  );
  const misplaced = nested.flatMap(([prefix, table]) =>
    ["redirects", "headers"]
      .filter((key) => key in table)
      .map((key): Step => [
        config.placeOf(prefix + key),
        () => {
          refusePassword(table[key]);
          [table[key]].flat().map(tableIn).forEach(refuseGuards);
          throw new SkippedLine(`only [[${key}]] at the top of the file is read. Move it there.`);
        },
      ]),
  );
  const plugins = [values.plugins ?? []].flat().map((_, nth) => config.placeOf("plugins", nth));
  const pluginFault = new SkippedLine(
    "Netlify's build plugins do not run here. Do the same in before-build, or remove it.",
  );
  return [
    ...code.map((place) => failing(place, codeRefusal("remove this setting"))),
    ...misplaced,
    ...plugins.map((place) => failing(place, pluginFault)),
  ];
}

export function checksOfCode(folders: readonly string[]): Step[] {
  const remedy = `delete the folder, or list it in ${option("exclude")}`;
  return folders.map((folder) => failing(folder, codeRefusal(remedy)));
}

/** A form in a layout is on every page, so each different tag is reported once. */
export function checksOfForms(served: readonly ScannedFile[]): Step[] {
  const places = new Map<string, string>();
  for (const { path, location, type, size } of served) {
    const bytes = isHtml(type) && size <= MAX_BUFFERED_BYTES ? readFileSync(location) : undefined;
    if (!bytes?.includes("netlify") || !bytes.includes("<form")) {
      continue;
    }
    const html = decodePage(bytes, type);
    const parser = new Parser({
      onopentag(name, attributes) {
        const mark = attributes.netlify ?? attributes["data-netlify"];
        const tag = JSON.stringify(attributes);
        if (name === "form" && mark !== undefined && mark !== "false" && !places.has(tag)) {
          places.set(tag, `${path}:${html.slice(0, parser.startIndex).split("\n").length}`);
        }
      },
    });
    parser.end(html);
  }
  const fault = new BadLine(
    "this form is for Netlify Forms, so what readers send would be lost. Point its action at a form service or a Worker of your own, and remove its netlify attribute.",
  );
  return [...places.values()].map((place) => failing(place, fault));
}
