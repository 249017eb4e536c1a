import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as v from "valibot";
import { digestOf, sha256 } from "../../base/digest.ts";
import { Failure } from "../../base/errors.ts";
import { decodeText } from "../decoding.ts";
import { configuredSource } from "./configured-source.ts";
import { fileAt, filesIn, readSourceFile, type SourceFile } from "./folder.ts";
import { CARRIED, configFilesIn, type Places } from "./places.ts";

/** A file in the `CARRIED` folder of the built site. */
export const JEKYLL_INPUTS = "jekyll.json";

const carriedSchema = v.object({
  /** `sourceDigest` of what was built. */
  source: v.string(),
  /** The fragments' inputs as Jekyll read them: typed JSON, by name. */
  inputs: v.record(v.string(), v.string()),
});

export type Carried = v.InferOutput<typeof carriedSchema>;

/** Undefined unless the site was built by our `build`. */
export function readCarried({ site }: Places): Carried | undefined {
  const file = site === undefined ? undefined : fileAt(join(site, CARRIED), JEKYLL_INPUTS);
  if (!file) {
    return undefined;
  }
  const { success, output } = v.safeParse(
    v.pipe(v.string(), v.parseJson(), carriedSchema),
    readSourceFile(file, Infinity),
  );
  if (!success) {
    throw new Failure(
      `${CARRIED}/${JEKYLL_INPUTS} in the built site is damaged. Build the site again.`,
    );
  }
  return output;
}

/** A digest of the files that fragments are made from: the configuration, `_fragments` and `_data`. */
export function sourceDigest({ source, version }: Places): string {
  const { folder } = configuredSource(source, version);
  const files = [
    ...configFilesIn({ source, version }),
    ...["_fragments", "_data"].flatMap((name) => filesIn(join(folder, name), name, folder)),
  ];
  // Two checkouts of one commit may differ in their line ends.
  const textOf = ({ location }: SourceFile): string =>
    decodeText(readFileSync(location)).replaceAll("\r\n", "\n");
  return digestOf(files.map((file) => [file.label, sha256(textOf(file))]));
}

/**
 * Chooses where fragments are read from. The copy that `build` left is preferred, since the deploy's folder may
 * hold another version. A source that the user named overrides that copy, unless it is the one that was built.
 */
export function chooseSource(places: Places, isNamed: boolean): Places {
  if (
    places.site === undefined ||
    places.fragments !== undefined ||
    !existsSync(join(places.site, CARRIED))
  ) {
    return places;
  }
  return { ...places, isCarried: !isNamed || readCarried(places)?.source === sourceDigest(places) };
}
