import { counted, someOf } from "../../../base/wording.ts";

const PLACES_SHOWN = 3;
/** What is wrong, what it costs, and the remedy. */
const CAUSES = {
  missingTarget:
    "A reference leads to nothing, so what it names is left out. Correct it, or add what it names",
  missingFile:
    "A reference names a file that is not there, so that part is left out. Correct the reference, or add the file",
  unreadableFile: "A file cannot be read, so what lies in it is left out. Correct the file",
  network:
    "References never reach the network, so that part is left out. Save the file in _api, and refer to it by its path",
  outside:
    "A reference leads out of the site or to a hidden file, so that part is left out. Put the file in _api",
  circle:
    "References lead only to one another, so they are left out. Give one of them a definition",
  notMapping: "A value must be a mapping of names to values, and is left out. Correct it",
  notList: "A value must be a list, and is left out. Correct it",
  notText: "A value must be text, and is left out. If it starts with { or [, put it in quotes",
  missingKey: "A key that must be there is missing, so what needs it is left out. Add it",
  unknownPlace:
    "A parameter's `in` must be path, query, querystring, header or cookie, so it is left out. Correct it",
  noTitle: "The API has no title, so the file's name is used. Add info.title",
  version:
    "The version of OpenAPI is missing or newer than 3.2, so the spec is read as 3.2. Check the pages",
  deadLink: "A link names no operation, tag, schema or heading, so it is shown as text. Correct it",
};

export type Cause = keyof typeof CAUSES;

/** What is wrong in a spec. Each flaw costs only its own field. */
export class Flaws {
  private readonly places = new Map<Cause, Set<string>>();

  add(cause: Cause, place: string): void {
    this.places.set(cause, (this.places.get(cause) ?? new Set<string>()).add(place));
  }

  /** One warning for each cause. */
  warnings(): string[] {
    return [...this.places].map(
      ([cause, places]) =>
        `${CAUSES[cause]} (${counted(places.size, "place")}): ${someOf([...places], PLACES_SHOWN)}.`,
    );
  }
}
