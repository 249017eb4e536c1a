import {
  isVariable,
  type Operand,
  type Phrase,
  type Test,
  type Variable,
} from "../../../src/format/esi.ts";
import { own } from "../../../src/format/mappings.ts";
import type { Stage } from "../fragments/stage.ts";
import { cookieOf } from "../http/cookies.ts";
import { isLanguage, languagesOf } from "../readers/request-facts.ts";
import { fieldOf, textsOf } from "../readers/segments.ts";

type Value = string | boolean | undefined;

/** ESI 1.0's names for them, which are as old as it is. */
function agentFact(agent: string, key: string): Value {
  const [, explorer] = /MSIE ([\d.]+)/.exec(agent) ?? [];
  const [, mozilla] = /^Mozilla\/([\d.]+)/.exec(agent) ?? [];
  const systems = { WIN: /Windows/, MAC: /Mac/, UNIX: /X11|Linux|BSD/ };
  const browsers = { MSIE: explorer, MOZILLA: mozilla };
  const facts = {
    browser: Object.entries(browsers).find(([, version]) => version)?.[0] ?? "OTHER",
    version: explorer ?? mozilla,
    os: Object.entries(systems).find(([, sign]) => sign.test(agent))?.[0] ?? "OTHER",
  };
  return own(facts, key);
}

async function lookUp(stage: Stage, { name, key }: Variable): Promise<Value> {
  const { request, url } = stage.visit;
  const header = (field: string): string => request.headers.get(field) ?? "";
  switch (name) {
    case "HTTP_ACCEPT_LANGUAGE":
      return key === undefined
        ? header("accept-language")
        : languagesOf(request).some((given) => isLanguage(given, key.toLowerCase()));
    case "HTTP_COOKIE":
      return key === undefined ? header("cookie") : cookieOf(request, key);
    case "HTTP_HOST":
      return url.host;
    case "HTTP_REFERER":
      return header("referer");
    case "HTTP_USER_AGENT":
      return key === undefined ? header("user-agent") : agentFact(header("user-agent"), key);
    case "QUERY_STRING":
      return key === undefined ? url.search.slice(1) : (url.searchParams.get(key) ?? undefined);
    case "SEGMENT":
      return stage.reader().segment();
    case "VARIANT":
      return own(await stage.reader().variants(), key ?? "");
    case "USER": {
      const claim = fieldOf(await stage.reader().claims(), key ?? "");
      return typeof claim === "boolean" ? claim : textsOf(claim).join(", ");
    }
  }
}

async function valueOf(stage: Stage, operand: Operand): Promise<string | boolean> {
  if (!isVariable(operand)) {
    return String(operand);
  }
  const value = await lookUp(stage, operand);
  return value === undefined || value === "" ? (operand.default ?? "") : value;
}

export async function textOf(stage: Stage, variable: Variable): Promise<string> {
  return String(await valueOf(stage, variable));
}

/** For a URL: a value stays within its segment or its parameter. The whole query is passed on as it is. */
export async function expandUrl(stage: Stage, phrase: Phrase): Promise<string> {
  const pieces = phrase.map(async (piece) => {
    if (!isVariable(piece)) {
      return piece;
    }
    const text = await textOf(stage, piece);
    return piece.name === "QUERY_STRING" && piece.key === undefined
      ? text
      : encodeURIComponent(text);
  });
  return (await Promise.all(pieces)).join("");
}

const NUMBER = /^-?\d+(?:\.\d+)?$/;

/** Two numbers are compared as numbers, and all else as text. What is unset has no order. */
export async function passes(stage: Stage, test: Test): Promise<boolean> {
  switch (test.is) {
    case "set":
      return Boolean(await valueOf(stage, test.operand));
    case "not":
      return !(await passes(stage, test.test));
    case "all":
    case "any": {
      const results = await Promise.all(test.tests.map((inner) => passes(stage, inner)));
      return test.is === "all" ? results.every(Boolean) : results.some(Boolean);
    }
    default: {
      const texts = [
        String(await valueOf(stage, test.left)),
        String(await valueOf(stage, test.right)),
      ];
      const [a = "", b = ""] = texts.every((text) => NUMBER.test(text)) ? texts.map(Number) : texts;
      const ordered = { "<": a < b, ">": a > b, "<=": a <= b, ">=": a >= b };
      if (test.is === "==" || test.is === "!=") {
        return (a === b) === (test.is === "==");
      }
      return !texts.includes("") && ordered[test.is];
    }
  }
}
