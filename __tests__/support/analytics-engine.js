const FORM =
  /^SELECT (.+) FROM (\w+) WHERE (.+?)(?: GROUP BY (\w+(?:, \w+)*))?(?: ORDER BY (\w+)( DESC)?)?(?: LIMIT (\d+))? +FORMAT JSON$/;

/** There are twenty columns of each kind. One that a point was written without is "" or 0. */
function fieldOf(point, name) {
  const [, kind, number] = /^(blob|double)([1-9]|1\d|20)$/.exec(name);
  return point[`${kind}s`][number - 1] ?? (kind === "blob" ? "" : 0);
}

const BLANK = { blobs: [], doubles: [], at: 0, interval: 1 };
const KEPT_MS = 92 * 86_400_000;

/** Throws on a point that Analytics Engine would not take. */
function checkLimits({ indexes = [], blobs, doubles }) {
  if (
    indexes.length > 1 ||
    Buffer.byteLength(indexes.join("")) > 96 ||
    Math.max(blobs.length, doubles.length) > 20 ||
    Buffer.byteLength(blobs.join("")) > 16_000 ||
    !blobs.every((blob) => typeof blob === "string") ||
    !doubles.every(Number.isFinite)
  ) {
    throw new Error(`This is no data point: ${JSON.stringify({ indexes, blobs, doubles })}`);
  }
}

function quantile(points, share, name) {
  const values = points
    .flatMap((point) => Array(point.interval).fill(fieldOf(point, name)))
    .sort((a, b) => a - b);
  return values[Math.ceil(values.length * share) - 1] ?? null;
}

/** Each gives its value for a group of points. Large whole numbers come as text. */
const EXPRESSIONS = [
  [/^(?:blob|double)\d+$/, ([point], name) => fieldOf(point, name)],
  [
    /^SUM\(_sample_interval\)$/,
    (points) => String(points.reduce((sum, { interval }) => sum + interval, 0)),
  ],
  [
    /^quantileExactWeighted\(([\d.]+)\)\((\w+), _sample_interval\)$/,
    (points, _, share, name) => quantile(points, share, name),
  ],
  [
    /^intDiv\(toUInt32\(timestamp\), (\d+)\) \* \1$/,
    ([point], _, step) => Math.floor(point.at / 1000 / step) * step,
  ],
];

function evaluate(expression, points) {
  const [pattern, value] = EXPRESSIONS.find(([form]) => form.test(expression));
  return value(points, ...pattern.exec(expression));
}

function holds(point, condition) {
  const [, seconds] = /^timestamp > NOW\(\) - INTERVAL '(\d+)' SECOND$/.exec(condition) ?? [];
  if (seconds) {
    return point.at > Date.now() - seconds * 1000;
  }
  const [, name, sign, text, number] = /^(\w+) (=|!=|>=) (?:'([^'\\]*)'|(\d+))$/.exec(condition);
  const [left, right] = [fieldOf(point, name), text ?? Number(number)];
  if (typeof left !== typeof right) {
    throw new Error(`${condition} compares text with a number.`);
  }
  return { "=": left === right, "!=": left !== right, ">=": left >= right }[sign];
}

/**
 * A stand-in for Analytics Engine's SQL, which throws on all that it does not know. A point has a
 * `dataset`, a time `at`, and the `interval` of those that it stands for.
 */
export function queryPoints(all, sql) {
  const [, list, dataset, where, group, order, descending, limit] = FORM.exec(sql);
  const columns = Object.fromEntries(
    [...list.matchAll(/(.+?) AS (\w+)(?:, |$)/g)].map(([, expression, name]) => [name, expression]),
  );
  // A query is refused whether or not any point is there to meet it.
  where.split(" AND ").forEach((condition) => holds(BLANK, condition));
  Object.values(columns).forEach((expression) => evaluate(expression, [BLANK]));
  all.forEach(checkLimits);
  const points = all.filter(
    (point) =>
      point.dataset === dataset &&
      point.at > Date.now() - KEPT_MS &&
      where.split(" AND ").every((condition) => holds(point, condition)),
  );
  const groups = group
    ? [
        ...Map.groupBy(points, (point) =>
          JSON.stringify(group.split(", ").map((name) => evaluate(columns[name], [point]))),
        ).values(),
      ]
    : [points];
  const data = groups.map((members) =>
    Object.fromEntries(
      Object.entries(columns).map(([name, expression]) => [name, evaluate(expression, members)]),
    ),
  );
  data.sort((a, b) => (a[order] - b[order]) * (descending ? -1 : 1));
  return { meta: [], data: data.slice(0, limit), rows: data.length };
}
