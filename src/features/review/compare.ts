// Reads the two forms of each page that may differ. Pages with the same bytes are only sampled.
import { batches } from "../../base/batches.ts";
import { urlStem } from "../../shared/format/url-stem.ts";
import {
  IMAGE_ATTRIBUTES,
  respelling,
  URL_ATTRIBUTES,
  withoutOrigins,
} from "../../shared/previews/markup.ts";
import { NO_ORIGIN, pageUrl } from "../../shared/urls.ts";
import { hasFlag, mayAppear } from "../../shared/visibility.ts";
import { readChecked } from "../../site/contents.ts";
import { decodePage } from "../../site/decoding.ts";
import { linked } from "../../site/own-address.ts";
import { markupDigest } from "../../site/page/markup-digest.ts";
import { type BlobReader, unlessDamaged } from "../../store/blob-reader.ts";
import type { Manifest } from "../../store/manifest.ts";
import type { Plan } from "../../store/plan.ts";
import { editsBetween, type Form } from "./edits.ts";
import { layoutOf } from "./layout.ts";
import type { Page, Pair } from "./pairs.ts";
import { Redrawn } from "./redrawn.ts";
import { type EditedPage, Theme } from "./theme.ts";
import { bodyOf, pathOf, type TreeElement, valuesIn } from "./tree.ts";
import { boxesAround, type Rewrite, type Unit, unitsOf } from "./units.ts";

export interface Compared extends EditedPage {
  pair: Pair;
  /** Its title, description or tags differ, or whether it is hidden. */
  hasNewDetails: boolean;
  hasOnlyNewDescription: boolean;
  isUntitledPage: boolean;
  /** The outermost slots beside its content. */
  surroundings: number[];
  /** As it spells them: the images whose files have changed. */
  images: string[];
}

const SAMPLE = 24;
const MAX_SAMPLED_BYTES = 512 * 1024;
/** A line on this much of the sample is repeated. */
const REPEATED_SHARE = 0.2;
const READ_BYTES = 8 * 1024 * 1024;

/** Evenly spread, and passing over very long pages, so that it costs about the same on any site. */
function sampleOf(pairs: readonly Pair[]): Pair[] {
  const pages = pairs.filter(({ now }) => now && now.entry.blob.size <= MAX_SAMPLED_BYTES);
  const step = Math.ceil(pages.length / SAMPLE);
  return pages.filter((_, index) => index % step === 0);
}

export class Comparison {
  readonly theme = new Theme();
  /** Those by which the pages name the site, in production and in the preview. */
  readonly origins: Set<string>;
  private readonly plan: Plan;
  private readonly pairs: readonly Pair[];
  private readonly redrawn: Redrawn;
  /** The URLs, as stems, of the pages that came, went or were renamed. */
  private readonly news: Set<string>;
  private repeated = new Set<number>();

  constructor(plan: Plan, manifest: Manifest, pairs: readonly Pair[]) {
    this.plan = plan;
    this.pairs = pairs;
    this.origins = new Set(plan.origins.map((origin) => new URL(origin).origin));
    this.redrawn = new Redrawn(plan, manifest);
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
    const differing = this.pairs.filter((pair) => this.mayDiffer(pair));
    if (differing.length === 0) {
      return [];
    }
    const sample = this.learnRepeatedLines();
    const all: Compared[] = [];
    for (const batch of batches(
      differing,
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
        const compared = this.compare(pair, bytes ? decodePage(bytes, entry.type) : "");
        all.push(...(compared ? [compared] : []));
      }
    }
    const parsed = new Set(all.map(({ pair }) => pair));
    const seen = [...sample].filter(([pair]) => !parsed.has(pair));
    for (const [, units] of seen) {
      this.theme.see(
        layoutOf(units, this.repeated),
        (this.pairs.length - all.length) / seen.length,
      );
    }
    this.theme.learn(all);
    return all;
  }

  private mayDiffer(pair: Pair): boolean {
    const { before, now } = pair;
    const isSame =
      before?.entry.blob.hash === now?.entry.blob.hash ||
      (now?.facts.markup !== undefined && before?.facts.markup === now.facts.markup);
    return !isSame || this.differsBesidesMarkup(pair);
  }

  private differsBesidesMarkup({ before, now }: Pair): boolean {
    return (
      before?.path !== now?.path ||
      detailsOf(before) !== detailsOf(now) ||
      this.redrawn.mayBeIn(() => this.htmlOf(now))
    );
  }

  /** Gives the pages that it has sampled. */
  private learnRepeatedLines(): Map<Pair, Unit[]> {
    const sample = new Map(
      sampleOf(this.pairs).map((pair) => [pair, unitsOf(bodyOf(this.htmlOf(pair.now)))]),
    );
    const counts = new Map<number, number>();
    for (const units of sample.values()) {
      for (const line of new Set(units.map((unit) => unit.line))) {
        counts.set(line, (counts.get(line) ?? 0) + 1);
      }
    }
    const least = Math.max(2, sample.size * REPEATED_SHARE);
    this.repeated = new Set(
      [...counts].filter(([, count]) => count >= least).map(([line]) => line),
    );
    return sample;
  }

  /** Gives nothing for a page that differs only in the site's address, as most of a preview's may. */
  private compare(pair: Pair, earlier: string): Compared | undefined {
    const { before, now } = pair;
    const html = this.htmlOf(now);
    const origins = this.originsIn(earlier, html);
    const [oldText = "", text = ""] = [earlier, html].map((one) => withoutOrigins(one, origins));
    const isSame =
      oldText === text || markupDigest(Buffer.from(oldText)) === markupDigest(Buffer.from(text));
    if (isSame && !this.differsBesidesMarkup(pair)) {
      return undefined;
    }
    const body = bodyOf(text);
    const [from, to] = [this.urlOf(before), this.urlOf(now)];
    const isKept = before !== undefined && now !== undefined;
    const isMoved = isKept && from !== to;
    const images = this.redrawn.namedIn(body, to);
    const respell = isMoved ? respelling(valuesIn(body, URL_ATTRIBUTES), from, to) : undefined;
    const old = this.formOf(bodyOf(oldText), from, (name, value) =>
      respell && URL_ATTRIBUTES.includes(name) ? respell(value) : value,
    );
    const fresh = this.formOf(body, to, (name, value) =>
      IMAGE_ATTRIBUTES.includes(name) && images.includes(value) ? `${value} redrawn` : value,
    );
    const shown = now ? fresh : old;
    this.theme[isKept ? "see" : "seeSlots"](shown.layout);
    return {
      pair,
      edits: isKept ? editsBetween(old, fresh) : [],
      content: shown.layout.content.place,
      isMoved,
      hasNewDetails: isKept && detailsOf(before) !== detailsOf(now),
      hasOnlyNewDescription: labelsOf(before) === labelsOf(now),
      isUntitledPage: hasFlag(now?.facts, "untitled") && /<(?:!doctype|html|body)\b/i.test(html),
      surroundings: surroundingsOf(shown),
      images,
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

function surroundingsOf({ units, layout: { content, slots } }: Form): number[] {
  const outermost = [...new Set(units.map(({ box }) => box))]
    .map(boxesAround)
    .filter((boxes) => !boxes.includes(content))
    .flatMap((boxes) => boxes.findLast(({ place }) => slots.has(place))?.place ?? []);
  return [...new Set(outermost)];
}
