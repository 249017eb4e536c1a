// Orders versions' names. Only a name of a release's form counts as a release; `fix-404` and `3.0-SNAPSHOT` do not.

const NUMBER = String.raw`\d{4}(?:-\d\d){1,2}(?!\d)|\d+(?:[._](?:\d+|x))*(?:-x)?`;
const NUMBERED = new RegExp(
  String.raw`^(?:(?:releases?|rel|versions?|ver|stable|docs)[_-]?)?[vr]?(${NUMBER})(.*)$`,
  "i",
);
/** `jekyll-4.4`: a product's name, and a number with a dot in it. */
const OF_A_PRODUCT = /^[a-z][a-z_-]*[_-]v?\d+(?:\.(?:\d+|x))+$/i;
const FINAL = /^(?:[._-]?(?:lts|ga|final|release|stable|(?:post|patch|sp|p)\d+))?(?:\+.*)?$/i;

function isReleased(name: string): boolean {
  const [, , suffix] = NUMBERED.exec(name) ?? [];
  return suffix !== undefined && FINAL.test(suffix);
}

/** `versions` are the newest first. A product's name counts only if no version is a plain number. */
export function newestRelease<Version extends { version: string }>(
  versions: readonly Version[],
): Version | undefined {
  return (
    versions.find(({ version }) => isReleased(version)) ??
    versions.find(({ version }) => OF_A_PRODUCT.test(version))
  );
}

/** Pads numbers so that text order is version order: 1.9, 1.10-rc1, 1.10, 1.10.1, 1.x. */
function sortKey(name: string): string {
  const [, number, suffix = ""] = NUMBERED.exec(name) ?? [];
  const parts =
    number === undefined
      ? ["b", name]
      : ["a", number.replace(/[_-]/g, "."), FINAL.test(suffix) ? "b" : "a", suffix, name];
  return parts.join(" ").replace(/\d+/g, (digits) => digits.padStart(12, "0"));
}

/** As mike orders them: names such as `dev` first, then numbers from the highest down. */
export function newestFirst(a: string, b: string): number {
  const first = sortKey(a);
  const second = sortKey(b);
  return Number(first < second) - Number(first > second);
}
