import { type Readers, type Session, SESSION_SETTINGS } from "../../shared/format/readers.ts";

/** The site's session settings, overridden by each that `readers` sets or removes. One that it leaves out stays. */
export function sessionWith(session: Session | undefined, readers: Readers | undefined): Session {
  return Object.fromEntries(
    SESSION_SETTINGS.filter(([name]) => !readers?.lifted?.includes(name))
      .map(([name]) => [name, readers?.[name] ?? session?.[name]] as const)
      .filter(([, value]) => value !== undefined),
  );
}
