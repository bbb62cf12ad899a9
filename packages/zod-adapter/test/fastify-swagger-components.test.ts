import swagger from "@fastify/swagger";
import { Validator } from "@seriousme/openapi-schema-validator";
import Ajv from "ajv/dist/2020.js";
import Fastify from "fastify";
import { jsonSchemaTransform } from "fastify-type-provider-zod";
import { describe, expect, test } from "vitest";
import { embeddedJson, tagged, wire } from "wireshape";
import wireshape from "wireshape/fastify";
import { parse } from "yaml";
import * as z from "zod";
import { cases } from "./support/form-cases.js";

/** Ids go into a registry that the whole process shares, and early releases of Zod refuse one twice. */
const named = (schema, id, meta = {}) => {
  const result = schema.meta({ id, ...meta });
  z.globalRegistry._idmap.delete(id);
  return result;
};

const snake = { casing: "snake_case" } as const;
const Address = named(z.object({ zipCode: z.string() }), "Address");
const user = z.object({ homeAddress: Address, isAdmin: z.boolean().default(false) });
const User = named(wire(user).policy(snake), "User", { description: "A user" });
const tree = z.object({
  nodeId: z.number(),
  get subTrees() {
    return z.array(tree);
  },
});
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const patching = { wireshape: { current: () => ({}) } };

/** An app with a route for each of `routes`, whose path is its key. */
async function appWith(routes, options = {}) {
  const app = Fastify();
  await app.register(swagger, { openapi: {}, ...options });
  await app.register(wireshape);
  for (const [path, { body, reply, config }] of Object.entries(routes))
    app.post(
      `/${path}`,
      { schema: { ...(body && { body }), ...(reply && { response: { 200: reply } }) }, config },
      () => "",
    );
  await app.ready();
  return app;
}

async function documentOf(routes, options) {
  const document = (await appWith(routes, options)).swagger();
  expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true });
  expect(JSON.stringify([document.paths, document.components])).not.toContain("wireshape");
  const media = (part) => part.content["application/json"].schema;
  return {
    document,
    schemas: document.components.schemas,
    body: (path) => media(document.paths[`/${path}`].post.requestBody),
    reply: (path) => media(document.paths[`/${path}`].post.responses[200]),
  };
}

