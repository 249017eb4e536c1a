// Slows the guessing of the password. Each isolate counts for itself, since the Worker may have no binding but the bucket.
import { MEGABYTE, Memory } from "../../storage/memory.ts";

/** An IP address may make this many wrong guesses at once, and then one every `GUESS_SECONDS`. */
const FREE_GUESSES = 10;
export const GUESS_SECONDS = 10;

/** For each address, when all its wrong guesses will have been forgotten. */
const wrongGuesses = new Memory<{ until: number }>(MEGABYTE, () => 0);

/** One machine has a whole /64 of IPv6. */
function addressOf({ headers }: Request): string {
  const address = headers.get("cf-connecting-ip") ?? "";
  const [start = "", end] = address.split("::");
  const groups = start.split(":").filter(Boolean);
  const rest = end?.split(":").filter(Boolean) ?? [];
  const zeros = Array<string>(
    end === undefined ? 0 : Math.max(8 - groups.length - rest.length, 0),
  ).fill("0");
  return address.includes(".") ? address : [...groups, ...zeros, ...rest].slice(0, 4).join(":");
}

export function mayGuess(request: Request): boolean {
  return (
    (wrongGuesses.get(addressOf(request))?.until ?? 0) - Date.now() <=
    (FREE_GUESSES - 1) * GUESS_SECONDS * 1000
  );
}

export function countWrongGuess(request: Request): void {
  const address = addressOf(request);
  wrongGuesses.set(address, {
    until: Math.max(wrongGuesses.get(address)?.until ?? 0, Date.now()) + GUESS_SECONDS * 1000,
  });
}
