// Generates data files and Liquid for the comparison with Jekyll.
import fc from "fast-check";

const { constantFrom: oneOf, tuple } = fc;
const words = (text) => text.split("|");

/** As they are typed in YAML, with no quotes but their own. */
const SCALARS = {
  text: words(
    `plain words here|Ünï çödé ßtraße|東京 タワー and more|"  padded  "|"a,b,,c,"|"<b>bold</b> & 'more'"|"two\\nlines\\r\\n"|""|1.2.3|123e456|1e3|0o17|y|n|CamelCase snake_case|"a+b c%20d/é?x=1"|😀 wide|'007'|"3.50"|"12 apples"|"&amp; &lt;"`,
  ),
  number: words(
    "0|7|-7|2|2.0|3.14|-0.5|2.5|1_000|0x1F|017|1,000|1234567890123456789|1.0e+3|.5|12:30|0.1|100",
  ),
  time: words(
    `2026-03-02|2026-03-02 23:30:00 -0500|2026-07-01T02:05:09Z|2026-12-31 23:59:59|"2026-03-02"|"March 2, 2026"|"2026-03-02 23:30:00 +0900"|1772500000`,
  ),
  other: words("no|off|Yes|ON|true|~|null|False"),
};
const FORMATS = words(
  "%Y-%m-%d|%b %-d, %Y|%A %e %B|%H:%M:%S %z|%I %l %p %P|%j %U %y %a|%s|%F %T|%D %R|%^b %:z %%|%m/%-m/%_m %u %w",
);

const mapping = fc
  .uniqueArray(oneOf("2026", "2025", "b", "a", "10", "9"), { minLength: 1 })
  .map((keys) => `{ ${keys.map((key, index) => `${key}: ${index}`).join(", ")} }`);
const item = fc
  .record({
    id: oneOf("1", "2", '"2"', "10", "2.0", "~"),
    name: oneOf("ash", "Beech", "cedar", "Ash"),
    tags: oneOf("[news]", "[news, soil]", "[]", "news"),
  })
  .map(({ id, name, tags }) => `{ id: ${id}, name: ${name}, tags: ${tags} }`);

/** The text of `_data/v.yml`, and for each kind of value the names under which it has one. */
export function dataFile(seed) {
  const sample = (arbitrary) => fc.sample(arbitrary, { seed, numRuns: 6 });
  const listOf = (arbitrary) =>
    sample(fc.array(arbitrary, { maxLength: 5 }).map((items) => `[${items.join(", ")}]`));
  const values = {
    ...SCALARS,
    list: [...listOf(oneOf("b", "A", "c", "a", "B")), ...listOf(oneOf("3", "10", "2.5", "-1"))],
    items: listOf(item),
    mapping: sample(mapping),
  };
  const entries = Object.entries(values).map(([kind, all]) => [
    kind,
    all.map((value, index) => [`${kind}${index}`, value]),
  ]);
  return {
    text: entries.flatMap(([, all]) => all.map(([name, value]) => `${name}: ${value}\n`)).join(""),
    names: Object.fromEntries(
      entries.map(([kind, all]) => [kind, all.map(([name]) => `site.data.v.${name}`)]),
    ),
  };
}

