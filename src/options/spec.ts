import type { Verb } from "./verbs.ts";

export interface OptionSpec {
  description: string;
  parse: (text: string) => unknown;
  /** As a user would type it. */
  default?: string;
  /** The verbs that use it, and whose help shows it. Every verb accepts it, so that scripts can share their flags. */
  verbs: readonly Verb[];
  /** Most people need it, so the help and the reference show it first. */
  isCommon?: true;
  env?: string;
  /** Never a flag, and never printed. */
  secret?: true;
  /** Given more than once, a flag adds to the list. */
  repeats?: true;
  only?: "cli" | "action";
}
