import { hash32 } from "../../../../../src/shared/format/hash.ts";
import type { Readers } from "../../../../../src/shared/format/readers.ts";
import type { Visit } from "../../../visit.ts";
import { type Claims, identify } from "./identity.ts";
import { type Profile, profileOf } from "./profile.ts";
import { segmentOf, textsOf } from "./segments.ts";
import { type Visitor, visitorOf } from "./visitor.ts";

const HASH_VALUES = 2 ** 32;

/** Who is asking. Each thing is worked out once, and only if something needs it. */
export class Reader {
  private readonly visit: Visit;
  private readonly settings: Readers;
  private readonly visitor: Visitor | undefined;
  private identity: Promise<Claims | undefined> | undefined;
  private stored: Promise<Profile> | undefined;

  /** Creating a `Reader` makes the response private to this reader. */
  constructor(visit: Visit, settings: Readers = {}) {
    const { visitorCookie } = settings;
    this.visit = visit;
    this.settings = settings;
    this.visitor = visitorCookie === undefined ? undefined : visitorOf(visit, visitorCookie);
    visit.cacheability.addReader();
    visit.setCookie = this.visitor?.setCookie;
  }

  claims(): Promise<Claims | undefined> {
    return (this.identity ??= identify(this.visit, this.settings));
  }

  async id(): Promise<string | undefined> {
    return textsOf((await this.claims())?.sub)[0];
  }

  profile(): Promise<Profile> {
    return (this.stored ??= this.id().then((id) => profileOf(this.visit, id)));
  }

  async segment(): Promise<string> {
    const claims = await this.claims();
    const profile = await this.profile();
    const visits = [profile.visits, claims?.visits, this.visitor?.visits].find(
      (count) => typeof count === "number",
    );
    return segmentOf(this.settings, { request: this.visit.request, claims, profile, visits });
  }

  /** By experiment. With no session and no visitor's cookie, the address and browser keep it stable. */
  async variants(): Promise<Record<string, string>> {
    const { headers } = this.visit.request;
    const seed =
      (await this.id()) ??
      this.visitor?.id ??
      [headers.get("cf-connecting-ip"), headers.get("user-agent")].join();
    const chosen = Object.entries(this.settings.experiments ?? {}).map(([name, variants]) => {
      const total = variants.reduce((sum, [, weight]) => sum + weight, 0);
      let point = (hash32(`${seed} ${name}`) / HASH_VALUES) * total;
      for (const [variant, weight] of variants) {
        point -= weight;
        if (point < 0) {
          return [name, variant] as const;
        }
      }
      return [name, ""] as const;
    });
    return Object.fromEntries(chosen);
  }
}
