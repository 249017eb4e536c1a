import { isMapping, ownValue } from "../mappings.ts";
import { closestTo } from "./alternatives.ts";
import { asTyped, isText, jsonText } from "./numbers.ts";
import { isJson, pairsOf, type Style } from "./styles.ts";
import type { Typed } from "./typed.ts";
import { type XmlLayout, xmlOf } from "./xml.ts";

/** A property of a form body. */
export interface Input {
  name: string;
  /** For files, a `list` is several. */
  kind: Typed["kind"];
  isFile?: boolean;
  required?: boolean;
  /** The media types that its part may have, between commas. */
  types?: string;
  style?: Style;
  /** For a part that is XML. */
  xml?: XmlLayout;
}

/** What a body's media type and schema say of how it is sent. */
export interface Encoding {
  type: string;
  /** The whole body is a file. */
  isFile?: boolean;
  /** For a form: the properties of each of its alternatives. */
  inputs?: Input[][];
  xml?: XmlLayout;
}

/** `file` is absent until the reader has picked one. */
export interface FormField {
  name: string;
  value: string;
  isFile: boolean;
  type?: string;
  file?: Blob;
}

export type Body =
  | { kind: "json"; type: string; text: string; value: unknown }
  | { kind: "text"; type: string; text: string }
  | { kind: "file"; type: string; file?: Blob }
  | { kind: "form" | "multipart"; type: string; fields: FormField[] };

const BYTES = "application/octet-stream";
/** A request cannot have a range such as `image/*` as its type. */
const USUAL_TYPES = {
  image: "image/png",
  audio: "audio/mpeg",
  video: "video/mp4",
  text: "text/plain",
};

export function isForm(type: string): boolean {
  return /^multipart\/|urlencoded/.test(type);
}

export function isXml(type: string): boolean {
  return /[/+]xml\b/.test(type);
}

/** With only one of the body's alternatives, since an example alone cannot tell apart two that have the same names. */
export function narrowedTo(encoding: Encoding, variant: number): Encoding {
  const [inputs, layout] = [encoding.inputs?.[variant], encoding.xml?.variants?.[variant]];
  return {
    ...encoding,
    ...(inputs && { inputs: [inputs] }),
    ...(layout && { xml: { ...encoding.xml, variants: [layout] } }),
  };
}

/** One of `allowed`, which is types and ranges between commas: the file's own, if that is among them. */
function typeAmong(allowed: string, own = "", otherwise = BYTES): string {
  const types = allowed.split(",").map((type) => type.trim());
  const [first = ""] = types;
  const covers = (type: string): boolean =>
    type === own || (type.endsWith("*") && own.startsWith(type.replace(/\*.*/, "")));
  if (own !== "" && types.some(covers)) {
    return own;
  }
  return first.includes("*")
    ? (ownValue(USUAL_TYPES, first.split("/")[0] ?? "") ?? otherwise)
    : first;
}

/** An example's text. A spec may give JSON as a string. */
export function shownAs({ type, isFile, xml }: Encoding, value: unknown): string {
  if (isFile) {
    return "YOUR_FILE";
  }
  if (value === undefined || value === null) {
    return isJson(type) || isForm(type) ? "{}" : "YOUR_BODY";
  }
  if (isText(value) && (!isJson(type) || /^\s*[[{]/.test(value))) {
    return value;
  }
  if (xml) {
    return xmlOf(xml, value);
  }
  return /jsonl|ndjson|json-seq/i.test(type) ? jsonText(value) : jsonText(value, 2);
}

/** Every property of a form, with its value in the example. */
export function inputsOf(encoding: Encoding, example: unknown): [Input, unknown][] {
  const written = [...new URLSearchParams(isText(example) ? example : "")].map(([name], _, all) => {
    const items = all.filter(([other]) => other === name).map(([, item]) => item);
    return [name, items.length > 1 ? items : items[0]] as const;
  });
  const members = isMapping(example) ? example : Object.fromEntries(written);
  const lacking = (inputs: Input[]): number =>
    inputs.filter(({ name, required }) => required && !Object.hasOwn(members, name)).length;
  const variants = (encoding.inputs ?? []).toSorted((a, b) => lacking(a) - lacking(b));
  const known = closestTo(members, variants, (inputs) => inputs.map(({ name }) => name)) ?? [];
  const others = Object.keys(members)
    .filter((key) => !known.some(({ name }) => name === key))
    .map((name): Input => ({ name, kind: "text" }));
  const hasRequired = known.some(({ required }) => required);
  return [...known, ...others].map((input) => [
    input,
    ownValue(members, input.name) ??
      (input.isFile && (input.required ?? !hasRequired) ? "file" : undefined),
  ]);
}

/** The fields that one property is sent as. With no `files`, a file that has a value is a placeholder. */
export function fieldsOf(
  type: string,
  input: Input,
  value: unknown,
  files: Blob[] = [],
): FormField[] {
  const { name, style, types, xml } = input;
  const isMultipart = type.startsWith("multipart/");
  if (files.length === 0 && (value ?? "") === "") {
    return [];
  }
  if (input.isFile) {
    return (files.length > 0 ? files : [undefined]).map((file) => ({
      name,
      value: "",
      isFile: true,
      type: typeAmong(types ?? "*/*", file?.type),
      file,
    }));
  }
  const items = [value].flat();
  if (style && !(isMultipart && items.some((item) => typeof item === "object"))) {
    return pairsOf(style, value).map(([key, text]) => ({ name: key, value: text, isFile: false }));
  }
  // Without a style, a list is sent as a field for each item, and an object as JSON.
  return items.map((item) => {
    const usual = typeof item === "object" ? "application/json" : undefined;
    const own = types === undefined ? usual : typeAmong(types, usual, "text/plain");
    const text = xml && isMapping(item) && isXml(own ?? "") ? xmlOf(xml, item) : asTyped(item);
    return { name, value: text, isFile: false, type: isMultipart ? own : undefined };
  });
}

export function formBody(type: string, fields: FormField[]): Body {
  return type.includes("urlencoded")
    ? { kind: "form", type, fields }
    : { kind: "multipart", type: type.replace("*", "form-data"), fields };
}

export function fileBody(type: string, file?: Blob): Body {
  return { kind: "file", type: typeAmong(type, file?.type), file };
}

/** `value` is the text as data. */
export function textBody(given: string, text: string, value: unknown): Body {
  const type = typeAmong(given, "", "application/json");
  return isJson(type) && typeof value === "object" && value !== null
    ? { kind: "json", type, text, value }
    : { kind: "text", type, text };
}

export function bodyFor(encoding: Encoding, example: unknown): Body {
  const { type } = encoding;
  if (isForm(type)) {
    const inputs = inputsOf(encoding, example);
    return formBody(
      type,
      inputs.flatMap(([input, value]) => fieldsOf(type, input, value)),
    );
  }
  return encoding.isFile ? fileBody(type) : textBody(type, shownAs(encoding, example), example);
}
