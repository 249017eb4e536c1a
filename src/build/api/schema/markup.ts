// The built-in markup of fields. A large spec has a hundred thousand rows, which Liquid would take many times as long over.
import { groupBy } from "../../../base/batches.ts";
import { escapeHtml } from "../../../shared/html.ts";
import { ROOT } from "../text/prose.ts";
import type { Field } from "./fields.ts";

/** More values than these are folded away. */
const SHOWN_VALUES = 12;

/** Most names and types need no escaping, and an anchor never does. */
function text(plain: string): string {
  return /[&<>"']/.test(plain) ? escapeHtml(plain) : plain;
}

/** A parameter or a header has the rows of its fields with it. */
type Listed = Field & { in?: string; fields?: Field[] };

interface Branch {
  field: Listed;
  branches: Branch[];
}

function treeOf(fields: Listed[]): Branch[] {
  const levels: Branch[][] = [[]];
  for (const field of fields) {
    const branch: Branch = { field, branches: [] };
    levels.length = Math.min(levels.length, field.depth + 1);
    levels.at(-1)?.push(branch);
    levels.push(branch.branches);
  }
  return levels[0] ?? [];
}

function kindHtml({ type, link, notes, in: place }: Listed): string {
  const linked = link ? ` <a href="${ROOT}${text(link.url)}">${text(link.name)}</a>` : "";
  const remarks = [...(place ? [`in ${place}`] : []), ...notes].map((note) => ` · ${text(note)}`);
  return `${text(type)}${linked}${remarks.join("")}`.trim();
}

function aboutHtml({ description, values, shownExample: example }: Field): string {
  const list = values.map((value) => `<code>${text(value)}</code>`).join(" ");
  const allowed =
    values.length > SHOWN_VALUES
      ? `<details class="api-notes"><summary>Values</summary>${list}</details>`
      : `<p class="api-notes">${values.length > 1 ? "Values:" : "Value:"} ${list}</p>`;
  const shown =
    example === undefined ? "" : `<p class="api-notes">Example: <code>${text(example)}</code></p>`;
  return description + (values.length > 0 ? allowed : "") + shown;
}

/** Has search skip the fields that a schema's own page shows too. */
function searchMark({ link, option, depth }: Field): string {
  return link && !(option && depth === 0) ? " data-search-ignore" : "";
}

function propertyHtml({ field, branches }: Branch): string {
  const { name, anchor, depth, required, isOpen, notes } = field;
  const options = branches.filter((branch) => branch.field.option).length;
  const count = branches.length - options;
  const label = count > 0 ? `${count} field${count > 1 ? "s" : ""}` : `${options} alternatives`;
  const more =
    branches.length === 0
      ? ""
      : `<details class="api-more"${isOpen ? " open" : ""}${searchMark(field)}><summary>${label}</summary>${listHtml(branches)}</details>`;
  const named = `<a href="#${anchor}"><code>${text(name)}</code></a>`;
  return (
    `<div id="${anchor}" data-depth="${depth}"><dt>${notes.includes("deprecated") ? `<s>${named}</s>` : named} ` +
    `<span class="api-notes">${kindHtml(field)}</span>${required ? ' <span class="api-required">required</span>' : ""}</dt>` +
    `<dd>${aboutHtml(field)}${more}</dd></div>`
  );
}

function optionHtml({ field, branches }: Branch): string {
  const { name, anchor, isOpen, option } = field;
  // In single quotes, since JSON has many double quotes and escaping each would take six characters.
  const sample =
    option?.sample === undefined
      ? ""
      : ` data-sample='${text(option.sample).replaceAll("&quot;", '"')}'`;
  return (
    `<details id="${anchor}"${isOpen ? " open" : ""}${sample}><summary>${text(name)}</summary>` +
    `<div${searchMark(field)}><p class="api-notes">${kindHtml(field)}</p>${aboutHtml(field)}${listHtml(branches)}</div></details>`
  );
}

function listHtml(branches: Branch[]): string {
  const properties = branches.filter(({ field }) => !field.option);
  const options = branches.filter(({ field }) => field.option);
  const choices = [...groupBy(options, ({ field }) => String(field.option?.choice)).values()].map(
    (group) => {
      const { word = "", path = "" } = group[0]?.field.option ?? {};
      const label = word.charAt(0).toUpperCase() + word.slice(1);
      return `<div class="api-tabs api-options" data-label="${label}" data-path="${text(path)}"><p class="api-notes">${label}</p>${group.map(optionHtml).join("")}</div>`;
    },
  );
  const list =
    properties.length > 0
      ? `<dl class="api-fields">${properties.map(propertyHtml).join("\n")}</dl>`
      : "";
  return list + choices.join("");
}

export function fieldsHtml(fields: Listed[]): string {
  return listHtml(treeOf(fields.flatMap((field) => [field, ...(field.fields ?? [])])));
}
