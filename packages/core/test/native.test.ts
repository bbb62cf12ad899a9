// The proof that `JSON.parse` lost nothing. A plan would hide a needless refusal, by asking our own reader.
import { expect, test, vi } from "vitest";
import { REFUSED } from "../src/issues/outcome.js";
import { parseNatively } from "../src/json/native.js";
import { leaf, planOf, reasonsOf } from "./support.js";

test.each([
  '{"a" : 1, "b":{"a":[{"a":null}]}}',
  '{"url":"https://example.com:80/","emoji":":tada:","json":"{\\"a\\":1}"}',
  '{"path":"C:\\\\","caf\\u00e9":1,"say \\"hi\\"":2}',
  '{"1":1,"0":0}',
  '{"id":9007199254740992,"other": -505874924095815700,"text":"505874924095815681"}',
  '{"safe":9007199254740991,"fraction":0.12345678901234567890123}',
  `[${Array(60_000).fill("[1.25,2.5]")}]`.padEnd(3e6),
])("ordinary text is proved: %.80s", (text) => {
  expect(parseNatively(text, 4, true)).toEqual(JSON.parse(text));
});

test.each([
  '{"a":1,"a":1}',
  '{"a":1,"\\u0061"\n:1}',
  '{"a\\\\":1,"a\\\\":1}',
  '{"a:":true,"a:":true}',
  '[{"\\u005f_proto__":1}]',
  '[{"__proto__" :1}]',
  '{"x":"\\n","back\\\\slash":1}',
  '{"x":"\\n","back\\\\slash\\"quote":1}',
  '{"x":"\\":","back\\\\":1}',
  '{"id":9007199254740993}',
  '{"id":9007199254740992,"other":9007199254740993}',
  '{"id":9007199254740992,"others":[9007199254740993]}',
  '{"decoy":":9007199254740992,","id":9007199254740993}',
  '{"decoy":"\\":9007199254740992,","id":9007199254740993}',
  '{"decoy":9007199254740991,"id":9007199254740993}',
  '{"id":1e400}',
  `{"n":0.${"1".repeat(999)}}`,
  "[[[[[]]]]]",
])("text that needs our reader is not: %.80s", (text) => {
  expect(parseNatively(text, 4, true)).toBe(REFUSED);
});

test("a long integer is taken only by a caller that asks for it", () => {
  expect(parseNatively('{"id":9007199254740992}', 4)).toBe(REFUSED);
});

test("a member that every object inherits can't make up for a repeated name", () => {
  Object.prototype.inherited = 1;
  const value = parseNatively('{"a":1,"a":2}', 4);
  delete Object.prototype.inherited;
  expect(value).toBe(REFUSED);
});

test.each(["[", '{"":'])("the engine is not given millions of levels of %s", (opener) => {
  const parse = vi.spyOn(JSON, "parse");
  const reasons = reasonsOf(planOf(leaf("unknown")).read(opener.repeat(2 ** 20 + 1)));
  const longest = Math.max(0, ...parse.mock.calls.map(([text]) => text.length));
  parse.mockRestore();
  expect(reasons).toEqual([expect.stringMatching(/^too_deep/)]);
  expect(longest).toBeLessThan(100);
});
