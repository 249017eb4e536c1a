// An API on loopback that reads each request as its OpenAPI 3 spec says, with none of the code that wrote the request.
import { execFile } from "node:child_process";
import { promisify } from "node:util";
import Ajv from "ajv";
import { load } from "cheerio";
import { listen } from "./http.js";

const CORS = {
  "access-control-allow-origin": "*",
  "access-control-allow-headers": "*, authorization",
  "access-control-allow-methods": "*",
};
const COMMANDS = {
  curl: ["sh", "-c"],
  JavaScript: [process.execPath, "--input-type=module", "-e"],
  Python: ["python3", "-c"],
};

export function runSample(language, code, cwd) {
  const [program, ...args] = COMMANDS[language];
  return promisify(execFile)(program, [...args, code], { cwd, env: { PATH: process.env.PATH } });
}

const covers = (range, type) =>
  range === type || type.startsWith(range.replace(/\*.*/, "") || type);

function partsOf(body, contentType) {
  const boundary = /boundary=(.*)/.exec(contentType)[1];
  return `\r\n${body}`
    .split(`\r\n--${boundary}`)
    .slice(1, -1)
    .map((part) => {
      const [, head, text] = /^(.*?)\r\n\r\n(.*)$/s.exec(part);
      const type = /content-type: (.*)/i.exec(head)?.[1];
      const isFile = /filename="[^"]/.test(head);
      const value = isFile ? `${type} file: ${text}` : valueOf(text, type ?? "");
      return [/ name="(.*?)"/.exec(head)[1], value];
    });
}

function gathered(pairs) {
  const values = {};
  for (const [name, value] of pairs) {
    values[name] = name in values ? [values[name], value].flat() : value;
  }
  return values;
}

function xmlValue($, node) {
  const children = $(node).children().toArray();
  const members = [
    ...Object.entries(node.attribs),
    ...children.map((child) => [child.name, xmlValue($, child)]),
  ];
  return members.length > 0 ? gathered(members) : $(node).text();
}

function valueOf(body, contentType) {
  const text = body.toString();
  if (contentType.startsWith("multipart/")) {
    return gathered(partsOf(text, contentType));
  }
  if (contentType.includes("urlencoded")) {
    return gathered(new URLSearchParams(text));
  }
  if (contentType.endsWith("xml")) {
    const $ = load(text, { xml: true });
    return xmlValue($, $.root().children()[0]);
  }
  return contentType.includes("json") ? JSON.parse(text) : text;
}

function check(spec, { method, url, headers, body }) {
  const follow = (node) =>
    node?.$ref
      ? follow(
          node.$ref
            .split("/")
            .slice(1)
            .reduce((at, key) => at[key], spec),
        )
      : node;
  const [, item] =
    Object.entries(spec.paths)
      .toSorted(([a], [b]) => a.split("{").length - b.split("{").length)
      .find(
        ([path, one]) =>
          new RegExp(`^${path.replace(/[?#].*/, "").replace(/\{.*?\}/g, "[^/]+")}$`).test(
            url.pathname,
          ) && one[method.toLowerCase()],
      ) ?? [];
  const operation = item?.[method.toLowerCase()];
  if (!operation) {
    return { faults: ["no such operation"] };
  }
  const faults = [];
  const has = ({ in: place, name }) =>
    ({
      path: true,
      query: [...url.searchParams.keys()].some((key) => key.startsWith(name)),
      header: name.toLowerCase() in headers,
      cookie: headers.cookie?.includes(`${name}=`),
    })[place];
  for (const parameter of [item, operation].flatMap((one) => one.parameters ?? []).map(follow)) {
    faults.push(...(parameter.required && !has(parameter) ? [`no ${parameter.name}`] : []));
  }
  const isMet = (scheme) =>
    scheme.type === "apiKey"
      ? has(scheme)
      : new RegExp(`^${scheme.scheme ?? "bearer"} [^ ,]+$`, "i").test(headers.authorization);
  const ways = (operation.security ?? spec.security ?? []).map(Object.keys);
  if (
    ways.length > 0 &&
    !ways.some((way) => way.every((name) => isMet(spec.components.securitySchemes[name])))
  ) {
    faults.push("not authenticated");
  }
  const offered = Object.entries(operation.responses ?? {}).flatMap(([status, response]) =>
    status.startsWith("2") ? Object.keys(follow(response).content ?? {}) : [],
  );
  if (offered.length > 0 && !offered.includes(headers.accept)) {
    faults.push(`cannot answer ${headers.accept}`);
  }
  const { required, content = {} } = follow(operation.requestBody) ?? {};
  if (body.length === 0) {
    return { faults: [...faults, ...(required ? ["no body"] : [])] };
  }
  const [type] = (headers["content-type"] ?? "").split(";");
  const media =
    content[type] ?? Object.entries(content).find(([range]) => covers(range, type))?.[1];
  if (!media || type.includes("*")) {
    return { faults: [...faults, `cannot read ${type}`] };
  }
  const value = valueOf(body, headers["content-type"]);
  const ajv = new Ajv({
    coerceTypes: !type.includes("json") && "array",
    format: false,
    nullable: true,
    validateSchema: false,
    logger: false,
  });
  if (
    !ajv.validate(
      { allOf: [media.schema ?? {}], components: spec.components },
      structuredClone(value),
    )
  ) {
    faults.push(ajv.errorsText());
  }
  return { faults, type, value };
}

/** `requests` gets what each one meant, with its `faults`. `wait` may hold an answer back. */
export async function apiServer(spec, wait = () => {}) {
  const requests = [];
  const server = await listen(async (call) => {
    const { method, target, headers } = call;
    if (method !== "OPTIONS") {
      const { authorization, accept } = headers;
      requests.push({ method, target, authorization, accept, ...check(spec, call) });
      await wait(call);
    }
    return { status: 200, headers: CORS, body: JSON.stringify({ target }) };
  });
  return { ...server, requests };
}
