// Runs in Node, under `export`. An offline copy is resolved and composed by the code that serves readers, so the two agree.
import type { BlobRef, ByteRange } from "../../src/shared/format/blob.ts";
import { concatBytes } from "../../src/shared/format/bytes.ts";
import type { Priority } from "../../src/shared/format/esi.ts";
import type { Entry } from "../../src/shared/format/manifest.ts";
import { urlStem } from "../../src/shared/format/url-stem.ts";
import type { ServedRelease, Stranger } from "../../src/shared/stranger.ts";
import { pageUrl } from "../../src/shared/urls.ts";
import { renderContextFor } from "../src/features/fragments/context.ts";
import { Composer } from "../src/features/fragments/esi/compose.ts";
import { settled } from "../src/features/fragments/esi/pieces.ts";
import { LiveRelease } from "../src/storage/release.ts";
import { resolve } from "../src/storage/resolve.ts";
import { Visit } from "../src/visit.ts";

/** As much of R2 as reading a blob takes. */
function bucketOf({ readRange }: ServedRelease): R2Bucket {
  const get = async (key: string, { range }: { range: ByteRange }): Promise<object> => {
    const { bytes, etag } = await readRange(key, range);
    const { buffer } = new Uint8Array(bytes);
    return { etag, size: Infinity, arrayBuffer: () => Promise.resolve(buffer) };
  };
  return { get } as unknown as R2Bucket;
}

export function strangerTo(served: ServedRelease): Stranger {
  const { mount, manifest } = served;
  const servedAt = mount.releases[0].path;
  const env = { SITE: bucketOf(served) };
  const byStem = new Map<string, string[]>();
  for (const path of manifest.keys()) {
    const stem = urlStem(`/${path}`);
    byStem.set(stem, [...(byStem.get(stem) ?? []), path]);
  }

  /** The whole manifest is at hand, and would not fit in the Worker's caches. */
  class WholeRelease extends LiveRelease {
    override filesNear(path: string): Promise<ReadonlyMap<string, Entry>> {
      const files = new Map(
        (byStem.get(urlStem(`/${path}`)) ?? []).flatMap((near) => {
          const entry = manifest.get(near);
          return entry ? [[near, entry] as const] : [];
        }),
      );
      return Promise.resolve(this.provisional?.onFiles(files, path) ?? files);
    }
  }

  const open = (url: string): { visit: Visit; live: LiveRelease } => {
    const visit = new Visit(new Request(served.origin + url), env, { waitUntil: () => undefined });
    visit.overlay = served.overlay;
    // A private visit leaves the Cache API alone, which Node lacks.
    visit.isPrivate = true;
    visit.isUntrusted = mount.fork === true;
    return { visit, live: new WholeRelease(visit, "", mount, { servedAt }) };
  };
  const { live: finder } = open("/");

  return {
    find: (path, query) => resolve(finder, path, query),
    async compose(file, bytes) {
      class PatientComposer extends Composer {
        protected override read(blob: BlobRef): Promise<Uint8Array> {
          return blob.hash === file.entry.blob.hash ? Promise.resolve(bytes) : served.read(blob);
        }
        protected override priorityOf(): Priority {
          return "high";
        }
        protected override report(failure: string): void {
          served.report(failure);
        }
      }
      const { visit, live } = open(pageUrl(servedAt, file.path));
      const context = await renderContextFor(visit, live, file);
      const composer = new PatientComposer({ ...context, assets: undefined, isLive: false }, false);
      return concatBytes(await settled(await composer.file(file.entry)));
    },
  };
}
