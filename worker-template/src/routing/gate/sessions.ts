// Sessions are signed, and not stored. So signing out lists the session in the bucket, where every isolate looks.
import { SIGN_OUTS_KEY } from "../../../../src/shared/format/blob.ts";
import {
  NO_SIGN_OUTS,
  parseSignOuts,
  type SignOuts,
} from "../../../../src/shared/format/sign-outs.ts";
import { sha256 } from "../../http/digest.ts";
import { MutableObject } from "../../storage/mutable-object.ts";
import { rewrite } from "../../storage/rewrite.ts";
import type { Visit } from "../../visit.ts";

const MAX_LISTED = 1000;
const ID_LENGTH = 24;

/** A password's cookie or a JWT, whose signature has been checked. Times are in seconds. */
export interface SignedSession {
  /** The signed text, which identifies the session. The signature cannot, since it has more than one valid encoding. */
  text: string;
  since: number | undefined;
  until: number;
}

const signOuts = new MutableObject<SignOuts>({
  key: SIGN_OUTS_KEY,
  parse: parseSignOuts,
  absent: JSON.stringify(NO_SIGN_OUTS),
});

async function idOf({ text }: SignedSession): Promise<string> {
  return (await sha256(new TextEncoder().encode(text))).slice(0, ID_LENGTH);
}

/** It fails if the list cannot be read, so that no ended session passes meanwhile. */
export async function hasEnded(visit: Visit, session: SignedSession): Promise<boolean> {
  const [id, list = NO_SIGN_OUTS] = await Promise.all([
    idOf(session),
    signOuts.current(visit, Infinity),
  ]);
  return (
    (session.since ?? Infinity) <= (list.allUntil ?? -1) ||
    list.ended.some((other) => other.id === id)
  );
}

export async function endSession(visit: Visit, session: SignedSession): Promise<void> {
  const id = await idOf(session);
  const written = await rewrite(visit.env.SITE, SIGN_OUTS_KEY, (text) => {
    const before = text === undefined ? NO_SIGN_OUTS : parseSignOuts(text);
    if (before.ended.some((other) => other.id === id)) {
      return undefined;
    }
    const at = Math.floor(Date.now() / 1000);
    const all = [
      ...before.ended.filter(({ until }) => until > at),
      { id, at, until: session.until },
    ];
    const allUntil = all.at(-MAX_LISTED - 1)?.at ?? before.allUntil;
    return JSON.stringify({ ...before, ended: all.slice(-MAX_LISTED), allUntil });
  });
  if (written !== undefined) {
    signOuts.adopt(visit, written);
  }
}
