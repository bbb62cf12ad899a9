// Editing and diffing under the features that change how a value travels.
import { describe, expect, test } from "vitest";
import { embeddedJson, numberText, preprocess, tagged, wire } from "wireshape";
import { diff, diffJson, rewrite, safeDiff } from "wireshape/edit";
import * as z from "zod";
import { zodHas } from "./support/issues.js";

/** Checks both what `rewrite` makes of `text` and the patch, for a change of its value. */
function expectEdit(schema, text, change, edited, patch) {
  const before = schema.parseJson(text);
  const after = { ...before, ...change };
  expect(rewrite(schema, text, before)).toBe(text);
  expect(rewrite(schema, text, after)).toBe(edited);
  expect(schema.parseJson(edited)).toEqual(after);
  expect(diffJson(schema, before, after)).toBe(patch);
  expect(schema.mergeJson(before, patch)).toEqual(after);
}

describe("flatten", () => {
  const page = z.object({ limit: z.int().default(10), offset: z.int().default(0) });
  const listOf = (field) => wire(z.object({ id: z.int(), page: field })).flatten("page");

  test("members are edited where they stand", () => {
    const change = { page: { limit: 10, offset: 6 } };
    expectEdit(
      listOf(page),
      '{"offset":5,"x":0,"id":1.0}',
      change,
      '{"offset":6,"x":0,"id":1.0}',
      '{"offset":6}',
    );
  });

  test("an optional field comes and goes with its members", () => {
    const Bounded = listOf(page.extend({ limit: z.int() }).optional());
    const patch = '{"limit":null,"offset":null}';
    expectEdit(Bounded, '{"limit":5,"x":0,"id":1}', { page: undefined }, '{"x":0,"id":1}', patch);
    const List = listOf(page.optional());
    const added = '{"x":0,"id":1,"limit":10,"offset":0}';
    expectEdit(
      List,
      '{"x":0,"id":1}',
      { page: { limit: 10, offset: 0 } },
      added,
      zodHas(2) ? '{"limit":10}' : '{"limit":10,"offset":0}',
    );
  });

  test("a field that is missing stays so while its default holds", () => {
    const List = listOf(z.object({ limit: z.int() }).default({ limit: 10 }));
    expectEdit(List, '{"x":0,"id":1}', { id: 2 }, '{"x":0,"id":2}', '{"id":2}');
  });

  test("two oneofs change apart", () => {
    const oneOf = (a, b) => tagged("is", { [a]: z.int(), [b]: z.int() }, { content: "n", external: true });
    const Message = wire(z.object({ from: oneOf("user", "bot"), to: oneOf("room", "peer") })).flatten(
      "from",
      "to",
    );
    const change = { from: { is: "bot", n: 1 } };
    expectEdit(Message, '{"room":2.0,"user":1,"x":0}', change, '{"room":2.0,"x":0,"bot":1}', '{"bot":1}');
  });

  test("an issue's path goes through the field", () => {
    const List = listOf(z.object({ cursor: z.unknown() }));
    const at = (cursor) => ({ id: 1, page: { cursor } });
    expect(safeDiff(List, at({}), at({ a: null })).error.issues[0].path).toEqual(["page", "cursor", "a"]);
  });
});

describe.skipIf(!zodHas(2))('defaults: "omit"', () => {
  const variants = { cat: z.object({}), dog: z.object({}) };
  const Pet = wire(z.object({ age: z.int().default(1), name: z.string().nullable().default("Mo") }))
    .tagged("type", variants, { default: "cat" })
    .policy({ defaults: "omit" });

  test("a default that the source spells out stays", () => {
    expectEdit(
      Pet,
      '{"type":"cat","age":1}',
      { name: "Jo" },
      '{"type":"cat","age":1,"name":"Jo"}',
      '{"name":"Jo"}',
    );
  });

  test("a return to the default is left out of the text, and said in the patch", () => {
    const change = { type: "cat", name: "Mo" };
    expectEdit(Pet, '{"type":"dog","name":"Jo","x":0}', change, '{"x":0}', '{"type":"cat","name":"Mo"}');
  });
});

test("a default that is computed anew is never left to the receiver", () => {
  const Log = z.object({ entry: z.object({ day: z.string().default(() => "today") }).optional() });
  expect(diff(Log, {}, { entry: { day: "today" } })).toEqual({ entry: { day: "today" } });
});

test("dates and bigints keep their spelling until they change", () => {
  const Event = wire(z.object({ at: z.date(), id: z.int64() })).policy({ dates: "iso", bigints: "string" });
  const text = '{"at":"2024-01-01T01:00:00+01:00","id":7}';
  expectEdit(Event, text, { id: 8n }, text.replace("7", '"8"'), '{"id":"8"}');
});

test("a number as text changes with its digits", () => {
  const Price = wire(z.object({ price: numberText() }));
  expectEdit(Price, '{"price":87.5}', { price: "87.50" }, '{"price":87.50}', '{"price":87.50}');
  expect(() => diff(Price, { price: "1" }, { price: "87.50" })).toThrow(/use diffJson/);
});

test("JSON inside a string is edited as a document, and patched whole", () => {
  const Message = wire(z.object({ body: embeddedJson(z.object({ n: z.number(), mood: z.string() })) }));
  const text = String.raw`{"body":"{\u0022x\": \"a\/b\", \"mood\": \"😀\", \"n\": 1.0}"}`;
  const patch = String.raw`{"body":"{\"n\":1,\"mood\":\"😁\"}"}`;
  expectEdit(Message, text, { body: { n: 1, mood: "😁" } }, text.replace("😀", "😁"), patch);
});

test("what preprocess reshapes stays as it is until it changes", () => {
  const Post = wire(
    z.object({ id: z.int(), tags: preprocess((data) => [data].flat(), z.array(z.string())) }),
  );
  expectEdit(Post, '{"tags":"a","id":1}', { id: 2 }, '{"tags":"a","id":2}', '{"id":2}');
  expectEdit(
    Post,
    '{"tags":"a","id":1}',
    { tags: ["a", "b"] },
    '{"tags":["a","b"],"id":1}',
    '{"tags":["a","b"]}',
  );
});

test("a union with one object option is patched as that option", () => {
  const User = wire(z.object({ home: z.union([z.object({ city: z.string(), zip: z.int() }), z.string()]) }));
  const text = '{"home":{"zip":1,"x":0,"city":"A"}}';
  expectEdit(User, text, { home: { city: "B", zip: 1 } }, text.replace("A", "B"), '{"home":{"city":"B"}}');
});

test("a name under its former spelling keeps it", () => {
  const Votes = wire(z.object({ "-1": z.int() }))
    .policy({ casing: "snake_case" })
    .exactNames();
  expectEdit(Votes, '{"_1":1}', { "-1": 2 }, '{"_1":2}', '{"-1":2}');
});

test("fields may be getters of a class", () => {
  class Row {
    #values;
    constructor(values) {
      this.#values = values;
    }
    get name() {
      return this.#values.name;
    }
    get bio() {
      return this.#values.bio;
    }
  }
  const User = wire(z.object({ name: z.string(), bio: z.string() })).strict();
  const [before, after] = ["a", "b"].map((bio) => new Row({ name: "Jo", bio }));
  expect(diff(User, before, after)).toEqual({ bio: "b" });
  expect(rewrite(User, '{"bio":"a", "name":"Jo"}', after)).toBe('{"bio":"b", "name":"Jo"}');
});
