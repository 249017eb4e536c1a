import { appendFileSync } from "node:fs";
import { ByteWriter, concatBytes } from "../shared/format/bytes.ts";
import { readSpooled, type Spooled } from "./spool.ts";

/** Some bytes, in memory or on disk. */
export type Piece = Uint8Array | Spooled;

const PIECE_BYTES = 4 * 1024 * 1024;
const MAX_HELD_PIECES = 4;

export function bytesOfPiece(piece: Piece): Uint8Array {
  return piece instanceof Uint8Array ? piece : readSpooled(piece);
}

/** Takes any number of bytes, and holds only the first few megabytes in memory. */
export class PieceWriter {
  length = 0;
  private readonly file: string;
  private readonly pieces: Piece[] = [];
  private open = new ByteWriter();
  private spooled = 0;

  constructor(file: string) {
    this.file = file;
  }

  add(bytes: Uint8Array): void {
    this.length += bytes.length;
    for (let rest = bytes; rest.length > 0;) {
      const room = PIECE_BYTES - this.open.length;
      if (rest.length < room) {
        this.open.bytes(rest);
        return;
      }
      this.open.bytes(rest.subarray(0, room));
      rest = rest.subarray(room);
      this.close();
    }
  }

  finish(): Piece[] {
    return [...this.pieces, this.open.finish()];
  }

  private close(): void {
    const bytes = this.open.finish();
    if (this.pieces.length < MAX_HELD_PIECES) {
      this.pieces.push(bytes);
      this.open = new ByteWriter(PIECE_BYTES);
    } else {
      appendFileSync(this.file, bytes);
      this.pieces.push({ file: this.file, offset: this.spooled, length: bytes.length });
      this.spooled += bytes.length;
      this.open.length = 0;
    }
  }
}

/** Reads pieces as one, from start to end. */
export class PieceReader {
  private readonly pieces: Iterator<Piece, undefined>;
  private rest: Uint8Array = new Uint8Array();

  constructor(pieces: readonly Piece[]) {
    this.pieces = pieces.values();
  }

  take(length: number): Uint8Array {
    while (this.rest.length < length) {
      const { value } = this.pieces.next();
      if (!value) {
        throw new Error("The spool ended early.");
      }
      this.rest =
        this.rest.length === 0
          ? bytesOfPiece(value)
          : concatBytes([this.rest, bytesOfPiece(value)]);
    }
    const taken = this.rest.subarray(0, length);
    this.rest = this.rest.subarray(length);
    return taken;
  }
}

/**
 * A small buffer stays in memory. A large one goes to the file whole, since a view of part of it would keep all of it
 * in memory.
 */
export function spooledPieces(bytes: Uint8Array, file: string): Piece[] {
  if (bytes.length <= PIECE_BYTES) {
    return [bytes];
  }
  appendFileSync(file, bytes);
  return Array.from({ length: Math.ceil(bytes.length / PIECE_BYTES) }, (_, index) => ({
    file,
    offset: index * PIECE_BYTES,
    length: Math.min(PIECE_BYTES, bytes.length - index * PIECE_BYTES),
  }));
}
