import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import picomatch from "picomatch";
import { Failure } from "../base/errors.ts";
import { git, gitText, lastCommitTimes } from "../base/git.ts";
import { isWithin } from "../base/paths.ts";
import { quoted } from "../base/wording.ts";
import { option } from "../options/naming.ts";
import { filesAt } from "./commit-files.ts";
import { filesUnder, isFolder, isIgnored, type Listing } from "./tree.ts";

export interface Sharing {
  /** A folder: on disk or, with `ref`, in that commit and counted from the source. */
  folder?: string;
  ref?: string;
  /** Only these files and folders of it. */
  paths?: string[];
}

/** The shared files, which a version's own files override. */
export interface Shared extends Listing {
  folder: string;
  /** Where a file really is, for messages. */
  nameOf(path: string): string;
  times(): Map<string, string>;
}

const PAGE_EXTENSION = /\.(?:md|markdown|html?)$/;
const DATA_FILE = /^(_data\/.*)\.(?:ya?ml|json|[ct]sv)$/;

export function matcherOf(patterns: readonly string[]): (path: string) => boolean {
  const globs = patterns.map((pattern) => pattern.replace(/^\.?\/|\/+$/g, "")).filter(Boolean);
  return picomatch(
    globs.flatMap((glob) => [glob, `${glob}/**`]),
    { dot: true, nonegate: true },
  );
}

/** `scratch` is where a commit's files are unpacked; `skipped` are real paths to leave out. */
export function openShared(
  { folder, ref, paths }: Sharing,
  {
    source,
    scratch,
    ...walk
  }: { source: string; scratch: string; skipped: string[]; isInside: (real: string) => boolean },
): Shared | undefined {
  const isChosen = paths ? matcherOf(paths) : (): boolean => true;
  let shared: Shared | undefined;
  if (ref !== undefined) {
    shared = unpack(source, { ref, folder: folder ?? ".", isChosen }, scratch);
  } else if (folder !== undefined) {
    if (!isFolder(folder)) {
      throw new Failure(
        `There is no folder ${quoted(folder)}. Correct ${option("shared")}; for a folder on another branch, set ${option("shared-ref")} too.`,
      );
    }
    const all = filesUnder(folder, walk);
    shared = {
      folder,
      paths: all.paths.filter(isChosen),
      outward: all.outward.filter(isChosen),
      nameOf: (path) => join(folder, path),
      times: () => lastCommitTimes(folder),
    };
  } else if (paths) {
    throw new Failure(
      `${option("shared-paths")} chooses among shared files, but there are none. Set ${option("shared")} or ${option("shared-ref")}.`,
    );
  }
  const found = shared && [...shared.paths, ...shared.outward];
  const missing = paths?.find((path) => !found?.some(matcherOf([path])));
  if (missing !== undefined || found?.length === 0) {
    throw new Failure(
      `${ref ?? folder ?? ""} has no file at ${quoted(missing ?? folder ?? ".")}. Correct ${option("shared")} or ${option("shared-paths")}.`,
    );
  }
  return shared;
}

export function sharedCommit(source: string, ref: string): string {
  const commit = [ref, `origin/${ref}`]
    .map((name) =>
      gitText(source, "rev-parse", "--verify", "--quiet", "--end-of-options", `${name}^{commit}`),
    )
    .find(Boolean);
  if (commit === undefined) {
    throw new Failure(
      `git has no branch, tag or commit ${quoted(ref)} here. Fetch it; in a workflow, give actions/checkout "fetch-depth: 0".`,
    );
  }
  return commit;
}

function unpack(
  source: string,
  { ref, folder, isChosen }: { ref: string; folder: string; isChosen: (path: string) => boolean },
  to: string,
): Shared {
  const commit = sharedCommit(source, ref);
  const top = gitText(source, "rev-parse", "--show-toplevel") ?? source;
  const prefix = posix
    .join(gitText(source, "rev-parse", "--show-prefix") ?? "", folder, "/")
    .replace(/^\.\/$/, "");
  const listing = filesAt(top, commit, prefix);
  const isWanted = (path: string): boolean =>
    isChosen(path) && !isIgnored(path) && isWithin(to, join(to, path));
  const files = listing.files.filter(({ path }) => isWanted(path));

  // Each object comes as a line `ID blob SIZE`, its bytes, and a line feed.
  const objects = git(top, ["cat-file", "--batch"], files.map(({ id }) => `${id}\n`).join(""));
  let position = 0;
  for (const { path } of files) {
    const start = (objects?.indexOf("\n", position) ?? -1) + 1;
    const [, size] =
      / blob (\d+)\n$/.exec(objects?.toString("latin1", position, start) ?? "") ?? [];
    if (!objects || size === undefined) {
      throw new Failure(
        `git cannot read ${ref}:${prefix}${path}. If this is a partial clone, make a full one.`,
      );
    }
    mkdirSync(dirname(join(to, path)), { recursive: true });
    writeFileSync(join(to, path), objects.subarray(start, start + Number(size)));
    position = start + Number(size) + 1;
  }
  const within = ([path, time]: [string, string]): [string, string][] =>
    path.startsWith(prefix) ? [[path.slice(prefix.length), time]] : [];
  return {
    folder: to,
    paths: files.map(({ path }) => path),
    outward: listing.outward.filter(isWanted),
    nameOf: (path) => `${ref}:${prefix}${path}`,
    times: () => new Map([...lastCommitTimes(top, commit)].flatMap(within)),
  };
}

/** `a.md` and `a.html` are one page, as `a.yml` and `a.json` are one piece of data. */
function identityOf(path: string): string {
  return path.replace(PAGE_EXTENSION, ".html").replace(DATA_FILE, "$1");
}

export interface Layering {
  inherited: string[];
  overridden: string[];
  hidden: string[];
}

/** What becomes of each shared file. */
export function layer(
  shared: readonly string[],
  own: readonly string[],
  hide: readonly string[],
): Layering {
  const owned = new Set(own.map(identityOf));
  const isHidden = matcherOf(hide);
  const rest = shared.filter((path) => !owned.has(identityOf(path)));
  return {
    inherited: rest.filter((path) => !isHidden(path)),
    overridden: shared.filter((path) => owned.has(identityOf(path))),
    hidden: rest.filter((path) => isHidden(path)),
  };
}
