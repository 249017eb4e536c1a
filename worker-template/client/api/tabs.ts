// Turns each group of <details> into tabs. The open one is the selected tab, so a browser that opens another, to show
// an anchor or a found word, selects that.
import { element } from "../dom.ts";

const buttons = new WeakMap<Element, HTMLElement>();
let count = 0;

export function panelsOf(group: Element | null): HTMLDetailsElement[] {
  return [...(group?.children ?? [])].filter((child) => child instanceof HTMLDetailsElement);
}

export function select(chosen: HTMLDetailsElement): void {
  for (const panel of panelsOf(chosen.parentElement)) {
    panel.open = panel === chosen;
    buttons.get(panel)?.setAttribute("aria-selected", String(panel.open));
    buttons.get(panel)?.setAttribute("tabindex", panel.open ? "0" : "-1");
  }
}

/** Opens every tab and fold that a node lies in. */
export function reveal(node: Element, onChoice?: (panel: HTMLDetailsElement) => void): void {
  const panel = node.closest("details");
  if (!panel?.parentElement) {
    return;
  }
  reveal(panel.parentElement, onChoice);
  if (!buttons.has(panel)) {
    panel.open = true;
  } else if (buttons.get(panel)?.ariaSelected !== "true") {
    select(panel);
    onChoice?.(panel);
  }
}

export function makeTabs(group: HTMLElement, onChoice: (panel: HTMLDetailsElement) => void): void {
  const panels = panelsOf(group);
  const list = element("div", { role: "tablist", "aria-label": group.dataset.label ?? "" });
  const choose = (panel: HTMLDetailsElement): void => {
    select(panel);
    onChoice(panel);
  };
  for (const [index, panel] of panels.entries()) {
    const [summary, content] = panel.children;
    const id = `api-tab-${count++}`;
    const button = element(
      "button",
      { type: "button", role: "tab", id, "aria-controls": `${id}-panel` },
      summary?.textContent.trim(),
    );
    if (panel.dataset.family) {
      button.dataset.family = panel.dataset.family;
    }
    summary?.setAttribute("hidden", "");
    for (const [name, value] of Object.entries({
      role: "tabpanel",
      id: `${id}-panel`,
      "aria-labelledby": id,
    })) {
      content?.setAttribute(name, value);
    }
    button.addEventListener("click", () => {
      choose(panel);
    });
    button.addEventListener("keydown", (event) => {
      const step = getComputedStyle(list).direction === "rtl" ? -1 : 1;
      const place = { ArrowRight: index + step, ArrowLeft: index - step, Home: 0, End: -1 }[
        event.key
      ];
      const next = place === undefined ? undefined : panels.at(place % panels.length);
      if (next) {
        event.preventDefault();
        choose(next);
        buttons.get(next)?.focus();
      }
    });
    panel.addEventListener("toggle", () => {
      if (panel.open && button.ariaSelected !== "true") {
        choose(panel);
      }
    });
    buttons.set(panel, button);
    list.append(button);
  }
  const shown = panels.find(({ open }) => open) ?? panels[0];
  if (shown) {
    panels[0]?.before(list);
    select(shown);
  }
}
