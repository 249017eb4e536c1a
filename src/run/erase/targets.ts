import picomatch from "picomatch";
import { UsageError } from "../../base/errors.ts";
import { quoted } from "../../base/wording.ts";
import type { Root } from "../../shared/format/root.ts";
import { baseOf } from "../../shared/mounts.ts";
import { decodePath, spellings } from "../../shared/urls.ts";

/** One URL as it was typed, and the files that it means in any release. */
export interface ErasePattern {
  typed: string;
  matches: (file: string) => boolean;
}

/** A URL names a file within the site, so a version or an alias at its start is dropped. */
export function erasePatternOf(typed: string, root: Root): ErasePattern {
  const bare = typed.replace(/^(?:https?:)?\/\/[^/]+\/?/i, "/").replace(/[?#].*/s, "");
  // A name may hold a percent sign that is no escape.
  const path = decodePath(bare) ?? decodePath(bare.replaceAll("%", "%25"));
  if (!path) {
    throw new UsageError(
      `${quoted(typed)} is no path of the site. Give one such as /notes/key.txt.`,
    );
  }
  const whole = path.replace(/^\/*/, "/");
  const [prefix = "/"] = root.mounts
    .flatMap((mount) => [
      mount.releases[0].path,
      baseOf(mount),
      ...(mount.aliases ?? []).map((alias) => `${baseOf(mount)}${alias}/`),
    ])
    .filter((start) => whole.startsWith(start))
    .sort((a, b) => b.length - a.length);
  const within = whole.slice(prefix.length);
  // As in `exclude`, a pattern with no slash matches at any depth, and a folder that it matches stands for all in it.
  const glob = (path.includes("/") ? within : `**/${within}`).replace(/\/$/, "");
  const isInGlob = /[*{]/.test(within)
    ? picomatch([glob, `${glob}/**`], { dot: true, nonegate: true })
    : () => false;
  return {
    typed,
    matches: (file) => isInGlob(file) || spellings(file).includes(within),
  };
}
