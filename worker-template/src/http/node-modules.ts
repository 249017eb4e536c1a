// Node's modules, where they take less CPU than the Web's APIs. A Worker with an old compatibility date lacks them, and
// an import would stop that one from starting.

interface Modules {
  "node:zlib": {
    gunzipSync(bytes: Uint8Array): Uint8Array;
    inflateRawSync(bytes: Uint8Array, options: { dictionary: Uint8Array }): Uint8Array;
  };
  "node:buffer": {
    Buffer: {
      from(
        buffer: ArrayBufferLike,
        offset: number,
        length: number,
      ): { toString(encoding?: "latin1"): string };
    };
  };
}

const { process } = globalThis as {
  process?: {
    getBuiltinModule?<Name extends keyof Modules>(name: Name): Modules[Name] | undefined;
  };
};

/** Unlike `DecompressionStream`, it takes a dictionary, and may be used in global scope. */
export const zlib = process?.getBuiltinModule?.("node:zlib");
export const NodeBuffer = process?.getBuiltinModule?.("node:buffer")?.Buffer;
