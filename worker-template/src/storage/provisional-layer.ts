import type { Catalog } from "../../../src/shared/format/fragments.ts";
import type { Entry } from "../../../src/shared/format/manifest.ts";
import type { Item, Overlay, Provisional } from "../../../src/shared/format/overlay.ts";
import type { Release } from "../../../src/shared/format/release.ts";
import type { Mount } from "../../../src/shared/format/root.ts";
import type { Shard } from "../../../src/shared/format/search/shard.ts";
import { urlStem } from "../../../src/shared/format/url-stem.ts";
import { SOURCE_PREFIX } from "../../../src/shared/live.ts";
import { provisionalOf } from "../../../src/shared/mounts.ts";
import { changesLists, isPageList, listWith } from "./provisional-lists.ts";

export function unexpired(provisional: Provisional | undefined): Item[] {
  return provisional?.items.filter(({ expiresAt }) => expiresAt > Date.now()) ?? [];
}

/** One layer for each state of a mount's items, since other caches use the objects that it makes as their keys. */
const known = new WeakMap<Provisional, ProvisionalLayer>();

/** A release's provisional content, laid over what is read from it. */
export class ProvisionalLayer {
  /** Differs whenever the content does. */
  readonly stamp: string;
  private readonly items: Item[];
  /** The items, and one more for each copy of a source. */
  private readonly files: Item[];
  /** The pages whose stored text is not to be shown: those that are gone, and those that an edit took text from. */
  readonly outdated: ReadonlyMap<string, "gone" | "replaced">;
  /** Differs whenever those or the added pages do. Absent if there are none. */
  readonly listStamp: string | undefined;
  private release: Release | undefined;
  private readonly lists = new WeakMap<object, unknown>();

  static to(mount: Mount, overlay: Overlay): ProvisionalLayer | undefined {
    const provisional = provisionalOf(overlay, mount);
    const items = unexpired(provisional);
    if (!provisional || items.length === 0) {
      return undefined;
    }
    const before = known.get(provisional);
    const applied =
      before?.items.length === items.length ? before : new ProvisionalLayer(items, overlay.serial);
    known.set(provisional, applied);
    return applied;
  }

  private constructor(items: Item[], serial = 0) {
    this.items = items;
    this.files = items.flatMap((item): Item[] => {
      const { path: page, text } = item.copy ?? {};
      const parts = text === undefined ? undefined : [{ kind: "text" as const, text }];
      return page === undefined ? [item] : [item, { ...item, page, parts }];
    });
    this.stamp = `${serial}-${items.length}`;
    this.outdated = new Map(
      items.flatMap(({ page, parts, isReplaced }) =>
        page !== undefined && (!parts || isReplaced)
          ? [[page, parts ? "replaced" : "gone"] as const]
          : [],
      ),
    );
    this.listStamp = this.outdated.size > 0 || items.some(changesLists) ? this.stamp : undefined;
  }

  onRelease(release: Release): Release {
    return (this.release ??= {
      ...release,
      catalog: release.catalog && this.onCatalog(release.catalog),
      search: release.search && {
        ...release.search,
        shards: release.search.shards.map((shard) => this.onShard(shard)),
      },
    });
  }

  /** `files` are those that the path may mean. */
  onFiles(files: ReadonlyMap<string, Entry>, path: string): ReadonlyMap<string, Entry> {
    const edits = this.files.filter(
      ({ page }) => page !== undefined && urlStem(`/${page}`) === urlStem(`/${path}`),
    );
    if (edits.length === 0) {
      return files;
    }
    const edited = new Map(files);
    for (const { page = "", parts, etag, source, added } of edits) {
      const entry = added ?? files.get(page);
      if (entry && parts) {
        const text = `${SOURCE_PREFIX}${source ?? etag}`;
        edited.set(page, { ...entry, parts, page: entry.page && { ...entry.page, text } });
      } else {
        edited.delete(page);
      }
    }
    return edited;
  }

  onInput(name: string, value: unknown, mount: string): unknown {
    if (
      this.listStamp === undefined ||
      !isPageList(name) ||
      typeof value !== "object" ||
      value === null
    ) {
      return value;
    }
    const list = this.lists.get(value) ?? listWith(this.items, mount, name, value);
    this.lists.set(value, list);
    return list;
  }

  private onShard(shard: Shard): Shard {
    const gone = this.items
      .flatMap(({ indexed = [] }) => indexed)
      .filter(([hash]) => hash === shard.blob.hash);
    return gone.length === 0
      ? shard
      : {
          ...shard,
          superseded: [...new Set([...shard.superseded, ...gone.map(([, document]) => document)])],
        };
  }

  /** Provisional data lies in no pack, so it is given as a copy under its own hash. */
  private onCatalog(stored: Catalog): Catalog {
    const catalog = structuredClone(stored);
    for (const { input, json, etag } of this.items) {
      if (input !== undefined && json !== undefined) {
        catalog.inputs[input] = {
          hash: etag,
          pack: "",
          offset: 0,
          length: 0,
          size: json.length,
          encoding: "identity",
        };
        catalog.copies[etag] = json;
      } else if (input !== undefined) {
        Reflect.deleteProperty(catalog.inputs, input);
      }
    }
    return catalog;
  }
}
