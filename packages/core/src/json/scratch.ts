// The scratch buffer: a fixed piece of memory to and from which strings are copied as they are, with no encoding.
// Only Node's `Buffer` does that quickly, so whatever uses it has another way for the other runtimes.

/** How many characters it holds at a time: few enough to stay in the processor's cache. */
export const CHUNK = 0x4000;
// Its three regions: a chunk of the byte view at 0, the same chunk as UTF-16 at UNITS, and the string that is
// being made at OUTPUT. Each has 16 characters to spare, because the loops read and write several at a time.
export const UNITS = CHUNK + 16;
export const OUTPUT = 3 * UNITS;

// A bundler drops an unused call only if its arguments are plainly idle, and a product isn't.
const allocate = (): ArrayBuffer => new ArrayBuffer(5 * UNITS);
const memory = /* @__PURE__ */ allocate();

// These are constants, so the optimiser knows where they are, which makes a loop a third quicker.
export const scratchBytes: Uint8Array = /* @__PURE__ */ new Uint8Array(memory);
export const scratchWords: DataView = /* @__PURE__ */ new DataView(memory);
export const scratchUnits: Uint16Array = /* @__PURE__ */ new Uint16Array(memory, UNITS);

/** What is used of Node's `Buffer`. */
export interface NodeBuffer {
  write(text: string, at: number, encoding: "latin1" | "utf16le"): number;
  toString(encoding: "latin1" | "utf16le", start: number, end: number): string;
}

interface NodeGlobals {
  readonly Buffer: { from(bytes: ArrayBufferLike): NodeBuffer };
  readonly process?: { readonly versions?: Readonly<Record<string, string>> };
}

/** A `Buffer` that shares the memory of `bytes`. Only for a runtime that has `scratch`. */
export const bufferOn = (bytes: ArrayBufferLike): NodeBuffer =>
  (globalThis as unknown as NodeGlobals).Buffer.from(bytes);

/** Node's own `Buffer` is wanted. Deno's and the polyfills for browsers are slow, and Bun's `JSON.parse` beats our loops. */
export function openScratch(): NodeBuffer | undefined {
  try {
    const { node, bun, deno } = (globalThis as unknown as NodeGlobals).process?.versions ?? {};
    if (!node || bun || deno) return undefined;
    const buffer = bufferOn(memory);
    buffer.write("\ud800", UNITS, "utf16le");
    // A big-endian machine would read other units than were written.
    return scratchUnits[0] === 0xd800 ? buffer : undefined;
  } catch {
    return undefined;
  }
}

/** The scratch buffer as a `Buffer`, on Node. */
export const scratch: NodeBuffer | undefined = /* @__PURE__ */ openScratch();

/** What the scratch buffer holds now: the id of the text, and the offsets in it at which the two chunks start. */
export const loaded = { textId: 0, bytesFrom: -CHUNK, unitsFrom: -CHUNK };

/** Marks the scratch buffer as empty, and returns a new id for the text that will use it next. */
export function resetScratch(): number {
  loaded.bytesFrom = loaded.unitsFrom = -CHUNK;
  return ++loaded.textId;
}

/** Copies the chunk of `text` that starts at `at` to the region at UNITS. */
export function loadUnits(text: string, at: number): void {
  scratch?.write(text.slice(at, at + CHUNK), UNITS, "utf16le");
  loaded.unitsFrom = at;
}
