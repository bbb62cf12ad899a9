import { describe, expect, test } from "vitest";
import { tagged, wire, wireForm } from "wireshape";
import * as mini from "wireshape/mini";
import * as z from "zod";
import { User, validator } from "./support/form-cases.js";
import { zodHas } from "./support/issues.js";

const snake = { casing: "snake_case" } as const;
const Cased = wire(User).policy(snake);
const Long = wire(z.object({ userId: z.int64() })).policy(snake);
const Cat = z.object({ napHours: z.number() }).meta({ id: "Cat" });
const Dog = wire(z.object({})).meta({ id: "Dog" });
const Pet = tagged("petType", { cat: Cat, dog: Dog }).policy(snake);
const sent = (schema) => z.toJSONSchema(schema, { io: "input" });

describe.each([
  ["a wire", (schema) => schema, zodHas(2)],
  ["its wireForm", wireForm, true],
])("%s", (_, given, hasHook) => {
  const shown = (schema) => sent(given(schema));
  const examples = { examples: [{ userId: 1 }], example: { userId: 2 } };
  const encoded = { examples: [{ user_id: 1 }], example: { user_id: 2 } };

  test.runIf(hasHook)("shows examples as they travel, wherever they were given", () => {
    expect(shown(Cased.meta(examples))).toMatchObject(encoded);
    expect(shown(wire(User.meta(examples)).policy(snake))).toMatchObject(encoded);
    expect(shown(wire(z.object({ a: Cased.meta(examples) }))).properties.a).toMatchObject(encoded);
    expect(shown(z.array(Cased).meta({ examples: [[{ userId: 1 }]] })).examples).toEqual([[{ user_id: 1 }]]);
    const Team = z.object({ theLead: Cased }).meta({ examples: [{ theLead: { userId: 1 } }] });
    expect(shown(wire(Team).policy(snake)).examples).toEqual([{ the_lead: { user_id: 1 } }]);
    const At = z.date().meta({ examples: [new Date(1000)] });
    expect(shown(wire(At).policy({ dates: "unixSeconds" })).examples).toEqual([1]);
  });

  test.runIf(hasHook)("keeps an example that is wire data, and drops one that can't be written", () => {
    const Partial = wire(User.partial()).policy(snake);
    expect(shown(Partial.meta({ example: { user_id: 1 } })).example).toEqual({ user_id: 1 });
    const long = [{ userId: 1n }, { userId: 2n ** 53n + 1n }, { userId: "x" }];
    expect(shown(Long.meta({ examples: long })).examples).toEqual([{ user_id: 1 }]);
  });

  test.runIf(hasHook)("shows the default of a nested wire", () => {
    const { a, b } = shown(
      wire(z.object({ a: Cased.default({ userId: 1 }), b: Long.default({ userId: 2n }) })),
    ).properties;
    expect([a.default, b.default]).toEqual([{ user_id: 1 }, { user_id: 2 }]);
  });

  test.runIf(zodHas(6))("does so with no wire around it", () => {
    const { a, b } = shown(
      z.object({ a: Long.default({ userId: 1n }), b: z.array(Cased).default([{ userId: 2 }]) }),
    ).properties;
    expect([a.default, b.default]).toEqual([{ user_id: 1 }, [{ user_id: 2 }]]);
  });

  test("shows a limit that is chained onto a wire, and only on that wire", () => {
    const [List, Name, Id] = [wire(z.array(User)).policy(snake), wire(z.string()), wire(z.int64())];
    const limited = [
      List.check(z.maxLength(2)),
      Name.check(z.minLength(1)).describe("A"),
      Id.check(z.gte(1n)),
    ];
    const expected = [{ maxItems: 2 }, { minLength: 1 }, { minimum: 1 }];
    expect(limited.map(shown)).toMatchObject(expected);
    expect(shown(wire(z.tuple(limited)).strict()).prefixItems).toMatchObject(expected);
    expect([shown(List).maxItems, shown(Name).minLength, shown(Id).minimum]).toEqual(
      Array(3).fill(undefined),
    );
    expect(shown(Name.check(z.trim(), z.maxLength(1))).maxLength).toBeUndefined();
  });

  test("refuses another option's member in a strict intersection", () => {
    const Kind = z.discriminatedUnion("t", [
      z.object({ t: z.literal("cat"), lives: z.number() }),
      z.object({ t: z.literal("dog"), tricks: z.number() }),
    ]);
    const Pet = wire(z.object({ name: z.string() }).and(Kind)).strict();
    const cat = { name: "a", t: "cat", lives: 1 };
    for (const accepts of [validator(given(Pet), "input"), (data) => given(Pet).safeParse(data).success])
      expect([cat, { ...cat, tricks: 1 }, { ...cat, x: 1 }].map((data) => accepts(data))).toEqual([
        true,
        false,
        false,
      ]);
  });

  test.runIf(zodHas(6))("shows a strict intersection of plain objects as one object", () => {
    const json = shown(wire(z.object({ a: z.string() }).and(z.object({ b: z.string() }))).strict());
    expect(json).toMatchObject({ required: ["a", "b"], additionalProperties: false });
  });

  test("lets untyped content be missing, as the wire does", () => {
    const Event = tagged("t", { any: z.unknown() }, { content: "c" });
    expect([Event.safeParse({ t: "any" }).success, validator(given(Event), "input")({ t: "any" })]).toEqual([
      true,
      true,
    ]);
  });

  describe.runIf(zodHas(2))("variants", () => {
    const refsIn = ({ oneOf, anyOf }) => (oneOf ?? anyOf).map(({ $ref }) => $ref);

    test("keep their ids", () => {
      const json = shown(Pet);
      expect(refsIn(json)).toEqual(["#/$defs/Cat", "#/$defs/Dog"]);
      expect(Object.keys(json.$defs).sort()).toEqual(["Cat", "Dog"]);
      expect(json.$defs.Cat.required).toEqual(["pet_type", "nap_hours"]);
    });

    test("so does the content of a variant", () => {
      const { $defs } = shown(tagged("t", { cat: Cat }, { content: "c" }).policy(snake));
      expect([$defs.CatVariant.properties.c, $defs.Cat.required]).toEqual([
        { $ref: "#/$defs/Cat" },
        ["nap_hours"],
      ]);
    });

    test("get a number where the id is taken", () => {
      const All = z.tuple([given(Pet), Cat, given(tagged("kind", { cat: Cat, dog: Dog }))]);
      expect(Object.keys(sent(All).$defs).sort()).toEqual(["Cat", "Cat2", "Cat3", "Dog", "Dog2"]);
      expect(sent(All).prefixItems[1]).toEqual({ $ref: "#/$defs/Cat" });
      const cats = [{ pet_type: "cat", nap_hours: 1 }, { napHours: 1 }, { kind: "cat", napHours: 1 }];
      expect([cats, cats.toReversed()].map((data) => validator(All, "input")(data))).toEqual([true, false]);
    });

    test("are inline in the documents of a registry", () => {
      const { schemas } = sent(z.registry().add(given(Pet), { id: "Pet" }));
      expect([Object.keys(schemas), JSON.stringify(schemas).includes("Cat")]).toEqual([["Pet"], false]);
    });
  });
});

