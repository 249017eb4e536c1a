// The form's fields for the body that is chosen, and the body that they make.
import {
  type Body,
  type Encoding,
  fieldsOf,
  fileBody,
  formBody,
  type Input,
  inputsOf,
  isForm,
  shownAs,
  textBody,
} from "../../../src/shared/api/body.ts";
import { jsonText, parseJson } from "../../../src/shared/api/numbers.ts";
import { isJson } from "../../../src/shared/api/styles.ts";
import { typedOf, valueTyped } from "../../../src/shared/api/typed.ts";
import { element } from "../dom.ts";
import type { Choice } from "./events.ts";
import type { Purpose } from "./form-call.ts";

type Control = HTMLInputElement | HTMLTextAreaElement;

const MAX_ROWS = 14;
const NARROW_COLUMNS = 36;
/** The property that a control stands for, with its value in the example. */
const described = new WeakMap<Control, [Input, unknown]>();

function controlFor(input: Input, example: unknown, isWhole: boolean): Control {
  if (input.isFile) {
    const accept = input.types?.replace(/.*(?:octet-stream|\*\/\*).*/, "") ?? "";
    return Object.assign(element("input", { type: "file", accept }), {
      multiple: input.kind === "list",
    });
  }
  const { kind, value } = typedOf(example, input.kind);
  const lines = Math.max(value.split("\n").length, Math.ceil(value.length / NARROW_COLUMNS));
  const rows = Math.min(MAX_ROWS, lines + 1);
  const attributes = { "data-kind": kind, spellcheck: "false", autocapitalize: "off" };
  return isWhole || kind === "json" || value.includes("\n")
    ? element("textarea", { ...attributes, rows: String(rows) }, value)
    : element("input", { ...attributes, value });
}

function inputsFor({ encoding, value }: Choice, required: boolean): [Input, unknown][] {
  const { type, isFile } = encoding;
  const whole: Input = { name: "Body", kind: "text", isFile, required, types: type };
  return isForm(type) ? inputsOf(encoding, value) : [[whole, shownAs(encoding, value)]];
}

function labelsFor(inputs: [Input, unknown][], isWhole: boolean): HTMLElement[] {
  return inputs.map(([input, example]) => {
    const control = controlFor(input, example, isWhole);
    control.dataset.in = "body";
    control.required = input.required === true;
    described.set(control, [input, example]);
    return element("label", {}, element("span", {}, input.name), " ", control);
  });
}

const filesIn = (control: Control): File[] => [...(("files" in control && control.files) || [])];

export class BodyFields {
  private readonly form: HTMLFormElement;
  private readonly types: HTMLSelectElement | null;
  /** What the reader has typed or picked for each choice, so that going back to one loses nothing. */
  private readonly drafts = new Map<string, HTMLElement[]>();
  private readonly lastChoices = new Map<string, Choice>();
  private choice: Choice | undefined;

  constructor(form: HTMLFormElement) {
    this.form = form;
    this.types = form.querySelector("select[data-bodies]");
    this.types?.addEventListener("input", () => {
      this.showSelected();
    });
    this.showSelected();
  }

  get anchor(): string | undefined {
    return this.choice?.anchor;
  }

  show(choice: Choice): void {
    const holder = this.holder();
    const inputs = inputsFor(choice, holder.hasAttribute("data-required"));
    const key = `${choice.anchor} ${JSON.stringify(inputs.map(([input, value]) => [input, jsonText(value ?? null)]))}`;
    const labels = this.drafts.get(key) ?? labelsFor(inputs, !isForm(choice.encoding.type));
    this.drafts.set(key, labels);
    this.lastChoices.set(choice.anchor, choice);
    this.choice = choice;
    // Putting back the same fields would take the focus from them.
    if (holder.firstElementChild !== labels[0]) {
      holder.replaceChildren(...labels);
    }
    if (this.types) {
      this.types.value = choice.anchor;
    }
  }

  read(purpose: Purpose): Body | undefined {
    const body = this.bodyIn(purpose);
    const isEmpty = !body || ("fields" in body && body.fields.length === 0);
    const isRequired = this.form.querySelector("[data-required] [data-in=body]") !== null;
    if (purpose === "sending" && isEmpty && isRequired) {
      throw new Error("The body is required. Fill it in, or pick its file.");
    }
    return body;
  }

  private bodyIn(purpose: Purpose): Body | undefined {
    const type = this.choice?.encoding.type ?? this.form.dataset.type ?? "";
    const controls = this.controls();
    const [first] = controls;
    if (isForm(type)) {
      const fields = controls.flatMap((control) => {
        const { name = "", kind } = control.dataset;
        const own: Input = { name, kind: "text", isFile: control.type === "file" };
        const [input, example] = described.get(control) ?? [own];
        if (input.isFile) {
          return fieldsOf(type, input, purpose === "sample" ? example : "", filesIn(control));
        }
        return fieldsOf(type, input, control.value && valueTyped(input.name, kind, control.value));
      });
      return formBody(type, fields);
    }
    if (first?.type === "file") {
      const [file] = filesIn(first);
      return file || purpose === "sample" ? fileBody(type, file) : undefined;
    }
    const text = first?.value ?? "";
    return text.trim() === ""
      ? undefined
      : textBody(type, text, valueTyped("The body", isJson(type) ? "json" : "text", text));
  }

  private controls(): Control[] {
    return [...this.form.querySelectorAll<Control>("[data-in=body]")];
  }

  showSelected(): void {
    const [option] = this.types?.selectedOptions ?? [];
    if (option) {
      const { value: anchor, dataset } = option;
      const encoding = JSON.parse(dataset.sent ?? "") as Encoding;
      const first = { anchor, encoding, value: parseJson(dataset.json ?? "") };
      this.show(this.lastChoices.get(anchor) ?? first);
    }
  }

  /** A site's own form may have fields for the first body only, which give way to those of another. */
  private holder(): Element {
    const found = this.form.querySelector("[data-fields]");
    if (found) {
      return found;
    }
    const holder = element("div", { "data-fields": "" });
    const labels = this.controls().map((control) => control.closest("label") ?? control);
    labels[0]?.before(holder);
    holder.append(...labels);
    return holder;
  }
}
