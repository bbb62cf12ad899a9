import { BYTE_ORDER_MARK } from "../json/characters.js";

/** `text` in the encoding of `model`, and with its byte-order mark. */
export function bytesLike(model: Uint8Array | ArrayBuffer, text: string): Uint8Array {
  const head = ArrayBuffer.isView(model)
    ? new Uint8Array(model.buffer, model.byteOffset, model.byteLength)
    : new Uint8Array(model);
  const [first = 0] = head;
  // The model has been read as JSON, so its first byte is ASCII or starts a mark.
  const marked = first < 0x80 ? text : String.fromCharCode(BYTE_ORDER_MARK) + text;
  if (first !== 0xff && first !== 0xfe) return new TextEncoder().encode(marked);
  const units = new DataView(new ArrayBuffer(marked.length * 2));
  for (let i = 0; i < marked.length; i++) units.setUint16(i * 2, marked.charCodeAt(i), first === 0xff);
  return new Uint8Array(units.buffer);
}
