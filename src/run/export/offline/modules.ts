// A browser loads no module from a disk, but does from a `data:` URL. So each module gets a classic script that holds it as
// one, and a page that needs any runs those scripts and then writes an import map of them.
import type { ServedFile } from "../../../shared/stranger.ts";
import { type ExportedFile, wholeFile } from "../destination.ts";
import { offlineScript } from "./code.ts";
import type { Links } from "./links.ts";
import { relativeUrl } from "./names.ts";

const WRITE_MAP =
  '<script>document.write(`<script type="importmap">${JSON.stringify({ imports: offlineModules })}<\\/script>`)</script>';

interface Holder {
  name: string;
  /** The specifiers of the modules that it imports. */
  imports: string[];
}

export class Modules {
  private readonly holders = new Map<string, Holder>();
  private readonly made: ExportedFile[] = [];
  private readonly read: (file: ServedFile) => Promise<Buffer>;
  private readonly links: Links;

  /** `read` gives a file as it is served. */
  constructor(links: Links, read: (file: ServedFile) => Promise<Buffer>) {
    this.read = read;
    this.links = links;
  }

  /** What the page with this name must run first, to import these. */
  async headFor(page: string, specifiers: readonly string[]): Promise<string> {
    const needed = new Set(specifiers);
    let tags = "";
    for (const specifier of needed) {
      const file = this.links.modules.get(specifier);
      if (file) {
        const { name, imports } = this.holders.get(specifier) ?? (await this.hold(specifier, file));
        imports.forEach((other) => needed.add(other));
        tags += `<script src="${relativeUrl(page, name)}"></script>`;
      }
    }
    return tags && tags + WRITE_MAP;
  }

  /** The scripts that were made since the last call. */
  takeMade(): ExportedFile[] {
    return this.made.splice(0);
  }

  private async hold(specifier: string, { path, entry }: ServedFile): Promise<Holder> {
    const name = this.links.names.of({ path: `${path}.offline.js`, entry });
    const relink = this.links.from(path, name);
    const imports: string[] = [];
    const source = (await this.read({ path, entry })).toString();
    const code = await offlineScript(source, async (url, use) => {
      const local = (await relink(url, use)) ?? url;
      if (use === "module") {
        imports.push(local);
      }
      return use === "module" ? local : url;
    });
    const text = `(self.offlineModules ??= {})[${JSON.stringify(specifier)}] = "data:text/javascript;base64,${Buffer.from(code).toString("base64")}";\n`;
    this.made.push(wholeFile(name, entry.type, text));
    const holder = { name, imports };
    this.holders.set(specifier, holder);
    return holder;
  }
}
