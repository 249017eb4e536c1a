const NUMBERED = /^(?:.*[_-])??v?\d/i;
const PRERELEASE = /[.-]?(?:alpha|beta|rc|pre|dev|next|a(?=\d)|b(?=\d)).*$/i;

function isNumbered(name: string): boolean {
  return NUMBERED.test(name);
}

/** Numbered, and no pre-release. */
export function isReleased(name: string): boolean {
  return isNumbered(name) && !PRERELEASE.test(name.replace(/^\D*/, ""));
}

/** Pads numbers so that text order is version order: 1.9, 1.10-rc1, 1.10, 1.10.1, 1.x. */
function sortKey(name: string): string {
  const version = isNumbered(name) ? name.replace(/^\D*/, "") : name;
  const prerelease = isNumbered(name) ? (PRERELEASE.exec(version)?.[0] ?? "") : "";
  const release = version.slice(0, version.length - prerelease.length);
  const key = [
    isNumbered(name) ? "a" : "b",
    release,
    prerelease ? `a${prerelease}` : "b",
    name,
  ].join(" ");
  return key.replace(/\d+/g, (digits) => digits.padStart(12, "0"));
}

/** As mike orders them: names such as `dev` first, then numbers from the highest down. */
export function newestFirst(a: string, b: string): number {
  const first = sortKey(a);
  const second = sortKey(b);
  return Number(first < second) - Number(first > second);
}
