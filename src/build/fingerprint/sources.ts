import { posix, relative, resolve, sep } from "node:path";
import { Failure } from "../../base/errors.ts";
import { gitText } from "../../base/git.ts";
import { isWithin } from "../../base/paths.ts";
import { quoted } from "../../base/wording.ts";
import type { Options } from "../../options/table.ts";
import { configuredSource, namedConfigs } from "../../site/source/configured-source.ts";
import { matcherOf, sharedCommit } from "../shared.ts";
import { realPaths } from "../tree.ts";
import {
  type CommittedFile,
  filesOf,
  lastChange,
  LINK_MODE,
  uncommittedPaths,
} from "./committed-files.ts";
import { GITHUB_FOLDER, reachOf, type SiteFiles } from "./reach.ts";

/** What git, Bundler, setup-ruby and a deploy read outside the source. */
const READ_FROM_OUTSIDE =
  /^(?:Gemfile[^/]*|\.ruby-version|\.tool-versions|mise\.toml|\.gitmodules|\.lfsconfig|(?:\.bundle|vendor|_fragments)\/.*|(?:.*\/)?(?:\.gitattributes|netlify\.toml|netlify\/(?:edge-)?functions\/.*))$/s;

type SourceOptions = Pick<
  Options,
  "source" | "version" | "config" | "site" | "fragments" | "shared" | "sharedRef" | "sharedPaths"
>;

interface FileSet {
  files: CommittedFile[];
  lastChange?: string;
}

/** What a build reads of the repository. */
export interface Sources {
  own: FileSet;
  shared: FileSet;
  /** Why files outside the site's folders count too, if there are any and they do. */
  wholeRepository?: string;
}

/** Both are counted from the repository's root, which is "". */
function isIn(folder: string, path: string): boolean {
  return folder === "" || `${path}/`.startsWith(`${folder}/`);
}

function fromTop(top: string, location: string): string {
  const [real = resolve(location)] = realPaths(location);
  if (!isWithin(top, real)) {
    throw new Failure(`${quoted(location)} lies outside the repository.`);
  }
  return relative(top, real).replaceAll(sep, "/");
}

/** The commit and the folder that shared files come from, and those of its files that are shared. */
function sharedFiles(
  top: string,
  source: string,
  { shared, sharedRef, sharedPaths }: SourceOptions,
): { commit: string; folder: string; files: CommittedFile[] } | undefined {
  if (shared === undefined && sharedRef === undefined) {
    return undefined;
  }
  const commit = sharedRef === undefined ? "HEAD" : sharedCommit(source, sharedRef);
  const folder =
    sharedRef === undefined
      ? fromTop(top, shared ?? ".")
      : posix.join(fromTop(top, source), shared ?? ".", "./").replace(/^\.\/$|\/$/, "");
  const isChosen = sharedPaths ? matcherOf(sharedPaths) : (): boolean => true;
  // All of a folder on disk counts, since `shared-paths` may choose files through its links and submodules.
  const all = filesOf(top, commit);
  const files = all.filter(({ path }) =>
    sharedRef === undefined
      ? isIn(folder, path) || isIn(path, folder)
      : isIn(folder, path) && isChosen(posix.relative(folder, path)),
  );
  if (files.length === 0) {
    throw new Failure("git has none of the shared files.");
  }
  // A link in a ref may lead to any file of that commit.
  const hasLink = sharedRef !== undefined && files.some(({ mode }) => mode === LINK_MODE);
  return { commit, folder, files: hasLink ? all : files };
}

/** Throws if the files on disk may differ from what git has recorded. */
export function readSources(
  options: SourceOptions,
  build: Omit<SiteFiles, "top" | "files">,
): Sources {
  const [top] = realPaths(gitText(".", "rev-parse", "--show-toplevel"));
  if (top === undefined) {
    throw new Failure("The checkout is not a git repository.");
  }
  const source = configuredSource(options.source, options.version, options.config).folder;
  const configs = namedConfigs(options.source, options.config ?? []).map(
    ({ location }) => location,
  );
  const { gems } = build;
  const gemFiles = gems.from === "gemfile" ? [gems.gemfile, `${gems.gemfile}.lock`] : [];
  const folders = [options.source, source, options.site, options.fragments, ...configs, ...gemFiles]
    .filter((location) => location !== undefined)
    .map((location) => fromTop(top, location));
  // A submodule that holds the source counts, as do the files in the source.
  const isOfSite = (path: string): boolean =>
    READ_FROM_OUTSIDE.test(path) ||
    folders.some((folder) => isIn(folder, path) || isIn(path, folder));

  const all = filesOf(top, "HEAD");
  const ofSite = all.filter(({ path }) => isOfSite(path));
  const shared = sharedFiles(top, source, options);
  const { wholeRepository, readsHistory, readsGitHubFolder } = reachOf({
    ...build,
    top,
    files: [...ofSite, ...(shared?.files ?? [])],
  });
  const [uncommitted] = uncommittedPaths(top);
  if (uncommitted !== undefined) {
    throw new Failure(`${quoted(uncommitted)} is not as it was committed.`);
  }
  const isRead = readsGitHubFolder || folders.some((folder) => isIn(GITHUB_FOLDER, folder));
  const own = (wholeRepository ? all : ofSite).filter(
    ({ path }) => isRead || !isIn(GITHUB_FOLDER, path),
  );
  const ownFolders =
    wholeRepository || folders.includes("")
      ? [...new Set(own.map(({ path }) => path.replace(/\/.*/s, "")))]
      : folders;
  const history = (commit: string, within: string[]): string | undefined =>
    readsHistory ? lastChange(top, commit, within) : undefined;
  return {
    own: { files: own, lastChange: history("HEAD", ownFolders) },
    shared: {
      files: shared?.files ?? [],
      lastChange: shared && history(shared.commit, [shared.folder]),
    },
    wholeRepository: ofSite.length < all.length ? wholeRepository : undefined,
  };
}
