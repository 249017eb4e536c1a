/** What ranking is tuned by. `npm run bench:search` shows what a change does. */
export const Weight = {
  /** BM25's k1. Its b is part of the format; see `normOf`. */
  saturation: 1.4,

  /** The power of a word's repeats per page by which its rarity is multiplied. */
  burstiness: 0.5,

  // An occurrence in each field, in occurrences in the body.
  heading: 2.5,
  /** In a term that the page defines. */
  defined: 2.5,
  summary: 1,
  title: 2,
  path: 1,
  /** In the text of links to the page. */
  name: 1,

  // Lifts that do not saturate, in units of a word's rarity.
  /** Divided by the root of the title's length, so that a short title gains more. */
  titleLift: 1,
  pathLift: 0.25,
  /** Links call the page by the word. So many links that are only the word give half of it. */
  nameLift: 1,
  nameSaturation: 2,
  /** The query has all the words of the title. */
  namedTitle: 0.5,
  /** The title is the query, word for word. */
  wholeTitle: 1.5,
  /** One heading has all the words. */
  wholeHeading: 0.8,
  nearness: 0.4,
  /** The page has the whole identifier, and not only its parts. */
  whole: 1,

  // Factors on a word's score.
  exactForm: 1.1,
  completion: 0.45,
  synonym: 0.7,
  /** The same words with other spaces: where that is the site's own way, and where it is not. */
  spacing: 0.95,
  lesserSpacing: 0.4,
  /** A word from the thesaurus. */
  related: 0.6,
  stopWord: 0.3,
  fillerVerb: 0.5,
  /** BM25's k3, for a word that the query repeats. */
  repeatSaturation: 7,
  /** The parts of an identifier, on a page without the whole and on one with it. */
  part: 0.4,
  partBesideWhole: 0.1,
  /** Hyphenated words, on top of their parts. */
  compound: 0.15,

  /** A page that has this share of a short query, by rarity, ranks among those that have it all. */
  enoughOfQuery: 0.75,

  // For long questions; see feedback.ts.
  feedback: 2,
  feedbackPages: 3,
  /** A page's similarity to itself. It keeps a best match that resembles no other from sinking. */
  selfLikeness: 0.5,
  /** A factor on pages that are not in the reader's language. */
  otherLanguage: 0.6,

  /**
   * A factor on a duplicate of another page, so that it is shown instead of the original only if it has more of the
   * query.
   */
  copy: 0.2,
  /** The share that a page gains at most from the pages that link to it, and how many give half of it. */
  referrers: 0.2,
  referrerSaturation: 4,

  /** The shares that a page gains at most from being read, and from being chosen for the query's words. */
  read: 0.1,
  chosen: 0.4,
  /** The newest post gains this share, and one a half-life older gains half of it. */
  freshness: 0.15,
  halfLifeDays: 365,
} as const;
