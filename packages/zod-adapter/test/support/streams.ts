export const bytesOf = (text, encoding = "utf-8") =>
  encoding === "utf-16be" ? Buffer.from(text, "utf16le").swap16() : Buffer.from(text, encoding);

/** Chunks of `size` bytes or code units. */
export function* chunked(whole, size) {
  for (let at = 0; at < whole.length; at += size) yield whole.slice(at, at + size);
}

export async function collect(results) {
  const all = [];
  for await (const result of results) all.push(result);
  return all;
}

/** Each result as its data, or as `reason line:column message`, with "fatal" before a last one. */
export const summary = async (results) =>
  (await collect(results)).map(({ success, data, error, fatal }) => {
    if (success) return data;
    const [{ params, code, position, message }] = error.issues;
    return `${fatal ? "fatal " : ""}${params?.reason ?? code} ${position.line}:${position.column} ${message}`;
  });
