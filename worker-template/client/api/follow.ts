// Keeps the samples and the form in step with what the reader has chosen among the fields.
import { bodyFor, type Encoding, shownAs } from "../../../src/shared/api/body.ts";
import { jsonText, parseJson } from "../../../src/shared/api/numbers.ts";
import { type Call, samplesOf } from "../../../src/shared/api/samples.ts";
import { isMapping } from "../../../src/shared/mappings.ts";
import { showCode } from "./code.ts";
import { reveal, select } from "./tabs.ts";

/** Each example's text as the page came with it. */
const originals = new WeakMap<Element, string>();

function originalOf(example: HTMLElement): string {
  const text = originals.get(example) ?? example.querySelector("pre")?.textContent ?? "";
  originals.set(example, text);
  return text;
}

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

/** A spec's own samples cannot change, so if one of those is shown, the body takes its place. */
function updateRequest(example: HTMLElement, encoding: Encoding, value: unknown): void {
  const panel = example.closest<HTMLElement>("[data-call]");
  const body = bodyFor(encoding, value);
  for (const { language, code } of panel
    ? samplesOf(JSON.parse(panel.dataset.call ?? "") as Call, body)
    : []) {
    const pre = panel?.querySelector<HTMLElement>(`pre[data-made][data-language="${language}"]`);
    if (pre) {
      showCode(pre, code);
    }
  }
  if (!panel?.querySelector("details[open] > div > pre[data-made]")) {
    reveal(example);
  }
  const input = document.querySelector<HTMLTextAreaElement>('.api-form textarea[data-in="body"]');
  // Text that the reader has typed is never overwritten.
  if (input?.form && "text" in body && input.value === input.defaultValue) {
    input.value = input.defaultValue = body.text;
    input.form.dataset.type = body.type;
  }
}

function show(example: HTMLElement, text: string): void {
  const pre = example.querySelector("pre");
  originalOf(example);
  if (example instanceof HTMLDetailsElement) {
    select(example);
  }
  if (pre) {
    showCode(pre, text);
  }
  if (example.dataset.encoding) {
    updateRequest(example, JSON.parse(example.dataset.encoding) as Encoding, dataIn(text));
  }
}

function examplesOf(content: string | undefined): HTMLElement[] {
  return [...document.querySelectorAll<HTMLElement>("[data-example]")].filter(
    ({ dataset }) => dataset.example === content,
  );
}

function followAlternative(option: HTMLElement, sample: string): void {
  const examples = examplesOf(option.closest<HTMLElement>("[data-content]")?.dataset.content);
  const current = examples.find((one) => one.hasAttribute("open")) ?? examples[0];
  const pre = current?.querySelector("pre");
  if (!current || !pre) {
    return;
  }
  const path = JSON.parse(option.parentElement?.dataset.path ?? "[]") as (string | number)[];
  const value = withValueAt(dataIn(pre.textContent), path, parseJson(sample));
  const given = examples.find((one) => jsonText(dataIn(originalOf(one))) === jsonText(value));
  show(given ?? current, shownAs(pre.dataset.syntax ?? "", value));
}

/** `panel` is a tab that the reader has just chosen. */
export function follow(panel: HTMLElement): void {
  const { sample, media, example } = panel.dataset;
  const [first] = example === undefined ? examplesOf(media) : [panel];
  if (sample !== undefined) {
    followAlternative(panel, sample);
  } else if (first) {
    show(first, originalOf(first));
  }
}
