import { Failure, UsageError } from "../base/errors.ts";
import type { Reporter } from "../base/reporter.ts";
import { hasFrontCache } from "../hosts/worker-env.ts";
import { option, secret, switchOff } from "../options/naming.ts";
import type { Options } from "../options/table.ts";
import { SESSION_SETTINGS } from "../shared/format/readers.ts";
import type { Root } from "../shared/format/root.ts";
import {
  leadingVersion,
  modeAfter,
  modeOf,
  outdatesKeys,
  type PrivacyRequest,
  sessionAfter,
} from "./privacy/changes.ts";
import { sessionChanges } from "./privacy/notes.ts";
import { sessionWith } from "./privacy/session.ts";
import { explainSkip, type Skip } from "./skips.ts";

type PrivacyOptions = Pick<
  Options,
  "private" | "sitePassword" | "sessionSecret" | "frontCache" | "worker" | "local"
>;

/** Refuses what cannot be made safe, and warns where the site will not be as private, or as open, as was asked. */
export function checkPrivacy(
  root: Root | undefined,
  request: PrivacyRequest,
  options: PrivacyOptions,
  reporter: Reporter,
): void {
  const { private: given, sitePassword } = options;
  const mode = modeAfter(root, request);
  const input = option("private");
  if (request.target.preview !== undefined) {
    if (mode !== "none" && given === "none") {
      reporter.warn(
        `This preview stays private, since only a deploy of production can open previews. Set ${input} to none there.`,
      );
    } else if (mode === "previews" && request.isRepositoryPrivate === false) {
      reporter.warn(
        "The repository is public, so anyone who looks there finds this preview's link, and can open it.",
      );
    }
    return;
  }
  if (mode !== "all") {
    if (sitePassword !== undefined) {
      reporter.warn(
        `${secret("site-password")} has no effect, and the site is public. Set ${input} to all.`,
      );
    }
    return;
  }
  if (options.frontCache ?? hasFrontCache(root ?? {})) {
    throw new UsageError(
      `The front cache answers without asking the Worker, so it cannot keep a site private. Nothing was changed. Use ${switchOff("front-cache")}.`,
    );
  }
  if (given === "previews") {
    reporter.warn(
      `The whole site stays private. To open it and keep its previews private, set ${input} to only-previews.`,
    );
  }
  const { allow, jwks, issuer, audience } = sessionWith(root?.privacy?.session, request.readers);
  if (jwks && !(issuer && audience)) {
    throw new UsageError(
      `edge.session lifts issuer or audience, and the site still has jwks, so any token that the provider ever signed would pass. Nothing was changed. Give both, or set jwks to none too.`,
    );
  }
  if (modeOf(root) === "all") {
    return;
  }
  if (
    options.sessionSecret !== undefined &&
    !allow &&
    !request.readers?.lifted?.includes("allow")
  ) {
    reporter.warn(
      `Everyone who has a token signed with ${secret("session-secret")} can read the site. To admit only some, set edge.session.allow in _config.yml.`,
    );
  }
  if ((sitePassword ?? options.sessionSecret ?? jwks) === undefined) {
    const remedy = `Set ${secret("site-password")}, ${secret("session-secret")}, or edge.session.jwks in _config.yml.`;
    if (options.worker && !options.local) {
      throw new UsageError(
        `No reader could open the private site, so nothing was changed. ${remedy}`,
      );
    }
    reporter.warn(`No reader can open the site unless its Worker has a way to know one. ${remedy}`);
  }
}

/** Says where the site's rules, now that `root` is live, are not those of the configuration that was deployed. */
export function explainKeptRules(root: Root, request: PrivacyRequest, reporter: Reporter): void {
  const { target, readers } = request;
  const { mode, session } = root.privacy ?? {};
  if (mode !== "all" || target.preview !== undefined) {
    return;
  }
  if (sessionChanges(session, sessionWith(session, readers)).length > 0) {
    reporter.warn(
      `Who may read has not changed: edge.session differs in version ${target.version ?? ""}, and only the default version's counts. Change it in ${leadingVersion(root) ?? ""}, or in the shared configuration, and deploy that version.`,
    );
    return;
  }
  const kept = SESSION_SETTINGS.filter(([name]) => session?.[name] && !readers?.[name]);
  if (kept.length > 0) {
    reporter.info(
      `This deploy does not give ${kept.map(([, key]) => key).join(", ")} under edge.session, so the site keeps what it has. To lift one, set it to ${kept.map(([, key, lifting]) => `"${key}: ${lifting}"`).join(" or ")}.`,
    );
  }
}

/**
 * Fails a skipped deploy that was meant to restrict access or change the password, since it applies neither and must
 * not look as if it had.
 */
export function refuseSkippedLocking(
  root: Root | undefined,
  request: PrivacyRequest,
  { skip, changesWorker }: { skip: Skip; changesWorker?: boolean },
): void {
  const mode = modeAfter(root, request);
  const shuts = mode !== "none" && (mode !== modeOf(root) || outdatesKeys(root, request));
  // A deploy that is skipped for being of an older commit is not meant to replace the live commit's rules.
  const changesRules =
    root &&
    skip === "rolled-back" &&
    sessionChanges(root.privacy?.session, sessionAfter(root, request)).length > 0;
  if (shuts || (mode === "all" && (changesWorker || changesRules))) {
    throw new Failure(
      `${option("private")}, edge.session and the Worker's secrets were not applied, so who may read has not changed. This deploy was skipped: ${explainSkip(skip)}`,
    );
  }
}
