// Hashes that say which objects look alike. A collision only makes the result less precise.
import { isObject, type Members } from "@wireshape/core/internal";
import { isTagLike, isUsualTagName } from "./tag-names.js";

function mix(a: number, b: number): number {
  const product = Math.imul(a ^ (a >>> 15), 0x2c1b3c6d) + b;
  return Math.imul(product ^ (product >>> 13), 0x297a2d39);
}

function hashOf(text: string): number {
  let hash = text.length;
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0;
  return mix(hash, 1);
}

/** The kind of a value, and the names that it has. `null` counts as a scalar. */
function outlineHash(value: unknown): number {
  if (Array.isArray(value)) return 1;
  if (!isObject(value)) return typeof value === "number" ? 2 : typeof value === "boolean" ? 3 : 4;
  let sum = 5;
  for (const name of Object.keys(value)) sum = (sum + hashOf(name)) | 0;
  return sum;
}

/** Four hashes, each finer than the one before: of nothing, the usual tags, the names and the members' outlines. */
export function signatureOf(object: Members, names: readonly string[]): number[] {
  let [tags, own, outlines] = [0, 0, 0];
  for (const name of names) {
    const value = object[name];
    const hash = hashOf(name);
    if (isUsualTagName(name) && isTagLike(name, value))
      tags = (tags + mix(hash, hashOf(JSON.stringify(value)))) | 0;
    own = (own + hash) | 0;
    outlines = (outlines + mix(hash, outlineHash(value))) | 0;
  }
  return [0, tags, mix(tags, own), mix(mix(tags, own), outlines)];
}
