// Keeps an open page up to date: fragments are replaced where they stand, and a new text is offered.
import { urlStem } from "../../../src/shared/format/url-stem.ts";
import { AFTER_HEADER, type News, PAGE_COMMENT, type PageState } from "../../../src/shared/live.ts";
import { element, shadowHost } from "../dom.ts";
import { comments, refreshSlots } from "../fragments/slots.ts";
import { followScreen } from "../screen.ts";
import { stayConnected } from "./connection.ts";
import css from "./offer.css";

const endpoint = new URL("live", (document.currentScript as HTMLScriptElement).src);
const page = decodeURIComponent(location.pathname);
let served = comments()
  .find(({ data }) => data.startsWith(PAGE_COMMENT))
  ?.data.slice(PAGE_COMMENT.length);

let root: ShadowRoot | undefined;

function offerReload(isDue: boolean): void {
  root?.querySelector("p")?.remove();
  if (!isDue) {
    return;
  }
  if (!root) {
    root = shadowHost("edge-live", css);
    followScreen(root);
  }
  const button = element("button", { type: "button" }, "Reload");
  button.addEventListener("click", () => {
    location.reload();
  });
  root.append(element("p", { role: "status" }, "This page has changed.", button));
}

/** `news` is absent after a reconnection, when anything may have changed. */
async function update(news?: News): Promise<void> {
  const init = {
    cache: "no-cache",
    headers: { [AFTER_HEADER]: String(news?.serial ?? 0) },
  } as const;
  const isAll = !news || news.isRelease;
  refreshSlots((name) => isAll ?? news?.fragments.includes(name) ?? false, init);
  if (served !== undefined && (isAll ?? news?.pages.includes(urlStem(page)))) {
    const response = await fetch(
      `${endpoint.href}?${new URLSearchParams({ page, served }).toString()}`,
      init,
    );
    const { text = served, isSameSource } = (await response.json()) as Partial<PageState>;
    // From now on the built text counts, since a later build may change it and leave the source as it is.
    served = isSameSource && text ? text : served;
    offerReload(text !== served);
  }
}

stayConnected(endpoint, (news) => {
  update(news).catch(console.warn);
});
