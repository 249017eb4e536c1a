import { messageOf } from "../base/errors.ts";
import { amendComment } from "../hosts/github/comments.ts";
import { recordDeployment } from "../hosts/github/deployments.ts";
import type { Mount, Root } from "../shared/format/root.ts";
import { environmentOf, keyToShare } from "./announce.ts";
import type { Connection } from "./context/connection.ts";
import type { Context } from "./context/context.ts";
import { withKeyInLinks } from "./previews/comment.ts";
import { linkTo } from "./previews/link.ts";
import { relockedPreviews } from "./privacy/changes.ts";

/** When a deploy changes other previews' keys, this updates the links in their pull requests. */
export async function relinkPreviews(
  context: Context,
  connection: Connection,
  { before, root }: { before: Root | undefined; root: Root },
): Promise<void> {
  const { target, github, run } = context;
  const { names, reporter } = connection;
  const relocked = relockedPreviews(before, root);
  const isOther = ({ preview, version }: Mount): boolean =>
    relocked.includes(preview ?? "") && !(preview === target.preview && version === target.version);
  for (const mount of root.mounts.filter(isOther)) {
    const url = connection.urlOf(root, mount);
    const key = keyToShare(connection, root, mount, run);
    if (url === null || key === undefined) {
      continue;
    }
    const link = linkTo(url, { key });
    const commit = mount.head ?? mount.releases[0].commit;
    let isTold = false;
    try {
      if (github && mount.pull) {
        isTold = await amendComment(github, mount.pull.number, names.site, (body) =>
          withKeyInLinks(body, new URL(url).origin, key),
        );
      }
      if (github && commit) {
        await recordDeployment(github, environmentOf(names.site, mount), commit, link);
      }
    } catch (error) {
      reporter.info(messageOf(error));
    }
    if (!isTold) {
      reporter.notice(`Preview ${mount.preview ?? ""} now opens through ${link}`);
    }
  }
}
