import { isMapping, ownValue } from "../mappings.ts";
import type { Body, FormField } from "./body.ts";
import { hasLongNumber, jsonText } from "./numbers.ts";
import type { HttpRequest } from "./request.ts";
import { percentEncoded } from "./styles.ts";

// Readers paste these into a shell or a program, so each value from the spec is quoted for its language.

export interface Sample {
  language: string;
  code: string;
}

const FILE = "path/to/file";
const FORM_DATA = "multipart/form-data";
const shell = (text: string): string => `'${text.replaceAll("'", String.raw`'\''`)}'`;
/** A JSON string is also a valid string in JavaScript and in Python. */
const literal = (value: unknown): string => jsonText(value);
const indented = (text: string, by: string): string => text.replaceAll("\n", `\n${by}`);

function curlPart({ name, value, isFile, type }: FormField): string {
  const key = name.replaceAll("=", "%3D");
  // Only the bare type, since curl takes what follows a semicolon as an order, such as to read a file.
  const bare = /^[\w.+-]+\/[\w.+-]+/.exec(type ?? "")?.[0];
  if (!isFile && bare === undefined) {
    return `--form-string ${shell(`${key}=${value}`)}`;
  }
  const isPlain = /^[[{\w][^;]*$/.test(value) && value === value.trim();
  const text = isPlain ? value : `"${value.replace(/["\\]/g, "\\$&")}"`;
  return `--form ${shell(`${key}=${isFile ? `@${FILE}` : text}${bare ? `;type=${bare}` : ""}`)}`;
}

function curlBody(body: Body | undefined): string[] {
  if (!body) {
    return [];
  }
  if ("text" in body) {
    return [`--data-raw ${shell(body.text)}`];
  }
  if (body.kind === "file") {
    return [`--data-binary ${shell(`@${FILE}`)}`];
  }
  if (body.kind === "multipart") {
    const isUsual = body.type.startsWith(FORM_DATA);
    const typed = isUsual ? [] : [`--header ${shell(`Content-Type: ${body.type}`)}`];
    return [...typed, ...body.fields.map(curlPart)];
  }
  // After `=` or `@` in a name, curl would read a file.
  return body.fields.map(
    ({ name, value }) => `--data-urlencode ${shell(`${percentEncoded(name)}=${value}`)}`,
  );
}

function curl({ method, url, headers, body }: HttpRequest): string {
  const named = /^[A-Z]+$/.test(method) ? method : shell(method);
  // With a body and no method, curl posts.
  const implied = body ? undefined : ownValue({ GET: "", HEAD: " --head" }, method);
  return [
    `curl${implied ?? ` --request ${named}`}${/[[\]{}]/.test(url) ? " --globoff" : ""} ${shell(url)}`,
    ...headers.map(([name, value]) => `--header ${shell(`${name.replace(/^@+/, "")}: ${value}`)}`),
    ...curlBody(body),
  ].join(" \\\n  ");
}

function javascriptPart({ value, isFile, type }: FormField): string {
  const options = `{ type: ${literal(type)} }`;
  if (isFile) {
    return `await openAsBlob(${literal(FILE)}, ${options}), "file"`;
  }
  // Without the empty name, the part would be a file named "blob".
  return type === undefined ? literal(value) : `new Blob([${literal(value)}], ${options}), ""`;
}

/** The lines that make a body, and the expression for it. */
function javascriptBody(body: Body): [string[], string] {
  const opening = 'import { openAsBlob } from "node:fs";\n';
  if (body.kind === "file") {
    return [[opening], `await openAsBlob(${literal(FILE)})`];
  }
  if ("text" in body) {
    const isData = body.kind === "json" && !hasLongNumber(body.value);
    return [[], isData ? `JSON.stringify(${body.text})` : literal(body.text)];
  }
  const lines = [
    ...(body.fields.some(({ isFile }) => isFile) ? [opening] : []),
    `const body = new ${body.kind === "form" ? "URLSearchParams" : "FormData"}();`,
    ...body.fields.map((field) => `body.append(${literal(field.name)}, ${javascriptPart(field)});`),
  ];
  return [lines, "body"];
}

function javascript({ method, url, headers, body }: HttpRequest): string {
  const [before = [], made] = body ? javascriptBody(body) : [];
  const block = (lines: string[]): string => `{\n  ${indented(lines.join("\n"), "  ")}\n}`;
  const named = headers.map(([name, value]) => `${literal(name)}: ${literal(value)},`);
  const isMultipart = body?.kind === "multipart";
  const otherType = isMultipart && !body.type.startsWith(FORM_DATA) ? body.type : undefined;
  const needsHttp = made !== undefined && method === "GET";
  if (needsHttp || otherType) {
    before.push(
      `const encoded = new Response(${made ?? ""});`,
      "const bytes = new Uint8Array(await encoded.arrayBuffer());",
    );
    const retyped = otherType ? `.replace(${literal(FORM_DATA)}, ${literal(otherType)})` : "";
    named.push(
      ...(isMultipart ? [`"Content-Type": encoded.headers.get("content-type")${retyped},`] : []),
    );
  }
  if (needsHttp) {
    const options = [`headers: ${block([...named, '"Content-Length": bytes.length,'])},`];
    return [
      "// fetch cannot send a body with GET.",
      `import { request } from "node:${/^https/i.test(url) ? "https" : "http"}";`,
      ...before,
      `request(${literal(url)}, ${block(options)}, (response) => response.pipe(process.stdout)).end(bytes);`,
    ].join("\n");
  }
  const sent = otherType ? "bytes" : made;
  const options = [
    ...(method === "GET" ? [] : [`method: ${literal(method)},`]),
    ...(named.length > 0 ? [`headers: ${block(named)},`] : []),
    ...(sent === undefined ? [] : [sent === "body" ? "body," : `body: ${sent},`]),
  ];
  return [
    ...before,
    `const response = await fetch(${literal(url)}${options.length > 0 ? `, ${block(options)}` : ""});`,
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
  const opened = `open(${literal(FILE)}, "rb")`;
  if (!body) {
    return [];
  }
  if (body.kind === "file") {
    return [`data=${opened}`];
  }
  if (body.kind === "json") {
    return [`json=${pythonValue(body.value)}`];
  }
  if (body.kind === "text") {
    // Older releases of requests write text as Latin-1.
    return [`data=${literal(body.text)}${/\P{ASCII}/u.test(body.text) ? ".encode()" : ""}`];
  }
  // Pairs, since a name may be repeated.
  const isForm = body.kind === "form";
  const pairs = body.fields.map(({ name, value, isFile, type }) => {
    const part = isFile ? `"file", ${opened}` : `None, ${literal(value)}`;
    const typed = type === undefined ? part : `${part}, ${literal(type)}`;
    return `(${literal(name)}, ${isForm ? literal(value) : `(${typed})`})`;
  });
  return [isForm ? `data=[${pairs.join(", ")}]` : `files=[\n    ${pairs.join(",\n    ")},\n]`];
}

function python({ method, url, headers, body }: HttpRequest): string {
  const args = [
    literal(method),
    literal(url),
    ...(headers.length > 0 ? [`headers=${pythonValue(Object.fromEntries(headers))}`] : []),
    ...pythonBody(body),
  ];
  const list = `(\n    ${indented(args.join(",\n"), "    ")},\n)`;
  const lines =
    body?.kind === "multipart" && !body.type.startsWith(FORM_DATA)
      ? [
          "session = requests.Session()",
          `request = session.prepare_request(requests.Request${list})`,
          `request.headers["Content-Type"] = request.headers["Content-Type"].replace(${literal(FORM_DATA)}, ${literal(body.type)})`,
          "response = session.send(request)",
        ]
      : [`response = requests.request${list}`];
  return ["import requests\n", ...lines, "print(response.text)"].join("\n");
}

export function samplesOf(request: HttpRequest): Sample[] {
  return [
    { language: "curl", code: curl(request) },
    { language: "JavaScript", code: javascript(request) },
    { language: "Python", code: python(request) },
  ];
}
