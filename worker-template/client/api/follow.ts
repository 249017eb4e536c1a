// Keeps the samples and the form in step with what the reader has chosen among the fields.
import {
  type Body,
  bodyFor,
  type Encoding,
  narrowedTo,
  shownAs,
} from "../../../src/shared/api/body.ts";
import { jsonText, parseJson } from "../../../src/shared/api/numbers.ts";
import { type Call, requestOf } from "../../../src/shared/api/request.ts";
import { samplesOf } from "../../../src/shared/api/samples.ts";
import { isMapping } from "../../../src/shared/mappings.ts";
import { showCode } from "./code.ts";
import { announce, onAnnounced } from "./events.ts";
import { reveal, select } from "./tabs.ts";

/** Each example as the page came with it, and as the reader's choices have left it. */
const originals = new WeakMap<Element, unknown>();
const currents = new WeakMap<Element, unknown>();
/** The alternatives that the reader has picked. */
const chosen = new WeakSet<Element>();
/** By the anchor of its content. */
const lastShown = new Map<string | undefined, HTMLElement>();
/** Which alternative of a whole body the reader has picked, by the anchor of its content. */
const variants = new Map<string | undefined, number>();

function originalOf(example: HTMLElement): unknown {
  if (!originals.has(example)) {
    const text = example.dataset.json ?? example.querySelector("pre")?.textContent ?? "";
    originals.set(example, dataIn(text));
  }
  return originals.get(example);
}

const valueOf = (example: HTMLElement): unknown => currents.get(example) ?? originalOf(example);

function dataIn(text: string): unknown {
  try {
    return parseJson(text);
  } catch {
    return text;
  }
}

function withValueAt(whole: unknown, [key, ...rest]: (string | number)[], value: unknown): unknown {
  if (key === undefined) {
    return value;
  }
  if (typeof key === "number") {
    const items: unknown[] = Array.isArray(whole) ? [...(whole as unknown[])] : [];
    items[key] = withValueAt(items[key], rest, value);
    return items;
  }
  const members = isMapping(whole) ? whole : {};
  return { ...members, [key]: withValueAt(members[key], rest, value) };
}

/** Without a `call`, the one that the page came with. */
function showSamples(body: Body | undefined, call?: Call): void {
  const panel = document.querySelector<HTMLElement>("[data-call]");
  if (!panel) {
    return;
  }
  const request = requestOf({ ...(JSON.parse(panel.dataset.call ?? "") as Call), ...call }, body);
  for (const { language, code } of samplesOf(request)) {
    const pre = panel.querySelector<HTMLElement>(`pre[data-made][data-language="${language}"]`);
    if (pre) {
      showCode(pre, code);
    }
  }
}

function selectMedia(anchor: string | undefined): void {
  for (const panel of document.querySelectorAll<HTMLDetailsElement>("details[data-media]")) {
    if (panel.dataset.media === anchor) {
      select(panel);
    }
  }
}

function show(example: HTMLElement, value: unknown): void {
  const pre = example.querySelector("pre");
  const { encoding: written, example: anchor = "" } = example.dataset;
  const variant = variants.get(anchor) ?? -1;
  const encoding = written ? narrowedTo(JSON.parse(written) as Encoding, variant) : undefined;
  const isChanged = encoding?.xml !== undefined || jsonText(value) !== jsonText(valueOf(example));
  currents.set(example, value);
  lastShown.set(anchor, example);
  if (example instanceof HTMLDetailsElement) {
    select(example);
  }
  if (pre && isChanged) {
    showCode(pre, shownAs(encoding ?? { type: pre.dataset.syntax ?? "" }, value));
  }
  selectMedia(anchor);
  if (encoding) {
    showSamples(bodyFor(encoding, value));
    announce("api-body", { anchor, encoding, value });
    // A spec's own samples cannot change, so if one of those is shown, the body takes its place.
    if (!example.closest("[data-call]")?.querySelector("details[open] > div > pre[data-made]")) {
      reveal(example);
    }
  }
}

function examplesOf(content: string | undefined): HTMLElement[] {
  return [...document.querySelectorAll<HTMLElement>("[data-example]")].filter(
    ({ dataset }) => dataset.example === content,
  );
}

function currentOf(content: string | undefined): HTMLElement | undefined {
  return lastShown.get(content) ?? examplesOf(content)[0];
}

/** Alternatives within this one keep what the reader chose among them before. */
function followAlternative(option: HTMLElement): void {
  const table = option.closest<HTMLElement>("[data-content]");
  const content = table?.dataset.content;
  const current = currentOf(content);
  chosen.add(option);
  if (!current) {
    return;
  }
  const ofWhole = table?.querySelectorAll('[data-path="[]"] > details:not([data-sample] *)');
  const variant = [...(ofWhole ?? [])].indexOf(option);
  if (variant >= 0) {
    variants.set(content, variant);
  }
  const within = [...option.querySelectorAll<HTMLElement>("[data-sample]")].filter(
    (inner) => chosen.has(inner) && !inner.closest("[data-sample]:not([open])"),
  );
  const before = valueOf(current);
  const value = [option, ...within].reduce(
    (whole, { parentElement, dataset }) =>
      withValueAt(
        whole,
        JSON.parse(parentElement?.dataset.path ?? "[]") as (string | number)[],
        parseJson(dataset.sample ?? ""),
      ),
    typeof before === "string" ? dataIn(before) : before,
  );
  const given = examplesOf(content).find((one) => jsonText(originalOf(one)) === jsonText(value));
  show(given ?? current, value);
}

/** `panel` is a tab that the reader has just chosen. */
export function follow(panel: HTMLElement): void {
  const { sample, media, example } = panel.dataset;
  const current = media === undefined ? undefined : currentOf(media);
  if (sample !== undefined) {
    followAlternative(panel);
  } else if (example !== undefined) {
    variants.delete(example);
    show(panel, originalOf(panel));
  } else if (current) {
    show(current, valueOf(current));
  }
}

export function followForm(): void {
  onAnnounced("api-request", ({ call, body, anchor }) => {
    const example = currentOf(anchor);
    if (example instanceof HTMLDetailsElement) {
      select(example);
    }
    selectMedia(anchor);
    showSamples(body, call);
  });
}
