import type { Markup, Stretch } from "./markup.ts";

/** By lower-case name. */
export type Attributes = Readonly<Record<string, string | undefined>>;

/**
 * The opening tag that the parser is at. One object serves for all of a page's tags, so a listener must not keep it.
 * Names are in lower case. Of two attributes with one name, the first counts.
 */
export class Tag {
  name = "";
  /** The offset after its `>`. */
  end = 0;
  /** How many attributes it has. */
  count = 0;
  private readonly names: string[] = [];
  /** The start and the end of each value. */
  private readonly offsets: number[] = [];
  private readonly markup: Markup;

  constructor(markup: Markup) {
    this.markup = markup;
  }

  begin(name: string): void {
    this.name = name;
    this.count = 0;
  }

  addAttribute(name: string, start: number, end: number): void {
    this.names[this.count] = name;
    this.offsets[this.count * 2] = start;
    this.offsets[this.count * 2 + 1] = end;
    this.count++;
  }

  nameAt(index: number): string {
    return this.names[index] ?? "";
  }

  valueAt(index: number): string {
    const { offsets } = this;
    return this.markup.attributeValue(offsets[index * 2] ?? 0, offsets[index * 2 + 1] ?? 0);
  }

  get(name: string): string | undefined {
    const index = this.indexOf(name);
    return index === -1 ? undefined : this.valueAt(index);
  }

  /** The value as it is written, without its quotes. */
  written(name: string): Stretch | undefined {
    const index = this.indexOf(name);
    const { offsets } = this;
    return index === -1
      ? undefined
      : this.markup.stretch(offsets[index * 2] ?? 0, offsets[index * 2 + 1] ?? 0);
  }

  /** A copy that can be kept. */
  attributes(): Attributes {
    const all: Record<string, string | undefined> = {};
    for (let index = 0; index < this.count; index++) {
      all[this.nameAt(index)] ??= this.valueAt(index);
    }
    return all;
  }

  private indexOf(name: string): number {
    for (let index = 0; index < this.count; index++) {
      if (this.names[index] === name) {
        return index;
      }
    }
    return -1;
  }
}
