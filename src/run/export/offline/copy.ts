// An offline copy is a crawl. It starts from the pages that the site would list, and holds only what those lead to, since
// the name of any other file may be its only protection.
import type { Program } from "../../../base/program.ts";
import { counted, someOf } from "../../../base/wording.ts";
import type { Connection } from "../../../deploy/context/connection.ts";
import type { Overlay } from "../../../shared/format/overlay.ts";
import { escapeHtml } from "../../../shared/html.ts";
import { provisionalOf } from "../../../shared/mounts.ts";
import type { ServedFile, Stranger } from "../../../shared/stranger.ts";
import { canonicalPath, NO_ORIGIN } from "../../../shared/urls.ts";
import { mayAppear, pagesFor } from "../../../shared/visibility.ts";
import { isHtml } from "../../../site/content-type.ts";
import { inUtf8 } from "../../../site/decoding.ts";
import type { LoadedRelease } from "../../../store/manifest.ts";
import { type ExportedFile, wholeFile } from "../destination.ts";
import { readFiles } from "../read.ts";
import { offlineScript, offlineStyles } from "./code.ts";
import { type Addresses, Links } from "./links.ts";
import { Modules } from "./modules.ts";
import { relativeUrl } from "./names.ts";
import { declaredHomes, OFFLINE_HEAD, offlinePage } from "./page.ts";
import { meetStranger } from "./stranger.ts";

const HOME = "index.html";
/** How many pages are asked which address they were built for. */
const SAMPLED_PAGES = 5;

export interface OfflineSite extends Omit<Addresses, "homes"> {
  loaded: LoadedRelease;
  overlay: Overlay;
}

export async function* offlineFiles(
  { reader, reporter }: Connection,
  program: Program,
  site: OfflineSite,
): AsyncGenerator<ExportedFile> {
  const { mount, overlay, origin } = site;
  const { release, manifest } = site.loaded;
  const failures = new Set<string>();
  const stranger = await meetStranger(program, reader, release, {
    mount,
    overlay,
    manifest,
    origin: origin ?? NO_ORIGIN,
    report: (failure) => failures.add(failure),
  });
  const listed = await listedPages(stranger, site);
  const [home] = await filesAt(stranger, [HOME]);
  const sample = [...(home ? [home] : []), ...listed.slice(0, SAMPLED_PAGES)];
  const homes = (await reader.readAll(sample.map(({ entry }) => entry.blob))).flatMap(
    (page, index) => declaredHomes(page, sample[index]?.path ?? ""),
  );
  const links = new Links(
    stranger,
    { ...site, homes },
    (path) => path === HOME || manifest.has(path),
  );
  const served = async (file: ServedFile, stored: Buffer): Promise<Buffer> =>
    file.entry.parts ? Buffer.from(await stranger.compose(file, stored)) : stored;
  const modules = new Modules(links, async (file) =>
    served(file, await reader.read(file.entry.blob)),
  );

  if (home?.path === HOME) {
    links.reach(home);
  } else {
    yield wholeFile(HOME, "text/html", await frontPage(links, listed));
  }
  listed.forEach((file) => links.reach(file));
  for (let wave = links.takeReached(); wave.length > 0; wave = links.takeReached()) {
    for await (const [file, content] of readFiles(reader, wave)) {
      const { type, blob } = file.entry;
      const path = links.names.of(file);
      yield Buffer.isBuffer(content)
        ? wholeFile(
            path,
            type,
            await offlineContent(file, await served(file, content), links, modules),
          )
        : { path, type, content, size: blob.size };
      yield* modules.takeMade();
    }
  }

  const warn = (found: ReadonlySet<string>, sentence: (list: string) => string): void => {
    if (found.size > 0) {
      reporter.warn(sentence(someOf([...found].sort(), 5)));
    }
  };
  warn(failures, (list) => `Some includes show their fallback. ${list}`);
  warn(
    links.unloaded,
    (list) =>
      `The copy lacks what pages load from ${list}. To have it, put those files in the site.`,
  );
  warn(
    links.broken,
    (list) =>
      `The copy drops its links to ${counted(links.broken.size, "URL")} that the release lacks: ${list}.`,
  );
}

/** What answers each file's URL. A rule or the fast lane may have taken the file away. */
async function filesAt(stranger: Stranger, paths: readonly string[]): Promise<ServedFile[]> {
  const files: ServedFile[] = [];
  for (const path of paths) {
    const found = await stranger.find(canonicalPath(path), "");
    if (found.kind === "file") {
      files.push({ path: found.path, entry: found.entry });
    }
  }
  return files;
}

async function listedPages(
  stranger: Stranger,
  { loaded, overlay, mount }: OfflineSite,
): Promise<ServedFile[]> {
  const stored = pagesFor(loaded.manifest, "offline").map(([path]) => path);
  const provisional = provisionalOf(overlay, mount)?.items.flatMap(({ page }) => page ?? []) ?? [];
  const files = await filesAt(stranger, [...stored, ...provisional].sort());
  return files.filter(({ entry }) => mayAppear(entry.page, "offline"));
}

/** For a site whose home page is a redirect, has another name, or is missing. */
async function frontPage(links: Links, listed: readonly ServedFile[]): Promise<string> {
  const home = await links.from(HOME, HOME)("./", "route");
  const link = (url: string, text: string): string =>
    `<p><a href="${escapeHtml(url)}">${escapeHtml(text)}</a></p>\n`;
  const body =
    home === undefined || home === "./"
      ? listed.map((file) =>
          link(relativeUrl(HOME, links.reach(file)), file.entry.page?.title ?? file.path),
        )
      : [`<meta http-equiv="refresh" content="0; url=${escapeHtml(home)}">`, link(home, "Home")];
  return `<!doctype html>${OFFLINE_HEAD}<title>Contents</title>\n${body.join("")}`;
}

async function offlineContent(
  file: ServedFile,
  bytes: Buffer,
  links: Links,
  modules: Modules,
): Promise<Buffer> {
  const { type } = file.entry;
  const name = links.names.of(file);
  const relink = links.from(file.path, name);
  if (isHtml(type)) {
    return offlinePage(inUtf8(bytes, type), relink, (specifiers) =>
      modules.headFor(name, specifiers),
    );
  }
  if (type.startsWith("text/css")) {
    const encoding = type.endsWith("utf-8") ? "utf8" : "latin1";
    return Buffer.from(await offlineStyles(bytes.toString(encoding), relink), encoding);
  }
  if (type.includes("javascript") || type.startsWith("image/svg")) {
    // A script's URLs count from whichever page runs it, so it stays as it is. The files that it names are copied.
    await offlineScript(bytes.toString(), relink);
  }
  return bytes;
}
