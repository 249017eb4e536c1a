import { Context, Liquid, type Template, toValue, toValueSync } from "liquidjs";
import { escapeHtml } from "./html.ts";

// The Liquid that fragments are written in. A deploy parses it, to refuse what the Worker could not run.

export const MAX_TEMPLATE_BYTES = 64 * 1024;
export const MAX_OUTPUT_LENGTH = 512 * 1024;
/** A Worker's clock stands still while it computes, so time is limited by counting tags, outputs, turns, and the items that filters go through. */
export const MAX_STEPS = 10_000;
const ITEMS_PER_STEP = 2;
/** Characters and items that filters and ranges may make in all. */
const MAX_ALLOCATED = 4 * MAX_OUTPUT_LENGTH;
/** They would read files, and the edge has none. */
const FILE_TAGS = ["include", "render", "layout", "block"];

export type Scope = Record<string, unknown>;
export type { Template };

interface Filtering {
  context: Context;
}

function textOf(given: unknown): string {
  const value: unknown = toValue(given);
  if (Array.isArray(value)) {
    return value.map(textOf).join("");
  }
  const isScalar = typeof value === "number" || typeof value === "boolean";
  if (typeof value === "string" || isScalar) {
    return String(value);
  }
  return value === undefined || value === null ? "" : JSON.stringify(value);
}

/** Counts what is written, since a `capture` can double a text at each turn. */
function counting(escape: (text: string) => string): (this: Filtering, value: unknown) => string {
  return function (value) {
    const text = textOf(value);
    this.context.memoryLimit.use(text.length);
    return escape(text);
  };
}

/** `synonyms` are the filters that do what `escape` does. */
function engine(escape: (text: string) => string, synonyms: string[]): Liquid {
  const outputEscape = counting(escape);
  const liquid = new Liquid({
    outputEscape,
    strictFilters: true,
    ownPropertyOnly: true,
    relativeReference: false,
    templates: {},
    timezoneOffset: 0,
    locale: "en",
    memoryLimit: MAX_ALLOCATED,
  });
  for (const [name, filter] of Object.entries(liquid.filters)) {
    if (typeof filter === "function") {
      liquid.registerFilter(name, function (value: unknown, ...args: unknown[]): unknown {
        const steps = Array.isArray(value) ? value.length / ITEMS_PER_STEP : 0;
        for (let step = 0; step < steps; step++) {
          this.context.renderLimit.check();
        }
        return filter.call(this, value, ...args);
      });
    }
  }
  for (const name of FILE_TAGS) {
    Reflect.deleteProperty(liquid.tags, name);
  }
  // Jekyll has taught its users to escape, and doing so at the end must not escape twice.
  for (const name of synonyms) {
    liquid.registerFilter(name, { raw: true, handler: outputEscape });
  }
  liquid.registerFilter("relative_url", function (this: Filtering, value: unknown) {
    const path = textOf(value);
    const base = textOf(this.context.getSync(["site", "baseurl"]));
    const isComplete = /^(?:\w+:|\/\/)/.test(path) || (base !== "" && path.startsWith(`${base}/`));
    return isComplete ? path : `${base}/${path.replace(/^\//, "")}`;
  });
  return liquid;
}

function markupEngine(): Liquid {
  const liquid = engine(escapeHtml, ["escape", "xml_escape"]);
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

export function renderLiquid(liquid: Liquid, templates: Template[], scope: Scope): string {
  let steps = 0;
  const check = (): void => {
    if (++steps > MAX_STEPS) {
      throw new Error(`the template takes more than ${MAX_STEPS} steps`);
    }
  };
  const context = new Context(scope, liquid.options, { sync: true }, { liquid });
  context.renderLimit.check = check;
  const emitter = {
    buffer: "",
    write(value: unknown): void {
      this.buffer += textOf(value);
      if (this.buffer.length > MAX_OUTPUT_LENGTH) {
        throw new Error(`the template writes more than ${MAX_OUTPUT_LENGTH} characters`);
      }
    },
  };
  toValueSync(liquid.renderer.renderTemplates(templates, context, emitter));
  return emitter.buffer;
}
