import { parseRoot, writesIn } from "./format/root.ts";

/**
 * Whether the root's copy must be replaced by `root`, which has been stored. A copy that is ahead of that root stays:
 * its writer is still at work, and corrects the copy if its own swap fails.
 */
export function isCopyBehind(copy: string | undefined, root: string): boolean {
  try {
    return copy !== root && !parseRoot(copy ?? "").writes.includes(writesIn(root)[0] ?? "");
  } catch {
    return true;
  }
}
