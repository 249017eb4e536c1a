/** Third-party actions, each by the commit of a release that runs on Node 24. */
export const PINNED: Record<string, { commit: string; tag: string } | undefined> = {
  "actions/checkout": { commit: "3d3c42e5aac5ba805825da76410c181273ba90b1", tag: "v7.0.1" },
  "actions/github-script": { commit: "ed597411d8f924073f98dfc5c65a23a2325f34cd", tag: "v8.0.0" },
  "actions/upload-artifact": { commit: "bbbca2ddaa5d8feaa63e36b76fdaad77386f024f", tag: "v7.0.0" },
  "actions/download-artifact": {
    commit: "3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c",
    tag: "v8.0.1",
  },
  "actions/setup-node": { commit: "249970729cb0ef3589644e2896645e5dc5ba9c38", tag: "v6.5.0" },
  "ruby/setup-ruby": { commit: "0dafeac902942906541bc140009cdbf32665b601", tag: "v1.315.0" },
};

/** Gives each `uses: owner/name` of a YAML text its commit, and its tag as a comment. */
export function withPins(text: string): string {
  return text.replace(/\buses: ([\w-]+\/[\w-]+)(?:@.*)?$/gm, (line, name: string) => {
    const pin = PINNED[name];
    return pin ? `uses: ${name}@${pin.commit} # ${pin.tag}` : line;
  });
}
