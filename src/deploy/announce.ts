import { messageOf } from "../base/errors.ts";
import type { Reporter } from "../base/reporter.ts";
import { counted, someOf } from "../base/wording.ts";
import type { GitHubRequest } from "../hosts/github/api.ts";
import { keepComment, replaceComment } from "../hosts/github/comments.ts";
import { deactivate, recordDeployment } from "../hosts/github/deployments.ts";
import type { Run } from "../hosts/github/run.ts";
import type { Root } from "../shared/format/root.ts";
import type { Move } from "../shared/format/rules.ts";
import { urlStem } from "../shared/format/url-stem.ts";
import { findMount, type Target } from "../shared/mounts.ts";
import { type BlobReader, unlessDamaged } from "../store/blob-reader.ts";
import { type LoadedRelease, loadRelease } from "../store/manifest.ts";
import { loadRedirects } from "../store/redirects.ts";
import type { Connection } from "./context/connection.ts";
import { describeMove } from "./described-moves.ts";
import { type ChangedPage, changedPages, type Changes, newlyBroken } from "./previews/changes.ts";
import { previewComment, REMOVED_COMMENT } from "./previews/comment.ts";
import { linkTo } from "./previews/link.ts";
import type { BuiltSite } from "./read-site.ts";
import type { Published } from "./publication.ts";

// Tells GitHub of previews. The preview stands whether this works or not, so failures are warnings.

interface Announcement {
  github: GitHubRequest;
  run: Run;
  target: Target;
  /** A private preview's key. */
  key?: string;
}

/** Gives whether it worked. */
async function warnOnFailure(reporter: Reporter, work: Promise<unknown>): Promise<boolean> {
  try {
    await work;
    return true;
  } catch (error) {
    reporter.warn(messageOf(error));
    return false;
  }
}

export function environmentOf(site: string, { preview, version }: Target): string {
  return [site, "preview", preview, version].filter(Boolean).join(" ");
}

/**
 * The key to put in a preview's link. A preview shows production's pages too, so a private site's key is never given to
 * a public repository, whose comments, Deployments and logs anyone can read.
 */
export function keyToShare(
  connection: Connection,
  root: Root,
  target: Target,
  run: Run,
): string | undefined {
  const { mode, isRepositoryPublic } = root.privacy ?? {};
  if (mode === "all" && isRepositoryPublic && run.event !== undefined) {
    connection.reporter.warn(
      `The link to preview ${target.preview ?? ""} has no key, since the site is private and anyone can read this repository. For a link that opens it, build it in a terminal and run: jekyll-edge deploy --preview ${target.preview ?? ""}${target.version === undefined ? "" : ` --version ${target.version}`}`,
    );
    return undefined;
  }
  return connection.keyOf(root, target);
}

/** Gives whether a pull request now has the link. */
export async function announcePreview(
  connection: Connection,
  { github, run, target, key }: Announcement,
  published: Published,
  built: BuiltSite,
): Promise<boolean> {
  const { names, reader, reporter } = connection;
  const url = connection.urlOf(published.root, target);
  const commit = run.pull?.head ?? run.commit;
  const comment = async (pull: number): Promise<void> => {
    const changes = await changesOf(reader, target, published);
    if (changes.broken.length > 0) {
      const links = changes.broken.map(({ from, to }) => `${from.path} → ${to}`);
      reporter.warn(`This change breaks ${counted(links.length, "link")}: ${someOf(links, 3)}.`);
    }
    const productionOrigin = connection.originOf(published.root, {});
    const body = previewComment({
      url,
      productionOrigin,
      commit,
      changes,
      key,
      hasBar: built.config.settings.previewBar === true,
    });
    await keepComment(github, pull, { key: names.site, section: target.version }, body);
  };
  return reporter.group("Tell GitHub", async () => {
    const hasComment =
      run.pull !== undefined && (await warnOnFailure(reporter, comment(run.pull.number)));
    if (key !== undefined && hasComment) {
      reporter.mask(key);
    }
    if (commit) {
      await warnOnFailure(
        reporter,
        recordDeployment(github, environmentOf(names.site, target), commit, linkTo(url, { key })),
      );
    }
    return hasComment;
  });
}

export async function announceRemoval(
  { names, reporter }: Connection,
  { github, run }: Omit<Announcement, "target">,
  removed: readonly Target[],
): Promise<void> {
  if (run.pull) {
    await warnOnFailure(
      reporter,
      replaceComment(github, run.pull.number, names.site, REMOVED_COMMENT),
    );
  }
  for (const target of removed) {
    await warnOnFailure(reporter, deactivate(github, environmentOf(names.site, target)));
  }
}

async function changesOf(
  reader: BlobReader,
  target: Target,
  { root, newRelease }: Published,
): Promise<Changes> {
  const loadLive = async (which: Target): Promise<LoadedRelease | undefined> => {
    const live = findMount(root, which)?.releases[0];
    return live && loadRelease(reader, live).catch(unlessDamaged);
  };
  const preview = newRelease
    ? { ...newRelease.built, ref: newRelease.ref }
    : await loadLive(target);
  if (!preview) {
    return { added: [], changed: [], removed: [], broken: [], moved: [] };
  }
  const production = await loadLive({ version: target.version });
  const broken = await newlyBroken(reader, production, {
    ...preview,
    brokenLinks: newRelease?.built.brokenLinks,
  });
  const movesOf = async (loaded: LoadedRelease): Promise<Move[]> =>
    loaded.release.redirects ? (await loadRedirects(reader, loaded.release)).moves : [];
  const moved = (await movesOf(preview))
    .filter(([from]) => production?.manifest.has(from))
    .map((move) => describeMove(preview.ref.path, move));
  const stems = new Set(moved.flatMap(({ from, to }) => [urlStem(from), urlStem(to)]));
  const stays = ({ path }: ChangedPage): boolean => !stems.has(urlStem(path));
  const { added, changed, removed } = changedPages(production, preview);
  return {
    added: added.filter(stays),
    changed,
    removed: removed.filter(stays),
    moved,
    broken: broken.filter(({ to }) => !stems.has(urlStem(to))),
  };
}
