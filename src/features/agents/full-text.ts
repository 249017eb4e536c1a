import { promisify } from "node:util";
import { constants, crc32, deflateRaw } from "node:zlib";
import pLimit from "p-limit";
import { takeWithin } from "../../base/batches.ts";
import { digestOf, digestOfBytes } from "../../base/digest.ts";
import { counted } from "../../base/wording.ts";
import { escapeMarkdown, fullTextOfPage, withMount } from "../../shared/agents/agent-text.ts";
import { type Agents, LLMS_FILE, type PageList } from "../../shared/format/agents.ts";
import type { BlobRef } from "../../shared/format/blob.ts";
import { encodePath, pageUrl } from "../../shared/urls.ts";
import type { OwnPaths } from "../../shared/versions/root-links.ts";
import { documentKey } from "../search/run.ts";
import type { ListedForAgents } from "./order.ts";

// `llms-full.txt` is too large for the Worker to compress or to change, and too large to upload for each edit. So it is
// stored as a few pieces of one deflate stream, which the Worker sends end to end.

/** Each is a read for the Worker. */
const PARTS = 12;
const MIN_PART_PAGES = 32;
const MAX_BYTES = 100 * 1024 * 1024;
const LEVEL = 2;
const CRC_POLYNOMIAL = 0xedb88320;

type Part = Agents["full"][number];

export interface FullTextServices {
  /** The stored Markdown of these pages. */
  read: (pages: readonly ListedForAgents[]) => Promise<string[]>;
  store: (bytes: Uint8Array) => Promise<BlobRef>;
}

/** `origin` may be empty, if it is not known. `before` are the parts that are stored already. */
export async function storeFullText(
  pages: readonly ListedForAgents[],
  site: Omit<PageList, "items"> & { origin: string; mount: string; own?: OwnPaths },
  before: readonly Part[],
  { read, store }: FullTextServices,
): Promise<Pick<Agents, "full" | "crc">> {
  const { origin, mount, own } = site;
  const ofPaths = own ? [digestOfBytes(own.bytes)] : [];
  const held = takeWithin(pages, MAX_BYTES, ({ markdown }) => markdown.blob.size);
  const cut =
    held.length < pages.length
      ? `This file has the first ${counted(held.length, "page")}. The others are in ${origin}${encodePath(mount)}${LLMS_FILE}\n\n`
      : "";
  const opening = `# ${escapeMarkdown(site.title)}\n\n> ${escapeMarkdown(site.summary)}\n\n${cut}`;
  const pageText = (stored: string, index: number, group: readonly ListedForAgents[]): string =>
    fullTextOfPage(
      withMount(own?.inMarkdown(stored) ?? stored, mount),
      origin,
      pageUrl(mount, group[index]?.path ?? ""),
    );
  const partOf = async (group: readonly ListedForAgents[], index: number): Promise<Part> => {
    const start = index === 0 ? opening : "";
    const key = digestOf([
      start,
      origin,
      mount,
      ...ofPaths,
      group.map(({ path, markdown }) => [path, markdown.blob.hash]),
    ]);
    const known = before.find((part) => part.key === key);
    if (known) {
      return known;
    }
    const text = Buffer.from(
      start + (await read(group)).map((stored, at) => pageText(stored, at, group)).join(""),
    );
    const bytes = await promisify(deflateRaw)(text, {
      level: LEVEL,
      finishFlush: constants.Z_SYNC_FLUSH,
    });
    return { key, blob: await store(bytes), size: text.length, crc: crc32(text) };
  };
  const full = await pLimit(2).map(groupsOf(held), partOf);
  return {
    full,
    crc: full.reduce((crc, part) => (multiplied(shiftBy(part.size), crc) ^ part.crc) >>> 0, 0),
  };
}

/** A part starts at a page whose path says so, and so an added or removed page changes only its own. */
function groupsOf(pages: readonly ListedForAgents[]): ListedForAgents[][] {
  const odds = 2 ** Math.ceil(Math.log2(Math.max(pages.length / PARTS, MIN_PART_PAGES)));
  const groups: ListedForAgents[][] = [[]];
  for (const page of pages) {
    if (documentKey(page.path).keyHigh % odds === 0 && groups.length < PARTS * 2) {
      groups.push([]);
    }
    groups.at(-1)?.push(page);
  }
  return groups;
}

/** Of two polynomials, modulo CRC-32's. The highest bit is the constant term. */
function multiplied(a: number, b: number): number {
  let product = 0;
  for (let bit = 31, term = b; bit >= 0; bit--) {
    product ^= (a >>> bit) & 1 ? term : 0;
    term = (term >>> 1) ^ (term & 1 ? CRC_POLYNOMIAL : 0);
  }
  return product;
}

/** What a CRC is multiplied by when so many bytes follow: x to the power of their bits. */
function shiftBy(bytes: number): number {
  let power = 1 << 31;
  for (let rest = bytes, square = 1 << 23; rest > 0; rest >>>= 1) {
    power = rest & 1 ? multiplied(power, square) : power;
    square = multiplied(square, square);
  }
  return power;
}
