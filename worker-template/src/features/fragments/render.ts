import { type Definition, fingerprintOf } from "../../../../src/shared/format/fragments.ts";
import type { Scope } from "../../../../src/shared/fragments/liquid/engine.ts";
import { markOn } from "../../../../src/shared/invalidation.ts";
import { isMapping, ownValue } from "../../../../src/shared/mappings.ts";
import { SUGGESTIONS } from "../../../../src/shared/search/suggestions.ts";
import { type Epoch, isSince, later } from "../../invalidations.ts";
import { MEGABYTE, Memory } from "../../storage/memory.ts";
import { BUILT_IN } from "./built-in.ts";
import type { RenderContext } from "./context.ts";
import { inputsFor, type Params, type RequestValues, requestValuesFor } from "./scope.ts";
import { type Copy, readSource } from "./sources/source.ts";
import { renderSuggestions } from "./suggestions.ts";
import { loadTemplate, sourceUrl } from "./template.ts";

export interface RenderOptions {
  params?: Params;
  /** Overrides the fragment's own lifetime. */
  ttl?: number;
  /** The params may say who the reader is. */
  isPersonal?: boolean;
}

interface Rendered {
  bytes: Uint8Array;
  /** When it was made or, if it has a source, when that was fetched. */
  at: number;
  epoch: Epoch;
}

/** Rendered fragments stay in this isolate, so a personal one never reaches a shared cache. Their inputs are cached there. */
const rendered = new Memory<Rendered>(4 * MEGABYTE, ({ bytes }) => bytes.length);
const fingerprints = new WeakMap<Definition, string>();

/** `seconds` is how much of its lifetime is left. */
export async function renderFragment(
  context: RenderContext,
  name: string,
  options: RenderOptions,
): Promise<{ bytes: Uint8Array; seconds: number }> {
  const definition = ownValue(context.catalog.definitions, name);
  if (!definition) {
    throw new Error(`There is no fragment ${name}.`);
  }
  if (definition.vary !== "none" || options.isPersonal) {
    context.reader();
  }
  const { bytes, at } = await renderOrReuse(context, name, definition, options);
  const seconds = Math.max(
    Math.ceil((options.ttl ?? definition.ttl) - (Date.now() - at) / 1000),
    0,
  );
  context.visit.cacheability.addPartLasting(seconds);
  return { bytes, seconds };
}

async function renderOrReuse(
  context: RenderContext,
  name: string,
  definition: Definition,
  options: RenderOptions,
): Promise<Rendered> {
  const { visit, catalog, release } = context;
  const { ttl = definition.ttl, params = {} } = options;
  const values = await requestValuesFor(definition, context, params);
  const isPersonal = definition.vary === "user" || options.isPersonal === true;
  const user = isPersonal ? await context.reader().id() : undefined;
  const marks = (): string[] => [
    markOn.fragment(name),
    ...definition.tags.map(markOn.tag),
    ...(user === undefined ? [] : [markOn.user(user)]),
  ];
  const since = later(context.since, visit.invalidations.since(marks));
  if (definition.source && !fingerprints.has(definition)) {
    // The first time, what the template needs is read while its source answers.
    visit.keepAlive(prepare(definition, context));
  }
  const copy = await sourceOf(definition, context, { values, ttl, since, isPersonal });

  const fingerprint = fingerprints.get(definition) ?? fingerprintOf(catalog, definition);
  fingerprints.set(definition, fingerprint);
  // The key has the fingerprint and not the release's id, so copies outlive a deploy that leaves the fragment alone.
  const key =
    JSON.stringify([
      name,
      release.ref.path,
      name === SUGGESTIONS && [context.servedAt, context.missingPath, release.ref.blob.hash],
      values,
      copy?.at,
      release.provisional?.listStamp,
    ]) + fingerprint;
  const known = rendered.get(key);
  if (
    known &&
    ttl > 0 &&
    isSince(known.epoch, since) &&
    (copy ?? Date.now() < known.at + ttl * 1000)
  ) {
    return known;
  }
  const bytes = new TextEncoder().encode(await render(name, definition, context, { values, copy }));
  const result = { bytes, at: copy?.at ?? Date.now(), epoch: visit.invalidations.now };
  if (ttl > 0) {
    rendered.set(key, result);
  }
  return result;
}

async function prepare(definition: Definition, context: RenderContext): Promise<void> {
  const { template } = definition;
  await Promise.all([template && loadTemplate(context, template), inputsFor(definition, context)]);
}

async function sourceOf(
  definition: Definition,
  context: RenderContext,
  {
    values,
    isPersonal,
    ...lifetime
  }: { values: RequestValues; isPersonal: boolean; ttl: number; since: Epoch },
): Promise<Copy | undefined> {
  const { source, template } = definition;
  if (!source) {
    return undefined;
  }
  const isFixed = !/\{[{%]/.test(source.path);
  const url = isFixed
    ? source.origin + source.path
    : sourceUrl(source, await scopeFor(definition, context, values));
  return readSource(context.visit, {
    ...source,
    ...lifetime,
    url,
    isJson: template !== undefined,
    isPersonal: isPersonal && !isFixed,
  });
}

async function render(
  name: string,
  definition: Definition,
  context: RenderContext,
  { values, copy }: { values: RequestValues; copy: Copy | undefined },
): Promise<string> {
  if (definition.template) {
    const [template, scope] = await Promise.all([
      loadTemplate(context, definition.template),
      scopeFor(definition, context, values, copy),
    ]);
    return template(scope);
  }
  if (copy) {
    return copy.text;
  }
  if (name === SUGGESTIONS) {
    return renderSuggestions(context, values.params ?? {});
  }
  const builtIn = ownValue(BUILT_IN, name);
  if (!builtIn) {
    throw new Error(`This Worker has no built-in fragment ${name}. Upgrade it.`);
  }
  return builtIn((await inputsFor(definition, context))["built-in"] ?? {}, values);
}

async function scopeFor(
  definition: Definition,
  context: RenderContext,
  values: RequestValues,
  copy?: Copy,
): Promise<Scope> {
  const { data = {}, collection, config } = await inputsFor(definition, context);
  const fetched = copy ? copy.json : {};
  return {
    ...values,
    data: isMapping(fetched) ? { ...collection, ...data, ...fetched } : fetched,
    site: { ...config, ...collection, data, baseurl: context.release.ref.path.slice(0, -1) },
  };
}
