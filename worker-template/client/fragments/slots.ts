import { SLOT } from "../../../src/format/marker.ts";

/** What a slot's first comment starts with once its fragment has been asked for. */
const TAKEN = "edge-filled ";

interface Slot {
  start: Comment;
  end: Comment;
  url: string;
}

export function isInSlot({ nextSibling }: Element): boolean {
  return nextSibling instanceof Comment && nextSibling.data === SLOT.end;
}

function slots(): Slot[] {
  const walker = document.createTreeWalker(document, NodeFilter.SHOW_COMMENT);
  const open: Comment[] = [];
  const found: Slot[] = [];
  for (let node; (node = walker.nextNode() as Comment | null);) {
    const start = node.data === SLOT.end ? open.pop() : undefined;
    if (start) {
      found.push({ start, end: node, url: start.data.slice(start.data.indexOf(" ") + 1) });
    } else if (node.data.startsWith(SLOT.empty) || node.data.startsWith(TAKEN)) {
      open.push(node);
    }
  }
  return found;
}

/** If the fragment cannot be had, what stands there stays. Gives whether it was replaced. */
async function fill({ start, end, url }: Slot): Promise<boolean> {
  const isOwn = new URL(url, location.href).origin === location.origin;
  const response = isOwn ? await fetch(new URL(url, location.href)) : undefined;
  const html = await response?.text();
  if (html === undefined || !response?.ok || response.headers.has("x-edge-fallback")) {
    return false;
  }
  const range = document.createRange();
  range.setStartAfter(start);
  range.setEndBefore(end);
  // Parsed as if it stood there, so that rows and items stay what they are.
  const nodes = range.createContextualFragment(html);
  range.deleteContents();
  start.after(nodes);
  return true;
}

/** Fills the places of low-priority fragments, and of any that those bring with them. */
export function fillSlots(depth = 0): void {
  const maxDepth = 8;
  for (const slot of slots().filter(({ start }) => start.data.startsWith(SLOT.empty))) {
    slot.start.data = TAKEN + slot.url;
    fill(slot).then((isFilled) => {
      if (isFilled && depth < maxDepth) {
        fillSlots(depth + 1);
      }
    }, console.warn);
  }
}
