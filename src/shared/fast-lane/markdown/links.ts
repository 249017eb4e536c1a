// The links that a page defines by name.
import { Unknown } from "./unknown.ts";

export interface LinkTarget {
  url: string;
  title?: string;
}

export interface Links {
  /** Gives nothing for a name that is surely not defined. Throws `Unknown`. */
  find(name: string): LinkTarget | undefined;
}

const PLAIN_DEFINITION = /^\[[^\]]+\]:[ \t]*(?:<([^<>]*)>|([^\s<]\S*))(?: +"([^"]+)")?[ \t]*$/;

export function nameOfLink(label: string): string {
  return label.toLowerCase().replace(/[ \t\n]+/g, " ");
}

/** `sure` has the lines that are known to be definitions. `isAll` says that there can be no others. */
export function linksOf(
  definitions: readonly [name: string, line: string][],
  sure: ReadonlySet<string>,
  isAll: boolean,
): Links {
  return {
    find(name) {
      const [line, ...others] = new Set(
        definitions.flatMap(([own, text]) => (own === name ? text : [])),
      );
      const match = line !== undefined && sure.has(line) && PLAIN_DEFINITION.exec(line);
      if (line === undefined && isAll) {
        return undefined;
      }
      if (!match || others.length > 0 || /\{[{%]/.test(line)) {
        throw new Unknown("a link whose definition is not plain");
      }
      return { url: match[1] ?? match[2] ?? "", title: match[3] };
    },
  };
}
