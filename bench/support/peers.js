// What a user would otherwise combine: rclone to upload a site, and Pagefind to index it.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { PROJECT } from "../../__tests__/support/paths.js";
import { KEYS } from "../../__tests__/support/workerd.js";
import { timed } from "./whole-run.js";

/** `edge` must have a bucket named `peer`. */
export function rclone(edge, folder, prefix) {
  const settings = {
    TYPE: "s3",
    PROVIDER: "Cloudflare",
    REGION: "auto",
    ENDPOINT: edge.r2.endpoint,
    NO_CHECK_BUCKET: "true",
    ACCESS_KEY_ID: KEYS.accessKeyId,
    SECRET_ACCESS_KEY: KEYS.secretAccessKey,
    NO_HEAD: "true",
  };
  const env = Object.fromEntries(
    Object.entries(settings).map(([name, value]) => [`RCLONE_CONFIG_R2_${name}`, value]),
  );
  const flags = ["--checksum", "--fast-list", "--transfers", "32", "--checkers", "32"];
  return timed(edge, "rclone", ["sync", folder, `r2:peer/${prefix}`, ...flags], env);
}

/** Pagefind finds no text in a page that leaves out </head>, as just-the-docs' and Chirpy's do. */
export const withHeadEnded = (html) => html.replace(/(?:<\/head>\s*)?<body\b/, "</head><body");

export function pagefind(edge, site, output) {
  rmSync(output, { recursive: true, force: true });
  const args = ["--site", site, "--output-path", output, "--silent"];
  return timed(edge, join(PROJECT, "node_modules/.bin/pagefind"), args);
}
