import { basename } from "node:path";
import Sequencer from "@jest/test-sequencer";

/** On a new machine jest knows no times, and one of these begun late would leave cores idle. */
const SLOWEST =
  "search-shards cloudflare workflow-runs workflow-previews github-pages themes action faults previews fast-lane versions-at-once build workflows command-line incremental".split(
    " ",
  );

export default class SlowestFirst extends Sequencer {
  sort(tests) {
    const rank = ({ path }) =>
      SLOWEST.indexOf(basename(path, ".test.js")) + 1 || SLOWEST.length + 1;
    return super.sort(tests).sort((a, b) => rank(a) - rank(b));
  }
}
