import { execFile } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { PROJECT, scratch, SHARED_DATA } from "./paths.js";
import { cleanEnv } from "./program.js";

export function writeSite(files, folder = scratch()) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

export function page(title, body = "", { head = "", lang = "en" } = {}) {
  return `<!doctype html><html lang="${lang}"><head><title>${title}</title>${head}</head><body><main><h1>${title}</h1>${body}</main></body></html>`;
}

/** `p0.html`, `p1.html` and so on. */
export function manyPages(count, bodyOf = (index) => `<p>Page number ${index}.</p>`) {
  return Object.fromEntries(
    Array.from({ length: count }, (_, index) => [
      `p${index}.html`,
      page(`Page ${index}`, bodyOf(index)),
    ]),
  );
}

export async function jekyllBuild(source, ...args) {
  const destination = scratch();
  const options = ["--quiet", "--disable-disk-cache", "-s", source, "-d", destination, ...args];
  await promisify(execFile)("jekyll", ["build", ...options], { env: cleanEnv(process.env) });
  return destination;
}

/** Plain Jekyll, with the plugin that the gem has. */
export const jekyllBuildWithPlugin = (source, ...args) =>
  jekyllBuild(source, "--plugins", join(PROJECT, "jekyll-plugin/lib"), ...args);

export const manual = (version) => join(SHARED_DATA, "jekyll-docs", version);
export const hasManual = existsSync(manual("v4.4"));

/** File by file, so that the copy can be edited although the original is read-only. */
export function copyOfManual(version) {
  const folder = manual(version);
  const paths = readdirSync(folder, { recursive: true }).filter((path) =>
    statSync(join(folder, path)).isFile(),
  );
  return writeSite(
    Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path))])),
  );
}