test.runIf(zodHas(2))("a wire with an id and its wireForm may be in one document", () => {
  const Named = Cased.meta({ id: "BothUser" });
  expect(sent(z.tuple([wireForm(Named), Named])).prefixItems).toEqual([
    { $ref: "#/$defs/BothUser2" },
    { $ref: "#/$defs/BothUser" },
  ]);
});

test("a wire that holds wires keeps its id, and its place in a registry", () => {
  const Team = wire(z.object({ theLead: Cased }))
    .policy(snake)
    .meta({ id: "DeepTeam" });
  const Firm = wire(z.object({ team: Team, teams: z.array(Team) }));
  const $ref = "#/$defs/DeepTeam";
  expect(sent(Firm).properties).toMatchObject({ team: { $ref }, teams: { items: { $ref } } });
  const { schemas } = sent(z.registry().add(Firm, { id: "Firm" }).add(Team, { id: "Team" }));
  expect(schemas.Firm.properties.team.$ref).toBe("Team");
});

test("a registry with a mini wire gets an error that says what to do, which works", () => {
  const Small = mini.wire(User).policy(snake);
  const convert = (schema) => sent(z.registry().add(schema, { id: "Small" })).schemas.Small.required;
  expect(() => convert(Small)).toThrow(/wire\(\) of "wireshape" or to wireForm\(\).*register/);
  expect([wire(Small), mini.wireForm(Small)].map(convert)).toEqual([["user_id"], ["user_id"]]);
});

test.runIf(zodHas(6))(
  "a compiled wireForm takes dates and bigints in both spellings, and nothing else",
  () => {
    const Form = z.compile(wireForm(z.object({ at: z.date(), id: z.int64().positive() })));
    const at = "2024-01-01T00:00:00Z";
    const data = [
      { at, id: 1 },
      { at: new Date(0), id: 2n ** 60n },
      { at: "x", id: 1 },
      { at, id: 0 },
    ];
    expect(data.map((value) => Form.safeParse(value).success)).toEqual([true, true, false, false]);
  },
);

test.runIf(zodHas(2))("the default and the examples of a codec are encoded", () => {
  const id = z.codec(z.string(), z.bigint(), { decode: BigInt, encode: String });
  const Row = wire(
    z.object({ on: z.stringbool().default(true), id: id.default(0n), ref: id.meta({ examples: [7n] }) }),
  );
  expect(z.toJSONSchema(Row, { io: "input" }).properties).toEqual({
    on: { type: "string", default: "true" },
    id: { type: "string", default: "0" },
    ref: { type: "string", examples: ["7"] },
  });
});
