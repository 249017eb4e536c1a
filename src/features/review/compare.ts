// Reads the two forms of each page that may differ. Pages with the same bytes are only sampled.
import { batches } from "../../base/batches.ts";
import { urlStem } from "../../shared/format/url-stem.ts";
import {
  respelling,
  steadyValue,
  URL_ATTRIBUTES,
  withoutOrigins,
} from "../../shared/previews/markup.ts";
import { decodePath, encodePath, NO_ORIGIN, pageUrl } from "../../shared/urls.ts";
import { mayAppear } from "../../shared/visibility.ts";
import { readChecked } from "../../site/contents.ts";
import { decodePage } from "../../site/decoding.ts";
import { parseUrl } from "../../site/links.ts";
import { linked } from "../../site/own-address.ts";
import { hasSameContent } from "../../site/page/markup-digest.ts";
import { type BlobReader, unlessDamaged } from "../../store/blob-reader.ts";
import type { Manifest } from "../../store/manifest.ts";
import type { Plan } from "../../store/plan.ts";
import { editsBetween, type Form } from "./edits.ts";
import { layoutOf } from "./layout.ts";
import type { Page, Pair } from "./pairs.ts";
import { type EditedPage, Theme } from "./theme.ts";
import { bodyOf, elementsIn, type TreeElement } from "./tree.ts";
import { boxesAround, type Rewrite, unitsOf } from "./units.ts";

export interface Compared extends EditedPage {
  pair: Pair;
  /** Its title, description or tags differ, or whether it is hidden. */
  hasNewDetails: boolean;
  hasOnlyNewDescription: boolean;
  /** The outermost slots beside its content. */
  surroundings: number[];
  /** As it spells them: the images whose files have changed. */
  images: string[];
}

const SAMPLE = 40;
/** A line on this much of the sample is repeated. */
const REPEATED_SHARE = 0.2;
const READ_BYTES = 8 * 1024 * 1024;

function sampleOf<T>(all: readonly T[]): T[] {
  const step = Math.ceil(all.length / SAMPLE);
  return all.filter((_, index) => index % step === 0);
}

export class Comparison {
  readonly theme = new Theme();
  /** Those by which the pages name the site, in production and in the preview. */
  readonly origins: Set<string>;
  private readonly plan: Plan;
  private readonly pairs: readonly Pair[];
  /** The paths of the images that both releases have, with other bytes. */
  private readonly redrawn: Set<string>;
  /** The URLs, as stems, of the pages that came, went or were renamed. */
  private readonly news: Set<string>;
  private repeated = new Set<number>();

  constructor(plan: Plan, manifest: Manifest, pairs: readonly Pair[]) {
    this.plan = plan;
    this.pairs = pairs;
    this.origins = new Set(plan.origins.map((origin) => new URL(origin).origin));
    const earlier = (path: string): string | undefined =>
      plan.production?.manifest.get(path)?.blob.hash;
    this.redrawn = new Set(
      [...manifest]
        .filter(
          ([path, { type, blob }]) =>
            type.startsWith("image/") && (earlier(path) ?? blob.hash) !== blob.hash,
        )
        .map(([path]) => plan.config.mount + path),
    );
    this.news = new Set(
      pairs
        .filter(
          ({ before, now }) => before?.path !== now?.path || labelsOf(before) !== labelsOf(now),
        )
        .flatMap(({ before, now }) => [before, now])
        .flatMap((page) => (page ? urlStem(plan.config.mount + page.path) : [])),
    );
  }

  async run(reader: BlobReader): Promise<Compared[]> {
    const differing = new Set(this.pairs.filter((pair) => this.mayDiffer(pair)));
    if (differing.size === 0) {
      return [];
    }
    this.learnSite(differing);
    const all: Compared[] = [];
    for (const batch of batches(
      [...differing],
      READ_BYTES,
      ({ before }) => before?.entry.blob.size ?? 0,
    )) {
      const earlier = new Map<string, Buffer>();
      const blobs = batch.flatMap(({ before }) => before?.entry.blob ?? []);
      // A page that cannot be read is compared with an empty one, and so is listed.
      await reader
        .readEach(blobs, (bytes, { hash }) => earlier.set(hash, bytes))
        .catch(unlessDamaged);
      for (const pair of batch) {
        const { entry } = pair.before ?? {};
        const bytes = entry && earlier.get(entry.blob.hash);
        all.push(this.compare(pair, bytes ? decodePage(bytes, entry.type) : ""));
      }
    }
    this.theme.learn(all);
    return all;
  }

  private mayDiffer({ before, now }: Pair): boolean {
    if (!now || before?.path !== now.path) {
      return true;
    }
    const isSame =
      before.entry.blob.hash === now.entry.blob.hash ||
      hasSameContent(before.facts.markup, now.facts.markup);
    if (!isSame || detailsOf(before) !== detailsOf(now)) {
      return true;
    }
    const html = this.redrawn.size > 0 ? this.htmlOf(now) : "";
    return [...this.redrawn]
      .map((path) => path.slice(path.lastIndexOf("/") + 1))
      .some((name) => html.includes(name) || html.includes(encodePath(name)));
  }

