import { Failure } from "../../base/errors.ts";
import { gitText } from "../../base/git.ts";
import { memoized } from "../../base/memoized.ts";
import { quoted } from "../../base/wording.ts";
import type { Names } from "../../hosts/names.ts";
import { option, switchOn } from "../../options/naming.ts";
import { type Folders, type Mount, retainedReleases, type Root } from "../../shared/format/root.ts";
import { findMount } from "../../shared/mounts.ts";
import { withMount } from "../../store/history.ts";
import type { Context } from "./context.ts";
import { type Checkout, checkoutOf, otherFolder } from "./folders.ts";

/**
 * How many deployed commits to look for. A stale clone has only the older ones, and this many fit on a command line.
 */
const MAX_COMMITS = 200;

/**
 * Keeps apart two sites that come to one name: `acme/docs` and `widgets/docs`, or two folders of one repository.
 * The root records where its site is deployed from. What is not known on either side refuses nothing.
 */
export class Owner {
  private readonly context: Context;
  private readonly names: Names;
  private readonly checkout: () => Checkout;
  /** Remembers a check that has passed, since this run's own deploy may then drop the commits that it passed by. */
  private passed: string | undefined;

  constructor(context: Context, names: Names) {
    this.context = context;
    this.names = names;
    this.checkout = memoized(() => checkoutOf(context));
  }

  /** The embedded edge holds one site, whichever folder it is deployed from, unless a name is given. */
  private get isNamed(): boolean {
    const { local, name } = this.context.options;
    return !local || name !== undefined;
  }

  refuseOtherName(root: Root): void {
    const { options, target } = this.context;
    const takesOver = options.force && target.preview === undefined;
    if (root.name !== this.names.site && this.isNamed && !takesOver) {
      throw new Failure(
        `Bucket "${this.names.bucket}" holds the site "${root.name}", and this is "${this.names.site}". ` +
          `If it is the same site, set ${option("name")} to ${root.name}. Otherwise choose another bucket, or use ${switchOn("force")} to take this one over.`,
      );
    }
  }

  /** Each version may have a folder of its own, so a deploy is compared with the one that it replaces or previews. */
  refuseToPublish(root: Root | undefined): void {
    if (!root) {
      return;
    }
    this.refuseOtherName(root);
    const { target } = this.context;
    const mount = findMount(root, { version: target.version }) ?? findMount(root, target);
    const clash =
      this.isChecked &&
      (this.otherRepository(root) ?? (mount && this.otherFolder(mount, this.checkout().folders)));
    if (clash) {
      throw this.refusal(root, clash, `If it is the same site, use ${switchOn("force")}.`);
    }
  }

  /**
   * For the verbs that publish nothing. They may be run from any folder if the site is named, but only a preview's own
   * repository may change it.
   */
  refuseToOperate(root: Root): void {
    const { options, target } = this.context;
    const isPreview = target.preview !== undefined;
    if (!this.isChecked || (options.name !== undefined && !isPreview)) {
      return;
    }
    // These verbs are given no built site.
    const { source } = this.checkout().folders;
    const folderClash = (): string | undefined => {
      const mounts = root.mounts.filter(({ preview }) => preview === target.preview);
      const clashes = mounts.map((mount) => this.otherFolder(mount, { source }));
      return clashes.every(Boolean) ? clashes[0] : undefined;
    };
    const clash = this.otherRepository(root) ?? folderClash();
    if (clash) {
      const way = isPreview ? `use ${switchOn("force")}` : `set ${option("name")} to ${root.name}`;
      throw this.refusal(root, clash, `If you do mean that site, ${way}.`);
    }
  }

  /** Records in `root` where this deploy came from. `before` is the root that it replaces. */
  recordedIn(root: Root, before: Root | undefined): Root {
    const { run, target, options } = this.context;
    const { identity } = run;
    const known = root.repository;
    // A clone or a fork does not replace a repository that was recorded with GitHub's id.
    const isNew = !known || identity?.id !== undefined;
    const takesOver = options.force && identity?.name !== known?.name;
    const mayClaim = target.preview === undefined || !before;
    const repository = mayClaim && (isNew || takesOver) ? (identity ?? known) : known;
    const mount = findMount(root, target);
    const { source = mount?.folders?.source, site = mount?.folders?.site } =
      this.checkout().folders;
    const folders = (source ?? site) === undefined ? undefined : { source, site };
    return { ...(mount ? withMount(root, { ...mount, folders }) : root), repository };
  }

  private get isChecked(): boolean {
    return this.isNamed && !this.context.options.force;
  }

  private otherRepository(root: Root): string | undefined {
    const { repository: theirs } = root;
    const { identity: ours } = this.context.run;
    if (!theirs || !ours || this.passed === JSON.stringify(theirs)) {
      return undefined;
    }
    const isSame =
      theirs.id !== undefined && ours.id !== undefined
        ? theirs.id === ours.id
        : theirs.name === ours.name || this.hasCommitOf(root);
    if (isSame) {
      this.passed = JSON.stringify(theirs);
      return undefined;
    }
    const which = theirs.name === ours.name ? "an earlier repository named" : "the repository";
    return `${which} ${theirs.name}, and this is ${ours.name}`;
  }

  /** A clone, a fork and a renamed repository have a commit that was deployed. Two copies of one theme share only earlier ones. */
  private hasCommitOf(root: Root): boolean {
    const commits = retainedReleases(root)
      .flatMap(({ commit = "" }) => (/^[0-9a-f]{40,64}$/.test(commit) ? commit : []))
      .slice(0, MAX_COMMITS);
    // With `--missing`, a partial clone does not fetch what it lacks.
    const flags = ["--no-walk", "--ignore-missing", "--missing=allow-any"];
    return (
      commits.length > 0 && Boolean(gitText(this.checkout().top, "rev-list", ...flags, ...commits))
    );
  }

  private otherFolder(mount: Mount, folders: Folders): string | undefined {
    const checkout = { ...this.checkout(), folders };
    const other = otherFolder(checkout, mount.folders, mount.releases[0].commit);
    return other && `the folder ${quoted(other.theirs)}, and this is ${quoted(other.ours)}`;
  }

  private refusal(root: Root, clash: string, otherwise: string): Failure {
    const { local, bucket } = this.context.options;
    // With these options, changing the name alone would still lead to the same storage.
    const also = (local || bucket !== undefined) && ` and ${option(local ? "state" : "bucket")}`;
    return new Failure(
      `The site "${root.name}" is deployed from ${clash}. ` +
        `Give this site its own ${option("name")}${also || ""}. ${otherwise}`,
    );
  }
}
