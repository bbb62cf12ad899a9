import { expect, test } from "vitest";
import { rawJson, wire } from "wireshape";
import * as z from "zod";
import { issuesOf } from "./support/issues.js";

const jsonc = { syntax: "jsonc" };
const Any = wire(z.unknown());

test.each([
  ["// first\n[1, /* two */ 2] // last", [1, 2]],
  ['{"a"/**/:/***/1/* / * */,/**/}', { a: 1 }],
  ["[[1,],{},\r\n// end\r]", [[1], {}]],
  [
    '["// no", "/* no */", ",]", "\\"// no", "\\\\", /* " */ 1]',
    ["// no", "/* no */", ",]", '"// no', "\\", 1],
  ],
  ['["[",]', ["["]],
  ["// a \u2028 b\n1", 1],
  ["\ufeff/* é😀 */ null", null],
])("%j is read", (text, value) => {
  expect(Any.parseJson(text, jsonc)).toEqual(value);
  expect(Any.parseJson(Buffer.from(text), jsonc)).toEqual(value);
});

test.each([
  ["[,]", 'Expected a value, found ","', 1],
  ["[1,,]", 'Expected a value, found ","', 3],
  ["{/**/,}", 'Expected a name in double quotes, found ","', 5],
  ['{"a":,}', 'Expected a value, found ","', 5],
  ["[1/**/2]", 'Expected "," or "]", found "2"', 6],
  ["[1] /*/", "The text is cut short inside a comment", 4],
  ["[1 / 2]", 'Expected "," or "]", found "/"', 3],
  ["# no\n1", "JSON has no comments", 0],
  ["// nothing", "The text is empty", 10],
  ['["a // b', "The text is cut short inside a string", 8],
])("%j is refused", (text, message, offset) => {
  expect(Any.safeParseJson(text, jsonc).error.issues).toMatchObject([{ message, position: { offset } }]);
});

test("it is off by default, and the message names it", () => {
  const messageFor = (text) => Any.safeParseJson(text).error.issues[0].message;
  expect(messageFor("[1] // one")).toBe('JSON has no comments, unless it is read with syntax: "jsonc"');
  expect(messageFor("[1,]")).toBe('JSON allows no trailing comma, unless it is read with syntax: "jsonc"');
  expect(() => Any.parseJson("1", { syntax: "json5" })).toThrow(/the option syntax can't be "json5"/);
});

test("positions count the comments, and the other rules still hold", () => {
  const Config = wire(z.object({ port: z.int() }));
  const { error } = Config.safeParseJson('{\r\n  /* a\n😀 */ "port": "80",\n}', jsonc);
  expect(error.issues[0].position).toEqual({ offset: 24, line: 3, column: 15 });
  expect(issuesOf(Any.safeParseJson('{"a":1,/**/"a":2}', jsonc))).toEqual(["duplicate_key@a"]);
  expect(issuesOf(Any.safeParseJson("1 // a long comment", { ...jsonc, maxBytes: 9 }))).toEqual([
    "too_large@",
  ]);
});

test("a patch can have comments, and raw text stays JSON", () => {
  expect(Any.mergeJson({ a: 1 }, '{"b":2, /* new */}', jsonc)).toEqual({ a: 1, b: 2 });
  expect(wire(z.array(rawJson())).parseJson("[[1,/**/2,]]", jsonc)).toEqual(["[1,    2 ]"]);
});

test("a string may have any number of escapes", () => {
  expect(Any.parseJson(`"${'\\"'.repeat(6e6)}" // long`, jsonc)).toHaveLength(6e6);
});
