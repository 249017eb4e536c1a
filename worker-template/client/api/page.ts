// Enhances an API page. Without this script, all its content is still there, in <details> elements.
import { element } from "../dom.ts";
import { recall, remember } from "../storage.ts";
import { enhanceCode } from "./code.ts";
import { follow, followForm } from "./follow.ts";
import { makeTabs, panelsOf, reveal, select } from "./tabs.ts";

const LANGUAGE_KEY = "edge-api-language";

/** Tabs of one group are chosen together, as a status is among the fields and among the samples. */
function selectInGroup(name: string, value: unknown): void {
  for (const group of document.querySelectorAll(`.api-tabs[data-group="${name}"]`)) {
    const panel = panelsOf(group).find(({ dataset }) => dataset.value === value);
    if (panel) {
      select(panel);
    }
  }
}

function onChoice(panel: HTMLDetailsElement): void {
  const { group } = panel.parentElement?.dataset ?? {};
  if (group === "language") {
    remember(LANGUAGE_KEY, panel.dataset.value);
  } else if (group !== undefined) {
    selectInGroup(group, panel.dataset.value);
  }
  follow(panel);
}

function offerExpansion(table: Element): void {
  const folds = [...table.querySelectorAll<HTMLDetailsElement>(".api-more")];
  const button = element(
    "button",
    { type: "button", class: "api-button api-expand" },
    "Expand all",
  );
  let isExpanded = false;
  button.addEventListener("click", () => {
    isExpanded = !isExpanded;
    button.textContent = isExpanded ? "Collapse all" : "Expand all";
    for (const fold of folds) {
      fold.open = isExpanded;
    }
  });
  if (folds.some(({ open }) => !open)) {
    table.prepend(button);
  }
}

/** Links into a page that Redoc made name an operation by an anchor, and it now has a page of its own. */
function showAnchor(): void {
  const anchor =
    new URLSearchParams(`a=${location.hash.slice(1).replaceAll("&", "%26")}`).get("a") ?? "";
  const id = /(?:^|\/)operation\/(.+)/.exec(anchor)?.[1];
  const link = [...document.querySelectorAll<HTMLAnchorElement>(".api-operations [data-id]")].find(
    ({ dataset }) => dataset.id === id,
  );
  const target = document.getElementById(anchor);
  if (link) {
    location.replace(link.href);
  } else if (target?.closest(".api details")) {
    reveal(target, onChoice);
    (target.closest("summary")?.closest(".api-tabs") ?? target).scrollIntoView();
  }
}

for (const group of document.querySelectorAll<HTMLElement>(".api-tabs")) {
  makeTabs(group, onChoice);
}
document.querySelectorAll<HTMLElement>(".api-code pre").forEach(enhanceCode);
document.querySelectorAll("[data-content]").forEach(offerExpansion);
followForm();
selectInGroup("language", recall(LANGUAGE_KEY));
showAnchor();
addEventListener("hashchange", showAnchor);
