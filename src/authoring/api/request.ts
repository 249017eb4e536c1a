import { isMapping } from "../../common/mappings.ts";
import { asTyped, isJson, shownAs } from "./examples.ts";
import type { Operation } from "./operations.ts";

/** For a spec that names no server, or only a path. */
const ANY_SERVER = "https://api.example.com";

type Pair = [name: string, value: string];

export type Body =
  | { kind: "json"; type: string; text: string; value: unknown }
  | { kind: "text"; type: string; text: string }
  | {
      kind: "form" | "multipart";
      type: string;
      fields: { name: string; value: string; isFile: boolean }[];
    };

/** An example of a call, with what it must have and no more. */
export interface ExampleRequest {
  method: string;
  url: string;
  headers: Pair[];
  body?: Body;
}

function exampleBody({ body }: Operation): Body | undefined {
  const content = body?.contents.find(({ type }) => isJson(type)) ?? body?.contents[0];
  if (!content) {
    return undefined;
  }
  const { type, value, files } = content;
  if (/^multipart\/|urlencoded/.test(type)) {
    const names = [...new Set([...Object.keys(isMapping(value) ? value : {}), ...files])];
    // A list is sent as a field for each item.
    const fields = names.flatMap((name) =>
      [(isMapping(value) ? value[name] : undefined) ?? ""]
        .flat()
        .map((item) => ({ name, value: asTyped(item), isFile: files.includes(name) })),
    );
    return { kind: type.includes("urlencoded") ? "form" : "multipart", type, fields };
  }
  const text = value === undefined ? "YOUR_BODY" : shownAs(type, value);
  const sent = type.includes("*") ? "application/json" : type;
  return isJson(type) && typeof value === "object" && text === JSON.stringify(value, null, 2)
    ? { kind: "json", type: sent, text, value }
    : { kind: "text", type: sent, text };
}

export function exampleRequest(operation: Operation): ExampleRequest {
  const { method, path, parameters, security, servers } = operation;
  const credentials = (security.find(({ length }) => length > 0) ?? []).flatMap(
    ({ sent }) => sent ?? [],
  );
  const pairsIn = (place: string): Pair[] => [
    ...credentials
      .filter((sent) => sent.in === place)
      .map((sent): Pair => [sent.name, sent.prefix + sent.placeholder]),
    ...parameters
      .filter((parameter) => parameter.in === place && (parameter.required || place === "path"))
      .flatMap(({ pairs }) => pairs),
  ];
  const values = new Map(pairsIn("path"));
  const filled = path.replace(/\{([^{}]+)\}/g, (_, name: string) =>
    encodeURIComponent(Buffer.from(values.get(name) ?? name).toString()),
  );
  const [server = ""] = servers;
  const query = new URLSearchParams(pairsIn("query")).toString();
  const cookies = pairsIn("cookie").map((pair) => pair.join("="));
  const body = exampleBody(operation);
  return {
    method,
    url: `${/^https?:\/\//.test(server) ? server : ANY_SERVER + server.replace(/^\/*(?=.)/, "/")}${filled}${query && `?${query}`}`,
    headers: [
      ...pairsIn("header"),
      ...(cookies.length > 0 ? [["Cookie", cookies.join("; ")] as Pair] : []),
      // A client adds the boundary of a multipart body by itself.
      ...(body && body.kind !== "multipart" ? [["Content-Type", body.type] as Pair] : []),
    ],
    body,
  };
}
