import { batches } from "../../base/batches.ts";
import type { ServedFile } from "../../shared/stranger.ts";
import { compareText } from "../../shared/text.ts";
import { isLarge, piecesOf } from "../../store/audit.ts";
import type { BlobReader } from "../../store/blob-reader.ts";

const BATCH_BYTES = 8 * 1024 * 1024;

/** Each file's content, checked against its hash, in the order of the packs. One batch is read while another is taken. */
export async function* readFiles<File extends ServedFile>(
  reader: BlobReader,
  files: readonly File[],
): AsyncGenerator<[File, Buffer | AsyncIterable<Uint8Array>]> {
  // A file with parts is composed by offsets, so it must be whole.
  const isStreamed = ({ entry }: File): boolean => isLarge(entry.blob) && !entry.parts;
  const inOrder = files
    .filter((file) => !isStreamed(file))
    .sort(
      ({ entry: { blob: a } }, { entry: { blob: b } }) =>
        compareText(a.pack, b.pack) || a.offset - b.offset,
    );
  const read = (batch: readonly File[] = []): Promise<Buffer[]> => {
    const contents = reader.readAll(batch.map(({ entry }) => entry.blob));
    // Prevents an unhandled rejection. It fails where it is awaited.
    contents.catch(() => undefined);
    return contents;
  };
  const all = batches(inOrder, BATCH_BYTES, ({ entry }) => entry.blob.size);
  let next = read(all[0]);
  for (const [index, batch] of all.entries()) {
    const contents = await next;
    next = read(all[index + 1]);
    for (const [place, file] of batch.entries()) {
      yield [file, contents[place] ?? Buffer.alloc(0)];
    }
  }
  for (const file of files.filter(isStreamed)) {
    yield [file, piecesOf(reader.bucket, file.entry.blob)];
  }
}
