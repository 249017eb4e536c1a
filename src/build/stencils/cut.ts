// Makes stencils of the pages that Jekyll rendered, and keeps those that reproduce Jekyll's output.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { sha256 } from "../../base/digest.ts";
import {
  agreedForms,
  headingFormsOf,
  provenBy,
  spacingOf,
} from "../../features/fast-lane/learn.ts";
import { asBytes, locateBlocks } from "../../features/fast-lane/locate.ts";
import { splitMarkdown } from "../../shared/fast-lane/markdown/split.ts";
import { Unknown, unlessUnknown } from "../../shared/fast-lane/markdown/unknown.ts";
import {
  fileOfUrl,
  filled,
  type Filling,
  slotText,
  urlOfPost,
} from "../../shared/fast-lane/posts/fill.ts";
import { hashedGlob } from "../../shared/fast-lane/posts/hashed-glob.ts";
import { readPost } from "../../shared/fast-lane/posts/read.ts";
import type { Dialect } from "../../shared/format/fast-lane.ts";
import { hash32 } from "../../shared/format/hash.ts";
import {
  type PostRules,
  type Posts,
  type Slot,
  type Stencil,
  STENCILS_FILE,
  STENCILS_FOLDER,
} from "../../shared/format/stencils.ts";
import { isKnownZone } from "../../shared/fragments/liquid/time.ts";
import { FOREIGN_HEADING, SPECIMEN_BODY } from "./placeholders.ts";
import { type StencilPlan, virtualsOf } from "./plan.ts";
import { type DateFormat, FormList, slotsIn } from "./slots.ts";
import type { SourcePost, Variant, VirtualPost } from "./virtual-posts.ts";

/** Characters on each side of a slot that an existing post must have too. */
const CONTEXT = 8;
/**
 * The share of a stencil's slots that must be found in an existing post. Not all, since plugins add values that its
 * file lacks, such as the date of its last commit.
 */
const MIN_SLOTS_FOUND = 0.75;

/** What the plugin wrote down; see `stencils.rb`. */
interface Rendered {
  pages: ({ url: string; html: string; layout: unknown } | { error: string })[];
  dates: DateFormat[];
  /** Of the posts that Jekyll published, by their sources' paths. */
  urls: Partial<Record<string, string>>;
  zone: string | null;
  /** Globs; see `exclusions.rb`. */
  excluded: string[];
  usedNames: string[] | null;
  builtAt: number | null;
  withheld: string[];
}

type Cut = Stencil & { page: string; traits: number[]; layout: unknown; plain: VirtualPost };

/** An image in a new post gets no added attributes, such as its size, until the next build. */
function dialectOf({ page, unpolished }: { page: string; unpolished: string }): Dialect {
  const markdown = splitMarkdown(SPECIMEN_BODY);
  const spacing = spacingOf([{ page, markdown }]);
  const blocks = locateBlocks(page, markdown, spacing);
  const formsOf = (isForeign: boolean): Dialect["headings"] =>
    agreedForms(
      headingFormsOf(
        page,
        blocks.filter(({ source }) => (source === FOREIGN_HEADING) === isForeign),
        spacing,
      ),
    );
  const headings = formsOf(false);
  const proven = provenBy(locateBlocks(unpolished, markdown, spacing));
  const keepsIds = headings[2] !== undefined && formsOf(true)[2] === headings[2];
  return { spacing, headings, proven: keepsIds ? [...proven, "headings beyond ASCII"] : proven };
}

class Cutter {
  readonly forms = new FormList();
  readonly rules: PostRules;
  private readonly rendered: Rendered;
  private readonly virtuals: VirtualPost[];
  private readonly polish: (html: string, path: string) => string;

  constructor(plan: StencilPlan, rendered: Rendered, polish: Cutter["polish"]) {
    const zone = rendered.zone ?? Intl.DateTimeFormat().resolvedOptions().timeZone;
    this.rules = {
      variables: plan.variables,
      zone: zone !== "UTC" && isKnownZone(zone) ? zone : undefined,
      skipped: rendered.excluded.map(hashedGlob),
      builtAt: rendered.builtAt ?? undefined,
      usedNames: rendered.usedNames?.map(hash32),
      withheld: rendered.withheld.map(hash32),
    };
    this.rendered = rendered;
    this.virtuals = virtualsOf(plan);
    this.polish = polish;
  }

  pageOf(virtual: VirtualPost): { url: string; page: string; unpolished: string; layout: unknown } {
    const result = this.rendered.pages[this.virtuals.indexOf(virtual)] ?? { error: "no page" };
    if ("error" in result) {
      throw new Unknown(`a layout that fails on a post which is not in the site (${result.error})`);
    }
    const { url, html, layout } = result;
    return {
      url,
      layout,
      page: asBytes(this.polish(html, fileOfUrl(url))),
      unpolished: asBytes(html),
    };
  }

  cut({ fields, plain, probe }: Variant): Cut {
    const [{ url, page, layout }, probed] = [this.pageOf(plain), this.pageOf(probe)];
    const learning = { fields, dates: this.rendered.dates, forms: this.forms };
    const slots = slotsIn(page, probed.page, learning);
    if (slots.filter(([field]) => field === "content").length !== 1) {
      throw new Unknown("a layout that changes a post's paragraphs, or shows them twice");
    }
    return {
      ...this.shapeOf(plain),
      plain,
      layout,
      url,
      page,
      slots,
      urlSlots: slotsIn(url, probed.url, learning),
    };
  }

