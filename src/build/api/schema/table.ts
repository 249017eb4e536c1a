// A schema's fields, with those of what it holds under them, as far as the page has room.
import { asTyped, jsonText } from "../../../shared/api/numbers.ts";
import { isMapping } from "../../../shared/mappings.ts";
import type { PageContext } from "../page-context.ts";
import type { Node } from "../spec/node.ts";
import { exampleFor, fits } from "./examples.ts";
import { describe, type Field, type Kind } from "./fields.ts";
import { type Direction, Shape } from "./shapes.ts";
import { namesOf } from "./variant-names.ts";
import { inheritedTag, type Tag, type Variant } from "./variants.ts";

const MAX_DEPTH = 10;
const MAX_MEMBERS = 500;
/** Roughly the characters of markup in one row, apart from its text. */
const ROW_LENGTH = 170;
const NOTE_LENGTH = 14;
/** Rows under the first level that are shown at first. */
const OPEN_ROWS = 40;
const MAX_INNER_SAMPLE = 600;
const MAX_SAMPLE = 20_000;

export interface Table extends Field {
  fields: Field[];
  /** Some fields were left out for lack of room, and have no page of their own. */
  isCut: boolean;
}

export interface TableRequest {
  anchor: string;
  /** Characters that may go to schemas which also have a page. */
  allowance: number;
  direction?: Direction;
  /** The examples that the spec gives of the whole. */
  examples?: unknown[];
}

interface Row {
  field: Field;
  kind: Kind;
  parent?: Row;
  /** Where `kind.inner` lies in an example. */
  path: (string | number)[];
  variant?: Variant;
  /** It, or a row above it, has a page that shows all this too. */
  isLinked: boolean;
  rows: Row[];
}

function costOf({ field: { name, anchor, description, notes, values, option } }: Row): number {
  const own = name.length + anchor.length * 2 + description.length + (option?.sample?.length ?? 0);
  return [...notes, ...values].reduce(
    (total, { length }) => total + length + NOTE_LENGTH,
    ROW_LENGTH + own,
  );
}

function holdsItself(row: Row): boolean {
  const { identity } = row.kind.inner;
  // A base may be one of its own subtypes.
  for (
    let outer = row.variant?.tag ? row.parent?.parent : row.parent;
    outer;
    outer = outer.parent
  ) {
    if (identity !== undefined && outer.kind.inner.identity === identity) {
      return true;
    }
  }
  return false;
}

function membersOf(shape: Shape): [name: string, definitions: Node[], key?: string | number][] {
  const rest = shape.keyword("additionalProperties");
  const patterns = shape.keyword("patternProperties")?.members({ areNames: true }) ?? [];
  const tuple = shape.items.length > 1 ? shape.items : [];
  type Member = ReturnType<typeof membersOf>[number];
  return [
    ...shape.properties,
    ...tuple.map((node, index): Member => [`[${index}]`, [node], index]),
    ...patterns.map((node): Member => [`/${node.key}/`, [node], "key"]),
    ...(rest && isMapping(rest.value) ? [["any other key", [rest], "key"] as Member] : []),
  ];
}

class TableMaker {
  isCut = false;
  private allowance: number;
  private readonly page: PageContext;
  private readonly request: TableRequest;

  constructor(page: PageContext, request: TableRequest) {
    this.page = page;
    this.request = request;
    this.allowance = request.allowance;
  }

  /** Fills the table breadth first, starting with the fields that no other page shows. */
  fill(top: Row): void {
    const [own, linked]: [Row[], Row[]] = [[top], []];
    for (let row = own.shift(); row; row = own.shift() ?? linked.shift()) {
      const rows = this.open(row);
      for (const queue of [own, linked]) {
        const waiting = rows.filter(({ isLinked }) => isLinked === (queue === linked));
        // Alternatives are expanded ahead of their level, since each is a tab, and an empty tab is of no use.
        queue.unshift(...waiting.filter(({ variant }) => variant));
        queue.push(...waiting.filter(({ variant }) => !variant));
      }
    }
  }

  private open(row: Row): Row[] {
    const { kind, field, isLinked } = row;
    if (kind.choices.length === 0 && !row.variant && membersOf(kind.inner).length === 0) {
      return [];
    }
    if (holdsItself(row)) {
      field.notes = [...field.notes, "recursive"];
      return [];
    }
    const isTop = !row.parent;
    // The alternatives of the whole are its first level too.
    const isFirst = isTop || (row.variant !== undefined && field.depth === 0);
    const room = Math.min(this.page.room, isLinked && !isFirst ? this.allowance : Infinity);
    const all =
      (room > 0 || isTop) && field.depth + 1 < MAX_DEPTH
        ? [...this.propertyRows(row), ...this.optionRows(row)]
        : undefined;
    const rows = all?.slice(0, MAX_MEMBERS) ?? [];
    const cost = rows.reduce((total, inner) => total + costOf(inner), 0);
    if (!all || (cost > room && !isTop)) {
      this.isCut ||= !isLinked;
      if (isLinked && !field.link) {
        field.link = this.nearestLink(row);
        field.type = `${field.type}, see`;
      }
      return [];
    }
    this.isCut ||= rows.length < all.length;
    this.page.room -= cost;
    this.allowance -= isLinked ? cost : 0;
    return (row.rows = rows);
  }

