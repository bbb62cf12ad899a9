/**
 * A pattern with Unicode properties, made at its first use. For a literal, V8 works out each `\p{…}` while it parses
 * the module, which slows every import.
 */
export function unicodePattern(source: string, flags = ""): () => RegExp {
  let pattern: RegExp | undefined;
  return () => (pattern ??= new RegExp(source, `${flags}u`));
}
