import { type Body, bodyFor, inputsOf } from "../../../shared/api/body.ts";
import { type Call, credentialOf, requestOf, variablesIn } from "../../../shared/api/request.ts";
import { type Sample, samplesOf } from "../../../shared/api/samples.ts";
import { isJson } from "../../../shared/api/styles.ts";
import { ownValue } from "../../../shared/mappings.ts";
import type { Node } from "../spec/node.ts";
import type { Operation } from "./operation.ts";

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

/** What the form offers, beside the operation's own parameters and bodies. */
interface Offers {
  /** The types of its successful answers, JSON first. */
  accepts: string[];
  /** The way to authenticate that the samples start with, by its place in `security`. */
  way: number;
  /** Variables of the path that no parameter describes. */
  variables: string[];
}

/** `produces` is Swagger's list, which holds even where a response has no schema. */
export function offersOf(
  { path, parameters, security, responses }: Operation,
  produces: string[],
): Offers {
  const types = responses
    .filter(({ family, isShown }) => family === "2" || (isShown && family === "d"))
    .flatMap(({ contents }) => contents.map(({ type }) => type))
    .concat(produces)
    .filter((type) => type !== "*/*");
  return {
    accepts: [...new Set([...types.filter(isJson), ...types])],
    way: Math.max(
      0,
      security.findIndex(({ length }) => length > 0),
    ),
    variables: variablesIn(path).filter(
      (name) => !parameters.some((one) => one.in === "path" && one.name === name),
    ),
  };
}

/** `others` are the fields that the example leaves out, for a site's own form. */
export function exampleBody({ body }: Operation): (Body & { others: object[] }) | undefined {
  const [content] = body?.contents ?? [];
  if (!content) {
    return undefined;
  }
  const inputs = content.inputs ? inputsOf(content, content.value) : [];
  const others = inputs.filter(([, value]) => (value ?? "") === "").map(([input]) => input);
  return { ...bodyFor(content, content.value), others };
}

/** With only its required parameters. */
export function exampleCall(operation: Operation, { accepts, way }: Offers): Call {
  const { method, path, parameters, security, servers } = operation;
  const credentials = (security[way] ?? []).flatMap(({ sent }) =>
    sent ? credentialOf(sent.in, sent.name, sent.prefix + sent.placeholder) : [],
  );
  const needed = parameters
    .filter(({ required }) => required)
    .map(({ in: place, name, sent }) => ({ in: place, name, sent }));
  return {
    method,
    server: servers[0] ?? "",
    path,
    arguments: [...credentials, ...needed],
    accept: accepts[0],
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
  const made = (call ? samplesOf(requestOf(call, body)) : [])
    .map((sample) => ({
      ...sample,
      key: keyOf(sample.language),
      syntax: keyOf(sample.language),
      isMade: true,
    }))
    .filter(({ key }) => !own.some((sample) => sample.key === key));
  return [...own, ...made];
}
