// A route declares a body or a response as one schema, or as `{ content: { [mediaType]: { schema } } }`.

import { isSchema, type Schema } from "../../zod/internals.js";
import { isJsonType, mediaTypeOf } from "../media-type.js";

type Content = Record<string, { schema?: unknown }>;

/** Which Zod schemas wireshape takes over. */
export type Takes = (schema: Schema) => boolean;

/** A declared body or response, of which wireshape has taken over all or a part. */
export interface Declared {
  /** The schema for a content type, or `undefined` if that is left to Fastify. */
  schemaFor(contentType: string | undefined): Schema | undefined;
  /** The media types that were taken over, if it lists any. */
  readonly types: readonly string[];
  /** What Fastify still has to compile, if anything. */
  readonly rest: object | undefined;
  /** The declaration with `replace` applied to each schema that was taken over. */
  map(replace: (schema: Schema) => unknown): unknown;
}

/** Splits a declaration, or gives `undefined` if it is all Fastify's. Besides JSON, wireshape takes the media types in `further`. */
export function split(
  declared: unknown,
  takes: Takes,
  further: readonly string[] = [],
): Declared | undefined {
  if (isSchema(declared))
    return takes(declared)
      ? { schemaFor: () => declared, types: [], rest: undefined, map: (replace) => replace(declared) }
      : undefined;
  const entries = Object.entries((declared as { content?: Content } | undefined)?.content ?? {});
  const taken = new Map<string, Schema>();
  for (const [type, media] of entries)
    if (
      (isJsonType(type) || further.includes(mediaTypeOf(type))) &&
      isSchema(media?.schema) &&
      takes(media.schema)
    )
      taken.set(type, media.schema);
  if (!taken.size) return undefined;
  const left = entries.filter(([type]) => !taken.has(type));
  const withContent = (content: typeof entries): object => ({
    ...(declared as object),
    content: Object.fromEntries(content),
  });
  // Fastify lets a type that isn't listed pass unchecked, so such a one is ours.
  const usual = taken.get("application/json") ?? [...taken.values()][0];
  return {
    schemaFor(contentType) {
      const listed = entries.find(([type]) => mediaTypeOf(type) === mediaTypeOf(contentType));
      return listed ? taken.get(listed[0]) : usual;
    },
    types: [...taken.keys()],
    rest: left.length ? withContent(left) : undefined,
    map: (replace) =>
      withContent(
        entries.map(([type, media]) => {
          const schema = taken.get(type);
          return [type, schema ? { ...media, schema: replace(schema) } : media];
        }),
      ),
  };
}
