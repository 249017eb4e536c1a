import { SLOT } from "../../../src/shared/live.ts";

interface Slot {
  start: Comment;
  end: Comment;
  url: string;
}

export function isInSlot({ nextSibling }: Element): boolean {
  return nextSibling instanceof Comment && nextSibling.data === SLOT.end;
}

export function comments(): Comment[] {
  const walker = document.createTreeWalker(document, NodeFilter.SHOW_COMMENT);
  const found: Comment[] = [];
  while (walker.nextNode()) {
    found.push(walker.currentNode as Comment);
  }
  return found;
}

function slots(): Slot[] {
  const open: Comment[] = [];
  const found: Slot[] = [];
  for (const node of comments()) {
    const start = node.data === SLOT.end ? open.pop() : undefined;
    if (start) {
      found.push({ start, end: node, url: start.data.slice(start.data.indexOf(" ") + 1) });
    } else if (node.data.startsWith(SLOT.empty) || node.data.startsWith(SLOT.filled)) {
      open.push(node);
    }
  }
  return found;
}

/** Of two requests for one slot, only the later may fill it. */
const turns = new WeakMap<Comment, object>();

/** If the fragment cannot be had, what stands there stays. Gives whether it was replaced. */
async function fill({ start, end, url }: Slot, init?: RequestInit): Promise<boolean> {
  const turn = {};
  turns.set(start, turn);
  const isOwn = new URL(url, location.href).origin === location.origin;
  const response = isOwn ? await fetch(new URL(url, location.href), init) : undefined;
  const html = await response?.text();
  if (
    turns.get(start) !== turn ||
    html === undefined ||
    !response?.ok ||
    response.headers.has("x-edge-fallback")
  ) {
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
    slot.start.data = SLOT.filled + slot.url;
    fill(slot).then((isFilled) => {
      if (isFilled && depth < maxDepth) {
        fillSlots(depth + 1);
      }
    }, console.warn);
  }
}

/** Asks again for the named fragments that are chosen. */
export function refreshSlots(isChosen: (name: string) => boolean, init: RequestInit): void {
  for (const slot of slots()) {
    const [, name] = /_edge\/fragments\/([^?]+)/.exec(slot.url) ?? [];
    if (name !== undefined && isChosen(decodeURIComponent(name))) {
      // A new query string bypasses the front cache, which is purged only later.
      fill({ ...slot, url: `${slot.url}&at=${Date.now()}` }, init).catch(console.warn);
    }
  }
}
