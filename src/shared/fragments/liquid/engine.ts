// The Liquid that fragments are written in: liquidjs's parser and tags, with the values, operators and filters of
// Jekyll. A deploy parses it too, to refuse what the Worker could not run.
import {
  Context,
  CycleTag,
  defaultOperators,
  Drop,
  type Emitter,
  Liquid,
  type Template,
  toValue,
  toValueSync,
  TypeGuards,
} from "liquidjs";
import { escapeHtml } from "../../html.ts";
import { DATE_FILTERS } from "./date-filters.ts";
import { type Filter, type Filtering, ZONE } from "./filter.ts";
import { LIST_FILTERS } from "./list-filters.ts";
import { withRubyNumbers } from "./literals.ts";
import { NUMBER_FILTERS } from "./number-filters.ts";
import { TEXT_FILTERS } from "./text-filters.ts";
import { Moment } from "./time.ts";
import { compare, isHash, isNumeric, outputOf, pairsOf, plain, textOf } from "./values.ts";

export const MAX_TEMPLATE_BYTES = 64 * 1024;
export const MAX_OUTPUT_LENGTH = 512 * 1024;
/**
 * A Worker's clock stands still while it computes, so time is limited by counting tags, outputs, loop iterations, and
 * the items that filters go through.
 */
export const MAX_STEPS = 10_000;
const ITEMS_PER_STEP = 2;
/** Characters and items that filters and ranges may make in all. */
const MAX_ALLOCATED = 4 * MAX_OUTPUT_LENGTH;
/** These tags would read files, and the Worker has none. */
const FILE_TAGS = ["include", "render", "layout", "block"];

export type Scope = Record<string, unknown>;
export type { Template };

const RUBY_FILTERS = { ...TEXT_FILTERS, ...NUMBER_FILTERS, ...LIST_FILTERS, ...DATE_FILTERS };
/** liquidjs's versions of these filters match Jekyll's once their input is converted to text. */
const FILTERS_OF_TEXT = ["escape_once", "strip_html"];

/** The filters that liquidjs has and Jekyll lacks. `raw` is left out, since fragments need it. */
export function isBeyondJekyll(filter: string): boolean {
  const others = [...FILTERS_OF_TEXT, "escape", "xml_escape", "relative_url", "sample", "raw"];
  return !Object.hasOwn(RUBY_FILTERS, filter) && !others.includes(filter);
}

type Operator = (a: unknown, b: unknown) => boolean;

function isEqual(a: unknown, b: unknown): boolean {
  const isEmptyLiteral = (value: unknown): boolean =>
    value instanceof Drop && toValue(value) === "";
  const [literal, other] = isEmptyLiteral(a) ? [a, b] : [b, a];
  // liquidjs's own test, since `blank` also matches nil and white space.
  return isEmptyLiteral(literal)
    ? toValueSync(
        (literal as { equals: (value: unknown) => Generator<unknown, boolean> }).equals(other),
      )
    : compare(a, b) === 0;
}

function ordering(holds: (order: number) => boolean): Operator {
  return (a, b) => {
    // Jekyll fails on comparing a number with text. Here it is allowed, since a fragment's `params` are always text.
    const isMixed =
      (typeof a === "string" && isNumeric(b)) || (isNumeric(a) && typeof b === "string");
    const hasOrder = [a, b].every(
      (value) => typeof value === "string" || isNumeric(value) || value instanceof Moment,
    );
    return hasOrder && holds((isMixed ? Number(a) - Number(b) : compare(a, b)) ?? NaN);
  };
}

function contains(whole: unknown, part: unknown): boolean {
  if (plain(part) === null || part === false) {
    return false;
  }
  if (typeof whole === "string") {
    return whole.includes(textOf(part));
  }
  const items = isHash(whole) ? pairsOf(whole).map(([key]) => key) : whole;
  return Array.isArray(items) && items.some((item) => compare(item, part) === 0);
}

const OPERATORS = {
  ...defaultOperators,
  "==": isEqual,
  "!=": (a: unknown, b: unknown) => !isEqual(a, b),
  "<": ordering((order) => order < 0),
  ">": ordering((order) => order > 0),
  "<=": ordering((order) => order <= 0),
  ">=": ordering((order) => order >= 0),
  contains,
};

/** Counts the items that a filter goes through, and what it makes. */
function limited(filter: Filter): Filter {
  return function (value, ...args) {
    const steps = Array.isArray(value) ? value.length / ITEMS_PER_STEP : 0;
    for (let step = 0; step < steps; step++) {
      this.context.renderLimit.check();
    }
    const result = filter.call(this, plain(value), ...args);
    if (typeof result === "string" || Array.isArray(result)) {
      this.context.memoryLimit.use(result.length);
    }
    return result;
  };
}

