import { element } from "./dom.ts";
import type { Locale } from "./locale.ts";

const PLACE = "[data-edge-copy-markdown]";
const SHOWN_MS = 2000;

/** Puts a button in each place that the site marks, or uses the button that is marked. The site styles it. */
export function offerMarkdown({ words, attributes }: Locale): void {
  const hasMarkdown =
    document.querySelector('link[rel="alternate"][type="text/markdown"]') !== null;
  for (const place of hasMarkdown ? document.querySelectorAll<HTMLElement>(PLACE) : []) {
    const button =
      place instanceof HTMLButtonElement
        ? place
        : place.appendChild(
            element("button", {
              type: "button",
              class: "edge-copy-markdown",
              lang: attributes.lang,
            }),
          );
    if (button.childNodes.length === 0) {
      button.append(words.copyMarkdown);
    }
    const label = [...button.childNodes];
    button.setAttribute("aria-live", "polite");
    place.hidden = false;
    button.addEventListener("click", () => {
      void copy()
        .then(
          () => words.copied,
          () => words.notCopied,
        )
        .then((outcome) => {
          button.replaceChildren(outcome);
          setTimeout(() => {
            button.replaceChildren(...label);
          }, SHOWN_MS);
        });
    });
  }
}

async function copy(): Promise<void> {
  // The page's own URL gives the Markdown that was made from it, where its `.md` may be a file of the site's.
  const text = fetch(location.href, { headers: { accept: "text/markdown" } }).then(
    async (response) => {
      if (!response.ok || !response.headers.get("content-type")?.startsWith("text/markdown")) {
        throw new Error("The page has no Markdown.");
      }
      return new Blob([await response.text()], { type: "text/plain" });
    },
  );
  // Safari allows a write only during the click, so it is given the text as a promise.
  await navigator.clipboard.write([new ClipboardItem({ "text/plain": text })]);
}
