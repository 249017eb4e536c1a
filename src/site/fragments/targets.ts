import { type IncludeTarget, isVariable, type Phrase } from "../../shared/format/esi.ts";
import { fragmentAt, readingsOf } from "../../shared/fragments/include-paths.ts";
import { decodePath, encodePath, NO_ORIGIN, resolvePath } from "../../shared/urls.ts";

/** A placeholder for an ESI variable while a URL is resolved. It has only characters that URL parsing leaves alone. */
const STAND_IN = /-esi-variable-(\d+)-/;

export interface IncludeContext {
  mount: string;
  /** The file that holds the include. */
  from: string;
  hasFile(path: string): boolean;
  hasFragment(name: string): boolean;
}

/** Why a `src` leads nowhere. */
export type Miss = { miss: "elsewhere" | "file" } | { miss: "fragment"; name: string };

/** `src` is a URL as the page would link to it. No variable in it can lead out of the site. */
export function findTarget(src: Phrase, context: IncludeContext): IncludeTarget | Miss {
  const { mount, from } = context;
  const text = src
    .map((piece, index) => (isVariable(piece) ? `-esi-variable-${index}-` : piece))
    .join("");
  const restored = (resolved: string): Phrase =>
    resolved
      .split(STAND_IN)
      .map((piece, index) => (index % 2 === 1 ? (src[Number(piece)] ?? "") : piece))
      .filter((piece) => piece !== "");

  const base = NO_ORIGIN + encodePath(mount + from);
  const url = URL.canParse(text, base) ? new URL(text, base) : undefined;
  if (url && url.origin !== NO_ORIGIN) {
    return { miss: "elsewhere" };
  }
  const path = url && decodePath(url.pathname);
  if (!url || path === undefined) {
    return { miss: "file" };
  }
  const query = url.search === "" ? undefined : restored(url.search.slice(1));
  if (STAND_IN.test(path)) {
    return { url: restored(url.pathname), query };
  }
  const name = fragmentAt(path);
  if (name !== undefined && context.hasFragment(name)) {
    return { fragment: name, query };
  }
  for (const reading of readingsOf(path, mount)) {
    const meaning = resolvePath(reading, (file) => context.hasFile(file));
    if (meaning.kind === "file") {
      return { path: meaning.path };
    }
  }
  return name === undefined ? { miss: "file" } : { miss: "fragment", name };
}
