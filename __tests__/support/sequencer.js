import Sequencer from "@jest/test-sequencer";

/** On a new machine jest knows no times, and one of these begun late would leave cores idle. */
const SLOWEST = [
  "workflows/runs",
  "workflows/previews",
  "build/github-pages",
  "deploy/cloudflare",
  "search/shards",
  "privacy/repository",
  "previews/previews",
  "workflows/unchanged",
  "deploy/faults",
  "visibility/model",
  "versions/at-once",
  "run/action",
  "workflows/schedule",
  "build/themes",
  "build/accidents",
  "workflows/stand-ins",
  "search/skipping",
  "versions/versions",
  "fast-lane/posts",
  "visibility/erase",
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
