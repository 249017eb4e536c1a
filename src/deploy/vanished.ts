import { Failure } from "../base/errors.ts";
import { counted, someOf } from "../base/wording.ts";
import { option, switchOn } from "../options/naming.ts";
import { fileReached } from "../shared/loose-urls.ts";
import { ruleForLostPath } from "../shared/rules.ts";
import { canonicalPath, isFingerprinted } from "../shared/urls.ts";
import { includersOf } from "../site/fragments/tag-map.ts";
import type { Plan } from "../store/plan.ts";

/** Below this, losing half of the files is ordinary editing. */
const SIZEABLE_SITE = 20;

/** The live site's URLs. Fingerprinted assets and fragments come and go without readers noticing, and a credential must go. */
function liveUrls({ live, site }: Plan): string[] {
  if (!live) {
    return [];
  }
  const fragments = includersOf(live.manifest).files;
  const credentials = new Set(site.credentials.map(({ path }) => path));
  return [...live.manifest.keys()]
    .filter((path) => !isFingerprinted(path) && !fragments.has(path) && !credentials.has(path))
    .map((path) => live.ref.path + canonicalPath(path))
    .sort();
}

/** URLs that answer now and would be a 404: no file serves them, and no rule redirects them. Without `countRules`, only files' URLs count. */
export function vanishedUrls(plan: Plan, { countRules = true } = {}): string[] {
  const { site, config, diff, live } = plan;
  const { mount } = config;
  const moved = new Set(plan.moves.all.map(([from]) => canonicalPath(from)));
  const ended = (countRules ? (plan.moves.before ?? []) : [])
    .map(([from]) => canonicalPath(from))
    .filter((path) => !moved.has(path));
  if (diff.removed.length + ended.length === 0 && live?.ref.path === mount) {
    return [];
  }
  const rules = countRules ? site.rules : undefined;
  const answers = (path: string): boolean =>
    fileReached(path, site.files, site.rules) !== undefined ||
    moved.has(path) ||
    ruleForLostPath(rules, { mount, path }) !== undefined;
  const urls = [...liveUrls(plan), ...ended.map((path) => (live?.ref.path ?? mount) + path)];
  return urls
    .sort()
    .filter((url) => (url.startsWith(mount) ? !answers(url.slice(mount.length)) : url !== "/"));
}

/** Rules do not count here: one catch-all redirect would hide a build that lost its pages. */
export function refuseMassRemoval(plan: Plan): void {
  const gone = vanishedUrls(plan, { countRules: false });
  const total = gone.length > 0 ? liveUrls(plan).length : 0;
  if (total >= SIZEABLE_SITE && gone.length * 2 > total) {
    throw new Failure(
      `This deploy would remove ${gone.length.toLocaleString("en")} of the live site's ${counted(total, "file")} ` +
        `(${someOf(gone, 3)}). Check that the build finished and that ${option("base-path")} is right. If you mean it, use ${switchOn("force")}.`,
    );
  }
}
