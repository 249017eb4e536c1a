import { failOnProblems } from "../base/errors.ts";
import { counted, quoted, someOf } from "../base/wording.ts";
import { option } from "../options/naming.ts";
import { type Credential, isNeeded, OWN_SECRET } from "./credentials.ts";
import { allowedBy } from "./listing.ts";
import type { ScannedFile } from "./scan.ts";

/** Removes the files that are credentials. `!PATH` in `exclude` keeps one, unless it holds a secret that this run was given. */
export function withoutCredentials(
  scanned: ScannedFile[],
  exclude: readonly string[],
): { files: ScannedFile[]; credentials: Credential[] } {
  const found = scanned.filter(({ credential }) => credential !== undefined);
  if (found.length === 0) {
    return { files: scanned, credentials: [] };
  }
  const isAllowed = allowedBy(exclude);
  const out = new Set(
    found.filter(({ path, credential }) => credential === OWN_SECRET || !isAllowed(path)),
  );
  refuseOwnSecrets(
    [...out]
      .filter(({ credential, type }) => credential === OWN_SECRET && isNeeded(type))
      .map(({ path }) => path),
  );
  return {
    files: scanned.filter((file) => !out.has(file)),
    credentials: [...out].map(({ path, credential = "" }) => ({ path, kind: credential })),
  };
}

export function refuseOwnSecrets(holders: readonly string[]): void {
  failOnProblems(
    "These hold a token or a password that this run was given, so nothing was published. Take it out of them, and change it:",
    holders,
  );
}

export function credentialsWarning(credentials: readonly Credential[]): string | undefined {
  const allowable = credentials.find(({ kind }) => kind !== OWN_SECRET);
  const named = credentials.map(({ path, kind }) => `${path} (${kind})`);
  return credentials.length === 0
    ? undefined
    : `${counted(credentials.length, "file was left out as a credential", "files were left out as credentials")}: ${someOf(named, 20)}. ` +
        `Change any that was published before. To end this warning, list them in ${option("exclude")}` +
        (allowable ? `; to publish one, list it there as ${quoted(`!${allowable.path}`)}.` : ".");
}
