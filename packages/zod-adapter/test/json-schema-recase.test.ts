import { expect, test } from "vitest";
import { recase, wire, wireForm } from "wireshape";
import { diff, rewrite } from "wireshape/edit";
import { parseForm } from "wireshape/form";
import * as z from "zod";

const address = z.object({ zip_code: z.string() });
const source = z.object({
  my_home: address.default({ zip_code: "1" }),
  past_homes: z.array(wire(address)),
  get next_user() {
    return source.optional();
  },
});
const User = recase(source, "camelCase");

/** The names of all the members that a JSON Schema declares. */
const namesIn = (json) => new Set(JSON.stringify(json).match(/(?<=")[a-z]+(_[a-z]+|[A-Z][a-z]+)(?=")/g));

test("JSON Schema has the schema's own names on the wire, and the new ones in the output", () => {
  const sent = ["my_home", "zip_code", "past_homes", "next_user"];
  const decoded = ["myHome", "zipCode", "pastHomes", "nextUser"];
  const own = (json) => [...namesIn(json)].filter((name) => [...sent, ...decoded].includes(name)).sort();
  for (const schema of [User, z.array(User), wire(z.array(User)).policy({ unknownKeys: "keep" })]) {
    expect(own(z.toJSONSchema(schema, { io: "input" }))).toEqual(sent.toSorted());
    expect(own(z.toJSONSchema(schema))).toEqual(decoded.toSorted());
    for (const as of [undefined, "patch", "reply"])
      expect(own(z.toJSONSchema(wireForm(schema, { as })))).toEqual(sent.toSorted());
  }
  expect(z.toJSONSchema(User, { io: "input" }).properties.my_home.default).toEqual({ zip_code: "1" });
  expect(z.toJSONSchema(User).properties.myHome.default).toEqual({ zipCode: "1" });
});

test("an example is shown as it travels", () => {
  const Home = recase(address.meta({ examples: [{ zip_code: "1" }] }), "camelCase");
  expect(z.toJSONSchema(wireForm(Home)).examples).toEqual([{ zip_code: "1" }]);
  expect(z.toJSONSchema(Home).examples).toBeUndefined();
});

test("diff, rewrite and forms use the schema's own names", () => {
  const text = '{ "my_home": { "zip_code": "1", "floor": 2 }, "past_homes": [] }';
  const before = User.parseJson(text);
  const after = { ...before, myHome: { zipCode: "2" } };
  expect(diff(User, before, after)).toEqual({ my_home: { zip_code: "2" } });
  expect(rewrite(User, text, after)).toBe(text.replace('"1"', '"2"'));
  expect(parseForm(User, new URLSearchParams("my_home.zip_code=2"))).toEqual(after);
});
