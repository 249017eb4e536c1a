import { UsageError } from "../../base/errors.ts";
import { secret } from "../../options/naming.ts";

// Each copy of the Worker counts wrong guesses for itself, so only the password's strength stops someone with many addresses.

const MIN_LENGTH = 12;
/** At a thousand guesses a second, this takes two years. */
const MIN_BITS = 36;
/** Of a long password, only so many characters are judged. */
const MAX_JUDGED = 256;
const MIN_PATTERN = 3;
const BITS = { repeat: 0.5, known: 5 };

const ROWS = [
  "abcdefghijklmnopqrstuvwxyz",
  "01234567890",
  "qwertyuiopasdfghjklzxcvbnm",
  "qwertzuiop azertyuiopqsdfghjklm",
  "1qaz2wsx3edc4rfv5tgb6yhn qazwsxedcrfvtgbyhn",
  "1q2w3e4r5t6y7u8i9o0p a1b2c3d4e5f6g7h8",
  "!@#$%^&*()_+",
].join("\n");
const SEQUENCES = `${ROWS}\n${Array.from(ROWS).reverse().join("")}`;
/** The longest first, where one starts as another does. */
const COMMON = new RegExp(
  `^(?:${(
    "password passphrase passwort passwd pass secret secure private preview internal staging administrator admin " +
    "letmein welcome changeme change iloveyou trustno default login access guest testing test example company team " +
    "documentation docs website site jekyll github cloudflare opensesame hello world super strong master monkey dragon " +
    "football baseball sunshine princess starwars whatever computer internet spring summer autumn winter please this your"
  ).replaceAll(" ", "|")})`,
);
const YEAR = /^(?:19|20)\d\d/;
const LOOKALIKES: Partial<Record<string, string>> = {
  "0": "o",
  "1": "i",
  "3": "e",
  "4": "a",
  "5": "s",
  "@": "a",
  $: "s",
};

/** The error does not quote it, since it may be in use. */
export function refuseWeakPassword(password: string | undefined): void {
  const text = password?.trim().normalize("NFC");
  if (text === undefined || (text.length >= MIN_LENGTH && bitsOf(text) >= MIN_BITS)) {
    return;
  }
  const fault =
    text.length < MIN_LENGTH
      ? `it has fewer than ${MIN_LENGTH} characters`
      : "too much of it is common words, repeats or runs of keys";
  throw new UsageError(
    `${secret("site-password")} is too weak: ${fault}. Set it to four or more unrelated words, or to what "openssl rand -base64 18" prints, and run this again. ` +
      "Nothing was changed: a site that is private stays so, with the password that it has.",
  );
}

/** Roughly the logarithm of the guesses that it takes. `Password1234` is a common word and a run of keys: 10 bits. */
function bitsOf(password: string): number {
  const text = password.slice(0, MAX_JUDGED);
  let bits = 0;
  for (let at = 0; at < text.length;) {
    const pattern = patternAt(text, at);
    bits += pattern?.bits ?? bitsOfLast(text.slice(0, at + 1));
    at += pattern?.length ?? 1;
  }
  return bits;
}

function patternAt(text: string, at: number): { length: number; bits: number } | undefined {
  const rest = text.slice(at).toLowerCase();
  const longest = (holds: (start: string) => boolean): number => {
    let length = 0;
    while (length < rest.length && holds(rest.slice(0, length + 1))) {
      length++;
    }
    return length;
  };
  const word = COMMON.exec(rest.replace(/./g, (sign) => LOOKALIKES[sign] ?? sign));
  const [pattern] = [
    { length: longest((start) => text.toLowerCase().indexOf(start) < at), bits: BITS.repeat },
    { length: longest((start) => SEQUENCES.includes(start)), bits: BITS.known },
    { length: (word ?? YEAR.exec(rest))?.[0].length ?? 0, bits: BITS.known },
  ].sort((a, b) => b.length - a.length);
  return pattern && pattern.length >= MIN_PATTERN ? pattern : undefined;
}

/** The bits that a character adds, by how the text up to it ends. The first match counts. */
const ENDINGS: [RegExp, number][] = [
  [/(.)\1$/, 1],
  [/[\s._-]$/, 2],
  [/\d$/, 3.3],
  // Words have no capital inside them, and seldom three consonants together.
  [/[a-z\d][A-Z]$|[A-Z]{2}[a-z]$/, 6],
  [/[b-df-hj-np-tv-xz]{3}$|\d[a-z]$/i, 4.5],
  // The end of a long word follows from its start.
  [/[a-z]{7}$/i, 1.5],
  [/[a-z]$/i, 2.5],
];
const SYMBOL_BITS = 5;

function bitsOfLast(text: string): number {
  return ENDINGS.find(([ending]) => ending.test(text))?.[1] ?? SYMBOL_BITS;
}
