import type { Run } from "../../hosts/github/run.ts";
import type { Options } from "../../options/table.ts";
import type { Lock, Privacy } from "../../shared/format/privacy.ts";
import type { Readers, Session } from "../../shared/format/readers.ts";
import type { Root } from "../../shared/format/root.ts";
import { ownValue } from "../../shared/mappings.ts";
import { defaultVersion, type Target, versionsIn, visibleMounts } from "../../shared/mounts.ts";
import { lockFor } from "./keys.ts";
import { sessionWith } from "./session.ts";

export type Mode = Privacy["mode"] | "none";

/** What a run says of who may read. Whatever it does not say stays as it was. */
export interface PrivacyRequest {
  wanted: Options["private"];
  target: Target;
  /** Known only in a workflow. */
  isRepositoryPrivate: boolean | undefined;
  /** From the configuration of the site that is being deployed. */
  readers: Readers | undefined;
}

interface Asker {
  options: Pick<Options, "private">;
  run: Pick<Run, "isPrivate">;
  target: Target;
}

/** A private repository asks for private previews, unless its run says otherwise. */
export function privacyRequest({ options, run, target }: Asker, readers?: Readers): PrivacyRequest {
  const wanted = options.private ?? (run.isPrivate ? "previews" : undefined);
  return { wanted, target, isRepositoryPrivate: run.isPrivate, readers };
}

export function modeOf(root: Root | undefined): Mode {
  return root?.privacy?.mode ?? "none";
}

/**
 * The privacy mode after this run. A preview's deploy can only make previews private. `previews` never opens a private
 * production site, since a private repository implies that value, and an old version's branch may still give it.
 */
export function modeAfter(root: Root | undefined, { wanted, target }: PrivacyRequest): Mode {
  const before = modeOf(root);
  if (target.preview !== undefined) {
    return before === "none" && (wanted ?? "none") !== "none" ? "previews" : before;
  }
  if (wanted === "only-previews") {
    return "previews";
  }
  return wanted === undefined || (wanted === "previews" && before === "all") ? before : wanted;
}

/** The version whose configuration says who may read. An old version's branch may have older rules. */
export function leadingVersion(root: Root | undefined): string | undefined {
  return defaultVersion(versionsIn(visibleMounts(root)), root?.defaultVersion)?.version;
}

/** `root` has the deploy's release and labels already, since those decide which version leads. */
export function sessionAfter(root: Root, request: PrivacyRequest): Session | undefined {
  const { target, readers } = request;
  const session = root.privacy?.session;
  const isLeading = [undefined, leadingVersion(root)].includes(target.version);
  if (target.preview !== undefined || modeAfter(root, request) !== "all") {
    return session;
  }
  if (isLeading) {
    return sessionWith(session, readers);
  }
  return session ?? sessionWith(undefined, readers);
}

/**
 * Whether previews need new keys. Anyone can read a public repository's preview links, so those must not open what has
 * since become private.
 */
export function outdatesKeys(root: Root | undefined, request: PrivacyRequest): boolean {
  const { isRepositoryPrivate } = request;
  const wasPublic = root?.privacy?.isRepositoryPublic === true;
  const shutsSite = modeAfter(root, request) === "all" && modeOf(root) !== "all";
  return (
    root?.privacy !== undefined && (isRepositoryPrivate === wasPublic || (wasPublic && shutsSite))
  );
}

function previewsIn(root: Root | undefined): string[] {
  return (root?.mounts ?? []).flatMap(({ preview, expiresAt = Infinity }) =>
    preview !== undefined && expiresAt > Date.now() ? [preview] : [],
  );
}

/** `before` is the root without this deploy. A preview that had gone from it gets a new key. */
export function withPrivacy(
  root: Root,
  before: Root | undefined,
  request: PrivacyRequest,
  secret: () => string,
): Root {
  const { target, isRepositoryPrivate = !root.privacy?.isRepositoryPublic } = request;
  const mode = modeAfter(root, request);
  if (mode === "none") {
    return { ...root, privacy: undefined };
  }
  const kept = outdatesKeys(root, request) ? [] : previewsIn(before);
  const lockOf = (name: string): [string, Lock] => {
    const lock = kept.includes(name) ? ownValue(root.privacy?.previews ?? {}, name) : undefined;
    return [name, lock && name !== target.preview ? lock : lockFor(secret(), lock, name)];
  };
  const privacy = {
    ...root.privacy,
    mode,
    previews: Object.fromEntries(previewsIn(root).map(lockOf)),
    isRepositoryPublic: isRepositoryPrivate ? undefined : true,
    session: sessionAfter(root, request),
  };
  if (target.preview !== undefined) {
    return { ...root, privacy };
  }
  const lock = mode === "all" ? lockFor(secret(), root.privacy?.lock, undefined) : undefined;
  return { ...root, privacy: { ...privacy, lock } };
}

/** The previews whose earlier links no longer open them. */
export function relockedPreviews(before: Root | undefined, after: Root): string[] {
  const saltOf = (root: Root | undefined, name: string): string | undefined =>
    ownValue(root?.privacy?.previews ?? {}, name)?.salt;
  return [...new Set(previewsIn(before))].filter(
    (name) => ![undefined, saltOf(before, name)].includes(saltOf(after, name)),
  );
}
