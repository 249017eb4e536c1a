import { SWITCH_ROUTE, VERSIONS_ROUTE } from "../../../../src/shared/routes.ts";
import type { FeatureRoutes } from "../feature.ts";
import { versionsJson } from "./list.ts";
import { switchVersion } from "./switch.ts";

export const versions: FeatureRoutes = {
  [VERSIONS_ROUTE]: { answer: ({ view }) => versionsJson(view), isSameInAllVersions: true },
  [SWITCH_ROUTE]: { answer: switchVersion, isSameInAllVersions: true },
};
