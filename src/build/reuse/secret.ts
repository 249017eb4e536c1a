import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gitText } from "../../base/git.ts";
import { compareText } from "../../shared/text.ts";

const SECRET_NAME = /TOKEN|SECRET|KEY|PASS|AUTH|CREDENTIAL|PRIVATE|_PAT$/i;
/** These never reach Jekyll. */
const OF_THE_RUNNER = /^(?:ACTIONS_|INPUT_|CLOUDFLARE_|R2_|SSH_AUTH_SOCK$)/;
/** A job's own token is new at each run, and a pull request has one too. */
const JOB_TOKEN = "ghs_";
/** Files that Jekyll copies and no template reads. */
const COPIED = /^(?!(?:.*\/)?_).*\.(?:m?js|css|map|png|jpe?g|gif|webp|avif|ico|woff2?|pdf)$/i;

export interface Sources {
  project: string;
  /** Where each of the site's files lies, by its path in the site. It lacks those that came out of a commit. */
  files: ReadonlyMap<string, string>;
  env: NodeJS.ProcessEnv;
}

/**
 * Any pull request can restore production's entry of the Actions cache. So that is encrypted with all that the build knew
 * and the repository does not hold: variables that are named like secrets, and files that are not as committed. It then
 * opens only for a run that has the same.
 */
export function secretOf({ project, files, env }: Sources): Buffer {
  const top = gitText(project, "rev-parse", "--show-toplevel") ?? project;
  const listed = (...flags: string[]): string[] =>
    (gitText(top, "ls-files", "-z", ...flags) ?? "").split("\0").map((path) => join(top, path));
  const modified = new Set(listed("--modified"));
  const committed = new Set(listed().filter((path) => !modified.has(path)));
  const variables = Object.entries(env).filter(
    ([name, value]) =>
      value && SECRET_NAME.test(name) && !OF_THE_RUNNER.test(name) && !value.startsWith(JOB_TOKEN),
  );
  const digest = createHash("sha256");
  digest.update(JSON.stringify(variables.sort(([a], [b]) => compareText(a, b))));
  for (const [path, location] of files) {
    if (!committed.has(location) && !COPIED.test(path)) {
      digest.update(`\0${path}\0`).update(readFileSync(location));
    }
  }
  return digest.digest();
}
