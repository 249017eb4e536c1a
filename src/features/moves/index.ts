import type { Move } from "../../shared/format/rules.ts";
import { mayAppear } from "../../shared/visibility.ts";
import type { BlobReader } from "../../store/blob-reader.ts";
import type { Feature } from "../../store/feature.ts";
import type { Manifest } from "../../store/manifest.ts";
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

/** Where these files of one stored release are in another. A hidden page's address is not given away. */
export async function movesBetween(
  gone: readonly string[],
  manifest: Manifest,
  other: Manifest,
  reader: BlobReader,
): Promise<Move[]> {
  const { detectMoves, stored } = await import("./detect.ts");
  const [before, after] = [stored(manifest, reader), stored(other, reader)];
  const found = await detectMoves(gone, { manifest, before, after });
  return found.moves.filter(([, to]) => mayAppear(other.get(to)?.page ?? {}, "moves"));
}
