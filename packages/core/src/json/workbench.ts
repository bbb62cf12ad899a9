// A fixed piece of memory, to and from which strings are copied unit by unit. That takes Node's `Buffer`, which does
// it ten times as fast as an encoder. No standard API can, so whatever uses the workbench has another way too.

/** How many characters it holds at a time. They stay in the cache. */
export const PIECE = 1 << 14;
// It holds a piece of a shadow, the same piece as UTF-16, and a string being made. Loops go a little beyond each.
export const UNITS = PIECE + 16;
export const OUTPUT = 3 * UNITS;

const memory = /* @__PURE__ */ new ArrayBuffer(5 * UNITS);

// These are constants, so the optimiser knows where they are, which makes a loop a third quicker.
export const benchBytes: Uint8Array = /* @__PURE__ */ new Uint8Array(memory);
export const benchWords: DataView = /* @__PURE__ */ new DataView(memory);
export const benchUnits: Uint16Array = /* @__PURE__ */ new Uint16Array(memory, UNITS);

/** The methods behind `write` and `toString`. The stand-ins for browsers, which are slow, lack them. */
export interface NodeBuffer {
  latin1Write(text: string, at: number): void;
  ucs2Write(text: string, at: number): void;
  latin1Slice(start: number, end: number): string;
  ucs2Slice(start: number, end: number): string;
}

/** For a runtime that has a `bench`. */
export const bufferOn = (bytes: ArrayBufferLike): NodeBuffer =>
  (globalThis as unknown as { Buffer: { from(bytes: object): NodeBuffer } }).Buffer.from(bytes);

export function openBench(): NodeBuffer | undefined {
  // Deno's copies a string unit by unit, and Bun's `JSON.parse` reads long strings twice as fast as our loops.
  if ("Deno" in globalThis || "Bun" in globalThis) return undefined;
  try {
    const buffer = bufferOn(memory);
    buffer.ucs2Write("\ud800", UNITS);
    buffer.latin1Write("\x81", 0);
    const isFaithful = buffer.ucs2Slice(UNITS, UNITS + 2) + buffer.latin1Slice(0, 1) === "\ud800\x81";
    return isFaithful && benchUnits[0] === 0xd800 ? buffer : undefined;
  } catch {
    return undefined;
  }
}

/** A `Buffer` on the workbench, if the runtime has a quick one that keeps any unit, in the machine's byte order. */
export const bench: NodeBuffer | undefined = /* @__PURE__ */ openBench();

/** Which text the pieces are of, by a number, and at which offsets they start. */
export const held = { text: 0, shadow: -PIECE, units: -PIECE };

/** Gives up the pieces, and gives the number for the text that comes next. */
export function clearBench(): number {
  held.shadow = held.units = -PIECE;
  return ++held.text;
}

/** Puts the piece of `text` from `at` on at UNITS. */
export function holdUnits(text: string, at: number): void {
  bench?.ucs2Write(text.slice(at, at + PIECE), UNITS);
  held.units = at;
}
