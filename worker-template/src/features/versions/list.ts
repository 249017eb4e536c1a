import { baseOf } from "../../../../src/shared/mounts.ts";
import { encodePath } from "../../../../src/shared/urls.ts";
import type { ListedVersion, MikeVersion } from "../../../../src/shared/versions/version-list.ts";
import { json } from "../../http/responses.ts";
import type { View } from "../../storage/view.ts";

export function listVersions(view: View): ListedVersion[] {
  return view.versions.map((mount) => {
    const { version, title = version, aliases = [], hidden = false, deprecated = false } = mount;
    return {
      version,
      title,
      aliases,
      hidden,
      deprecated,
      path: encodePath(view.publicPathOf(mount)),
      paths: [version, ...aliases].map((name) => encodePath(`${baseOf(mount)}${name}/`)),
      isDefault: mount === view.current,
    };
  });
}

export function versionsJson(view: View): Response {
  const entries = listVersions(view)
    .filter(({ hidden }) => !hidden)
    .map(({ version, title, aliases, deprecated }): MikeVersion => ({
      version,
      title,
      aliases,
      ...(deprecated && { properties: { deprecated } }),
    }));
  return json(200, entries, { "cache-control": "no-cache" });
}
