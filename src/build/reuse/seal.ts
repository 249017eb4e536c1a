import { createCipheriv, createDecipheriv, randomBytes, scryptSync } from "node:crypto";
import {
  createReadStream,
  createWriteStream,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { constants, createBrotliCompress, createBrotliDecompress } from "node:zlib";

// A sealed file:  salt (16) │ AES-GCM's tag (16) │ the file, compressed and then encrypted

const SALT_BYTES = 16;
const HEAD_BYTES = 32;
const CIPHER = "aes-256-gcm";
/** Pages repeat their theme from megabytes away. */
const COMPRESSION = {
  [constants.BROTLI_PARAM_QUALITY]: 2,
  [constants.BROTLI_PARAM_LGWIN]: constants.BROTLI_MAX_WINDOW_BITS,
};

export async function seal(file: string, sealed: string, secret: Buffer): Promise<void> {
  const salt = randomBytes(SALT_BYTES);
  const cipher = createCipheriv(CIPHER, scryptSync(secret, salt, 32), salt);
  const [body] = await Promise.all([
    buffer(cipher),
    pipeline(createReadStream(file), createBrotliCompress({ params: COMPRESSION }), cipher),
  ]);
  writeFileSync(sealed, Buffer.concat([salt, cipher.getAuthTag(), body]));
}

/** Writes nothing if the file is damaged, or was sealed with another secret. */
export async function unseal(sealed: string, file: string, secret: Buffer): Promise<void> {
  const partial = `${file}.restored`;
  try {
    const bytes = readFileSync(sealed);
    const salt = bytes.subarray(0, SALT_BYTES);
    const decipher = createDecipheriv(CIPHER, scryptSync(secret, salt, 32), salt);
    decipher.setAuthTag(bytes.subarray(SALT_BYTES, HEAD_BYTES));
    const body = Buffer.concat([decipher.update(bytes.subarray(HEAD_BYTES)), decipher.final()]);
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    await pipeline(
      Readable.from([body]),
      createBrotliDecompress(),
      createWriteStream(partial, { mode: 0o600 }),
    );
    renameSync(partial, file);
  } catch {
    rmSync(partial, { force: true });
  }
}
