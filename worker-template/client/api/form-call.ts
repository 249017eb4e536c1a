// Reads the form's server, credentials and parameters.
import { type Argument, type Call, credentialOf } from "../../../src/shared/api/request.ts";
import { serialize, type Style } from "../../../src/shared/api/styles.ts";
import { valueTyped } from "../../../src/shared/api/typed.ts";

/** A sample has placeholders for secrets, and for files that are not picked yet. */
export type Purpose = "sample" | "sending";

function secretIn({ value, dataset: { prefix } }: HTMLInputElement): string {
  return prefix === "Basic " && value.includes(":")
    ? btoa(String.fromCharCode(...new TextEncoder().encode(value)))
    : value.trim();
}

function argumentsIn(control: HTMLInputElement, purpose: Purpose): Argument[] {
  const { name = "", in: place = "", style, kind, prefix, shown, repeats } = control.dataset;
  if (place === "cookie" && purpose === "sending") {
    return [];
  }
  if (prefix !== undefined) {
    const secret = purpose === "sample" ? (shown ?? control.placeholder) : secretIn(control);
    return secret === "" ? [] : [credentialOf(place, name, prefix + secret)];
  }
  if (control.value === "") {
    return [];
  }
  // A site's own form may have no style, and only `data-repeats` for a list.
  const plain: Style = { name, in: place, style: "", explode: true };
  const value = valueTyped(name, repeats === undefined ? kind : "list", control.value);
  return [
    { in: place, name, sent: serialize(style ? (JSON.parse(style) as Style) : plain, value) },
  ];
}

export function callIn(form: HTMLFormElement, purpose: Purpose): Call {
  const { method = "GET", path = "" } = form.dataset;
  const valueOf = (selector: string): string | undefined =>
    form.querySelector<HTMLInputElement>(selector)?.value.trim();
  const controls = form.querySelectorAll<HTMLInputElement>(
    "[data-in]:not([data-in=server], [data-in=body], [data-way][hidden] *)",
  );
  const accept = valueOf("[data-accept]");
  return {
    method,
    path,
    server: valueOf("[data-in=server]") ?? "",
    arguments: [...controls].flatMap((control) => argumentsIn(control, purpose)),
    ...(accept !== undefined && { accept }),
  };
}
