import { type AssetFacts, LINK } from "../../shared/format/assets.ts";
import { encodePath, NO_ORIGIN } from "../../shared/urls.ts";
import { isHtml } from "../../site/content-type.ts";
import type { Stretch } from "../../site/html/markup.ts";
import type { HeardFile, Hearing } from "../../store/feature.ts";
import { expectationsIn } from "./code.ts";
import { referencesInCss } from "./css.ts";
import { referencesInTag } from "./html.ts";
import { linkFor, type SiteAddress } from "./link.ts";
import { hashesStyles } from "./policy.ts";
import type { Reference } from "./reference.ts";

/** A larger file would cost the Worker too much CPU to splice. */
const MAX_SPLICED_BYTES = 1024 * 1024;
/** The Worker reads these with the entries of a hundred other files. */
const MAX_LINKS = 1000;
const FROM_THE_ROOT = /^(?:https?:)?\//i;

/** Finds the URLs that a page or a stylesheet loads as styles, scripts, fonts or images. `setting` is a `SiteAddress`. */
export function listenForAssets({ file, bytes, isIncluded }: HeardFile, setting: string): Hearing {
  const references: Reference[][] = [];
  const code: string[] = [];
  let base: string | undefined;
  let hasPolicy = false;
  const styleFlags = isHtml(file.type) ? LINK.inline : 0;
  const takeCode = (name: string, content: Stretch): void => {
    code.push(content.text);
    references.push(name === "style" ? referencesInCss(content, styleFlags) : []);
  };
  if (!isHtml(file.type)) {
    const name = file.type.startsWith("text/css") ? "style" : "script";
    takeCode(name, { offset: 0, text: bytes.toString("latin1") });
  }
  return {
    open(tag) {
      const found = referencesInTag(tag);
      if (found) {
        references.push(found);
      }
      for (let index = 0; index < tag.count; index++) {
        if (tag.nameAt(index).startsWith("on")) {
          code.push(tag.valueAt(index));
        }
      }
      hasPolicy ||=
        tag.name === "meta" && hashesStyles(tag.get("http-equiv") ?? "", tag.get("content") ?? "");
      base ??= tag.name === "base" ? tag.written("href")?.text : undefined;
    },
    code: takeCode,
    end(): AssetFacts {
      const address = JSON.parse(setting) as SiteAddress;
      const own = NO_ORIGIN + encodePath(address.mount + file.path);
      const from = base && URL.canParse(base, own) ? new URL(base, own).href : own;
      const links = (file.size > MAX_SPLICED_BYTES ? [] : references.flat())
        // A fragment's relative URLs mean something else in each page that includes it.
        .filter(({ url }) => !isIncluded || FROM_THE_ROOT.test(url))
        .map((reference) => linkFor(reference, from, address))
        .filter((link) => link !== undefined)
        .slice(0, MAX_LINKS);
      return {
        ...(links.length > 0 && { links }),
        ...expectationsIn(code),
        ...(hasPolicy && { hashesStyles: true }),
      };
    },
  };
}
