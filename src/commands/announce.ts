import { messageOf } from "../base/errors.ts";
import { counted, someOf } from "../base/wording.ts";
import { findMount, type Target } from "../format/mounts.ts";
import type { Root } from "../format/root.ts";
import { keepComment, replaceComment } from "../github/comments.ts";
import { deactivate, recordDeployment } from "../github/deployments.ts";
import { brokenLinks, changedPages, type Changes } from "../previews/changes.ts";
import { previewComment, REMOVED_COMMENT } from "../previews/comment.ts";
import { loadRelease } from "../release/manifest.ts";
import type { Site } from "../site/site.ts";
import type { Pool } from "../threads/pool.ts";
import { linksOfPages } from "./check-links.ts";
import { originOf, type Session, urlOf } from "./session.ts";

// Tells GitHub of previews. The preview stands whether this works or not, so failures are warnings.

function warnOnFailure(session: Session, work: Promise<unknown>): Promise<unknown> {
  return work.catch((error: unknown) => {
    session.warn(messageOf(error));
  });
}

function environmentOf(site: string, { preview, version }: Target): string {
  return [site, "preview", preview, version].filter(Boolean).join(" ");
}

export async function announcePreview(
  session: Session,
  root: Root,
  site: Site,
  pool: Pool,
): Promise<void> {
  const { github, run, target, names } = session;
  if (!github) {
    return;
  }
  const url = urlOf(session, root, target);
  const commit = run.pull?.head ?? run.commit;
  const comment = async (pull: number): Promise<void> => {
    const changes = await changesOf(session, root, site, pool);
    if (changes.broken.length > 0) {
      const examples = someOf(
        changes.broken.map(({ from, to }) => `${from.path} → ${to}`),
        3,
      );
      session.warn(`This change breaks ${counted(changes.broken.length, "link")}: ${examples}.`);
    }
    const body = previewComment({
      url,
      productionOrigin: originOf(session, root, {}),
      commit,
      changes,
    });
    await keepComment(github, pull, { key: names.site, section: target.version }, body);
  };
  await session.reporter.group("Tell GitHub", async () => {
    if (run.pull) {
      await warnOnFailure(session, comment(run.pull.number));
    }
    if (commit) {
      await warnOnFailure(
        session,
        recordDeployment(github, environmentOf(names.site, target), commit, url),
      );
    }
  });
}

export async function announceRemoval(session: Session, removed: readonly Target[]): Promise<void> {
  const { github, run, names } = session;
  if (!github) {
    return;
  }
  if (run.pull) {
    await warnOnFailure(
      session,
      replaceComment(github, run.pull.number, names.site, REMOVED_COMMENT),
    );
  }
  for (const target of removed) {
    await warnOnFailure(session, deactivate(github, environmentOf(names.site, target)));
  }
}

async function changesOf(
  { reader, target }: Session,
  root: Root,
  site: Site,
  pool: Pool,
): Promise<Changes> {
  const [preview, production] = await Promise.all(
    [target, { version: target.version }].map(async (which) => {
      const live = findMount(root, which)?.releases[0];
      return live && loadRelease(reader, live);
    }),
  );
  if (!preview) {
    return { added: [], changed: [], removed: [], broken: [] };
  }
  const broken = await brokenLinks(production, preview, {
    pages: await linksOfPages(site, preview.ref.path, pool),
    rules: site.rules,
    reader,
  });
  return { ...changedPages(production, preview), broken };
}
