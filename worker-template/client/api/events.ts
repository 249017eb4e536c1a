// The page and the form are two scripts, and a page may have either without the other.
import type { Body, Encoding } from "../../../src/shared/api/body.ts";
import type { Call } from "../../../src/shared/api/request.ts";

/** `anchor` is that of the body's media type. */
export interface Choice {
  anchor: string;
  encoding: Encoding;
  value: unknown;
}

interface Events {
  /** The reader has chosen a body among the fields or the examples. */
  "api-body": Choice;
  /** The form has changed. Any script can listen, so this holds no secret. */
  "api-request": { call: Call; body: Body | undefined; anchor: string | undefined };
}

export function announce<Name extends keyof Events>(name: Name, detail: Events[Name]): void {
  document.dispatchEvent(new CustomEvent(name, { detail }));
}

export function onAnnounced<Name extends keyof Events>(
  name: Name,
  listener: (detail: Events[Name]) => void,
): void {
  document.addEventListener(name, (event) => {
    listener((event as CustomEvent<Events[Name]>).detail);
  });
}