  /** The stencil of a post that names no layout is also that of one which names the layout that it got. */
  withLayoutNamed(stencil: Cut): Cut[] {
    const { plain, layout } = stencil;
    const text = plain.text.replace("---\n", () => `---\nlayout: ${JSON.stringify(layout)}\n`);
    return "layout" in readPost(plain.path, plain.text, this.rules).matter
      ? []
      : [{ ...stencil, ...this.shapeOf({ ...plain, text }) }];
  }

  isPublished(path: string): boolean {
    return this.rendered.urls[path] !== undefined;
  }

  private shapeOf({ path, text }: SourcePost): Pick<Cut, "shape" | "traits"> {
    const { shape, traits } = readPost(path, text, this.rules);
    return { shape, traits: traits.map(([, hash]) => hash) };
  }

  /** The URL that the stencil gives a post, and the text of each slot. Those of the content keep their placeholders. */
  fill(stencil: Cut, { path, text }: SourcePost): { url: string; write: (slot: Slot) => string } {
    const filling: Filling = { ...readPost(path, text, this.rules), content: "", opening: "" };
    const write = (slot: Slot): string =>
      ["content", "opening"].includes(slot[0])
        ? stencil.page.slice(slot[2], slot[2] + slot[3])
        : asBytes(slotText(slot, this.forms.all, filling));
    return { url: urlOfPost(stencil, this.forms.all, filling), write };
  }

  /** Jekyll's own page for a post with ordinary values must be the filled stencil, to the byte. */
  checkTrial(stencil: Cut, trial: VirtualPost): void {
    const [real, { url, write }] = [this.pageOf(trial), this.fill(stencil, trial)];
    if (real.url !== url || real.page !== filled(stencil.page, stencil.slots, write)) {
      throw new Unknown(
        "a layout that works something out from a post's date or title, and does not only print it",
      );
    }
  }

  /** An existing post must be at the URL that the stencil gives it, with its values where the stencil has them. */
  isLike(stencil: Cut, post: SourcePost, destination: string): boolean | undefined {
    const real = this.rendered.urls[post.path];
    const isOfKind =
      unlessUnknown(() => readPost(post.path, post.text, this.rules).shape) === stencil.shape;
    return real === undefined || !isOfKind
      ? undefined
      : unlessUnknown(() => {
          const { url, write } = this.fill(stencil, post);
          const page =
            url === real ? readFileSync(join(destination, fileOfUrl(real)), "latin1") : "";
          const found = stencil.slots.flatMap((slot, index, all) => {
            const [field, , offset, length] = slot;
            const [, , before = 0, itsLength = 0] = all[index - 1] ?? [];
            const left = stencil.page.slice(Math.max(offset - CONTEXT, before + itsLength), offset);
            const right = stencil.page
              .slice(offset + length, all[index + 1]?.[2])
              .slice(0, CONTEXT);
            return ["content", "opening"].includes(field)
              ? []
              : [page.includes(left + write(slot) + right)];
          });
          return url === real && found.filter(Boolean).length >= found.length * MIN_SLOTS_FOUND;
        });
  }
}

/** Gives why there are no stencils, if there are none. */
export function writeStencils(
  plan: StencilPlan,
  { file, destination, polish }: { file: string; destination: string; polish: Cutter["polish"] },
): string | undefined {
  const cutter = new Cutter(plan, JSON.parse(readFileSync(file, "utf8")) as Rendered, polish);
  const reasons: string[] = [];
  const families = plan.families.flatMap(({ variants: [first, ...others], models }) => {
    try {
      if (!first || !models.some((path) => cutter.isPublished(path))) {
        return [];
      }
      const lead = cutter.cut(first);
      cutter.checkTrial(lead, first.trial);
      const stencils = [
        lead,
        ...others.flatMap((variant) => unlessUnknown(() => cutter.cut(variant)) ?? []),
      ];
      const verdicts = stencils.flatMap((stencil) =>
        plan.recent.flatMap((post) => cutter.isLike(stencil, post, destination) ?? []),
      );
      if (verdicts.filter(Boolean).length * 2 < verdicts.length) {
        throw new Unknown("posts that a plugin moves or rewrites");
      }
      return { stencils, isProven: verdicts.includes(true) };
    } catch (error) {
      if (!(error instanceof Unknown)) {
        throw error;
      }
      reasons.push(error.message);
      return [];
    }
  });
  const dialect = unlessUnknown(() => dialectOf(cutter.pageOf(plan.specimen)));
  if (!dialect || !families.some(({ isProven }) => isProven)) {
    return reasons[0] ?? "no recent post to prove a stencil by";
  }
  const folder = join(destination, STENCILS_FOLDER);
  mkdirSync(folder, { recursive: true });
  const traits = new Set<number>();
  const cuts = families.flatMap((family) => family.stencils);
  const stencils = [...cuts, ...cuts.flatMap((cut) => cutter.withLayoutNamed(cut))]
    .filter(({ shape }, index, all) => all.findIndex((other) => other.shape === shape) === index)
    .map(({ page, traits: own, shape, url, urlSlots, slots }) => {
      own.forEach((trait) => traits.add(trait));
      const name = `${sha256(page).slice(0, 16)}.html`;
      writeFileSync(join(folder, name), page, "latin1");
      return { shape, url, slots, urlSlots, file: name };
    });
  const posts: Posts<{ file: string }> = {
    ...cutter.rules,
    dialect,
    forms: cutter.forms.all,
    traits: [...traits],
    stencils,
  };
  writeFileSync(join(folder, STENCILS_FILE), JSON.stringify(posts));
  return undefined;
}