/** Counts what is written, since a `capture` can double a text at each turn. */
function counting(escape: (text: string) => string): (this: Filtering, value: unknown) => string {
  return function (value) {
    const text = outputOf(value);
    this.context.memoryLimit.use(text.length);
    return escape(text);
  };
}

/** liquidjs does not escape what `cycle` writes. */
function escapeCycles(liquid: Liquid, escape: (text: string) => string): void {
  liquid.registerTag(
    "cycle",
    class extends CycleTag {
      override *render(context: Context, emitter: Emitter): Generator<unknown, unknown> {
        const value = yield* super.render(context, emitter);
        // What the template itself spells out is its author's markup.
        const isLiteral = [...this.arguments()].every(TypeGuards.isQuotedToken);
        return isLiteral ? value : escape(outputOf(value));
      }
    },
  );
}

/** `synonyms` are the filters that do what `escape` does. */
function engine(escape: (text: string) => string, synonyms: string[]): Liquid {
  const outputEscape = counting(escape);
  const liquid = new Liquid({
    outputEscape,
    operators: OPERATORS,
    strictFilters: true,
    ownPropertyOnly: true,
    relativeReference: false,
    templates: {},
    memoryLimit: MAX_ALLOCATED,
    // Jekyll writes dates in English. Finding the default would also load Intl, which takes 12 ms.
    locale: "en-US",
  });
  for (const [name, given] of Object.entries({ ...liquid.filters, ...RUBY_FILTERS })) {
    if (typeof given === "function") {
      const filter = limited(given as Filter);
      liquid.registerFilter(name, function (value: unknown, ...args: unknown[]): unknown {
        return filter.call(this, FILTERS_OF_TEXT.includes(name) ? textOf(value) : value, ...args);
      });
    }
  }
  for (const name of FILE_TAGS) {
    Reflect.deleteProperty(liquid.tags, name);
  }
  escapeCycles(liquid, escape);
  // Output is escaped automatically, so an explicit `escape`, which Jekyll's users write by habit, must not escape
  // twice.
  for (const name of synonyms) {
    liquid.registerFilter(name, { raw: true, handler: outputEscape });
  }
  liquid.registerFilter("relative_url", function (this: Filtering, value: unknown) {
    const path = textOf(value);
    const base = textOf(this.context.getSync(["site", "baseurl"]));
    const isComplete = /^(?:\w+:|\/\/)/.test(path) || (base !== "" && path.startsWith(`${base}/`));
    return isComplete ? path : base + path.replace(/^(?=[^/])/, "/");
  });
  return liquid;
}

function markupEngine(): Liquid {
  const liquid = engine(escapeHtml, ["escape", "xml_escape"]);
  const escapeOnce = liquid.filters.escape_once as Filter;
  liquid.registerFilter("escape_once", { raw: true, handler: escapeOnce });
  liquid.registerFilter("raw", { raw: true, handler: counting((text) => text) });
  return liquid;
}

/** Stands in a rendered path where a value was empty. */
export const EMPTY_VALUE = "\0";

function pathEngine(): Liquid {
  return engine((text) => encodeURIComponent(text) || EMPTY_VALUE, ["url_encode", "cgi_escape"]);
}

let markup: Liquid | undefined;
let path: Liquid | undefined;

/** A template's output is escaped for where it goes: into a page, or into a source's path. */
export function liquidFor(use: "markup" | "path"): Liquid {
  return use === "markup" ? (markup ??= markupEngine()) : (path ??= pathEngine());
}

export function parseLiquid(liquid: Liquid, text: string): Template[] {
  return withRubyNumbers(liquid.parse(text));
}

/** `zone` is the site's `timezone`. */
export function renderLiquid(
  liquid: Liquid,
  templates: Template[],
  scope: Scope,
  zone?: string,
): string {
  let steps = 0;
  const check = (): void => {
    if (++steps > MAX_STEPS) {
      throw new Error(`the template takes more than ${MAX_STEPS} steps`);
    }
  };
  const context = new Context(scope, liquid.options, { sync: true }, { liquid });
  context.renderLimit.check = check;
  context.setRegister(ZONE, zone);
  const emitter = {
    buffer: "",
    write(value: unknown): void {
      this.buffer += outputOf(value);
      if (this.buffer.length > MAX_OUTPUT_LENGTH) {
        throw new Error(`the template writes more than ${MAX_OUTPUT_LENGTH} characters`);
      }
    },
  };
  toValueSync(liquid.renderer.renderTemplates(templates, context, emitter));
  return emitter.buffer;
}
