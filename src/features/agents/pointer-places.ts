import type { PointerPlaces } from "../../shared/format/agents.ts";
import type { HeardFile, Hearing } from "../../store/feature.ts";

/** A page with no `<body>` tag gets its pointer at the end. */
export function listenForPointerPlaces({ bytes }: HeardFile): Hearing {
  let head: number | undefined;
  let body: number | undefined;
  return {
    open(tag) {
      body ??= tag.name === "body" ? tag.end : undefined;
    },
    endTag(name, offset) {
      head ??= name === "head" && body === undefined ? offset : undefined;
    },
    end: (): PointerPlaces => ({ head, body: body ?? bytes.length }),
  };
}
