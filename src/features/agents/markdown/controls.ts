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

/** For each of some tabs. */
type Panels = (PageElement | undefined)[];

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
  const withId = (id: string, tab: PageElement): PageElement | undefined =>
    controls.byId.get(id)?.find(({ offset }) => offset > tab.offset);
  const namedBy = (tab: PageElement): PageElement | undefined => {
    const control = findAll(tab, (inner) => targetOf(inner) !== undefined)[0];
    return (
      withId(targetOf(tab) ?? (control && targetOf(control)) ?? "", tab) ??
      byLabel.get((control ?? tab).attributes.id ?? "")
    );
  };
  const panelsOf = (list: PageElement, tabs: PageElement[]): Panels => {
    const named = tabs.map(namedBy);
    if (isOneEach(named)) {
      return named;
    }
    const marked = panelsByRole(list, tabs);
    const inOrder = marked.length >= tabs.length ? marked : panelsInOrder(list, tabs);
    const keyed = keysOfEach(tabs).map((keys, index) => {
      const tab = tabs[index] ?? list;
      return (
        inOrder.find((panel) => keysOf(panel).some((key) => keys.includes(key))) ??
        keys
          .map((key) => (isOfTabs(tab) || isOfTabs(list) ? withId(key, tab) : undefined))
          .find(Boolean)
      );
    });
    if (isOneEach(keyed)) {
      return keyed;
    }
    // A script fills in the other panels, or puts each in the place of the one that the page has.
    const own = (tab: PageElement, index: number): PageElement | undefined => {
      const panel = named[index];
      if (tab.attributes["aria-selected"] === "true") {
        return panel ?? (marked.length === 1 ? marked[0] : undefined);
      }
      return named.indexOf(panel) === named.lastIndexOf(panel) ? panel : undefined;
    };
    return inOrder.length > 0 ? inOrder : tabs.map(own);
  };
  for (const list of lists) {
    // A list of panels looks like a list of tabs.
    const tabs = tabsIn(list).filter((tab) => !controls.tabOf.has(tab));
    const panels = panelsOf(list, tabs);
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

function isOneEach(panels: Panels): boolean {
  return !panels.includes(undefined) && new Set(panels).size === panels.length;
}

/** The values by which a page's script may match a tab with its panel. */
function keysOf({ attributes }: PageElement): string[] {
  return Object.entries(attributes).flatMap(([name, value = ""]) =>
    /^(?:data-|(?:id|onclick|value)$)/.test(name) ? (value.match(/[\w-]+/g) ?? []) : [],
  );
}

/** Less those that the tabs share. */
function keysOfEach(tabs: readonly PageElement[]): string[][] {
  const all = tabs.map((tab) => new Set([tab, ...elementsIn(tab)].flatMap(keysOf)));
  return all.map((own) =>
    [...own].filter((key) => all.every((one) => one === own || !one.has(key))),
  );
}

const hasRole = ({ attributes }: PageElement, ...roles: string[]): boolean =>
  roles.includes(attributes.role ?? "");

function isInTabList({ parent }: PageElement): boolean {
  return (
    parent !== undefined &&
    !hasRole(parent, "tabpanel") &&
    (hasRole(parent, "tablist") || isInTabList(parent))
  );
}

/** The panels that follow the tabs, as far as the next set. */
function panelsByRole(list: PageElement, tabs: readonly PageElement[]): PageElement[] {
  const start = tabs[0]?.offset ?? Infinity;
  let outer: PageElement | undefined = list;
  for (let up = 0; outer && up <= MAX_WRAPPERS + 1; up++, outer = outer.parent) {
    const found = findAll(
      outer,
      (inner) => inner.offset > start && hasRole(inner, "tab", "tablist", "tabpanel"),
    ).filter((inner) => !tabs.includes(inner));
    const end = found.findIndex((inner) => !hasRole(inner, "tabpanel"));
    if (found.length > 0) {
      return end < 0 ? found : found.slice(0, end);
    }
  }
  return [];
}

function tabsIn(list: PageElement): PageElement[] {
  if (hasRole(list, "tablist")) {
    const inner = findAll(list, (one) => hasRole(one, "tab", "tablist", "tabpanel"));
    if (inner.some((one) => hasRole(one, "tab"))) {
      return inner.filter((one) => hasRole(one, "tab"));
    }
  } else if (isInTabList(list)) {
    return [];
  }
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
      // With no name to go by, an element must hold just the buttons and the panels.
      const isBoxed = up === 1 && elementsIn(outer)[0] === list;
      const isWhole = (isMarked || isBoxed) && run.length === tabs.length && first.tag !== "p";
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
