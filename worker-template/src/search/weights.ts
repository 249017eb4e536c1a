/** What ranking is tuned by. `npm run bench:search` shows what a change does. */
export const Weight = {
  /** BM25's k1 and b. */
  saturation: 1.6,
  lengthNormalisation: 0.7,

  // An occurrence in each field, in occurrences in the body.
  heading: 2.5,
  summary: 1,
  title: 3,
  path: 1,

  // Lifts that do not saturate, in units of a word's rarity.
  /** Divided by the root of the title's length, so that a short title gains more. */
  titleLift: 1.2,
  pathLift: 0.25,
  /** The title is the query, word for word. */
  wholeTitle: 1.5,
  /** One heading has all the words. */
  wholeHeading: 0.8,
  nearness: 0.5,

  // Factors on a word's score.
  exactForm: 1.1,
  completion: 0.45,
  synonym: 0.7,
  stopWord: 0.3,
  /** A part of an identifier, where the query has the whole. */
  part: 0.6,

  /** The newest post gains this share, and one a half-life older gains half of it. */
  freshness: 0.15,
  halfLifeDays: 365,
} as const;
