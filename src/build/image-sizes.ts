import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { CheerioAPI } from "cheerio/slim";
import { imageMeta } from "image-meta";
import { escapeHtml } from "../shared/html.ts";
import { decodePath, encodePath, NO_ORIGIN } from "../shared/urls.ts";
import { SRCSET_MARK } from "../site/srcset.ts";
import type { Insertion } from "./insertion.ts";
import type { Settings } from "./settings.ts";

/** An image with a class or a style is the theme's to size, and one in a `<picture>` has several sizes. */
const UNSIZED = "img[src]:not([width], [height], [class], [style], [srcset], picture > img)";
const NOT_CONTENT = "nav, aside, footer, body > header, template";
/**
 * Many themes narrow an image without setting its height, which would distort it. This rule has no specificity, so any
 * of theirs wins.
 */
const STYLE = "<style>:where(img[data-edge-sized]){height:auto}</style>";
const RESIZABLE = ["jpg", "png", "webp"];
/** From this EXIF orientation on, a picture is turned on its side. */
const FIRST_TURNED = 5;

interface Size {
  width: number;
  height: number;
  isResizable: boolean;
}

/** Gives a page's own images their `width` and `height`, so that the text does not jump as they load. */
export class ImageSizer {
  private readonly folder: string;
  private readonly base: string;
  private readonly marksSrcset: boolean;
  private readonly sizes = new Map<string, Size | undefined>();

  constructor(folder: string, { baseurl, imageSrcset }: Pick<Settings, "baseurl" | "imageSrcset">) {
    this.folder = folder;
    this.base = ["", ...baseurl.split("/").filter(Boolean), ""].join("/");
    this.marksSrcset = imageSrcset;
  }

  insertionsFor($: CheerioAPI, page: string): Insertion[] {
    const insertions = $(UNSIZED)
      .toArray()
      .flatMap((node): Insertion[] => {
        const path =
          $(node).closest(NOT_CONTENT).length > 0
            ? undefined
            : this.fileOf(node.attribs.src ?? "", page);
        const size = path === undefined ? undefined : this.sizeOf(path);
        if (path === undefined || !size) {
          return [];
        }
        const mark =
          this.marksSrcset && size.isResizable
            ? ` ${SRCSET_MARK}="${size.width} ${escapeHtml(encodePath(path))}"`
            : "";
        return [
          [
            (node.startIndex ?? 0) + "<img".length,
            ` width="${size.width}" height="${size.height}" data-edge-sized${mark}`,
          ],
        ];
      });
    const inHead = $("head").children().last().get(0)?.endIndex ?? undefined;
    const [first] = insertions;
    return first
      ? [[inHead === undefined ? first[0] - "<img".length : inHead + 1, STYLE], ...insertions]
      : [];
  }

  private fileOf(src: string, page: string): string | undefined {
    const from = NO_ORIGIN + encodePath(this.base + page);
    const url = URL.canParse(src, from) ? new URL(src, from) : undefined;
    const path = url?.origin === NO_ORIGIN ? decodePath(url.pathname) : undefined;
    return path?.startsWith(this.base) && !path.split("/").includes("..")
      ? path.slice(this.base.length)
      : undefined;
  }

  private sizeOf(path: string): Size | undefined {
    if (!this.sizes.has(path)) {
      this.sizes.set(path, measured(join(this.folder, path)));
    }
    return this.sizes.get(path);
  }
}

/** Gives nothing for a file that is missing or is no image. An SVG with no size of its own fills its container. */
function measured(file: string): Size | undefined {
  try {
    const bytes = readFileSync(file);
    const { width, height, type = "", orientation = 1 } = imageMeta(bytes);
    const isFluid = type === "svg" && !/<svg[^>]*\swidth="[\d.]+(?:px)?"/.test(bytes.toString());
    const [across, down] = orientation >= FIRST_TURNED ? [height, width] : [width, height];
    return across && down && !isFluid
      ? { width: across, height: down, isResizable: RESIZABLE.includes(type) }
      : undefined;
  } catch {
    return undefined;
  }
}
