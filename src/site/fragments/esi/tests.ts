import { quoted } from "../../../base/wording.ts";
import type { Comparison, Operand, Test } from "../../../shared/format/esi.ts";
import { BadEsi, readVariable } from "./variables.ts";

// Parses the `test` expressions of ESI 1.0. From the lowest precedence to the highest: `|`, `&`, `!`, then the comparisons.

const MAX_TEST_LENGTH = 1000;
const COMPARISON = /==|!=|<=|>=|<|>/y;
const LITERAL = /'([^']*)'|"([^"]*)"|(-?\d+(?:\.\d+)?)/y;

export function parseTest(text: string): Test {
  if (text.length > MAX_TEST_LENGTH) {
    throw new BadEsi(`A test may have up to ${MAX_TEST_LENGTH} characters. Shorten this one.`);
  }
  let position = 0;

  function take(pattern: RegExp): RegExpExecArray | null {
    while (/\s/.test(text.charAt(position))) {
      position++;
    }
    pattern.lastIndex = position;
    const match = pattern.exec(text);
    position += match?.[0].length ?? 0;
    return match;
  }

  function expected(what: string): BadEsi {
    const place = position < text.length ? `at ${quoted(text.slice(position))}` : "at its end";
    return new BadEsi(`The test ${quoted(text)} needs ${what} ${place}.`);
  }

  function operand(): Operand {
    const [, single, double, number] = take(LITERAL) ?? [];
    const literal = number === undefined ? (single ?? double) : Number(number);
    if (literal !== undefined) {
      return literal;
    }
    if (!text.startsWith("$(", position)) {
      throw expected("a variable, a number or 'text in single quotes'");
    }
    const { variable, end } = readVariable(text, position);
    position = end;
    return variable;
  }

  function single(): Test {
    if (take(/!/y)) {
      return { is: "not", test: single() };
    }
    if (take(/\(/y)) {
      const inner = any();
      if (!take(/\)/y)) {
        throw expected("a closing bracket");
      }
      return inner;
    }
    const left = operand();
    const is = take(COMPARISON)?.[0] as Comparison | undefined;
    return is ? { is, left, right: operand() } : { is: "set", operand: left };
  }

  function joined(is: "all" | "any", sign: RegExp, next: () => Test): Test {
    const first = next();
    const rest: Test[] = [];
    while (take(sign)) {
      rest.push(next());
    }
    return rest.length === 0 ? first : { is, tests: [first, ...rest] };
  }

  function any(): Test {
    return joined("any", /\|\|?/y, () => joined("all", /&&?/y, single));
  }

  const test = any();
  if (position < text.length) {
    throw expected("==, !=, <, >, <=, >=, & or |");
  }
  return test;
}
