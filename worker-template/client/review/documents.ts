import {
  IMAGE_ATTRIBUTES,
  respelling,
  steadyValue,
  URL_ATTRIBUTES,
  withoutOrigins,
} from "../../../src/shared/previews/markup.ts";
import type { ListedChange, ReviewSettings } from "../../../src/shared/previews/review.ts";
import { REDRAWN } from "./notes.ts";
import { setTheme } from "./theme.ts";

/** A path on the preview. The page's `<base>` may name another host. */
export function onPreview(path: string): string {
  return location.origin + path;
}

/** Where a page says that its content is. */
export function mainOf(page: Document): Element {
  return page.querySelector("main, [role=main]") ?? page.body;
}

/** Unlike `DOMParser`, this needs no Trusted Types policy. Nothing in what it gives runs. */
function fetchDocument(url: string): Promise<Document> {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open("GET", url);
    request.responseType = "document";
    request.addEventListener("loadend", () => {
      if (request.status === 200 && request.responseXML) {
        resolve(request.responseXML);
      } else {
        reject(new Error(`${url} answers ${request.status}.`, { cause: request.status }));
      }
    });
    request.send();
  });
}

/** Scripts are never shown, and under Trusted Types the addresses of these cannot be set. */
function addressesIn(page: Document): Attr[] {
  return [...page.body.querySelectorAll(":not(script, embed)")].flatMap((element) =>
    URL_ATTRIBUTES.flatMap((name) => element.getAttributeNode(name) ?? []),
  );
}

async function load(
  path: string,
  review: ReviewSettings,
  { theme }: ListedChange,
): Promise<Document> {
  const page = await fetchDocument(onPreview(path));
  setTheme(page, review.themes[theme ?? -1] ?? []);
  const origins = [...review.origins, location.origin];
  for (const element of page.body.querySelectorAll(":not(embed)")) {
    const holders = element.matches("script")
      ? element.childNodes
      : [...element.attributes].filter(({ name }) => !/^(?:on|srcdoc$|data$)/.test(name));
    for (const holder of holders) {
      holder.nodeValue = withoutOrigins(holder.nodeValue ?? "", origins);
    }
  }
  return page;
}

/** Production's form of a page, as it was sent. */
export function loadEarlier(review: ReviewSettings, change: ListedChange): Promise<Document> {
  return load(`${review.baseUrl}?page=${encodeURIComponent(change.url)}`, review, change);
}

/** The open page as it was sent, and production's form of it unless it is new. */
export async function loadForms(
  review: ReviewSettings,
  change: ListedChange,
): Promise<{ now: Document; before?: Document }> {
  const [now, before] = await Promise.all([
    load(location.pathname, review, change),
    change.kinds.includes("new") ? undefined : loadEarlier(review, change),
  ]);
  if (before && change.from !== undefined) {
    const spellings = addressesIn(now).map(({ value }) => steadyValue(value));
    const respell = respelling(spellings, onPreview(change.from), onPreview(change.url));
    addressesIn(before).forEach((address) => (address.value = respell(steadyValue(address.value))));
  }
  for (const image of now.querySelectorAll("img, video")) {
    const sources = [...(image.closest("picture")?.children ?? [image])].flatMap((one) =>
      IMAGE_ATTRIBUTES.flatMap((name) => one.getAttribute(name) ?? []),
    );
    image.toggleAttribute(
      REDRAWN,
      sources.some((source) => change.images?.includes(steadyValue(source))),
    );
  }
  return { now, before };
}
