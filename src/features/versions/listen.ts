import type { RootLinks } from "../../shared/format/manifest.ts";
import { decodePath } from "../../shared/urls.ts";
import { encodeRootLinks, type RootLink } from "../../shared/versions/root-links.ts";
import { isHtml } from "../../site/content-type.ts";
import type { Stretch } from "../../site/html/markup.ts";
import type { Tag } from "../../site/html/tag.ts";
import { urlsInAttribute } from "../../site/html/urls.ts";
import type { HeardFile, Hearing } from "../../store/feature.ts";
import { referencesInCss } from "../assets/css.ts";
import type { SiteAddress } from "../assets/link.ts";
import { hashesStyles } from "../assets/policy.ts";

/** More would cost the Worker too much CPU. The rest are redirected by their `Referer`. */
const MAX = { bytes: 2 * 1024 * 1024, links: 2000 };
/** With those that scripts load lazily. */
const URL_ATTRIBUTE =
  /^(?:(?:xlink:)?href|(?:form)?action|poster|data|(?:data-(?:.*-)?|image)?(?:src|srcset)|data-(?:.*-)?(?:url|href|bg|background|image|original))$/;
const FROM_THE_ROOT = /^(?:(?:https?:)?\/\/([^/?#]+))?(\/(?![/\\])[^?#]*)/i;
const BEFORE_REFRESH_URL = /^\s*[\d.]+\s*[;,\s]\s*(?:url\s*=\s*)?["']?/i;

/** The URLs of a tag, as they are written. A canonical link is left out, since it should name no one version. */
function urlsInTag(tag: Tag): Stretch[] {
  const urls: Stretch[] = [];
  const isMeta = tag.name === "meta";
  if (tag.name === "link" && /\bcanonical\b/i.test(tag.get("rel") ?? "")) {
    return urls;
  }
  for (let index = 0; index < tag.count; index++) {
    const name = tag.nameAt(index);
    const isUrl =
      URL_ATTRIBUTE.test(name) ||
      (name === "value" && tag.name === "option") ||
      (name === "content" &&
        isMeta &&
        /image$/i.test(tag.get("property") ?? tag.get("name") ?? ""));
    const value = isUrl ? tag.written(name) : undefined;
    for (const { offset, text } of value ? urlsInAttribute(name, value.text) : []) {
      urls.push({ offset: (value?.offset ?? 0) + offset, text });
    }
  }
  const refresh =
    isMeta && tag.get("http-equiv")?.toLowerCase() === "refresh" && tag.written("content");
  const before = refresh && BEFORE_REFRESH_URL.exec(refresh.text)?.[0];
  if (refresh && before) {
    const text = refresh.text.slice(before.length).replace(/["']?\s*$/, "");
    urls.push({ offset: refresh.offset + before.length, text });
  }
  return urls;
}

/** Finds the links from the host's root in a page or a stylesheet. `setting` is a `SiteAddress`. */
export function listenForRootLinks(
  { file, bytes }: HeardFile,
  setting: string,
): Hearing<RootLinks | undefined> {
  const { mount, hosts } = JSON.parse(setting) as SiteAddress;
  const found = new Map<number, RootLink & { path: string }>();
  const pinned: string[] = [];
  let hasPolicy = false;
  const take = ({ offset, text }: Stretch, isInline: boolean): void => {
    const [whole = "", host, written] = FROM_THE_ROOT.exec(text) ?? [];
    if (written === undefined || (host !== undefined && !hosts.includes(host.toLowerCase()))) {
      return;
    }
    const start = offset + whole.length - written.length;
    const path = /[^\w/.-]/.test(written)
      ? (decodePath(Buffer.from(written, "latin1").toString()) ?? "")
      : written;
    found.set(start, { offset: start, length: written.length, isInline, path });
  };
  const takeCss = (css: Stretch | undefined): void => {
    for (const { offset, url } of css ? referencesInCss(css, 0) : []) {
      take({ offset, text: url }, isHtml(file.type));
    }
  };
  if (!isHtml(file.type)) {
    takeCss({ offset: 0, text: bytes.toString("latin1") });
  }
  return {
    open(tag) {
      if (tag.count === 0) {
        return;
      }
      urlsInTag(tag).forEach((url) => {
        take(url, false);
      });
      if (tag.name === "link" && tag.get("integrity")) {
        pinned.push(tag.get("href") ?? "");
      }
      takeCss(tag.written("style"));
      hasPolicy ||=
        tag.name === "meta" && hashesStyles(tag.get("http-equiv") ?? "", tag.get("content") ?? "");
    },
    code(name, content) {
      takeCss(name === "style" ? content : undefined);
    },
    end() {
      const all = [...found.values()].sort((a, b) => a.offset - b.offset);
      const others = all.filter(({ path }) => !path.startsWith(mount));
      const usesMount = others.length * 2 < all.length || all.some(({ path }) => path === mount);
      const links = (usesMount ? others : all)
        .filter(({ isInline }) => file.size <= MAX.bytes && !(isInline && hasPolicy))
        .slice(0, MAX.links);
      // Only the file's name is kept of a pinned link, which may be relative.
      const names = pinned.map((path) => path.replace(/[?#].*/s, "").replace(/.*\//s, ""));
      return links.length + names.length === 0
        ? undefined
        : {
            at: encodeRootLinks(links),
            ...(usesMount && { usesMount }),
            ...(names.length > 0 && { pinned: names }),
          };
    },
  };
}
