import type { Run } from "../hosts/github/run.ts";
import type { Options } from "../options/table.ts";
import type { ReleaseRef, Root } from "../shared/format/root.ts";
import type { Target } from "../shared/mounts.ts";
import type { BuiltRelease } from "../store/build.ts";
import type { ConnectedRun } from "../store/feature.ts";
import type { Plan } from "../store/plan.ts";
import type { Connection } from "./context/connection.ts";
import type { Mending } from "./mend.ts";
import type { PrivacyRequest } from "./privacy/changes.ts";
import type { BuiltSite } from "./read-site.ts";
import type { StoredSite } from "./read-storage.ts";
import type { Affected } from "./refresh/affected.ts";
import type { RecordOptions } from "./root-changes.ts";
import type { PlannedSetup } from "./set-up.ts";
import type { DeploySettings, SettingsOutcome } from "./settings.ts";
import type { Skip } from "./skips.ts";

export interface Publication {
  built: BuiltSite;
  stored: StoredSite;
  setup: PlannedSetup;
  target: Target;
  run: Run;
  privacy: PrivacyRequest;
  settings: DeploySettings;
  /** What the features need of this run. */
  features: ConnectedRun;
}

export type PublishOptions = RecordOptions &
  Pick<Options, "dryRun" | "full" | "keep" | "grace" | "worker" | "local" | "url">;

export interface Uploaded {
  objects: number;
  bytes: number;
}

export interface NewRelease {
  plan: Plan;
  built: BuiltRelease;
  ref: ReleaseRef;
  affected: Affected;
}

export interface Published {
  /** In a dry run, the root that would have been written. */
  root: Root;
  uploaded: Uploaded;
  skipped?: Skip;
  /** Absent if the live release has this site already. */
  newRelease?: NewRelease;
  /** Present if any pack had to be inspected. */
  mending?: Mending;
  /** The root that the swap replaced. */
  replaced?: Root;
  settings?: SettingsOutcome;
}

export type Swapped = Pick<Published, "root" | "replaced" | "settings">;

/** One try at publishing, against the root as `stored` has it. `uploaded` counts over all tries. */
export interface Attempt extends Publication {
  connection: Connection;
  options: PublishOptions;
  uploaded: Uploaded;
  mending?: Mending;
}

/** Another run changed what the plan was based on, before this one could swap the root. */
export class OutdatedPlan extends Error {}
