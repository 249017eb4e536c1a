// Where in its repository a site comes from.
import { existsSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { gitText } from "../../base/git.ts";
import { isWithin } from "../../base/paths.ts";
import { inputOf } from "../../options/job.ts";
import { isInWorkflow } from "../../options/naming.ts";
import { DEFAULT_SITE } from "../../options/table.ts";
import type { Folders } from "../../shared/format/root.ts";
import { SOURCE_MARKS } from "../../site/listing.ts";
import type { Context } from "./context.ts";

const HOME_PAGES = ["index.html", "index.md", "index.markdown"];

export interface Checkout {
  /** The top of the repository; outside git, the working folder. */
  top: string;
  isGit: boolean;
  folders: Folders;
}

function repositoryAround(folder: string): string | undefined {
  if (existsSync(join(folder, ".git"))) {
    return folder;
  }
  return dirname(folder) === folder ? undefined : repositoryAround(dirname(folder));
}

function holds(folder: string, names: readonly string[]): boolean {
  return names.some((name) => existsSync(join(folder, name)));
}

/**
 * One site must get the same folders however it is deployed: by a workflow, from the top of a clone, or from its own
 * folder. A folder outside the repository, such as a temporary one, says nothing.
 */
export function checkoutOf({ options, job, watched }: Context): Checkout {
  // The step that deploys a fork's preview is handed a built site, and knows nothing of its source.
  if (job?.step === "fork") {
    return { top: resolve("."), isGit: false, folders: {} };
  }
  const ofJob = job && inputOf(job, "source").trim();
  const given = watched ?? options;
  const source = resolve(ofJob === undefined || ofJob === "" ? given.source : ofJob);
  // The reusable workflows build the source, whichever folder they build it to.
  const site = given.site === undefined || job ? join(source, DEFAULT_SITE) : resolve(given.site);
  const repository = repositoryAround(source) ?? repositoryAround(dirname(site));
  const top = repository ?? resolve(".");
  const from = (folder: string, path: string): string | undefined =>
    isWithin(folder, path) ? relative(folder, path).split(sep).join("/") || "." : undefined;

  const isNamed = Boolean(ofJob) || (options.named.has("source") && source !== site);
  const parent = dirname(site);
  const isBuiltInPlace =
    parent !== top &&
    ((basename(site) === DEFAULT_SITE && existsSync(site)) || holds(parent, SOURCE_MARKS));
  const candidates = [
    isNamed && source,
    isBuiltInPlace && isWithin(top, parent) && parent,
    holds(source, SOURCE_MARKS) && source,
  ];
  const known = candidates.find((folder) => folder !== false);
  return {
    top,
    isGit: repository !== undefined,
    folders: {
      source: known && from(top, known),
      site: (known && from(known, site)) ?? from(top, site),
    },
  };
}

/** Whether a folder that held a site at `commit` holds it no more, so that the site may have moved. */
function isGone(
  { top, isGit }: Checkout,
  folder: string,
  { commit, isSource }: { commit: string | undefined; isSource: boolean },
): boolean {
  const location = join(top, folder);
  // A job that checks nothing out has none of the folders.
  if (!isGit && isInWorkflow()) {
    return false;
  }
  if (folder === ".") {
    return !holds(top, [...SOURCE_MARKS, ...HOME_PAGES]);
  }
  if (!isGit) {
    return !existsSync(location);
  }
  // "S" marks a file that a sparse checkout leaves out. What git ignores may stay behind after a move.
  const tracked = gitText(top, "ls-files", "-t", "--", folder) ?? "";
  if (/^S /m.test(tracked) || (tracked !== "" && existsSync(location))) {
    return false;
  }
  // A build's output is absent from every other checkout, though nothing has moved.
  const then = commit && gitText(top, "ls-tree", "--end-of-options", commit, folder);
  return then === undefined ? isSource && !holds(location, SOURCE_MARKS) : then !== "";
}

/** The folder that `recorded` names and the one that this run has in its place, if they are two sites. */
export function otherFolder(
  checkout: Checkout,
  recorded: Folders | undefined,
  commit: string | undefined,
): { theirs: string; ours: string } | undefined {
  const differs = (kind: keyof Folders): boolean =>
    recorded?.[kind] !== undefined &&
    checkout.folders[kind] !== undefined &&
    recorded[kind] !== checkout.folders[kind];
  const isSource = differs("source");
  if (!isSource && !differs("site")) {
    return undefined;
  }
  const pathOf = ({ source = ".", site = "." }: Folders = {}): string =>
    isSource ? source : join(source, site);
  const theirs = pathOf(recorded);
  return isGone(checkout, theirs, { commit, isSource })
    ? undefined
    : { theirs, ours: pathOf(checkout.folders) };
}
