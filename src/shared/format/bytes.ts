import { FormatError } from "./stored.ts";

const MORE = 0x80;
const PAYLOAD = 0x7f;
const MAX_SHIFT = 28;

/** Writes an unsigned 32-bit LEB128 varint, and returns the offset after it. */
export function writeNumber(into: Uint8Array, start: number, value: number): number {
  let at = start;
  let rest = value;
  while (rest > PAYLOAD) {
    into[at++] = (rest & PAYLOAD) | MORE;
    rest >>>= 7;
  }
  into[at] = rest;
  return at + 1;
}

export function lengthOfNumber(value: number): number {
  return Math.ceil((32 - Math.clz32(value | 1)) / 7);
}

export class ByteWriter {
  private buffer: Uint8Array;
  length = 0;

  constructor(capacity = 1024) {
    this.buffer = new Uint8Array(capacity);
  }

  private reserve(bytes: number): void {
    if (this.length + bytes > this.buffer.length) {
      const grown = new Uint8Array(Math.max(this.buffer.length * 2, this.length + bytes));
      grown.set(this.buffer);
      this.buffer = grown;
    }
  }

  number(value: number): void {
    this.reserve(5);
    this.length = writeNumber(this.buffer, this.length, value);
  }

  /** Writes all 32 bits, in four bytes, little-endian. */
  bits(value: number): void {
    this.reserve(4);
    for (let shift = 0; shift < 32; shift += 8) {
      this.buffer[this.length++] = value >>> shift;
    }
  }

  bytes(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.buffer.set(bytes, this.length);
    this.length += bytes.length;
  }

  /** Writes the length in bytes, then UTF-8. */
  text(text: string): void {
    const bytes = new TextEncoder().encode(text);
    this.number(bytes.length);
    this.bytes(bytes);
  }

  /** A view of what was written, not a copy. */
  finish(): Uint8Array {
    return this.buffer.subarray(0, this.length);
  }
}

export class ByteReader {
  private readonly buffer: Uint8Array;
  position: number;

  constructor(buffer: Uint8Array, position = 0) {
    this.buffer = buffer;
    this.position = position;
  }

  get done(): boolean {
    return this.position >= this.buffer.length;
  }

  number(): number {
    // A fast path for one-byte numbers, which nearly all are. It is kept small so that V8 inlines it.
    const first = this.buffer[this.position] ?? MORE;
    if (first < MORE) {
      this.position++;
      return first;
    }
    return this.longNumber();
  }

  private longNumber(): number {
    let value = 0;
    for (let shift = 0; shift <= MAX_SHIFT; shift += 7) {
      const byte = this.buffer[this.position++];
      if (byte === undefined) {
        break;
      }
      value |= (byte & PAYLOAD) << shift;
      if (byte < MORE) {
        return value >>> 0;
      }
    }
    throw new FormatError("A shard is damaged: a number does not end.");
  }

  bits(): number {
    const { buffer, position } = this;
    this.position += 4;
    return (
      (buffer[position] ?? 0) |
      ((buffer[position + 1] ?? 0) << 8) |
      ((buffer[position + 2] ?? 0) << 16) |
      ((buffer[position + 3] ?? 0) << 24)
    );
  }

  /**
   * Reads a count of items that each take a byte or more. It is checked against the bytes left, so that a damaged count
   * allocates nothing.
   */
  count(): number {
    const count = this.number();
    if (count > this.buffer.length - this.position) {
      throw new FormatError("A shard is damaged: it ends early.");
    }
    return count;
  }

  text(): string {
    const length = this.count();
    this.position += length;
    return new TextDecoder().decode(this.buffer.subarray(this.position - length, this.position));
  }
}

export function concatBytes(pieces: readonly Uint8Array[]): Uint8Array {
  const writer = new ByteWriter(pieces.reduce((sum, piece) => sum + piece.length, 0));
  for (const piece of pieces) {
    writer.bytes(piece);
  }
  return writer.finish();
}
