// What a page's tabs and other controls show. A reader can open every panel, so the Markdown has them all.
import { isElement, type PageElement } from "../../../site/page/elements.ts";
import { elementsIn, findAll, isHidden } from "./nodes.ts";

export interface Controls {
  /** Each panel's tab. */
  tabOf: Map<PageElement, PageElement>;
  tabs: Set<PageElement>;
  /** The ids that some control names. */
  opened: Set<string>;
  /** Some themes use an id again in each set of tabs. */
  byId: Map<string, PageElement[]>;
}

const TAB_NAME = /(?<![a-z])tab(?!l[eo]|ul)/i;
const PANEL_NAME = /(?<![a-z])pane/i;
const TARGETS = ["aria-controls", "data-bs-target", "data-target", "href"];
/** How many wrappers may lie around the tabs, and around the panels. */
const MAX_WRAPPERS = 2;

/** By its role or its class, it is a tab, a panel or a set of those. */
export function isOfTabs({ attributes: { role = "", class: classes = "" } }: PageElement): boolean {
  return TAB_NAME.test(role) || TAB_NAME.test(classes);
}

function targetOf({ attributes }: PageElement): string | undefined {
  for (const name of TARGETS) {
    const value = attributes[name];
    if (value && (name !== "href" || value.startsWith("#"))) {
      return value.replace(/^#/, "");
    }
  }
  return undefined;
}

export function controlsOf(root: PageElement): Controls {
  const controls: Controls = {
    tabOf: new Map(),
    tabs: new Set(),
    opened: new Set(),
    byId: new Map(),
  };
  const byLabel = new Map<string, PageElement>();
  const lists = new Set<PageElement>();
  const visit = (element: PageElement): void => {
    const { attributes } = element;
    let role: string | undefined;
    let isMarked = false;
    // Most elements have one attribute or none, so this is several times quicker than asking for each by name.
    for (const name in attributes) {
      const value = attributes[name] ?? "";
      if (name === "id") {
        const alike = controls.byId.get(value) ?? [];
        alike.push(element);
        controls.byId.set(value, alike);
      } else if (name === "class" || name === "role") {
        role = name === "role" ? value : role;
        isMarked ||= TAB_NAME.test(value);
      } else if (name === "aria-labelledby" && attributes.role === "tabpanel") {
        byLabel.set(value, element);
      } else if (name === "onclick") {
        value.match(/[\w-]+/g)?.forEach((word) => controls.opened.add(word));
      } else if (TARGETS.includes(name) && (name !== "href" || value.startsWith("#"))) {
        controls.opened.add(value.replace(/^#/, ""));
      }
    }
    if (element.parent && (role === "tab" || element.tag === "button" || element.tag === "label")) {
      const { parent } = element;
      lists.add(parent.tag === "li" ? (parent.parent ?? parent) : parent);
    } else if (isMarked) {
      lists.add(element);
    }
    for (const child of element.children) {
      if (isElement(child)) {
        visit(child);
      }
    }
  };
  visit(root);
  const namedBy = (tab: PageElement): PageElement | undefined => {
    const control = findAll(tab, (inner) => targetOf(inner) !== undefined)[0];
    const named = controls.byId.get(targetOf(tab) ?? (control && targetOf(control)) ?? "");
    return (
      named?.find(({ offset }) => offset > tab.offset) ??
      byLabel.get((control ?? tab).attributes.id ?? "")
    );
  };
  for (const list of lists) {
    // A list of panels looks like a list of tabs.
    const tabs = tabsIn(list).filter((tab) => !controls.tabOf.has(tab));
    const named = tabs.flatMap((tab) => namedBy(tab) ?? []);
    const panels = new Set(named).size === tabs.length ? named : panelsInOrder(list, tabs);
    for (const [index, tab] of tabs.entries()) {
      const panel = panels[index];
      if (panel && !panel.scope.heading) {
        controls.tabOf.set(panel, tab);
        controls.tabs.add(tab);
      }
    }
  }
  return controls;
}

function tabsIn(list: PageElement): PageElement[] {
  const isMarked = isOfTabs(list) || (list.parent !== undefined && isOfTabs(list.parent));
  const isTab = (element: PageElement): boolean => {
    const { tag, attributes, hasBlocks } = element;
    const inner = tag === "li" ? elementsIn(element) : [];
    if (inner[0]) {
      return inner.length === 1 && isTab(inner[0]);
    }
    return (
      attributes.role === "tab" ||
      tag === "button" ||
      (isMarked && tag === "label") ||
      (isOfTabs(list) && !hasBlocks && (tag === "li" || tag === "a")) ||
      (isMarked && tag === "a" && attributes.href?.startsWith("#") === true)
    );
  };
  const tabs = elementsIn(list).filter(isTab);
  const leadsAway = (tab: PageElement): boolean =>
    [tab, ...elementsIn(tab)].some(
      ({ attributes: { href = "", role } }) => role !== "tab" && !/^(?:#|javascript:|$)/.test(href),
    );
  return (tabs.length > 1 || tabs[0]?.attributes.role === "tab") && !tabs.some(leadsAway)
    ? tabs
    : [];
}

/** Where tabs do not name their panels: the nearest run of as many like elements. */
function panelsInOrder(list: PageElement, tabs: readonly PageElement[]): PageElement[] {
  const isMarked = [list, ...tabs].some(isOfTabs);
  const isPanel = (element: PageElement): boolean =>
    isOfTabs(element) || isHidden(element) || PANEL_NAME.test(element.attributes.class ?? "");
  const start = tabs[0]?.offset ?? Infinity;
  const after = (parent: PageElement): PageElement[] =>
    elementsIn(parent).filter(
      (element) => element.offset > start && element.tag !== "input" && !tabs.includes(element),
    );
  let outer: PageElement | undefined = list;
  for (let up = 0; outer && up <= MAX_WRAPPERS + 1; up++, outer = outer.parent) {
    let run = after(outer);
    for (let down = 0; run[0] && down <= MAX_WRAPPERS; down++) {
      const [first] = run;
      const panels = run.slice(0, tabs.length);
      const areAlike =
        panels.length === tabs.length && panels.every(({ tag }) => tag === first.tag);
      const isWhole = isMarked && run.length === tabs.length && first.tag !== "p";
      if (areAlike && (isWhole || panels.filter(isPanel).length >= Math.max(tabs.length - 1, 1))) {
        // A wrapper of this set's panels may be followed by the next set.
        if (
          !panels.some((panel) => panel.attributes.role === "tablist" || tabsIn(panel).length > 0)
        ) {
          return panels;
        }
      }
      run = after(first);
    }
  }
  return [];
}
