import type { Feature } from "../../store/feature.ts";
import { movesToOpenPlaces } from "./open-places.ts";

/** Moves are stored among the site's redirects. */
export const moves: Feature = {
  name: "moves",
  plan: async (plan, run) => ({
    ...plan,
    moves: await (await import("./plan.ts")).movesOf(plan, run),
  }),
  start: (plan, { reader }) => ({
    async derive({ manifest }) {
      const { site, live, config } = plan;
      const hasNewer = (plan.moves.successor ?? live?.release.movesTo) !== undefined;
      const onward =
        hasNewer && config.settings.followMoves !== false
          ? await (await import("./onward.ts")).onwardMoves(plan, manifest, reader)
          : {};
      return {
        ...onward,
        fields: { ...onward.fields, movesFrom: plan.moves.movesFrom },
        results: { moves: movesToOpenPlaces(plan.moves, site, manifest) },
      };
    },
  }),
};
