// The images that both releases have, with other bytes. A page that shows one has changed, though its markup has not.
import { IMAGE_ATTRIBUTES } from "../../shared/previews/markup.ts";
import { encodePath } from "../../shared/urls.ts";
import type { Manifest } from "../../store/manifest.ts";
import type { Plan } from "../../store/plan.ts";
import { pathOf, type TreeElement, valuesIn } from "./tree.ts";

/** The end of a file's name. It starts at the dot, so that a page is scanned quickly. */
const NAME_END = /\.\w+(?<=([\w-]{0,40}\.\w+))/g;

const nameEndsIn = (text: string): string[] =>
  [...text.matchAll(NAME_END)].map(([, end = ""]) => end);

export class Redrawn {
  private readonly paths: Set<string>;
  private readonly nameEnds: Set<string>;

  constructor({ production, config }: Plan, manifest: Manifest) {
    const paths = [...manifest]
      .filter(
        ([path, { type, blob }]) =>
          type.startsWith("image/") &&
          (production?.manifest.get(path)?.blob ?? blob).hash !== blob.hash,
      )
      .map(([path]) => config.mount + path);
    this.paths = new Set(paths);
    this.nameEnds = new Set(
      paths
        .flatMap((path) => [path, encodePath(path)])
        .flatMap((path) => nameEndsIn(path).slice(-1)),
    );
  }

  /** The page is read only if there is such an image, and is not parsed. */
  mayBeIn(html: () => string): boolean {
    return this.paths.size > 0 && nameEndsIn(html()).some((end) => this.nameEnds.has(end));
  }

  /** The values of the attributes that name one. `url` is the page's. */
  namedIn(body: TreeElement, url: string): string[] {
    const isRedrawn = (value: string): boolean =>
      [value, ...value.split(/[\s,]+/)].some((source) => this.paths.has(pathOf(source, url)));
    return this.paths.size > 0
      ? [...new Set(valuesIn(body, IMAGE_ATTRIBUTES))].filter(isRedrawn)
      : [];
  }
}
