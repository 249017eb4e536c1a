import { renderDocument } from "../../../../src/shared/fast-lane/markdown/document.ts";
import { Unknown } from "../../../../src/shared/fast-lane/markdown/unknown.ts";
import { fileOfUrl, slotText, urlOfPost } from "../../../../src/shared/fast-lane/posts/fill.ts";
import { matchesHashedGlob } from "../../../../src/shared/fast-lane/posts/hashed-glob.ts";
import { type Post, readPost } from "../../../../src/shared/fast-lane/posts/read.ts";
import type { BlobRef } from "../../../../src/shared/format/blob.ts";
import { hash32 } from "../../../../src/shared/format/hash.ts";
import type { PageFacts } from "../../../../src/shared/format/manifest.ts";
import type { Item } from "../../../../src/shared/format/overlay.ts";
import type { Posts } from "../../../../src/shared/format/stencils.ts";
import { urlStem } from "../../../../src/shared/format/url-stem.ts";
import { strftime } from "../../../../src/shared/fragments/liquid/time.ts";
import { noIndexByHeaders } from "../../../../src/shared/noindex.ts";
import { EDGE } from "../../../../src/shared/routes.ts";
import { findRedirect, findRedirectOfSpelling } from "../../../../src/shared/rules.ts";
import { isShutOff } from "../../../../src/shared/shut-off.ts";
import { canonicalPath } from "../../../../src/shared/urls.ts";
import { readParsed } from "../../storage/parsed.ts";
import type { StoredRelease } from "../../storage/release.ts";
import { findFile } from "../../storage/resolve.ts";
import type { Visit } from "../../visit.ts";
import { textPart } from "./align.ts";
import { withPatches } from "./edited-page.ts";
import { HeldBack, MustWait } from "./must-wait.ts";

const MAX_NAME_LENGTH = 40;

/** Front matter that cannot be read may be meant to hold the post back. */
function readNewPost(path: string, text: string, posts: Posts): Post {
  try {
    return readPost(path, text, posts);
  } catch (error) {
    throw error instanceof Unknown ? new HeldBack(`As it is now, it has ${error.message}.`) : error;
  }
}

/** Throws if the site's settings would keep Jekyll from publishing the post. */
function refuseUnpublished(path: string, post: Post, posts: Posts): void {
  const { published = true, draft = false } = post.matter;
  const names = [...post.tags, ...post.categories].map(hash32);
  if (published !== true || draft !== false) {
    throw new HeldBack("It is not published.");
  }
  const { skipped = [], excluded = [], builtAt = Infinity } = posts;
  if (
    skipped.some((glob) => matchesHashedGlob(path, glob)) ||
    excluded.some((pattern) => new RegExp(pattern).test(path))
  ) {
    throw new HeldBack("The site's settings exclude it, or give it defaults of its own.");
  }
  if (names.some((name) => posts.withheld.includes(name))) {
    throw new HeldBack(
      "The layout does not show the content of a post with such a tag or category.",
    );
  }
  if (names.some((name) => posts.usedNames?.includes(name) === false)) {
    throw new HeldBack(
      "No published post has such a tag or category, and one of the site's plugins may keep it back.",
    );
  }
  if (post.date.time > Math.min(Date.now(), builtAt)) {
    throw new HeldBack("Its date is in the future.");
  }
}

/** Throws if the deploy's `exclude` or the site's rules would keep the new file from being served. */
async function refuseUnserved(release: StoredRelease, page: string, posts: Posts): Promise<void> {
  if (posts.unserved?.some((pattern) => new RegExp(pattern).test(page))) {
    throw new HeldBack("The deploy's exclude leaves its page out.");
  }
  if (page.startsWith(EDGE) || (await findFile(release, urlStem(`/${page}`).slice(1)))) {
    throw new HeldBack("Another page has its URL.");
  }
  const [rules, near] = await Promise.all([release.rules(), release.redirectsNear(page)]);
  const place = { mount: release.ref.path, path: canonicalPath(page), hasFile: true };
  const ofSpelling = findRedirectOfSpelling(rules, place, near?.rules);
  if (
    findRedirect(rules, place, near?.rules) ??
    (ofSpelling?.rule.unlessFile ? undefined : ofSpelling) ??
    isShutOff(rules, page, near?.rules)
  ) {
    throw new HeldBack("A rule of _redirects covers its URL.");
  }
}

/** The facts by which lists take the post or leave it. `ofStencil` has what its layout asks for. */
async function factsOf(
  release: StoredRelease,
  { post, page, ofStencil }: { post: Post; page: string; ofStencil: PageFacts },
): Promise<PageFacts> {
  const isMarked = noIndexByHeaders(await release.rules())(page);
  return {
    ...ofStencil,
    ...(isMarked && { flags: [...(ofStencil.flags ?? []), "noindex-header"] }),
    title: String(post.matter.title),
    date: strftime(post.date, "%F"),
    tags: post.tags,
    categories: post.categories,
  };
}

/** Fills the stencil for a post that the release lacks. Throws `MustWait` or `Unknown`. */
export async function newPost(
  visit: Visit,
  release: StoredRelease,
  blob: BlobRef,
  { path, text }: { path: string; text: string },
): Promise<Pick<Item, "page" | "parts" | "added">> {
  const posts = await readParsed(visit, "posts", blob, (json) => JSON.parse(json) as Posts);
  const post = readNewPost(path, text, posts);
  refuseUnpublished(path, post, posts);
  const stencil = posts.stencils.find(({ shape }) => shape === post.shape);
  if (!stencil) {
    const [name = "front matter"] =
      post.traits.find(([, hash]) => !posts.traits.includes(hash)) ?? [];
    throw new MustWait(`Its ${name.slice(0, MAX_NAME_LENGTH)} is unlike that of any recent post.`);
  }
  const { html, opening } = renderDocument(post.body, posts.dialect);
  const filling = { ...post, content: html, opening };
  const page = fileOfUrl(urlOfPost(stencil, posts.forms, filling));
  await refuseUnserved(release, page, posts);
  const patches = stencil.slots.map((slot) => ({
    offset: slot[2],
    length: slot[3],
    parts: [textPart(slotText(slot, posts.forms, filling))],
  }));
  const { entry } = stencil;
  const facts = entry.page && (await factsOf(release, { post, page, ofStencil: entry.page }));
  return {
    page,
    parts: withPatches(entry, patches),
    added: { blob: entry.blob, type: entry.type, page: facts },
  };
}
