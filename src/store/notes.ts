// What a feature keeps of each page for the next deploy, where that is too large for the manifest. The Worker reads none of it.
//
//   a node, and the patch   a line for each path: the path as JSON │ tab │ its note as JSON, or nothing if it is deleted
//
// An edit uploads the patch alone, which holds every note that has changed since the nodes were written.
import { groupBy, sum } from "../base/batches.ts";
import { readSpooled, type Spooled } from "../base/spool.ts";
import type { BlobRef } from "../shared/format/blob.ts";
import { nodeIndex } from "../shared/format/manifest.ts";
import type { StoredNotes } from "../shared/format/release.ts";
import type { BlobReader } from "./blob-reader.ts";
import { encodeBlob } from "./encoding.ts";
import { nodeCount } from "./manifest.ts";
import type { PackWriter } from "./pack-writer.ts";

/** JSON. It is empty for a path that is deleted. */
type Note = Buffer | Spooled;

/** Smaller nodes are written again, so that they keep no old pack from `gc`. */
const MIN_PATCHED_BYTES = 4096;
const DELETED = Buffer.alloc(0);
const [TAB, LINE_FEED] = [0x09, 0x0a];
const LINE_END = Buffer.of(LINE_FEED);

function bytesOf(note: Note): Buffer {
  return Buffer.isBuffer(note) ? note : readSpooled(note);
}

function notesIn(lines: Buffer): [path: string, note: Buffer][] {
  const notes: [string, Buffer][] = [];
  for (let start = 0, end: number; start < lines.length; start = end + 1) {
    const tab = lines.indexOf(TAB, start);
    end = lines.indexOf(LINE_FEED, tab);
    const path = JSON.parse(lines.toString("utf8", start, tab)) as string;
    notes.push([path, lines.subarray(tab + 1, end)]);
  }
  return notes;
}

function storeLines(notes: Iterable<[string, Note]>, packs: PackWriter): Promise<BlobRef> {
  const pieces = [...notes].flatMap(([path, note]) => [
    Buffer.from(`${JSON.stringify(path)}\t`),
    bytesOf(note),
    LINE_END,
  ]);
  return packs.add(encodeBlob(Buffer.concat(pieces), true));
}

/** One feature's notes, by path: those of the base release, under this deploy's changes. */
export class Notes {
  private readonly reader: BlobReader;
  private stored: StoredNotes | undefined;
  private readonly changes = new Map<string, Note>();
  private patched: Promise<Map<string, Buffer>> | undefined;

  constructor(reader: BlobReader, stored: StoredNotes | undefined) {
    this.reader = reader;
    this.stored = stored;
  }

  set(path: string, json: Note): void {
    this.changes.set(path, json);
  }

  delete(path: string): void {
    this.changes.set(path, DELETED);
  }

  clear(): void {
    this.changes.clear();
    this.stored = this.patched = undefined;
  }

  /** The paths whose notes this deploy has set. */
  changed(): string[] {
    return [...this.changes].filter(([, note]) => note !== DELETED).map(([path]) => path);
  }

  /** Only the nodes that hold these paths are read. A path with no note is left out. */
  async get<Value>(paths: readonly string[]): Promise<Map<string, Value>> {
    const before = await this.readStored(paths.filter((path) => !this.changes.has(path)));
    return parsed(paths, (path) => this.changes.get(path) ?? before.get(path));
  }

  /** As the base release has them. */
  async getEarlier<Value>(paths: readonly string[]): Promise<Map<string, Value>> {
    const before = await this.readStored(paths);
    return parsed(paths, (path) => before.get(path));
  }

  /** The paths whose notes, as the base release has them, hold any of these texts. It reads every node, and parses no note. */
  async findEarlier(texts: readonly string[]): Promise<string[]> {
    const needles = texts.map((text) => Buffer.from(JSON.stringify(text).slice(1, -1)));
    const holds = (bytes: Buffer): boolean => needles.some((needle) => bytes.includes(needle));
    const patch = await this.patch();
    const found = [...patch].filter(([, note]) => holds(note)).map(([path]) => path);
    await this.reader.readEach(this.stored?.nodes ?? [], (node) => {
      for (const [path, note] of holds(node) ? notesIn(node) : []) {
        if (!patch.has(path) && holds(note)) {
          found.push(path);
        }
      }
    });
    return found;
  }

  /** `pages` is about how many notes there are. */
  async store(packs: PackWriter, pages: number): Promise<StoredNotes | undefined> {
    const { stored, changes } = this;
    if (changes.size === 0) {
      return stored;
    }
    const newer = new Map<string, Note>([...(await this.patch()), ...changes]);
    const before = stored?.nodes ?? [];
    // Every edit uploads the patch, and emptying it uploads the nodes. The sum of the two is least at this size.
    if (
      sum(before.map(({ length }) => length)) >= MIN_PATCHED_BYTES &&
      newer.size <= Math.sqrt(2 * pages)
    ) {
      return { nodes: before, patch: await storeLines(newer, packs) };
    }
    const count = nodeCount(Math.max(pages, 1), before.length);
    const keyOf = ([path]: [string, Note]): string => String(nodeIndex(path, count));
    const touched = new Set([...newer].map(keyOf));
    const kept = (index: number): BlobRef | undefined =>
      count === before.length && !touched.has(String(index)) ? before[index] : undefined;
    const older = await this.reader.readAll(before.filter((_, index) => !kept(index)));
    const all = new Map<string, Note>([...older.flatMap(notesIn), ...newer]);
    const byNode = groupBy(
      [...all].filter(([, note]) => note.length > 0),
      keyOf,
    );
    const nodes: BlobRef[] = [];
    for (let index = 0; index < count; index++) {
      nodes.push(kept(index) ?? (await storeLines(byNode.get(String(index)) ?? [], packs)));
    }
    return { nodes };
  }

  private patch(): Promise<Map<string, Buffer>> {
    const { patch } = this.stored ?? {};
    return (this.patched ??= this.reader
      .readAll(patch ? [patch] : [])
      .then((contents) => new Map(contents.flatMap(notesIn))));
  }

  private async readStored(paths: readonly string[]): Promise<Map<string, Buffer>> {
    const nodes = this.stored?.nodes ?? [];
    const wanted = new Set(paths.map((path) => nodeIndex(path, nodes.length)));
    const [patch, contents] = await Promise.all([
      this.patch(),
      this.reader.readAll(nodes.filter((_, index) => wanted.has(index))),
    ]);
    return new Map([...contents.flatMap(notesIn), ...patch]);
  }
}

function parsed<Value>(
  paths: readonly string[],
  noteOf: (path: string) => Note | undefined,
): Map<string, Value> {
  const values = new Map<string, Value>();
  for (const path of paths) {
    const note = noteOf(path);
    if (note?.length) {
      values.set(path, JSON.parse(bytesOf(note).toString()) as Value);
    }
  }
  return values;
}
