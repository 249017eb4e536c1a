// An operator, such as `&.` or `<=>`, is a term although it is no word. Brackets and quotes are no part of one.
const SIGNS = /[!#$%&*+\-./:<=>?@\\^|~]+/g;
const MAX_LENGTH = 4;
const OPERATOR = new RegExp(`^${SIGNS.source}$`);

export function isOperator(text: string): boolean {
  return text.length <= MAX_LENGTH && OPERATOR.test(text);
}

/** One sign is punctuation, unless it is all of the text. */
export function operatorsIn(code: string): string[] {
  const least = code.trim().length === 1 ? 1 : 2;
  return (code.match(SIGNS) ?? []).filter(({ length }) => length >= least && length <= MAX_LENGTH);
}
