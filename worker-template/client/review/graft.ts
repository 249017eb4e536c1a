// Puts the marks of a marked copy into the page that is open. Only what has changed is touched, and the page's own elements
// stay wherever they can be recognised, so its forms, tabs and menus go on working.
import { NOTE } from "./notes.ts";

export const BLOCK_MARK = "data-edge-change";
export const MARKS = `.edge-change, [${BLOCK_MARK}], [${NOTE}]`;
/** What the copy has, and the page has not. */
const INSERTED = `del.edge-change, ins.edge-change:empty, [${BLOCK_MARK}=del]`;

/** Makes a change to the page, and gives the function that undoes it. */
export type Step = () => () => void;

/** The page's element for each of the copy's children. Where a script has added or removed some of a kind, none is trusted. */
function twinsOf(marked: Element, live: Element): Map<Node, Element> {
  const own = [...marked.children].filter((child) => !child.matches(`.edge-change, ${INSERTED}`));
  const kindOf = ({ localName, classList }: Element): string =>
    CSS.escape(localName) + (classList[0] === undefined ? "" : `.${CSS.escape(classList[0])}`);
  const twins = new Map<Node, Element>();
  for (const kind of new Set(own.map(kindOf))) {
    const [copies = [], originals = []] = [own, [...live.children]].map((all) =>
      all.filter((one) => one.matches(kind)),
    );
    for (const [index, original] of copies.length === originals.length ? originals.entries() : []) {
      const copy = copies[index];
      if (copy && kindOf(copy) === kind) {
        twins.set(copy, original);
      }
    }
  }
  return twins;
}

function setting(live: Element, name: string, value: string): Step {
  return () => {
    live.setAttribute(name, value);
    return () => {
      live.removeAttribute(name);
    };
  };
}

function inserting(node: Element, live: Element, next: Element | undefined): Step {
  return () => {
    live.insertBefore(node, next?.parentNode === live ? next : null);
    return () => {
      node.remove();
    };
  };
}

function replacing(live: Element, nodes: readonly Node[]): Step {
  // The bar itself may be among the children of a page's body.
  const fill = (children: readonly Node[]): Node[] => {
    const own = [...live.childNodes].filter(({ nodeName }) => !nodeName.startsWith("EDGE-"));
    own.forEach((node) => {
      node.remove();
    });
    live.prepend(...children.filter(({ nodeName }) => !nodeName.startsWith("EDGE-")));
    return own;
  };
  return () => {
    const own = fill(nodes);
    return () => fill(own);
  };
}

export function graft(marked: Element, live: Element): Step[] {
  const steps = [BLOCK_MARK, NOTE].flatMap((name) => {
    const value = marked.getAttribute(name);
    return value === null ? [] : setting(live, name, value);
  });
  const children = [...marked.children];
  const changed = children.filter((child) => child.matches(MARKS) || child.querySelector(MARKS));
  if (changed.length === 0) {
    return steps;
  }
  const twins = twinsOf(marked, live);
  const loose = changed.filter((child) => !twins.has(child));
  const hasText = [...marked.childNodes].some(
    (node) => node instanceof Text && node.data.trim() !== "",
  );
  if (loose.every((child) => !hasText && child.matches(INSERTED) && !marked.closest("pre"))) {
    for (const child of loose) {
      const next = children.slice(children.indexOf(child)).find((other) => twins.has(other));
      steps.push(inserting(child, live, next && twins.get(next)));
    }
  } else {
    steps.push(
      replacing(
        live,
        [...marked.childNodes].map((node) => twins.get(node) ?? node),
      ),
    );
  }
  return steps.concat(
    changed.flatMap((child) => {
      const twin = twins.get(child);
      return twin ? graft(child, twin) : [];
    }),
  );
}
