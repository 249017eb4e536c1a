/** The first cookie of that name, unquoted and decoded where it can be. */
export function cookieIn(header: string, name: string): string | undefined {
  const pair = header
    .split(";")
    .map((text) => text.trim())
    .find((text) => text.startsWith(`${name}=`));
  const value = pair?.slice(name.length + 1).replace(/^"(.*)"$/, "$1");
  try {
    return value && decodeURIComponent(value);
  } catch {
    return value;
  }
}
