import type { Feature } from "../store/feature.ts";
import { agents } from "./agents/index.ts";
import { assets } from "./assets/index.ts";
import { fastLane } from "./fast-lane/index.ts";
import { fragments } from "./fragments/index.ts";
import { links } from "./links/index.ts";
import { moves } from "./moves/index.ts";
import { navigation } from "./navigation/index.ts";
import { popularity } from "./popularity/index.ts";
import { review } from "./review/index.ts";
import { search } from "./search/index.ts";
import { versions } from "./versions/index.ts";

export { movesBetween } from "./moves/index.ts";

/** Agents come after search, which finds the theme's text for them. */
export const FEATURES: readonly Feature[] = [
  links,
  search,
  navigation,
  fragments,
  agents,
  moves,
  assets,
  versions,
  review,
  popularity,
  fastLane,
];
