import { parseDocument } from "yaml";
import { LAYOUT, matter } from "./building.js";
import { caller } from "./hosted-repository.js";

/** A caller, with more in its job's `with` and `secrets`. */
export function callerWith(name, inputs, secrets = {}) {
  const workflow = parseDocument(caller(name));
  const job = ["jobs", Object.keys(workflow.toJS().jobs)[0]];
  Object.entries(inputs).forEach(([key, value]) => workflow.setIn([...job, "with", key], value));
  Object.entries(secrets).forEach(([key, value]) =>
    workflow.setIn([...job, "secrets", key], value),
  );
  return { [`.github/workflows/${name}`]: workflow.toString() };
}

export const home = (text) => ({ "index.md": matter(text, { layout: "default", title: "Home" }) });
/** Its Gemfile is met by the machine's own Jekyll, so these run without RubyGems. */
export const SITE = {
  ...LAYOUT,
  ...home("First"),
  Gemfile: 'gem "jekyll"\n',
  "_config.yml": "title: Garden\n",
};

/** The jobs that ran, each with its version. */
export const idsOf = ({ jobs }) =>
  jobs.map(({ id, matrix }) => `${id} ${matrix.version ?? ""}`.trim());
