// `@asteasolutions/zod-to-openapi` takes two schemas with one name for the same. Whatever else a document holds,
// each use of a schema must say there what it says in a document of its own.
import { extendZodWithOpenApi, OpenAPIRegistry, OpenApiGeneratorV31 } from "@asteasolutions/zod-to-openapi";
import { expect, test } from "vitest";
import { tagged, wire, wireForm } from "wireshape";
import * as z from "zod";

extendZodWithOpenApi(z);

function generate(uses) {
  const registry = new OpenAPIRegistry();
  registry.register("Uses", z.object(uses));
  return new OpenApiGeneratorV31(registry.definitions).generateComponents().components.schemas;
}

/** By name, each use with its references written out, to a depth that ends a recursion. */
function writtenOut(uses) {
  const schemas = generate(uses);
  const write = (json, depth) =>
    JSON.parse(JSON.stringify(json), (key, part) => {
      if (key === "mapping") return undefined;
      return part?.$ref ? depth && write(schemas[part.$ref.split("/").at(-1)], depth - 1) : part;
    });
  return write(schemas.Uses.properties, 4);
}

const snake = { casing: "snake_case" } as const;
const cat = z.object({ napHours: z.int().default(1), toy: z.object({ toyName: z.string() }) });

/** Each call makes new schemas, so that their forms are named in the order of the document. */
function usesOf(id, name) {
  const Cat = name(cat, id);
  const Own = name(cat.extend({ type: z.literal("cat") }), `${id}Own`);
  const Wired = name(wire(cat).policy(snake), `${id}Wired`);
  const Tree = name(
    z.object({
      get subTrees() {
        return z.array(Tree);
      },
    }),
    `${id}Tree`,
  );
  const wires = {
    variant: tagged("type", { cat: Cat }),
    otherTag: tagged("type", { kitten: Cat }),
    otherKey: tagged("kind", { cat: Cat }),
    twice: tagged("type", { lion: Cat, tiger: Cat }),
    cased: tagged("type", { cat: Cat }).policy(snake),
    strict: tagged("type", { cat: Cat }).strict(),
    nulls: tagged("type", { cat: Cat }).policy({ nulls: "absent" }),
    byDefault: tagged("type", { cat: Cat }, { default: "cat" }),
    textId: wire(z.object({ id: z.string() })).tagged("type", { cat: Cat }),
    numberId: wire(z.object({ id: z.number() })).tagged("type", { cat: Cat }),
    content: tagged("type", { cat: Cat }, { content: "data" }),
    casedContent: tagged("type", { cat: Cat }, { content: "data" }).policy(snake),
    option: wire(z.discriminatedUnion("type", [Own])),
    casedOption: wire(z.discriminatedUnion("type", [Own])).policy(snake),
    wiredVariant: tagged("type", { cat: Wired }),
    wired: Wired,
    recased: wire(z.array(Cat)).policy(snake),
    tree: wire(z.array(Tree)).policy(snake),
  };
  const forms = Object.entries(wires).flatMap(([key, schema]) =>
    ["request", "reply", "patch"].map((as) => [`${key} ${as}`, wireForm(schema, { as })]),
  );
  const taken = ["Variant", "2", "Reply", "Patch", "WiredReply", "WiredPatch", "Tree1", "Tree2"].map(
    (suffix) => [suffix, name(z.object({ [suffix]: z.null() }), id + suffix)],
  );
  return Object.entries({ Cat, Own, Tree, ...wires }).concat(forms, taken);
}

test.each([
  ["Meta", (schema, id) => schema.meta({ id })],
  ["OpenApi", (schema, id) => schema.openapi(id)],
])("no use of a schema changes what another says, with ids by %s", (id, name) => {
  const alone = usesOf(id, name);
  const expected = Object.assign({}, ...alone.map((use) => writtenOut(Object.fromEntries([use]))));
  expect(writtenOut(Object.fromEntries(usesOf(`${id}A`, name)))).toEqual(expected);
  expect(writtenOut(Object.fromEntries(usesOf(`${id}B`, name).reverse()))).toEqual(expected);
});

test("variants that say the same share a component, beside the schema itself", () => {
  const Elk = z.object({ antlerCount: z.int() }).meta({ id: "Elk" });
  const Deer = tagged("type", { elk: Elk }).policy(snake);
  const reply = wireForm(z.array(Deer), { as: "reply" });
  const schemas = generate({ Elk, Deer, herd: wire(z.array(Deer)), reply });
  expect(Object.entries(schemas).map(([id, { required }]) => [id, required])).toEqual([
    ["Uses", ["Elk", "Deer", "herd", "reply"]],
    ["Elk", ["antlerCount"]],
    ["Elk-Variant", ["type", "antler_count"]],
  ]);
});

test("a plain schema with a bigint is another component inside a wire", () => {
  const Row = z.object({ id: z.int64() }).meta({ id: "Row" });
  const schemas = generate({ Row, rows: wire(z.array(Row)) });
  expect([schemas.Row, schemas["Row-Wire"]].map(({ properties }) => properties.id.type)).toEqual([
    "string",
    "integer",
  ]);
});

test("the form of a schema that travels as it is has that schema's component", () => {
  const { Uses } = generate({ form: wireForm(cat.meta({ id: "AsItIs" })) });
  expect(Uses.properties.form).toEqual({ $ref: "#/components/schemas/AsItIs" });
});

test("a variant that Zod can't convert has a component of its own", () => {
  const [a, b] = [z.string().meta({ id: "Same" }), z.string().meta({ id: "Same" })];
  const Yak = z.object({ a, b }).meta({ id: "Yak" });
  const schemas = generate({ one: tagged("type", { yak: Yak }), two: tagged("kind", { yak: Yak }) });
  expect([schemas["Yak-Variant"].required[0], schemas["Yak-Variant2"].required[0]]).toEqual(["type", "kind"]);
});

test("a reply can be given a name of the user's", () => {
  const Gnu = wire(cat).meta({ id: "Gnu" });
  const reply = wireForm(Gnu, { as: "reply" }).openapi("GnuReply");
  expect(Object.keys(generate({ Gnu, reply }))).toEqual(["Uses", "Gnu", "GnuReply"]);
});
