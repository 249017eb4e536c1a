import { failOnProblems } from "../base/errors.ts";
import * as value from "../options/values.ts";
import { Config } from "../site/source/config.ts";
import type { SourceFile } from "../site/source/folder.ts";
import { hasEdgeKey } from "../site/source/places.ts";

/** What the `edge` key of the site's configuration says to `build`. */
export interface Settings {
  hide: string[];
  headingAnchors: boolean;
  lazyImages: boolean;
  imageSizes: boolean;
  imageSrcset: boolean;
  /** Whether any setting that edits pages after Jekyll is on. */
  polishes: boolean;
  baseurl: string;
  gitDates: boolean;
  api: { path: string; layout?: string; hasForm: boolean; linkBase?: string };
}

export function settingsIn(configs: readonly SourceFile[]): Settings {
  const problems: string[] = [];
  const read = hasEdgeKey(configs) ? configs : [];
  const { edge, values } = new Config(read, problems);
  const isOn = (key: string): boolean => edge.one(key, value.yesOrNo) ?? false;
  const api = edge.within("api").allowOnly("path", "layout", "form", "link_base");
  const polish = {
    headingAnchors: isOn("heading_anchors"),
    lazyImages: isOn("lazy_images"),
    imageSizes: isOn("image_sizes") || isOn("image_srcset"),
    imageSrcset: isOn("image_srcset"),
  };
  const settings = {
    ...polish,
    polishes: Object.values(polish).includes(true),
    baseurl: typeof values.baseurl === "string" ? values.baseurl : "",
    // The lists of all the files are joined, so that a later file cannot publish what an earlier one hides.
    hide: read.flatMap((file) => new Config([file], problems).edge.many("hide", value.text) ?? []),
    gitDates: isOn("git_dates"),
    api: {
      path: api.one("path", value.mountPath) ?? "/api/",
      layout: api.one("layout", value.text),
      hasForm: api.one("form", value.yesOrNo) ?? true,
      linkBase: api.one("link_base", (text) => (text === "/" ? text : value.httpUrl(text))),
    },
  };
  failOnProblems("The configuration has errors, so nothing was built:", problems);
  return settings;
}
