// What a retired version's URLs need of its release, which `gc` will delete.
import { movesBetween } from "../../features/index.ts";
import type { ReleaseRef } from "../../shared/format/root.ts";
import { type Forwards, type Move, ONWARD_MOVES } from "../../shared/format/rules.ts";
import { isPattern } from "../../shared/patterns.ts";
import { ruleForLostPath } from "../../shared/rules.ts";
import { canonicalPath, isFingerprinted, resolvePath } from "../../shared/urls.ts";
import { mayAppear } from "../../shared/visibility.ts";
import type { BlobReader } from "../../store/blob-reader.ts";
import { loadRelease } from "../../store/manifest.ts";
import { loadRedirects } from "../../store/redirects.ts";

export interface Forwarding {
  /** Absent if the successor knows it all. */
  forwards?: Forwards;
  /** The URLs of the pages that the successor has nothing for. */
  lacking: string[];
}

export async function forwardingOf(
  reader: BlobReader,
  retired: ReleaseRef,
  successor: ReleaseRef,
): Promise<Forwarding> {
  const [old, next] = await Promise.all([
    loadRelease(reader, retired),
    loadRelease(reader, successor),
  ]);
  const onwardBlob = old.release.derived?.[ONWARD_MOVES];
  const [own, theirs, onwardText] = await Promise.all([
    loadRedirects(reader, old.release),
    loadRedirects(reader, next.release),
    onwardBlob && reader.read(onwardBlob),
  ]);
  const onward = JSON.parse(onwardText?.toString() ?? "[]") as Move[];
  const known = new Set(theirs.moves.map(([from]) => from));
  const isAnswered = (file: string): boolean => {
    const place = { mount: "/", path: canonicalPath(file) };
    return (
      known.has(file) ||
      resolvePath(place.path, (path) => next.manifest.has(path)).kind !== "missing" ||
      ruleForLostPath(theirs.rules, place) !== undefined
    );
  };
  const gone = [...old.manifest.keys()].filter(
    (file) => !isAnswered(file) && !isFingerprinted(file),
  );
  const moved = new Map(onward.filter(([from]) => !isAnswered(from)));
  const follows = [old, next].every(({ release }) => release.settings.followMoves !== false);
  if (follows && gone.length > 0) {
    for (const [from, to] of await movesBetween(gone, old.manifest, next.manifest, reader)) {
      moved.set(from, to);
    }
  }
  const earlier = own.moves
    .filter(([from]) => !isAnswered(from))
    .map(([from, to]): Move => [from, moved.get(to) ?? to]);
  const keyOf = (rule: Forwards["rules"][number]): string =>
    JSON.stringify({ ...rule, order: undefined });
  const shared = new Set(theirs.rules.redirects.map(keyOf));
  // A pattern that rewrites, as a single-page app has, would take every URL of the version to one file.
  const rules = own.rules.redirects.filter(
    (rule) => !shared.has(keyOf(rule)) && !(rule.status === 200 && isPattern(rule.from)),
  );
  const moves = [...earlier, ...moved];
  return {
    forwards:
      rules.length + moves.length + onward.length > 0
        ? { rules, dialect: own.rules.dialect, moves, onward }
        : undefined,
    lacking: gone
      .filter((file) => !moved.has(file) && mayAppear(old.manifest.get(file)?.page, "review"))
      .map((file) => retired.path + canonicalPath(file)),
  };
}
