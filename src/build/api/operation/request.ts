import { type Body, bodyFor } from "../../../shared/api/body.ts";
import { type Call, type Sample, samplesOf } from "../../../shared/api/samples.ts";
import { isJson, type Pair, percentEncoded } from "../../../shared/api/styles.ts";
import { ownValue } from "../../../shared/mappings.ts";
import type { Node } from "../spec/node.ts";
import type { Operation } from "./operation.ts";

/** For a spec that names no server, or only a path. */
const ANY_SERVER = "https://api.example.com";
const LANGUAGE_NAMES: Record<string, string> = {
  shell: "curl",
  bash: "curl",
  sh: "curl",
  js: "javascript",
  py: "python",
};

export interface ShownSample extends Sample {
  /** The same for one language in every spec, so that a reader's choice carries over. */
  key: string;
  /** How it is highlighted. */
  syntax: string;
  /** We generated it, so the browser can regenerate it when the reader chooses another body. */
  isMade: boolean;
}

export function exampleBody({ body }: Operation): Body | undefined {
  const content = body?.contents.find(({ type }) => isJson(type)) ?? body?.contents[0];
  return content && bodyFor(content, content.value);
}

export function exampleCall({ method, path, parameters, security, servers }: Operation): Call {
  const credentials = (security.find(({ length }) => length > 0) ?? []).flatMap(
    ({ sent }) => sent ?? [],
  );
  const needed = parameters.filter((parameter) => parameter.required || parameter.in === "path");
  const secretsIn = (place: string): Pair[] =>
    credentials
      .filter((sent) => sent.in === place)
      .map((sent) => [sent.name, sent.prefix + sent.placeholder]);
  const sentIn = (...places: string[]): Pair[] =>
    needed
      .filter((parameter) => places.includes(parameter.in))
      .map(({ name, sent }) => [name, sent]);

  const values = new Map(sentIn("path"));
  // Specs tell apart two operations of one path by a fragment, which is never sent.
  const filled = path
    .replace(/#.*/s, "")
    .replace(/\{([^{}]+)\}/g, (_, name: string) => values.get(name) ?? percentEncoded(name));
  const [server = ""] = servers;
  const query = [
    ...secretsIn("query").map((pair) => pair.map(percentEncoded).join("=")),
    ...sentIn("query", "querystring").map(([, sent]) => sent),
  ]
    .filter(Boolean)
    .join("&");
  const cookies = [
    ...secretsIn("cookie").map((pair) => pair.join("=")),
    ...sentIn("cookie").map(([, sent]) => sent),
  ];
  const origin = /^https?:\/\//.test(server)
    ? server
    : ANY_SERVER + server.replace(/^\/*(?=.)/, "/");
  return {
    method,
    url: origin + filled + (query && (filled.includes("?") ? "&" : "?") + query),
    headers: [
      ...secretsIn("header"),
      ...sentIn("header"),
      ...(cookies.length > 0 ? [["Cookie", cookies.join("; ")] as Pair] : []),
    ],
  };
}

function keyOf(language: string): string {
  const name = language.toLowerCase();
  return ownValue(LANGUAGE_NAMES, name) ?? name;
}

/** The spec's own samples, then ours in the languages that it has none for. */
export function samplesFor(
  node: Node,
  call: Call | undefined,
  body: Body | undefined,
): ShownSample[] {
  const own = ["x-codeSamples", "x-code-samples"]
    .flatMap((key) => node.at(key).items())
    .flatMap((sample) => {
      // ReadMe has other names for these keys.
      const syntax = sample.at("lang").text() ?? sample.at("language").text() ?? "";
      const code = sample.at("code").text() ?? sample.required("source");
      const language = sample.at("label").text() ?? sample.at("name").text() ?? (syntax || "Code");
      return code === undefined
        ? []
        : {
            language,
            code: code.trim(),
            key: keyOf(language),
            syntax: keyOf(syntax),
            isMade: false,
          };
    });
  const made = (call ? samplesOf(call, body) : [])
    .map((sample) => ({
      ...sample,
      key: keyOf(sample.language),
      syntax: keyOf(sample.language),
      isMade: true,
    }))
    .filter(({ key }) => !own.some((sample) => sample.key === key));
  return [...own, ...made];
}
