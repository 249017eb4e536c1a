import Sequencer from "@jest/test-sequencer";

/** On a new machine jest knows no times, and one of these begun late would leave cores idle. */
const SLOWEST = [
  "search/shards",
  "deploying/cloudflare",
  "workflows/runs",
  "workflows/previews",
  "building/github-pages",
  "building/themes",
  "running/action",
  "deploying/faults",
  "previews/previews",
  "fast-lane/fast-lane",
  "versions/at-once",
  "building/build",
  "workflows/files",
  "running/command-line",
  "deploying/incremental",
];

export default class SlowestFirst extends Sequencer {
  sort(tests) {
    const rank = ({ path }) => {
      const index = SLOWEST.findIndex((name) => path.endsWith(`${name}.test.js`));
      return index === -1 ? SLOWEST.length : index;
    };
    return super.sort(tests).sort((a, b) => rank(a) - rank(b));
  }
}
