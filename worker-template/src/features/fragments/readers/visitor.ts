import type { Visit } from "../../../visit.ts";

/** Requests belong to one visit until there is a pause of this many minutes. */
const PAUSE_MINUTES = 30;
const COOKIE_SECONDS = 365 * 86_400;
/** `ID.VISITS.MINUTE`: a random id, how many visits, and when it was last seen. */
const FORM = /^([0-9a-f]{16})\.(\d{1,6})\.(\d{1,10})$/;

export interface Visitor {
  id: string;
  visits: number;
  /** Absent if the reader's cookie is up to date. */
  setCookie?: string;
}

export function visitorOf(visit: Visit, name: string): Visitor {
  const given = visit.cookie(name);
  const [, known, count = "0", seen = "0"] = FORM.exec(given ?? "") ?? [];
  const id = known ?? crypto.randomUUID().replaceAll("-", "").slice(-16);
  const minute = Math.floor(Date.now() / 60_000);
  const visits = Number(count) + (minute - Number(seen) > PAUSE_MINUTES ? 1 : 0);
  const value = `${id}.${visits}.${minute}`;
  const attributes = `Path=/; Max-Age=${COOKIE_SECONDS}; Secure; HttpOnly; SameSite=Lax`;
  return { id, visits, setCookie: value === given ? undefined : `${name}=${value}; ${attributes}` };
}
