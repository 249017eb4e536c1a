import { counted, quoted, someOf } from "../../base/wording.ts";
import { type Session, SESSION_SETTINGS } from "../../shared/format/readers.ts";
import type { Root } from "../../shared/format/root.ts";
import { type Mode, modeOf, relockedPreviews } from "./changes.ts";

const MAX_NAMED_READERS = 50;

/** Every change in who may read, for the deploy's summary. */
export function privacyNotes(before: Root | undefined, after: Root): string[] {
  const [was, now] = [modeOf(before), modeOf(after)];
  const relocked = relockedPreviews(before, after);
  const session = after.privacy?.session;
  return [
    ...(was === now ? [] : [modeNote(was, now)]),
    ...(relocked.length === 0
      ? []
      : [
          `Earlier links no longer open ${counted(relocked.length, "preview")}: ${someOf(relocked)}.`,
        ]),
    ...(now === "all"
      ? sessionChanges(was === "all" ? before?.privacy?.session : {}, session)
      : []),
  ];
}

function modeNote(was: Mode, now: Mode): string {
  const previews = "Previews are private: each opens only through its own link.";
  switch (now) {
    case "all":
      return "The site and its previews are private: every route asks for a reader.";
    case "previews":
      return was === "all" ? `The site is public now: anyone can read it. ${previews}` : previews;
    case "none":
      return `${was === "all" ? "The site and its previews" : "Previews"} are public now: anyone can read them.`;
  }
}

/** A sentence for each difference between two sets of sign-in rules. None means that they are equivalent. */
export function sessionChanges(before: Session = {}, after: Session = {}): string[] {
  const shown = (text: string | undefined): string => (text === undefined ? "unset" : quoted(text));
  return SESSION_SETTINGS.flatMap(([name, key]) => {
    if (name === "allow") {
      return listChanges(before.allow, after.allow);
    }
    return before[name] === after[name]
      ? []
      : [`edge.session.${key} is now ${shown(after[name])}, and was ${shown(before[name])}.`];
  });
}

function listChanges(before: Session["allow"], after: Session["allow"]): string[] {
  if (!after) {
    return before ? ["edge.session.allow is lifted: every valid token may read the site."] : [];
  }
  const named = (readers: string[]): string => someOf(readers, MAX_NAMED_READERS);
  const now = readersOn(after);
  if (!before) {
    return [
      `edge.session.allow now admits ${now.size > 0 ? `only ${named([...now])}` : "nobody"}.`,
    ];
  }
  const was = readersOn(before);
  const added = [...now].filter((reader) => !was.has(reader));
  const removed = [...was].filter((reader) => !now.has(reader));
  return [
    ...(added.length > 0 ? [`Added to edge.session.allow: ${named(added)}.`] : []),
    ...(removed.length > 0 ? [`Taken off edge.session.allow: ${named(removed)}.`] : []),
  ];
}

/** Lists a rule with one claim as one entry for each value, so that a change of one name among many can be reported. */
function readersOn(allow: NonNullable<Session["allow"]>): Set<string> {
  const claim = (name: string, values: string[]): string =>
    `${name} ${values.map(quoted).sort().join(" or ")}`;
  return new Set(
    allow.flatMap((rule) => {
      const claims = Object.entries(rule);
      return claims.length === 1
        ? claims.flatMap(([name, values]) => values.map((value) => claim(name, [value])))
        : claims
            .map(([name, values]) => claim(name, values))
            .sort()
            .join(" with ");
    }),
  );
}
