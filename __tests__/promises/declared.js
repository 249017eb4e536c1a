// What a release declares in its files, each as one line of text.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { ALL_OPTIONS, isSwitch } from "../../src/options/table.ts";
import { VERBS } from "../../src/options/verbs.ts";
import { PROJECT } from "../support/paths.js";

const WORKFLOWS = ".github/workflows";
const readYaml = (path) => parse(readFileSync(join(PROJECT, path), "utf8"));
const entriesOf = (mapping) => Object.entries(mapping ?? {});
const hasDefault = (value) => value !== undefined && value !== "";

export function actionOffers() {
  const { inputs, outputs } = readYaml("action.yml");
  return [
    ...Object.keys(inputs).map((name) => `input ${name}`),
    ...Object.keys(outputs).map((name) => `output ${name}`),
  ];
}

function reusableWorkflows() {
  return readdirSync(join(PROJECT, WORKFLOWS))
    .map((file) => ({ file, ...readYaml(join(WORKFLOWS, file)) }))
    .filter(({ on }) => on.workflow_call);
}

/** A caller's value must have the input's type, so that is promised too. */
export function workflowOffers() {
  return reusableWorkflows().flatMap(({ file, on: { workflow_call: call } }) => [
    ...entriesOf(call.inputs).map(([name, { type }]) => `${file} input ${name}: ${type}`),
    ...entriesOf(call.secrets).map(([name]) => `${file} secret ${name}`),
    ...entriesOf(call.outputs).map(([name]) => `${file} output ${name}`),
  ]);
}

/** What a caller must give. GitHub refuses to start a caller that gives less. */
export function workflowDemands() {
  return reusableWorkflows().flatMap(({ file, jobs, on: { workflow_call: call } }) => {
    const required = [...entriesOf(call.inputs), ...entriesOf(call.secrets)]
      .filter(([, spec]) => spec?.required)
      .map(([name]) => `${file} requires ${name}`);
    const permissions = Object.values(jobs)
      .flatMap((job) => entriesOf(job.permissions))
      .map(([scope, level]) => `${file} needs ${scope}: ${level}`);
    return [...required, ...permissions];
  });
}

export function commandOffers() {
  const verbs = Object.entries(VERBS).flatMap(([verb, { action, arguments: keys = [] }]) => [
    `verb ${verb}`,
    ...(action ? [`verb ${verb} in the Action`] : []),
    ...keys.map((key, index) => `verb ${verb} argument ${index + 1}: ${key}`),
  ]);
  const flags = ALL_OPTIONS.filter(({ only, secret }) => only !== "action" && !secret).map(
    (option) => (isSwitch(option) ? `flag --${option.name}` : `flag --${option.name} VALUE`),
  );
  const defaults = ALL_OPTIONS.filter((option) => hasDefault(option.default)).map(
    (option) => `default ${option.name}: ${option.default}`,
  );
  const variables = ALL_OPTIONS.filter(({ env }) => env).map(({ env }) => `variable ${env}`);
  return [...verbs, ...flags, ...defaults, ...variables];
}

const LIST_TAGS = `
  require "jekyll"
  tags = -> { Liquid::Template.tags.map { |name, tag| [name, tag.to_s] } }
  before = tags.call
  require "jekyll-edge"
  (tags.call - before).each { |name, _| puts "tag #{name}" }
`;

export function liquidOffers() {
  const args = ["-I", join(PROJECT, "jekyll-plugin/lib"), "-e", LIST_TAGS];
  return execFileSync("ruby", args, { encoding: "utf8" }).trim().split("\n");
}