describe.each([
  ["3.0", { openapi: {} }],
  ["3.1", { openapi: { openapi: "3.1.0" } }],
  ["3.1, with a transform", { openapi: { openapi: "3.1.0" }, transform: jsonSchemaTransform }],
])("OpenAPI %s", (_, options) => {
  test("an id is a component, with a name for each form that differs", async () => {
    const { document, schemas, body, reply } = await documentOf(
      { a: { body: User, reply: User }, b: { body: User, config: patching, reply: z.array(User) } },
      options,
    );
    expect([body("a"), reply("a"), body("b"), reply("b").items]).toEqual(
      ["User", "UserReply", "UserPatch", "UserReply"].map(ref),
    );
    expect(Object.keys(schemas).sort()).toEqual([
      "Address",
      "AddressPatch",
      "User",
      "UserPatch",
      "UserReply",
    ]);
    expect([schemas.User.required, schemas.UserReply.required, schemas.UserPatch.required]).toEqual([
      ["home_address"],
      ["home_address", "is_admin"],
      undefined,
    ]);
    expect([schemas.UserReply.properties.home_address, schemas.Address.required]).toEqual([
      ref("Address"),
      ["zip_code"],
    ]);
    expect(document.paths["/a"].post.responses[200].description).toBe("A user");
  });

  test("one schema under two policies has two components, and under one policy one", async () => {
    const { schemas, body } = await documentOf(
      {
        a: { body: wire(Address).policy(snake) },
        b: { body: Address },
        c: { body: wire(z.array(Address)).policy(snake) },
      },
      options,
    );
    expect([body("a"), body("b"), body("c").items]).toEqual(["Address", "Address2", "Address"].map(ref));
    expect([schemas.Address.required, schemas.Address2.required]).toEqual([["zip_code"], ["zipCode"]]);
  });

  test("a recursive schema refers to itself by its id", async () => {
    const Tree = named(wire(tree).policy(snake), "Tree");
    const { schemas, body, reply } = await documentOf({ a: { body: Tree, reply: Tree } }, options);
    expect([body("a"), reply("a"), schemas.Tree.properties.sub_trees.items]).toEqual(
      Array(3).fill(ref("Tree")),
    );
    expect(Object.keys(schemas)).toEqual(["Tree"]);
    const nameless = await documentOf({ a: { body: wire(tree).policy(snake) } }, options);
    expect(nameless.schemas.Recursive.properties.sub_trees.items).toEqual(ref("Recursive"));
    const Nested = z.lazy(() => z.array(Nested));
    expect((await documentOf({ a: { body: Nested } }, options)).schemas).toEqual({
      Recursive: { type: "array", items: ref("Recursive") },
    });
  });

  test("so does one whose id is inside the wire, and a wire that holds itself", async () => {
    const folder = named(
      z.object({
        get subFolders() {
          return z.array(folder);
        },
      }),
      "Folder",
    );
    const Topic = named(
      wire(
        z.object({
          get subTopics() {
            return z.array(Topic);
          },
        }),
      ).policy(snake),
      "Topic",
    );
    const { schemas } = await documentOf(
      { a: { body: wire(folder).policy(snake), reply: z.array(Topic) }, b: { body: Topic } },
      options,
    );
    expect(Object.keys(schemas)).toEqual(["Folder", "Topic"]);
    expect([schemas.Folder.properties.sub_folders.items, schemas.Topic.properties.sub_topics.items]).toEqual([
      ref("Folder"),
      ref("Topic"),
    ]);
  });

  test("variants are components, with a discriminator where the tag is always there", async () => {
    const variants = {
      cat: named(z.object({ napHours: z.number() }), "Cat"),
      dog: named(z.object({}), "Dog"),
    };
    const Pet = tagged("petType", variants).policy(snake);
    const { schemas, body, reply } = await documentOf(
      {
        a: { body: Pet, reply: Pet },
        b: { body: Pet, config: patching },
        c: { body: tagged("petType", variants, { fallback: "x" }).policy(snake) },
      },
      options,
    );
    expect([body("a"), reply("a")]).toEqual(
      Array(2).fill({
        oneOf: [ref("Cat"), ref("Dog")],
        discriminator: { propertyName: "pet_type", mapping: { cat: ref("Cat").$ref, dog: ref("Dog").$ref } },
      }),
    );
    expect(body("b")).toEqual({ anyOf: [ref("CatPatch"), ref("DogPatch")] });
    expect(body("c")).toEqual({ anyOf: [ref("Cat"), ref("Dog"), expect.anything()] });
    expect(schemas.Cat.required).toEqual(["pet_type", "nap_hours"]);
  });

  test("every kind of wire makes a valid document, which takes what travels", async () => {
    const all = Object.values(cases);
    const routes = all.flatMap(([schema]) => [
      { body: schema, reply: schema },
      { body: schema, config: patching },
    ]);
    const { document, body } = await documentOf({ ...routes }, options);
    if (document.openapi < "3.1") return;
    const ajv = new Ajv({ strict: false, validateFormats: false });
    const refused = all.flatMap(([, good], i) => {
      const valid = ajv.compile({ allOf: [body(2 * i)], components: document.components });
      return good.filter((data) => !valid(data));
    });
    expect(refused).toEqual([]);
  });
});

test("the keywords are those of the document's version, in routes and in components", async () => {
  const shape = {
    at: wire(z.object({ x: z.number(), y: z.string() })).tuple(),
    price: z.number().positive(),
    kind: z.enum(["a"]).nullable(),
    text: embeddedJson(Address),
    counts: z.record(z.string(), z.literal(1)).meta({ examples: [{ a: 1 }] }),
  };
  const routes = { a: { body: z.object(shape), reply: named(z.object(shape), "Shape") } };
  const old = await documentOf(routes);
  expect([old.body("a").properties, old.schemas.Shape.properties]).toEqual(
    Array(2).fill({
      at: {
        type: "array",
        items: { anyOf: [{ type: "number" }, { type: "string" }] },
        minItems: 2,
        maxItems: 2,
      },
      price: { type: "number", minimum: 0, exclusiveMinimum: true },
      kind: { type: "string", enum: ["a", null], nullable: true },
      text: { type: "string" },
      counts: { type: "object", additionalProperties: { type: "number", enum: [1] }, example: { a: 1 } },
    }),
  );
  const current = await documentOf(routes, { openapi: { openapi: "3.1.0" } });
  expect([current.body("a").properties, current.schemas.Shape.properties]).toMatchObject(
    Array(2).fill({ at: { prefixItems: [{}, {}] }, price: { exclusiveMinimum: 0 } }),
  );
});

