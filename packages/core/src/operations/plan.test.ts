// Core without a host: shapes are written by hand.

import { explain } from "@wireshape/core";
import { expect, test } from "vitest";
import { leaf, object, planOf, reasonsOf } from "../../test/support.js";

const User = object(
  { userId: leaf("bigint"), nickName: { kind: "optional", inner: leaf("string") } },
  { capture: "extra" },
);
const plan = planOf({
  kind: "scope",
  policy: { casing: "snake_case", names: "exact" },
  inner: { kind: "array", element: User, reuse: { by: "userId" } },
});
const users = [{ userId: 9007199254740993n, extra: { geo: { lat: 1 } } }];

test("a plan has its policies and wire names resolved", () => {
  expect(plan.root.inner.element.fields.map(({ key, names, match }) => [key, names, match])).toEqual([
    ["userId", ["user_id"], "exact"],
    ["nickName", ["nick_name"], "exact"],
  ]);
});

test("it decodes, encodes, reads, writes and merges", () => {
  const [sent, text] = [
    [{ user_id: 9007199254740993n, geo: { lat: 1 } }],
    '[{"user_id":9007199254740993,"geo":{"lat":1}}]',
  ];
  expect(
    [plan.decode(sent), plan.read(text), plan.encode(users), plan.write(users)].map((result) => result.value),
  ).toEqual([users, users, sent, text]);
  expect(plan.mergeText(users, '[{"user_id":9007199254740993,"nick_name":"n","geo":null}]').value).toEqual([
    { ...users[0], nickName: "n", extra: {} },
  ]);
});

test("issues have wire paths, and from text positions", () => {
  const text = '[{"user_id":1,"NICK_NAME":2},{}]';
  const result = plan.read(text);
  expect(reasonsOf(result)).toEqual(["inexact_name@0.NICK_NAME", "invalid_type@1.user_id"]);
  expect([result.malformed, plan.read("[").malformed]).toEqual([false, true]);
  const issues = result.issues.map((issue) => ({ ...issue, message: issue.code }));
  expect(explain({ issues }, text)).toContain("line 1, column 30, at [1].user_id");
});

test("tagged and positional shapes", () => {
  const point = { kind: "positional", object: object({ x: leaf("number"), y: leaf("number") }) };
  const shapes = planOf({
    kind: "tagged",
    key: "op",
    content: "to",
    external: true,
    variants: [["move", point]],
  });
  expect(shapes.read('{"move":[1,2]}').value).toEqual({ op: "move", to: { x: 1, y: 2 } });
  expect(reasonsOf(shapes.decode({ move: [1] }))).toEqual(["too_small@move"]);
});

test("a host's callback may answer later", async () => {
  const run = async (payload) => ({ ...payload, issues: payload.value.length ? [] : [{ code: "empty" }] });
  const checked = planOf({ kind: "array", element: { ...leaf("string"), checks: { run } } });
  expect(await checked.decode(["a"])).toEqual({ value: ["a"], issues: [] });
  expect(reasonsOf(await checked.decode(["a", ""]))).toEqual(["empty@1"]);
});

test("a shape that can't work throws when it is planned", () => {
  expect(() => planOf(object({ a: leaf("string") }, { capture: "a" }))).toThrow(/two members named "a"/);
});

test("shapes that hold text need to carry no runner", () => {
  const amount = { kind: "leaf", type: "opaque", form: "numberText" };
  const message = planOf(
    object({ raw: leaf("raw"), body: { kind: "embedded", content: object({ amount }) } }),
  );
  const text = '{"raw":[1, 2],"body":"{\\"amount\\":1.50}"}';
  const { value } = message.read(text);
  expect(value).toEqual({ raw: "[1, 2]", body: { amount: "1.50" } });
  expect(message.write(value).value).toBe(text);
});
