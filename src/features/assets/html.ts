import { LINK } from "../../shared/format/assets.ts";
import type { Tag } from "../../site/html/tag.ts";
import { urlsInAttribute } from "../../site/html/urls.ts";
import { referencesInCss } from "./css.ts";
import type { Reference } from "./reference.ts";

const URL_ATTRIBUTES = new Map([
  ["img", ["src", "srcset"]],
  ["source", ["srcset"]],
  ["input", ["src"]],
  ["video", ["poster"]],
  ["script", ["src"]],
  ["link", ["href", "imagesrcset"]],
  ["use", ["href", "xlink:href"]],
  ["image", ["href", "xlink:href"]],
]);
/** A manifest is left out: its URL is the identity of an installed app. */
const LOADING_REL = /\b(?:stylesheet|icon)\b/i;
const HINTING_REL = /\b(?:preload|modulepreload|prefetch)\b/i;

function flagsOf(tag: Tag): number | undefined {
  const valueOf = (name: string): string => tag.get(name) ?? "";
  const integrity = valueOf("integrity") === "" ? 0 : LINK.integrity;
  if (tag.name !== "link") {
    return integrity | (/^\s*module\s*$/i.test(valueOf("type")) ? LINK.module : 0);
  }
  if (LOADING_REL.test(valueOf("rel"))) {
    return integrity;
  }
  // A preload with an `onload` makes itself a stylesheet, and so is the real use.
  const hint = valueOf("onload").includes("stylesheet") ? 0 : LINK.hint;
  return HINTING_REL.test(valueOf("rel")) ? integrity | hint : undefined;
}

/** In the order of their offsets. Gives nothing for a tag that can have none, as most are. */
export function referencesInTag(tag: Tag): Reference[] | undefined {
  const names = URL_ATTRIBUTES.get(tag.name);
  const style = tag.written("style");
  if (!names && !style) {
    return undefined;
  }
  const flags = flagsOf(tag);
  const loaded = (names ?? []).flatMap((name) => {
    const value = tag.written(name);
    // ESI gives such a value at run time.
    if (flags === undefined || !value || /\$\(|</.test(value.text)) {
      return [];
    }
    return urlsInAttribute(name, value.text).map(({ offset, text }) => ({
      offset: value.offset + offset,
      url: text,
      flags,
    }));
  });
  return [...loaded, ...(style ? referencesInCss(style, LINK.inline) : [])].sort(
    (a, b) => a.offset - b.offset,
  );
}
