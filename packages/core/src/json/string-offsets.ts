/** For the JSON string at `start`: a function from an offset in its value to the offset in `text`, past the escapes before it. */
export function offsetsThrough(text: string, start: number, value: string): (offset: number) => number {
  const offsets = new Uint32Array(value.length + 1);
  for (let i = 0, at = start + 1; i <= value.length; i++) {
    offsets[i] = at;
    at += text[at] !== "\\" ? 1 : text[at + 1] === "u" ? 6 : 2;
  }
  return (offset) => offsets[offset] as number;
}
