import { sha256 } from "../../base/digest.ts";
import { MAX_PREVIEW_LENGTH } from "../../shared/previews/preview-hosts.ts";

const HASH_LENGTH = 6;

/** A DNS label that starts with a letter. A name that had to be changed gains a hash, so that no two collide. */
export function previewName(text: string, mustDiffer = false): string {
  const slug = text
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, "-")
    .replace(/^-|-$/g, "")
    .replace(/^(?![a-z])/, "b-");
  if (slug === text && text.length <= MAX_PREVIEW_LENGTH && !mustDiffer) {
    return text;
  }
  const start = slug.slice(0, MAX_PREVIEW_LENGTH - HASH_LENGTH - 1).replace(/-$/, "");
  return `${start}-${sha256(text).slice(0, HASH_LENGTH)}`;
}

/** A branch named `pr-12` is not pull request 12. */
export function branchPreview(branch: string): string {
  return previewName(branch, /^pr-\d+$/.test(branch));
}