test("an $id, which would change where references lead, is left out", async () => {
  const Placed = named(z.object({ at: Address }), "Placed", { $id: "https://example.com/placed.json" });
  const { schemas } = await documentOf({ a: { body: Placed } }, { openapi: { openapi: "3.1.0" } });
  expect(Object.keys(schemas.Placed)).toEqual(["type", "properties", "required"]);
});

test("the app's own components keep their names", async () => {
  const own = { type: "string" };
  const { schemas, body } = await documentOf(
    { a: { body: User } },
    { openapi: { components: { schemas: { User: own } } } },
  );
  expect([schemas.User, body("a"), schemas.User2.required]).toEqual([own, ref("User2"), ["home_address"]]);
});

test("so do those that a transformObject adds", async () => {
  const transformObject = ({ openapiObject }) => ({
    ...openapiObject,
    components: { schemas: { User: { type: "string" } } },
  });
  const { schemas, body } = await documentOf({ a: { body: User } }, { transformObject });
  expect([body("a"), schemas.User2.required]).toEqual([ref("User2"), ["home_address"]]);
});

test("the YAML is the same document", async () => {
  const odd = ["no", "1", "a: b", "# c", "", "line\nbreak", "é", "- x", "null", "~"];
  const Odd = named(
    z.object(Object.fromEntries(odd.map((text) => [text, z.enum(odd).describe(text)]))),
    "An odd/name",
  );
  const app = await appWith({
    a: { body: User, reply: z.tuple([Odd, z.array(z.array(z.int()).default([[1]]))]) },
  });
  expect(parse(app.swagger({ yaml: true }), { version: "1.1" })).toEqual(
    JSON.parse(JSON.stringify(app.swagger())),
  );
  expect([app.swagger({ yaml: true }).split("\n")[1], Object.keys(app.swagger().components.schemas)]).toEqual(
    ["info:", ["User", "Address", "An_odd_name"]],
  );
});

test("in Swagger 2.0 the components are definitions", async () => {
  const document = (await appWith({ a: { body: User, reply: User } }, { openapi: null })).swagger();
  expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true });
  expect(Object.keys(document.definitions)).toEqual(["User", "Address", "UserReply"]);
});

test("Swagger 2.0 has no nullable", async () => {
  const body = wire(z.object({ note: z.string().nullable() }));
  const document = (await appWith({ a: { body } }, { openapi: null })).swagger();
  expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true });
  expect(document.paths["/a"].post.parameters[0].schema.properties.note).toEqual({
    type: ["string", "null"],
  });
});

test("Swagger 2.0 has unions and other later keywords as extensions", async () => {
  const fields = { home: Address.nullable(), pet: tagged("type", { cat: z.object({}), dog: z.object({}) }) };
  const body = wire(
    z.object({ ...fields, old: z.string().meta({ deprecated: true }), no: z.never().optional() }),
  );
  const document = (await appWith({ a: { body } }, { openapi: null })).swagger();
  expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true });
  const { home, pet, old } = document.paths["/a"].post.parameters[0].schema.properties;
  expect([home["x-anyOf"][0], pet["x-anyOf"].length, old["x-deprecated"]]).toEqual([
    { $ref: "#/definitions/Address" },
    2,
    true,
  ]);
});

test("a recursive schema is one component in a request and inside a patch", async () => {
  const Twig = named(
    z.object({
      get subTwigs() {
        return z.array(Twig).default([]);
      },
    }),
    "Twig",
  );
  const body = wire(z.object({ twig: Twig })).policy(snake);
  const { schemas } = await documentOf({ a: { body }, b: { body, config: patching } });
  expect(Object.keys(schemas)).toEqual(["Twig", "TwigPatch"]);
});

test.each([z.undefined(), z.void()])("a reply without a body has no content", async (nothing) => {
  const { document } = await documentOf({ a: { reply: nothing.describe("Done") } });
  expect(document.paths["/a"].post.responses[200]).toEqual({ description: "Done" });
});

test("under another decorator's name, each route's schema stands alone", async () => {
  const routes = { a: { body: User, reply: wire(tree).policy(snake) } };
  const document = (await appWith(routes, { decorator: "docs", openapi: { openapi: "3.1.0" } })).docs();
  expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true });
  const { schema } = document.paths["/a"].post.requestBody.content["application/json"];
  expect(schema.properties.home_address.required).toEqual(["zip_code"]);
});