  private nearestLink({ field, parent }: Row): Field["link"] {
    return field.link ?? (parent && this.nearestLink(parent));
  }

  private propertyRows(parent: Row): Row[] {
    const { api } = this.page;
    const { inner: shape } = parent.kind;
    const { required } = shape;
    const tag: Tag | undefined = parent.variant?.tag ?? inheritedTag(shape, api.schemas);
    const shared = parent.variant && parent.parent?.kind.inner.properties;
    const members = membersOf(shape);
    // An alternative may only say which of the shared fields it needs, or what its tag is.
    for (const name of shared ? [...required, ...(tag ? [tag.property] : [])] : []) {
      const definitions = shared?.get(name);
      if (definitions && !members.some(([other]) => other === name)) {
        members.push([name, definitions]);
      }
    }
    const isRepeated = (name: string, [nearest]: Node[]): boolean =>
      name !== tag?.property &&
      shared?.get(name)?.[0]?.value === nearest?.value &&
      (!required.has(name) || parent.parent?.kind.inner.required.has(name) === true);

    if (this.request.direction === "request") {
      members.sort(([a], [b]) => Number(required.has(b)) - Number(required.has(a)));
    }

    return members.flatMap(([name, definitions, key = name]) => {
      const own = Shape.of(...definitions);
      if (own.isHiddenIn(this.request.direction) || isRepeated(name, definitions)) {
        return [];
      }
      const row = this.rowOf(name, describe(definitions, api), parent, [key]);
      row.field.required = required.has(name);
      if (name === tag?.property && own.constant === undefined) {
        row.field.values = [asTyped(tag.value)];
        row.field.shownExample = undefined;
      }
      return row;
    });
  }

  private optionRows(parent: Row): Row[] {
    const { api } = this.page;
    const { direction, examples = [] } = this.request;
    const { inner: holder, choices } = parent.kind;
    const isWhole = parent.path.length === 0;
    return choices.flatMap(({ word, variants }, choice) => {
      const names = namesOf(variants, api);
      const shown = isWhole
        ? variants.find((variant) => fits(examples[0], holder, variant))
        : undefined;
      return variants.map((variant, index) => {
        const row = this.rowOf(
          names[index] ?? "",
          describe([variant.schema], api, variant.tag !== undefined),
          parent,
          [],
        );
        const given = isWhole
          ? examples.find((example) => fits(example, holder, variant))
          : undefined;
        const maxLength = isWhole ? undefined : MAX_INNER_SAMPLE;
        const sample = jsonText(
          given ?? exampleFor(holder, api.schemas, { direction, chosen: variant, maxLength }),
        );
        row.field.isOpen = variant === (shown ?? variants[0]);
        row.field.option = {
          choice,
          word,
          sample: sample.length <= MAX_SAMPLE ? sample : undefined,
          path: JSON.stringify(parent.path),
        };
        return { ...row, variant };
      });
    });
  }

  private rowOf(
    name: string,
    { kind, field: shared }: ReturnType<typeof describe>,
    parent: Row,
    keys: Row["path"],
  ): Row {
    const field = {
      ...shared,
      name,
      depth: parent.field.depth + 1,
      anchor: this.page.anchor(parent.field.anchor, name),
    };
    const path = [...parent.path, ...keys, ...Array<number>(kind.lists).fill(0)];
    return {
      field,
      kind,
      parent,
      path,
      isLinked: parent.isLinked || kind.link !== undefined,
      rows: [],
    };
  }
}

function flattened({ rows }: Row): Field[] {
  return rows.flatMap((row) => [row.field, ...flattened(row)]);
}

/** Opens the fields of the first level, while the page stays easy to scan. */
function openFirstLevel({ rows }: Row): void {
  const shownUnder = (row: Row): number =>
    row.rows.reduce((total, inner) => total + 1 + (inner.field.isOpen ? shownUnder(inner) : 0), 0);
  let left = OPEN_ROWS;
  for (const row of rows) {
    if (row.variant) {
      openFirstLevel(row);
    } else if (shownUnder(row) <= left || left === OPEN_ROWS) {
      row.field.isOpen = row.rows.length > 0;
      left -= shownUnder(row);
    }
  }
}

export function tableOf(schema: Node, page: PageContext, request: TableRequest): Table {
  page.api.schemas.discover(schema);
  const { kind, field: shared } = describe([schema], page.api);
  const field = { ...shared, depth: -1, anchor: request.anchor };
  const path = Array<number>(kind.lists).fill(0);
  const top: Row = { field, kind, path, isLinked: kind.link !== undefined, rows: [] };
  const maker = new TableMaker(page, request);
  maker.fill(top);
  openFirstLevel(top);
  return { ...field, depth: 0, fields: flattened(top), isCut: maker.isCut };
}
