import { isMapping, ownValue } from "../mappings.ts";
import type { Body } from "./body.ts";
import { hasLongNumber, jsonText } from "./numbers.ts";
import { type Pair, percentEncoded } from "./styles.ts";

// Readers paste these into a shell or a program, so each value from the spec is quoted for its language.

/** An example of a request, with only its required parameters. */
export interface Call {
  method: string;
  url: string;
  headers: Pair[];
}

type ExampleRequest = Call & { body?: Body };

export interface Sample {
  language: string;
  code: string;
}

const FILE = "path/to/file";
const shell = (text: string): string => `'${text.replaceAll("'", String.raw`'\''`)}'`;
/** A JSON string is also a valid string in JavaScript and in Python. */
const literal = (value: unknown): string => jsonText(value);
const indented = (text: string, by: string): string => text.replaceAll("\n", `\n${by}`);

function curlBody(body: Body | undefined): string[] {
  if (!body) {
    return [];
  }
  if ("text" in body) {
    return [`--data-raw ${shell(body.text)}`];
  }
  // After `=` or `@` in a name, or `@` or `<` at a value's start, curl would read a file.
  return body.fields.map(({ name, value, isFile }) => {
    const key = percentEncoded(name);
    if (body.kind === "form") {
      return `--data-urlencode ${shell(`${key}=${value}`)}`;
    }
    return isFile
      ? `--form ${shell(`${key}=@${FILE}`)}`
      : `--form-string ${shell(`${key}=${value}`)}`;
  });
}

function curl({ method, url, headers, body }: ExampleRequest): string {
  const named = /^[A-Z]+$/.test(method) ? method : shell(method);
  const verb = ownValue({ GET: "", HEAD: " --head" }, method) ?? ` --request ${named}`;
  return [
    `curl${verb} ${shell(url)}`,
    ...headers.map(([name, value]) => `--header ${shell(`${name.replace(/^@+/, "")}: ${value}`)}`),
    ...curlBody(body),
  ].join(" \\\n  ");
}

function javascript({ method, url, headers, body }: ExampleRequest): string {
  const before: string[] = [];
  const options = method === "GET" ? [] : [`method: ${literal(method)},`];
  if (headers.length > 0) {
    options.push(`headers: ${JSON.stringify(Object.fromEntries(headers), null, 2)},`);
  }
  if (body && "fields" in body) {
    before.push(
      `const body = new ${body.kind === "form" ? "URLSearchParams" : "FormData"}();`,
      ...body.fields.map(
        ({ name, value, isFile }) =>
          `body.append(${literal(name)}, ${isFile ? "file" : literal(value)});`,
      ),
    );
    options.push("body,");
  } else if (body) {
    options.push(
      `body: ${body.kind === "json" && !hasLongNumber(body.value) ? `JSON.stringify(${body.text})` : literal(body.text)},`,
    );
  }
  const init = options.length > 0 ? `, {\n  ${indented(options.join("\n"), "  ")}\n}` : "";
  return [
    ...before,
    `const response = await fetch(${literal(url)}${init});`,
    "console.log(await response.text());",
  ].join("\n");
}

function pythonValue(value: unknown): string {
  const block = (open: string, items: string[], close: string): string =>
    items.length === 0
      ? open + close
      : `${open}\n    ${indented(items.join(",\n"), "    ")},\n${close}`;
  if (Array.isArray(value)) {
    return block("[", value.map(pythonValue), "]");
  }
  if (isMapping(value)) {
    return block(
      "{",
      Object.entries(value).map(([key, item]) => `${literal(key)}: ${pythonValue(item)}`),
      "}",
    );
  }
  return { true: "True", false: "False", null: "None" }[literal(value ?? null)] ?? literal(value);
}

function pythonBody(body: Body | undefined): string[] {
  if (!body) {
    return [];
  }
  if ("text" in body) {
    return [
      body.kind === "json" ? `json=${pythonValue(body.value)}` : `data=${literal(body.text)}`,
    ];
  }
  // Pairs, since a name may be repeated.
  const isForm = body.kind === "form";
  const pairs = body.fields.map(({ name, value, isFile }) => {
    const part = isFile ? `open(${literal(FILE)}, "rb")` : `(None, ${literal(value)})`;
    return `(${literal(name)}, ${isForm ? literal(value) : part})`;
  });
  return [`${isForm ? "data" : "files"}=[${pairs.join(", ")}]`];
}

function python({ method, url, headers, body }: ExampleRequest): string {
  const args = [
    literal(method),
    literal(url),
    ...(headers.length > 0 ? [`headers=${pythonValue(Object.fromEntries(headers))}`] : []),
    ...pythonBody(body),
  ];
  return `import requests\n\nresponse = requests.request(\n    ${indented(args.join(",\n"), "    ")},\n)\nprint(response.text)`;
}

export function samplesOf(call: Call, body: Body | undefined): Sample[] {
  // A client adds the boundary of a multipart body by itself.
  const typed: Pair[] = body && body.kind !== "multipart" ? [["Content-Type", body.type]] : [];
  const request = { ...call, headers: [...call.headers, ...typed], body };
  return [
    { language: "curl", code: curl(request) },
    { language: "JavaScript", code: javascript(request) },
    { language: "Python", code: python(request) },
  ];
}
