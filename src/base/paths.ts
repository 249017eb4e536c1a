import { isAbsolute, relative, sep } from "node:path";

export function isWithin(folder: string, location: string): boolean {
  const path = relative(folder, location);
  return path !== ".." && !path.startsWith(`..${sep}`) && !isAbsolute(path);
}
