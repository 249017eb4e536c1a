import type { PointerPlaces } from "../../shared/format/agents.ts";
import type { HeardFile, Hearing } from "../../store/feature.ts";

const DOCTYPE = /^(?:\xef\xbb\xbf)?\s*<!doctype[^>]*>/i;
const DOCTYPE_BYTES = 256;
/** A browser is still in the head after these start tags, and after these elements. Any other tag starts the body. */
const HEAD_TAGS = new Set(["html", "head", "meta", "link", "base"]);
const HEAD_ELEMENTS = new Set(["title", "script", "style", "noscript", "template"]);

/** The place in the head is one that a browser takes to be there, whichever tags the page leaves out. */
export function listenForPointerPlaces({ bytes }: HeardFile): Hearing {
  let head = DOCTYPE.exec(bytes.toString("latin1", 0, DOCTYPE_BYTES))?.[0].length;
  let body: number | undefined;
  let isInHead = true;
  let inside: string | undefined;
  return {
    open({ name, end }) {
      body ??= name === "body" ? end : undefined;
      if (!isInHead || inside !== undefined || name.startsWith("esi:")) {
        return;
      }
      if (HEAD_TAGS.has(name)) {
        head = end;
      } else if (HEAD_ELEMENTS.has(name)) {
        inside = name;
      } else {
        isInHead = false;
      }
    },
    endTag(name, offset) {
      if (name === inside) {
        inside = undefined;
        head = bytes.indexOf(">", offset) + 1 || head;
      } else if (isInHead && name === "head") {
        isInHead = false;
        head = offset;
      }
    },
    end: (): PointerPlaces => ({ head, body: body ?? head ?? bytes.length }),
  };
}
