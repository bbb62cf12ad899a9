// Prints a line for each operation on each hostile input. The first argument is the entry to try.
import { diff, rewrite } from "wireshape/edit";
import * as z from "zod";

const entry = await import(process.argv[2]);
const { wire, embeddedJson, preprocess } = entry;

const nest = (levels, leaf, wrap = (not) => ({ not })) =>
  levels ? wrap(nest(levels - 1, leaf, wrap)) : leaf;
const recursive = (make) => {
  const self = z.lazy(() => schema);
  const schema = make(self);
  return schema;
};
const overlapping = (self, wrap = (option) => option) =>
  z.union([wrap(z.object({ not: self, why: z.string() })), wrap(z.object({ not: self })), z.boolean()]);
const both = (self) => z.object({ not: self.optional() }).and(z.object({ not: self.optional() }));

const unionFactory = () => overlapping(z.lazy(() => unionFactory()));
const pairFactory = (join) =>
  join(...[1, 2].map(() => z.object({ not: z.lazy(() => pairFactory(join)).optional() })));
const E = () =>
  z.union([z.object({ not: z.lazy(E), why: z.string() }), z.object({ not: z.lazy(E) }), z.boolean()]);

const REFUSED = ["invalid_type", "invalid_union", "too_complex"];
const CUT_SHORT = ["too_complex"];
const cases = {
  "a recursive intersection": [recursive(both), nest(28, 1), ["invalid_type"]],
  "a recursive union": [
    recursive((self) => z.union(Array(3).fill(z.object({ not: self })))),
    nest(28, 1),
    ["invalid_union"],
  ],
  "a factory that shares its lazy schema": [unionFactory(), nest(28, true), ["accepted"]],
  "a factory of unions": [E(), nest(28, true), CUT_SHORT],
  "the same, with padding": [E(), { ...nest(28, true), pad: Array(20_000).fill({}) }, CUT_SHORT],
  "the same, under a catch": [E().catch(true), nest(28, true), CUT_SHORT],
  "a factory of intersections": [pairFactory(z.intersection), nest(28, {}), CUT_SHORT],
  "a pipe that recurs on both sides": [
    recursive((self) => z.object({ not: self.optional() }).pipe(z.object({ not: self.optional() }))),
    nest(28, {}),
    CUT_SHORT,
  ],
  "options that copy their input": [
    recursive((self) =>
      overlapping(self, (option) => preprocess((value) => JSON.parse(JSON.stringify(value)), option)),
    ),
    nest(24, 1),
    REFUSED,
  ],
  "embedded text in each option": [
    recursive((self) => overlapping(self, embeddedJson)),
    nest(14, 1, (not) =>
      JSON.stringify({ not }).replace(/\\(.)/g, (_, char) => `\\u00${char.charCodeAt(0).toString(16)}`),
    ),
    REFUSED,
  ],
  "an issue beneath any JSON": [
    z.json().pipe(recursive((self) => z.object({ not: self.optional() }))),
    nest(28, 1),
    ["invalid_type"],
  ],
  "async options": [
    recursive((self) =>
      overlapping(self, (option) => preprocess(async (value) => JSON.parse(JSON.stringify(value)), option)),
    ),
    nest(24, 1),
    REFUSED,
    "async only",
  ],
};

/** Calls a method of the main entry's wire, or the small entry's function of that name. */
const call = (schema, name, ...rest) =>
  name in schema ? schema[name](...rest) : entry[name](schema, ...rest);

for (const [title, [source, value, expected, isAsync]] of Object.entries(cases)) {
  const [schema, text] = [wire(source), JSON.stringify(value)];
  const operations = {
    parseAsync: () => z.parseAsync(schema, value),
    parseJsonAsync: () => call(schema, "parseJsonAsync", text),
    mergeAsync: () => call(schema, "mergeAsync", undefined, value),
    ...(!isAsync && {
      parse: () => z.parse(schema, value),
      "parse, by generated code": () => z.parse(schema, value),
      parseJson: () => call(schema, "parseJson", text),
      mergeJson: () => call(schema, "mergeJson", undefined, text),
      encode: () => z.encode(schema, value),
      stringify: () => call(schema, "stringify", value),
      "stringify, by generated code": () => call(schema, "stringify", value),
      diff: () => diff(schema, value, value),
      rewrite: () => rewrite(schema, text, value),
    }),
  };
  for (const [name, operation] of Object.entries(operations)) {
    const start = performance.now();
    const error = await (async () => void (await operation()))().catch((thrown) => thrown);
    const codes = error ? error.issues.map((issue) => issue.params?.reason ?? issue.code) : ["accepted"];
    const milliseconds = Math.round(performance.now() - start);
    const messageLength = error?.message.length ?? 0;
    console.log(
      JSON.stringify({
        name: `${title}: ${name}`,
        expected,
        codes: codes.slice(0, 1),
        messageLength,
        milliseconds,
      }),
    );
  }
}
