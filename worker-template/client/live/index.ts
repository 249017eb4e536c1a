// Keeps an open page up to date: fragments are replaced where they stand, and a new text is offered.
import { urlStem } from "../../../src/shared/format/url-stem.ts";
import { AFTER_HEADER, type News, PAGE_COMMENT } from "../../../src/shared/live.ts";
import { element, shadowHost } from "../dom.ts";
import { comments, refreshSlots } from "../fragments/slots.ts";
import { stayConnected } from "./connection.ts";
import css from "./offer.css";

const endpoint = new URL("live", (document.currentScript as HTMLScriptElement).src);
const page = decodeURIComponent(location.pathname);
const served = comments()
  .find(({ data }) => data.startsWith(PAGE_COMMENT))
  ?.data.slice(PAGE_COMMENT.length);

function offerReload(isDue: boolean): void {
  document.querySelector("edge-live")?.remove();
  if (isDue) {
    const button = element("button", { type: "button" }, "Reload");
    button.addEventListener("click", () => {
      location.reload();
    });
    shadowHost("edge-live", css).append(
      element("p", { role: "status" }, "This page has changed.", button),
    );
  }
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
      `${endpoint.href}?${new URLSearchParams({ page }).toString()}`,
      init,
    );
    const { text = served } = (await response.json()) as { text?: string | null };
    offerReload(text !== served);
  }
}

stayConnected(endpoint, (news) => {
  update(news).catch(console.warn);
});