  private learnSite(differing: ReadonlySet<Pair>): void {
    const pages = this.pairs.filter(({ now }) => now);
    const same = pages.filter((pair) => !differing.has(pair));
    const sample = sampleOf(pages).map((pair) => ({
      pair,
      units: unitsOf(bodyOf(this.htmlOf(pair.now))),
    }));
    const counts = new Map<number, number>();
    for (const line of sample.flatMap(({ units }) => [
      ...new Set(units.map((unit) => unit.line)),
    ])) {
      counts.set(line, (counts.get(line) ?? 0) + 1);
    }
    const least = Math.max(2, sample.length * REPEATED_SHARE);
    this.repeated = new Set(
      [...counts].filter(([, count]) => count >= least).map(([line]) => line),
    );
    const seen = sample.filter(({ pair }) => !differing.has(pair));
    for (const { units } of seen) {
      this.theme.see(layoutOf(units, this.repeated), same.length / seen.length);
    }
  }

  private compare(pair: Pair, earlier: string): Compared {
    const { before, now } = pair;
    const html = this.htmlOf(now);
    const origins = this.originsIn(earlier, html);
    const [oldBody, body] = [earlier, html].map((text) =>
      bodyOf(withoutOrigins(text, origins)),
    ) as [TreeElement, TreeElement];
    const [from, to] = [this.urlOf(before), this.urlOf(now)];
    const isMoved = before !== undefined && now !== undefined && from !== to;
    const images = valuesIn(this.redrawn.size > 0 ? [body] : [], ["src"]).filter((source) =>
      this.redrawn.has(pathOf(source, to)),
    );
    const respell = isMoved ? respelling(valuesIn([body], URL_ATTRIBUTES), from, to) : undefined;
    const old = this.formOf(oldBody, from, (name, value) =>
      respell && URL_ATTRIBUTES.includes(name) ? respell(value) : value,
    );
    const fresh = this.formOf(body, to, (name, value) =>
      name === "src" && images.includes(value) ? `${value} redrawn` : value,
    );
    const shown = now ? fresh : old;
    this.theme.see(shown.layout);
    return {
      pair,
      edits: before && now ? editsBetween(old, fresh) : [],
      content: shown.layout.content.place,
      isMoved,
      hasNewDetails:
        before !== undefined && now !== undefined && detailsOf(before) !== detailsOf(now),
      hasOnlyNewDescription: labelsOf(before) === labelsOf(now),
      surroundings: surroundingsOf(shown),
      images: [...new Set(images)],
    };
  }

  private formOf(body: TreeElement, url: string, rewrite: Rewrite): Form {
    const units = unitsOf(body, rewrite);
    return {
      units,
      layout: layoutOf(units, this.repeated),
      leadsToNews: (link) => this.news.has(urlStem(pathOf(link, url))),
    };
  }

  /** A preview's host starts with its name. Which host that is, the account may not have said yet. */
  private originsIn(earlier: string, html: string): string[] {
    const [stated, statedNow] = [earlier, html].map(
      (text) => /^https?:\/\/[^/]+/.exec(linked(text, "canonical") ?? "")?.[0],
    );
    // A page that was first published elsewhere names that site in both its forms.
    if (stated !== undefined && html !== "" && stated !== statedNow) {
      this.origins.add(stated);
    }
    const own = new RegExp(`https?://${this.plan.preview ?? ""}[.-][\\w.-]*\\w(?::\\d+)?`, "g");
    for (const origin of new Set(earlier === "" ? [] : html.match(own))) {
      if (!earlier.includes(origin)) {
        this.origins.add(origin);
      }
    }
    return [...this.origins];
  }

  private urlOf(page: Page | undefined): string {
    return NO_ORIGIN + pageUrl(this.plan.config.mount, page?.path ?? "");
  }

  private htmlOf(page: Page | undefined): string {
    const file = page && this.plan.site.files.get(page.path);
    return file ? decodePage(readChecked(file), file.type) : "";
  }
}

/** What other pages list a page by. */
function labelsOf(page: Page | undefined): string {
  const { title, tags, categories } = page?.facts ?? {};
  return JSON.stringify([title, tags, categories, mayAppear(page?.facts, "loops")]);
}

function detailsOf(page: Page | undefined): string {
  return labelsOf(page) + (page?.facts.description ?? "");
}

/** For a link to another site, it gives a path that no file has. */
function pathOf(link: string, base: string): string {
  const url = parseUrl(link, base);
  return (url?.origin === NO_ORIGIN ? decodePath(url.pathname) : undefined) ?? "//";
}

function valuesIn(bodies: readonly TreeElement[], names: readonly string[]): string[] {
  return bodies
    .flatMap((body) => elementsIn(body))
    .flatMap(({ attributes }) => names.flatMap((name) => attributes[name] ?? []))
    .map(steadyValue);
}

function surroundingsOf({ units, layout: { content, slots } }: Form): number[] {
  const outermost = [...new Set(units.map(({ box }) => box))]
    .map(boxesAround)
    .filter((boxes) => !boxes.includes(content))
    .flatMap((boxes) => boxes.findLast(({ place }) => slots.has(place))?.place ?? []);
  return [...new Set(outermost)];
}
