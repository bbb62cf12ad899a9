import * as z from "zod";

type Members = Record<string, unknown>;
/** Another schema for a member, or nothing for the usual one. */
export type Override = (name: string, values: unknown[]) => z.ZodType | undefined;

const kindOf = (value: unknown): string =>
  value === null ? "null" : Array.isArray(value) ? "array" : typeof value;

function objectSchema(objects: Members[], override?: Override): z.ZodType {
  const names = [...new Set(objects.flatMap(Object.keys))];
  if (names.length && names.every((name) => /^\d+$/.test(name)))
    return z.record(z.string(), fullSchema(objects.flatMap(Object.values), override));
  const fields = names.map((name) => {
    const values = objects.filter((object) => name in object).map((object) => object[name]);
    const schema = override?.(name, values) ?? fullSchema(values, override);
    return [name, values.length < objects.length ? schema.optional() : schema];
  });
  return z.object(Object.fromEntries(fields));
}

function schemaOfKind(kind: string, values: unknown[], override?: Override): z.ZodType {
  if (kind === "object") return objectSchema(values as Members[], override);
  if (kind === "array") return z.array(fullSchema(values.flat(), override));
  if (kind === "number") return values.every(Number.isSafeInteger) ? z.int() : z.number();
  return kind === "string" ? z.string() : z.boolean();
}

/** A schema that declares every member of `values`. An object whose names are all digits is a record. */
export function fullSchema(values: unknown[], override?: Override): z.ZodType {
  const kinds = new Set(values.map(kindOf));
  const nullable = kinds.delete("null");
  const options = [...kinds].map((kind) =>
    schemaOfKind(
      kind,
      values.filter((value) => kindOf(value) === kind),
      override,
    ),
  );
  const schema = options.length > 1 ? z.union(options) : options[0];
  if (!schema) return nullable ? z.null() : z.unknown();
  return nullable ? schema.nullable() : schema;
}