/** For each filter: the kind of value that it is given, and its arguments. */
export function filterUses(names) {
  const of = (...kinds) => oneOf(...kinds.flatMap((kind) => names[kind]));
  const text = of("text", "number", "other");
  const number = of("number", "number", "text");
  const anything = of(...Object.keys(names));
  const quoted = (...texts) => oneOf(...texts.map((one) => `"${one}"`));
  const piece = quoted("a", " ", ",", "e", "é", "");
  const count = oneOf("0", "1", "2", "5", "12");
  const key = quoted("id", "name", "tags");
  const wanted = oneOf("2", '"2"', '"news"', '"ash"', "nil", "2.0");
  const test = quoted("i.id == 2", "i.tags contains 'news'", "i.name != 'ash' and i.id");
  const each = (filters, ...use) => filters.split(" ").map((name) => [name, ...use]);
  return [
    ...each(
      "downcase upcase capitalize lstrip rstrip strip strip_newlines newline_to_br normalize_whitespace slugify url_encode cgi_escape uri_escape url_decode number_of_words strip_html escape_once to_integer",
      text,
    ),
    ...each("append prepend remove remove_first split", text, piece),
    ...each("replace replace_first", text, piece, piece),
    ...each("truncate truncatewords", text, count),
    ["truncate", text, count, quoted("…", "")],
    ["slugify", text, quoted("raw", "pretty", "ascii", "none")],
    ["number_of_words", text, quoted("cjk", "auto")],
    ...each("jsonify size", anything),
    ["inspect", of("number", "other", "list")],
    ["default", anything, quoted("none")],
    ...each("abs floor ceil round", number),
    ["round", number, oneOf("1", "2", "-1")],
    ...each("plus minus times divided_by modulo at_least at_most", number, number),
    ...each("plus divided_by", number, oneOf("2", "2.0", "0.2", "-3")),
    ["date", of("time"), quoted(...FORMATS)],
    ...each("date_to_string date_to_long_string date_to_xmlschema date_to_rfc822", of("time")),
    ["date_to_string", of("time"), quoted("ordinal"), quoted("US", "UK")],
    ...each(
      "first last join reverse compact uniq sort sort_natural pop shift array_to_sentence_string",
      of("list"),
    ),
    ...each("first sort", of("mapping")),
    ...each("join push unshift", of("list"), piece),
    ["concat", of("list"), of("list")],
    ["slice", of("list", "text"), oneOf("0", "1", "-2", "9"), count],
    ...each("map uniq compact group_by", of("items"), key),
    ["sort", of("items"), quoted("name")],
    ...each("where find", of("items"), key, wanted),
    ...each("where_exp find_exp", of("items"), quoted("i"), test),
    ["group_by_exp", of("items"), quoted("i"), quoted("i.name | downcase", "i.tags | size")],
    ["relative_url", quoted("/a/b", "a.css", "https://example.org/x", "")],
  ];
}

/** Ruby sets a date beside a number by its Julian day, which nobody means. */
function isMeaningful([a, operator, b]) {
  return !/[<>]/.test(operator) || a.includes("time") === b.includes("time");
}

/** Templates whose output is not escaped, so that it can be set beside Jekyll's. */
export function templates(names, seed, each) {
  const sample = (arbitrary, numRuns = each) => fc.sample(fc.noBias(arbitrary), { seed, numRuns });
  const all = Object.values(names).flat();
  const shown = (value) =>
    value.endsWith("inspect")
      ? `{{ ${value} }}`
      : `{% assign r = ${value} %}{{ r | raw }} {{ r | jsonify | raw }}`;
  const filtered = filterUses(names).flatMap(([name, value, ...args], index) =>
    fc
      .sample(fc.noBias(tuple(value, ...args)), { seed: seed + index, numRuns: each })
      .map(([input, ...given]) =>
        shown(`${input} | ${name}${given.length > 0 ? `: ${given.join(", ")}` : ""}`),
      ),
  );
  const operand = oneOf(...all, "2", "2.0", '"a"', "nil", "empty", "true");
  const operator = oneOf("==", "!=", "<", ">=", "contains");
  const loop = oneOf("", "reversed", "limit: 2", "offset: 1 limit: 2");
  return [
    ...new Set([
      ...all.map((name) => `${shown(name)}{% if ${name} %} set{% endif %}`),
      ...filtered,
      ...sample(tuple(oneOf(...all), operator, operand).filter(isMeaningful), each * 20).map(
        (test) => `{% if ${test.join(" ")} %}yes{% else %}no{% endif %}`,
      ),
      ...sample(tuple(oneOf(...names.list, ...names.mapping, "(1..3)"), loop), each * 3).map(
        ([list, how]) =>
          `{% for x in ${list} ${how} %}{{ forloop.index }}/{{ forloop.length }}:{{ x | jsonify | raw }}{% cycle "${list}${how}": "a", "b" %}{% else %}none{% endfor %}`,
      ),
      ...sample(tuple(oneOf(...all), operand), each * 3).map(
        ([value, when]) =>
          `{% case ${value} %}{% when ${when} %}same{% when 2, "" %}other{% else %}none{% endcase %}`,
      ),
    ]),
  ];
}
