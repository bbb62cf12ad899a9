// `edit`, which sees the change happen. The layout of what it writes is that of `rewrite`, and is tested there.
import { inspect, isDeepStrictEqual, types } from "node:util";
import { describe, expect, test } from "vitest";
import { embeddedJson, preprocess, rawJson, tagged, wire } from "wireshape";
import { edit, editAsync, rewrite, safeEdit, safeEditAsync } from "wireshape/edit";
import * as z from "zod";
import * as mini from "zod/mini";
import { issuesOf } from "./support/issues.js";
import { forAll } from "./support/random.js";

const jsonc = { syntax: "jsonc" };
const Item = z.object({ n: z.int() });
const Items = z.array(Item);
const lines = (...texts) => texts.join("\n");

/** Makes a change that only mutates. */
const doing = (mutate) => (draft) => void mutate(draft);

describe("an element is the one that it was read as", () => {
  const text = JSON.stringify([1, 1, 3, 2].map((n, i) => ({ n, secret: "abcd"[i] })));
  const summary = (result) => JSON.parse(result).map(({ n, secret = "-" }) => secret + n);

  test.each([
    ["splice", doing((list) => list.splice(0, 1)), "b1 c3 d2"],
    ["sort", (list) => list.sort((a, b) => b.n - a.n), "c3 d2 a1 b1"],
    ["filter", (list) => list.filter((_, i) => i), "b1 c3 d2"],
    ["reverse", (list) => list.reverse(), "d2 c3 b1 a1"],
    ["a swap of equal twins", ([a, b, ...rest]) => [b, a, ...rest], "b1 a1 c3 d2"],
    ["spread", (list) => list.map((x) => ({ ...x, n: 0 })).reverse(), "d0 c0 b0 a0"],
    ["a copy of a copy", (list) => [{ ...{ ...list[1] }, n: 0 }], "b0"],
    ["Object.assign", (list) => [Object.assign({}, list[1])], "b1"],
    ["an assignment of another's members", ([a, , c]) => [{ ...Object.assign(a, c) }], "a3"],
    ["a rest pattern", (list) => list.slice(1, 2).map(({ n, ...rest }) => ({ ...rest, n: -n })), "b-1"],
    ["a copy of a frozen one", (list) => [{ ...Object.freeze(list[1]), n: 0 }], "b0"],
    ["a copy beside its original", (list) => [list[2], { ...list[2], n: 0 }], "c3 c0"],
    ["an equal object built anew", (list) => list.map((x, i) => (i ? x : { n: x.n })), "-1 b1 c3 d2"],
    [
      "an instance in an element's place",
      (list) => [
        new (class {
          n = 1;
        })(),
        ...list.slice(1),
      ],
      "-1 b1 c3 d2",
    ],
    ["a replacement", doing((list) => list.splice(2, 1, { n: 9 })), "a1 b1 -9 d2"],
  ])("%s", (_, change, expected) => {
    expect(summary(edit(Items, text, change)).join(" ")).toBe(expected);
  });

  test("Eve doesn't get Bob's token, and Bob keeps it under another name", () => {
    const Users = z.array(z.object({ name: z.string() }));
    const users = '[{"name":"bob","token":"B"}]';
    expect(edit(Users, users, () => [{ name: "eve" }])).toBe('[{"name":"eve"}]');
    expect(edit(Users, users, ([bob]) => [{ ...bob, name: "rob" }])).toBe('[{"name":"rob","token":"B"}]');
  });

  test("an object with no declared member too", () => {
    const Any = z.array(z.object({ n: z.int().optional() }));
    expect(edit(Any, '[{"x":1},{"x":2}]', (list) => [{ ...list[1], n: 0 }])).toBe('[{"x":2,"n":0}]');
  });

  test("a stated identity doesn't make a new object an old one", () => {
    expect(edit(wire(Items).reuseOnMerge({ by: "n" }), '[{"n":1,"x":1}]', () => [{ n: 1 }])).toBe(
      '[{"n":1}]',
    );
  });

  test("scalars and arrays keep their spelling and their comments", () => {
    const rows = lines("[", "  [1.0], // a", "  [1.00], // b", "  2.0 // c", "]");
    expect(edit(z.unknown(), rows, (list) => list.reverse(), jsonc)).toBe(
      lines("[", "  2.0, // c", "  [1.00], // b", "  [1.0] // a", "]"),
    );
    expect(edit(z.unknown(), "[[1.0], [2.0]]", (list) => list.map((row) => [...row, 0]))).toBe(
      "[[1.0, 0], [2.0, 0]]",
    );
  });

  test("of several objects that are spread into one, it is the one that stood there", () => {
    const Plan = z.object({ base: Item, steps: Items });
    const plan = '{"base":{"n":0,"x":"base"},"steps":[{"n":1,"x":"step"}]}';
    const overridden = (draft) => ({
      ...draft,
      steps: draft.steps.map((step) => ({ ...step, ...draft.base })),
    });
    expect(edit(Plan, plan, overridden)).toBe(plan.replace('"n":1', '"n":0'));
    expect(edit(Plan, plan, (draft) => ({ ...draft, steps: [{ ...draft.base, ...draft.steps[0] }] }))).toBe(
      plan,
    );
  });
});

test("two entries of a record that are spread into one are the one that stood there", () => {
  const text = '{"a":{"n":1,"x":"a"},"all":{"n":2,"x":"all"}}';
  const overridden = (draft) => ({ ...draft, a: { ...draft.a, ...draft.all } });
  expect(edit(z.record(z.string(), Item), text, overridden)).toBe(text.replace("1", "2"));
});

describe("an object that keeps its keys", () => {
  const Port = z.object({ port: z.int().default(80), host: z.string().optional() });

  test.each([
    [
      "gets a member for a field that had its default",
      Port,
      '{"host":"a"}',
      { port: 1 },
      '{"host":"a","port":1}',
    ],
    ["loses one that is undefined", Port, '{"host":"a","port":1}', { host: undefined }, '{"port":1}'],
    [
      "loses one that is omitted as a null",
      wire(Port.extend({ port: z.int().nullable() })).policy({ nulls: "omit" }),
      '{"port":1,"host":"a"}',
      { port: null, host: "b" },
      '{"host":"b"}',
    ],
    [
      "changes a captured member",
      wire(Port).passthroughInto("extra"),
      '{"a":1,"port":1.0}',
      { extra: { a: 2, b: 3 } },
      '{"a":2,"port":1.0,"b":3}',
    ],
  ])("%s", (_, schema, text, members, expected) => {
    expect(edit(schema, text, (draft) => ({ ...draft, ...members }))).toBe(expected);
  });

  test("may take the place of two different ones", () => {
    const share = (draft) => {
      draft.a = draft.b = { x: 1, y: 2 };
    };
    expect(edit(z.unknown(), '{"a":{"x":1,"y":0},"b":{"x":0,"y":2}}', share)).toBe(
      '{"a":{"x":1,"y":2},"b":{"x":1,"y":2}}',
    );
  });

  test("may hold a Date that is changed in place, beside another change", () => {
    const Log = wire(z.object({ n: z.int(), last: z.object({ at: z.date() }) })).policy({
      dates: "unixMillis",
    });
    const change = (draft) => {
      draft.n++;
      draft.last.at.setTime(5);
    };
    expect(edit(Log, '{"n":1,"last":{"at":1}}', change)).toBe('{"n":2,"last":{"at":5}}');
  });
});

describe("an object that moves to another container", () => {
  const Board = z.object({ todo: Items, done: z.object({ items: Items }).optional() });
  const card = (indent) =>
    ["// Urgent.", "{", '  "n": 1.0, // one', '  "x": 1', "} // last"].map((line) => indent + line);
  const text = lines("{", '  "todo": [', ...card("    "), "  ]", "}");
  const done = lines(
    "{",
    '  "todo": [],',
    '  "done": {',
    '    "items": [',
    ...card("      "),
    "    ]",
    "  }",
    "}",
  );

  test("takes its text and its comments along, into a new container too", () => {
    const finish = (board) => ({ ...board, todo: [], done: { items: board.todo.filter(Boolean) } });
    expect(edit(Board, text, finish, jsonc)).toBe(done);
    const empty = text.replace("  ]", '  ],\n  "done": {\n    "items": []\n  }');
    expect(
      edit(
        Board,
        empty,
        doing((board) => board.done.items.push(board.todo.pop())),
        jsonc,
      ),
    ).toBe(done);
  });

  test("is written as its new place wants it, and what was removed from it stays away", () => {
    const Private = wire(z.object({ userId: z.int(), pin: z.int() })).policy({ casing: "snake_case" });
    const Users = z.object({ a: z.array(Private), b: z.array(z.object({ userId: z.int() })) });
    const publish = (users) => ({ ...users, a: [], b: users.a.map(({ pin, ...user }) => user) });
    expect(edit(Users, '{"a":[{"user_id":1,"pin":2,"x":3}],"b":[]}', publish)).toBe(
      '{"a":[],"b":[{"x":3,"userId":1}]}',
    );
  });

  test("may change places with an equal one, or become the document", () => {
    const Pair = z.object({ a: Item, b: Item });
    expect(
      edit(Pair, '{"a":{"n":1,"x":1},"b":{"n":1,"x":2}}', (pair) => ({ ...pair, a: pair.b, b: pair.a })),
    ).toBe('{"a":{"n":1,"x":2},"b":{"n":1,"x":1}}');
    const Tree = z.object({ kid: z.lazy(() => Tree).optional() });
    expect(edit(Tree, '{"x":1,"kid":{"x":2}}', (tree) => tree.kid)).toBe('{"x":2}');
  });

  test("into a field that was missing, though it equals the default", () => {
    const Pair = z.object({ a: Item.optional(), b: Item.default({ n: 1 }) });
    expect(edit(Pair, '{"a":{"n":1,"x":1}}', ({ a, ...pair }) => ({ ...pair, b: a }))).toBe(
      '{"b":{"n":1,"x":1}}',
    );
  });

  test("keeps the blanks of raw text", () => {
    const Raws = z.object({
      a: z.object({ raw: rawJson() }).optional(),
      b: z.array(z.object({ raw: rawJson() })),
    });
    const source = lines("{", '  "a": {"raw": [', "  1]},", '  "b": []', "}");
    const result = edit(Raws, source, ({ a, ...rest }) => ({ ...rest, b: [a] }));
    expect(wire(Raws).parseJson(result).b).toEqual([{ raw: "[\n  1]" }]);
  });
});

test("an object built anew inherits nothing, in a field or as the document", () => {
  const Config = z.object({ item: Item });
  const text = '{"item":{"n":1.0 /* one */,"x":1},"y":2}';
  expect(edit(Config, text, (config) => ({ ...config, item: { n: 1 } }), jsonc)).toBe(
    '{"item":{"n":1},"y":2}',
  );
  expect(edit(Config, text, ({ item }) => ({ item }), jsonc)).toBe('{"item":{"n":1.0 /* one */,"x":1}}');
});

describe("a record", () => {
  const ByName = z.record(z.string(), Item);
  const entry = (key, name = key) => `  // about ${key}\n  "${name}": { "n": 1, "x": "${key}" }`;
  const record = (...entries) => `{\n${entries.join(",\n")}\n}`;
  const text = record(entry("b"), entry("a"), entry("c"));
  const renamed = record(entry("b"), entry("a", "z"), entry("c"));
  const rename = (draft) => {
    draft.z = draft.a;
    delete draft.a;
  };
  const rebuilt = (change) => (draft) => Object.fromEntries(change(Object.entries(draft)));

  test.each([
    ["a rename keeps its place", rename, renamed],
    ["by a rest pattern too", ({ a, ...rest }) => ({ ...rest, z: { ...a } }), renamed],
    [
      "and from its entries",
      rebuilt((all) => all.map(([key, item]) => [key.replace("a", "z"), item])),
      renamed,
    ],
    [
      "a rename over another key",
      ({ a, ...rest }) => ({ ...rest, c: a }),
      record(entry("b"), entry("a", "c")),
    ],
    [
      "a copy",
      (draft) => ({ ...draft, z: draft.a }),
      record(entry("b"), entry("a"), entry("c"), entry("a", "z")),
    ],
    ["sorted keys", rebuilt((all) => all.sort()), record(entry("a"), entry("b"), entry("c"))],
    [
      "a new first key",
      (draft) => ({ z: { n: 2 }, ...draft }),
      text.replace("{", '{\n  "z": {\n    "n": 2\n  },'),
    ],
  ])("%s", (_, change, expected) => {
    expect(edit(ByName, text, change, jsonc)).toBe(expected);
  });

  test("untyped data and kept members are records too", () => {
    expect(edit(z.unknown(), text, rename, jsonc)).toBe(renamed);
    expect(edit(z.object({ c: Item }).catchall(Item), text, rename, jsonc)).toBe(renamed);
    const Captured = wire(z.object({ c: Item })).passthroughInto("extra");
    expect(edit(Captured, text, ({ extra }) => rename(extra), jsonc)).toBe(renamed);
  });

  test("of scalars is sorted with its comments", () => {
    const Versions = z.record(z.string(), z.string());
    expect(
      edit(
        Versions,
        '{\n"b": "1", // bee\n"a": "2"\n}',
        rebuilt((all) => all.sort()),
        jsonc,
      ),
    ).toBe('{\n"a": "2",\n"b": "1" // bee\n}');
  });

  test("that gains a key has its changed values written, and keeps the spelling of the others", () => {
    const change = (draft) => ({ ...draft, 2.5: 7, x: 3 });
    const expected = '{"2.5":7,"1":1.0,"x":3}';
    expect(edit(z.record(z.string(), z.number()), '{"2.5":2.0,"1":1.0}', change)).toBe(expected);
    const decode = (key) => (key === "x" ? key : Number(key));
    const Numbered = z.record(z.codec(z.string(), z.any(), { decode, encode: String }), z.number());
    expect(edit(Numbered, '{"2.5":2.0,"1":1.0}', change)).toBe(expected);
  });

  test("keeps the order that JavaScript or the schema would not", () => {
    const bump = (draft) => ({ ...draft, a: 5 });
    expect(edit(z.record(z.string(), z.int()), '{"a":1,"9":2,"1":3}', bump)).toBe('{"a":5,"9":2,"1":3}');
    expect(edit(z.record(z.enum(["a", "b"]), z.int()), '{"b":1,"a":2}', bump)).toBe('{"b":1,"a":5}');
  });
});

describe("the draft is ordinary data", () => {
  const Doc = z.object({ list: Items, empty: z.object({}), at: z.unknown() });
  const text = '{"list":[{"n":1,"x":1},{"n":1,"x":2}],"empty":{},"at":{"k":null}}';
  const plain = wire(Doc).parseJson(text);

  test("that can be logged, compared and written, and looking changes nothing", () => {
    const look = (draft) => {
      expect(inspect(draft, { depth: 9 })).toBe(inspect(plain, { depth: 9 }));
      expect(JSON.stringify(draft)).toBe(JSON.stringify(plain));
      expect(draft).toStrictEqual(plain);
      expect([isDeepStrictEqual(draft, plain), isDeepStrictEqual(plain, draft)]).toEqual([true, true]);
      expect(isDeepStrictEqual({ ...draft.list[0] }, { ...draft.list[1] })).toBe(true);
      expect([Object.keys(draft.empty), draft.list.indexOf(draft.list[1])]).toEqual([[], 1]);
      expect(inspect(draft, { depth: 9 })).toBe(inspect(plain, { depth: 9 }));
    };
    expect(edit(Doc, text, look)).toBe(text);
  });

  test("and no callback of the schema sees a trace of it", () => {
    const seen = [];
    const note = (value) => seen.push(types.isProxy(value) || Object.getOwnPropertySymbols(value).length > 0);
    const Entry = z.record(z.string(), z.int()).refine(note);
    const asMap = { decode: (list) => new Map(list.entries()), encode: (map) => [...map.values()] };
    const Both = z.object({ a: Entry, b: Entry, map: z.codec(z.array(Entry), z.map(z.int(), Entry), asMap) });
    const change = (draft) => ({ ...draft, a: { ...draft.a, n: 2 }, map: new Map([[0, { ...draft.b }]]) });
    expect(edit(Both.refine(note), '{"a":{},"b":{"n":1},"map":[]}', change)).toBe(
      '{"a":{"n":2},"b":{"n":1},"map":[{"n":1}]}',
    );
    expect(new Set(seen)).toEqual(new Set([false]));
  });

  test("which may be mutated though the schema freezes it, and shares nothing with a default", () => {
    const preset = { list: [{ n: 1 }] };
    const Frozen = z.object({ options: z.object({ list: Items }).default(preset) }).readonly();
    expect(
      edit(
        Frozen,
        "{}",
        doing((draft) => draft.options.list[0].n++),
      ),
    ).toBe('{"options":{"list":[{"n":2}]}}');
    expect(preset).toEqual({ list: [{ n: 1 }] });
  });

  test("with a member named __proto__", () => {
    const options = { protoKeys: "keep" };
    expect(
      edit(
        z.unknown(),
        '{"__proto__":{"a":1.0},"b":1}',
        doing((draft) => draft.b++),
        options,
      ),
    ).toBe('{"__proto__":{"a":1.0},"b":2}');
  });
});

describe("identity holds through", () => {
  const twins = '[{"n":1,"x":1},{"n":1,"x":2}]';
  const swapped = '[{"n":1,"x":2},{"n":1,"x":1}]';
  const List = z.object({ theList: Items });

  test.each([
    ["a casing", wire(List).policy({ casing: "snake_case" }), '{"the_list":@}', (doc) => doc.theList],
    [
      "a flattened field",
      wire(z.object({ part: List })).flatten("part"),
      '{"theList":@}',
      (doc) => doc.part.theList,
    ],
    ["a tag", tagged("is", { a: Items }, { content: "c", external: true }), '{"a":@}', (doc) => doc.c],
    ["a tuple", wire(List).tuple(), "[@]", (doc) => doc.theList],
    ["a union", z.union([z.object({ a: z.int() }), List]), '{"theList":@}', (doc) => doc.theList],
    ["an intersection", List.and(z.object({})), '{"theList":@}', (doc) => doc.theList],
    ["a pipe from untyped data", z.unknown().pipe(List), '{"theList":@}', (doc) => doc.theList],
    ["a catch", List.catch({ theList: [] }), '{"theList":@}', (doc) => doc.theList],
    [
      "an untouched transform",
      List.extend({ t: z.int().transform(String) }),
      '{"t":1,"theList":@}',
      (doc) => doc.theList,
    ],
  ])("%s", (_, schema, form, listIn) => {
    expect(
      edit(
        schema,
        form.replace("@", twins),
        doing((doc) => listIn(doc).reverse()),
      ),
    ).toBe(form.replace("@", swapped));
  });

  test("but a codec that reorders, or JSON in a string, is edited as by rewrite", () => {
    const reversed = (list) => [...list].reverse();
    const Stack = z.codec(Items, Items, { decode: reversed, encode: reversed });
    expect(
      edit(
        Stack,
        '[{"n":1,"x":1},{"n":2,"x":2}]',
        doing((list) => list.pop()),
      ),
    ).toBe('[{"n":2,"x":2}]');
    const inString = (json) => JSON.stringify([json]);
    const Bodies = z.array(embeddedJson(Item));
    expect(
      edit(
        Bodies,
        inString('{"n":1,"x":1}'),
        doing(([body]) => body.n++),
      ),
    ).toBe(inString('{"n":2,"x":1}'));
    expect(edit(Bodies, inString('{"n":1,"x":1}'), () => [{ n: 2 }])).toBe(inString('{"n":2}'));
  });
});

test("a Date that is changed in place is seen through copies that are otherwise equal", () => {
  const Log = z.object({ n: z.int(), first: z.object({ entry: z.object({ at: z.date() }) }) });
  const text = '{"n":1,"first":{"entry":{"at":"2020-01-01T00:00:00.000Z"}}}';
  const change = ({ first }) => {
    first.entry.at.setUTCFullYear(2021);
    return { ...first, entry: { ...first.entry } };
  };
  expect(edit(Log, text, (log) => ({ ...log, n: 2, first: change(log) }))).toBe(
    text.replace("1", "2").replace("2020", "2021"),
  );
});

describe("a change that is made through a function is written", () => {
  const closure = (n) => ({
    get: () => n,
    set(next) {
      n = next;
    },
  });
  const cellOf = (decode) => z.codec(z.int(), z.any(), { decode, encode: (cell) => cell.get() });
  const callable = (n) => Object.assign(() => {}, closure(n));

  test.each([
    ["beside an assignment", (draft) => void Object.assign(draft, { n: 2 })],
    ["beside a copy", (draft) => ({ ...draft, in: { ...draft.in }, n: 2 })],
  ])("%s", (_, alsoChange) => {
    for (const decode of [closure, callable]) {
      const Doc = z.object({ in: z.object({ a: cellOf(decode), b: cellOf(decode) }), n: z.int() });
      const change = (draft) => {
        draft.in.a.set(7);
        return alsoChange(draft);
      };
      expect(edit(Doc, '{"in":{"a":1,"b":1.0},"n":1}', change)).toBe('{"in":{"a":7,"b":1.0},"n":2}');
    }
  });
});

test("values that swap their keys leave the keys in order, and take their comments along", () => {
  const Slots = z.record(z.string(), Item);
  const [blue, green] = ['{"n":1,"secret":"b"}', '{"n":2,"secret":"g"}'];
  const text = lines(
    "{",
    "  // first",
    `  "blue": ${blue},`,
    '  "red": {"n":0},',
    "  // last",
    `  "green": ${green}`,
    "}",
  );
  const swap = (slots) => ({ ...slots, blue: slots.green, green: slots.blue });
  expect(edit(Slots, text, swap, jsonc)).toBe(
    lines(
      "{",
      "  // last",
      `  "blue": ${green},`,
      '  "red": {"n":0},',
      "  // first",
      `  "green": ${blue}`,
      "}",
    ),
  );
});

test("of a repeated name, the object that moves is the one that was read", () => {
  const Pair = z.object({ a: Item.optional(), b: Item.optional() });
  const text = '{"a":{"n":1,"secret":"old"},"a":{"n":1,"secret":"read"}}';
  const move = ({ a, ...rest }) => ({ ...rest, b: a });
  expect(edit(Pair, text, move, { duplicateKeys: "last" })).toBe('{"b":{"n":1,"secret":"read"}}');
});

test("a Date may be changed in place", () => {
  const Event = wire(z.object({ at: z.date() })).policy({ dates: "unixMillis" });
  expect(
    edit(
      Event,
      '{"at": 1}',
      doing(({ at }) => at.setTime(2)),
    ),
  ).toBe('{"at": 2}');
});

test("four forms, any schema, and bytes", async () => {
  const Port = z.object({ port: z.int().refine(async (port) => port > 0) });
  expect(await editAsync(Port, '{"port":1, "x":1}', async (draft) => void draft.port++)).toBe(
    '{"port":2, "x":1}',
  );
  expect(issuesOf(await safeEditAsync(Port, '{"port":1}', () => ({ port: 0 })))).toEqual(["custom@port"]);
  expect(safeEdit(mini.int(), " 1 ", (n) => n + 1)).toEqual({ success: true, data: " 2 " });
  expect(edit(z.int(), Buffer.from("\ufeff1"), (n) => n + 1)).toEqual(
    Uint8Array.from(Buffer.from("\ufeff2")),
  );
  expect(() => edit(z.int(), "1", () => 1.5)).toThrow(z.ZodError);
});

test("a source that fails the schema is refused with positions, before the change runs", () => {
  const { error } = safeEdit(Item, '// c\n{"n":"1"}', () => expect.unreachable(), jsonc);
  expect(error.issues).toMatchObject([{ path: ["n"], position: { line: 2, column: 6 } }]);
});

test("a mistake in the change is thrown", () => {
  expect(() => safeEdit(Item, '{"n":1}', () => JSON.parse(""))).toThrow(SyntaxError);
  expect(() => edit(Item, '{"n":1}', { n: 2 })).toThrow("use rewrite");
  expect(() => edit(Item, '{"n":1}', async () => {})).toThrow("use editAsync");
  expect(() => edit(z.unknown(), '{"a":1}', (draft) => draft.a++)).toThrow("in braces");
  expect(() => edit(z.unknown(), '{"a":[2,1]}', (draft) => draft.a.sort())).toThrow("in braces");
  expect(() => edit(z.unknown(), '{"a":[1,2]}', (draft) => draft.a.sort())).toThrow("in braces");
  expect(() => edit(z.unknown(), '{"a":1}', (draft) => delete draft.b)).toThrow("in braces");
  expect(() => edit(z.unknown(), "[{},{},{}]", (list) => list.splice(0, 1))).toThrow("in braces");
  expect(() => edit(z.unknown(), "[1]", (list) => list.splice(0, 0, 2))).toThrow("in braces");
  expect(edit(z.unknown(), "[3,1,2]", (list) => list.sort().filter((n) => n > 1))).toBe("[2,3]");
  expect(
    issuesOf(
      safeEdit(
        z.unknown(),
        "[]",
        doing((list) => list.push(list)),
      ),
    )[0],
  ).toBe("not_json@0");
});

test("a part that the change returns becomes the document only where that can be meant", () => {
  const Config = z.object({
    name: z.string().optional(),
    log: z.object({ name: z.string().optional() }).optional(),
  });
  const text = '{"name":"app","log":{"name":"out","keep":1}}';
  expect(() => edit(Config, text, (draft) => (draft.log ??= {}))).toThrow("in braces");
  expect(edit(Config, text, (draft) => ({ ...draft.log }))).toBe('{"name":"out","keep":1}');
  expect(edit(z.unknown(), text, (draft) => draft.log)).toBe('{"name":"out","keep":1}');
  const Tree = z.object({ name: z.string(), log: z.lazy(() => Tree).optional() });
  expect(edit(Tree, text, (draft) => draft.log)).toBe('{"name":"out","keep":1}');
});

describe("beneath a callback that moves nothing", () => {
  let clock = 0;
  const around = [
    ["a catch", (schema) => schema.catch(undefined)],
    ["a codec", (schema) => z.codec(schema, z.any(), { decode: (value) => value, encode: (value) => value })],
    ["a preprocess", (schema) => preprocess((value) => value, schema)],
  ];

  test.each(around)("such as %s, a Date that is changed in place hides no identity", (_, wrap) => {
    const Log = wrap(z.array(z.object({ n: z.int(), at: z.date() })));
    const entry = (x, year = 2020) => `{"n":1,"at":"${year}-01-01T00:00:00.000Z","x":${x}}`;
    const result = edit(Log, `[${entry(1)},${entry(2)}]`, (log) => {
      log.reverse()[0].at.setUTCFullYear(2021);
    });
    expect(result).toBe(`[${entry(2, 2021)},${entry(1)}]`);
  });

  test.each(around)("such as %s, nor does a default that is different each time", (_, wrap) => {
    const Jobs = wrap(z.array(z.object({ n: z.int(), id: z.int().default(() => clock++) })));
    const result = edit(Jobs, '[{"n":1,"x":1},{"n":1,"x":2}]', (jobs) => void jobs.reverse());
    expect(JSON.parse(result).map(({ x }) => x)).toEqual([2, 1]);
  });
});

test("instances that show no state are not taken to be in place under a codec that sorts them", () => {
  class Hidden {
    #n;
    constructor(n) {
      this.#n = n;
    }
    get n() {
      return this.#n;
    }
  }
  const One = z.codec(Item, z.any(), { decode: ({ n }) => new Hidden(n), encode: ({ n }) => ({ n }) });
  const Sorted = z.codec(z.array(One), z.any(), {
    decode: (list) => list.toSorted((a, b) => a.n - b.n),
    encode: (list) => list,
  });
  expect(edit(Sorted, '[{"n":2,"x":2},{"n":1,"x":1}]', (list) => void list.push(new Hidden(3)))).toBe(
    '[{"n":1,"x":1},{"n":2,"x":2},{"n":3}]',
  );
});

test("an element that a catch stands in for keeps its text when another one changes", () => {
  const Lenient = z.array(Item.nullable().catch(null));
  const text = '[{"n":"one"},{"n":"two"},{"n":3}]';
  expect(edit(Lenient, text, (list) => list.with(2, { ...list[2], n: 4 }))).toBe(
    '[{"n":"one"},{"n":"two"},{"n":4}]',
  );
  expect(edit(z.array(z.string().catch("")), '[{"a":1}]', (list) => [...list, "b"])).toBe('[{"a":1},"b"]');
});

test("an object that is read as a list of one keeps its undeclared members", () => {
  const Doc = z.object({ list: preprocess((value) => (Array.isArray(value) ? value : [value]), Items) });
  const text = '{"list":{"n":1,"keep":1.0}}';
  expect(edit(Doc, text, (doc) => void doc.list[0].n)).toBe(text);
  expect(edit(Doc, text, (doc) => void doc.list[0].n++)).toBe('{"list":[{"n":2,"keep":1.0}]}');
  expect(edit(Doc, text, (doc) => ({ ...doc, list: [{ n: 1 }, ...doc.list] }))).toBe(
    '{"list":[{"n":1},{"n":1,"keep":1.0}]}',
  );
});

describe("beside a one-way transform", () => {
  let clock = 0;
  const Job = z.object({
    id: z.int().default(() => clock++),
    n: z.int(),
    due: z.string().transform((day) => new Date(day)),
  });
  const job = (n) => `{"n":${n},"due":"2020-01-01"}`;

  test("a default that is different each time stays missing, unless it is changed", () => {
    expect(edit(Job, job(1), () => {})).toBe(job(1));
    expect(edit(Job, job(1), (draft) => void draft.n++)).toBe(job(2));
    expect(edit(z.array(Job), `[${job(1)},${job(2)}]`, (list) => list.reverse())).toBe(
      `[${job(2)},${job(1)}]`,
    );
    expect(edit(Job, job(1), (draft) => ({ ...draft, id: -1 }))).toBe('{"n":1,"due":"2020-01-01","id":-1}');
  });

  test("a transformed value that is changed in place is refused", () => {
    expect(() => edit(Job, job(1), (draft) => void draft.due.setUTCFullYear(2021))).toThrow("unidirectional");
  });
});

test("a copy that is made key by key brings nothing of the tracking into the text", () => {
  const copy = (draft) =>
    Object.fromEntries(Object.getOwnPropertyNames(draft).map((key) => [key, draft[key] ?? 0]));
  expect(edit(z.record(z.string(), z.int().nullable()), '{"a":null}', copy)).toBe('{"a":0}');
});

test("a key that was renamed can be given a new value that equals its old one", () => {
  const archive = (fresh) => (all) => void Object.assign(all, { last: all.next, next: fresh });
  expect(edit(z.record(z.string(), Item), '{"next":{"n":0,"x":1}}', archive({ n: 0 }))).toBe(
    '{"last":{"n":0,"x":1},"next":{"n":0}}',
  );
  expect(edit(z.unknown(), '{"next":[{}]}', archive([{}]))).toBe('{"last":[{}],"next":[{}]}');
});

describe("a JSONC file that has only comments", () => {
  const Settings = z.object({ theme: z.string().optional() });

  test.each([
    ["// Settings\n", '// Settings\n{\n  "theme": "dark"\n}\n'],
    ["// Settings", '// Settings\n{\n  "theme": "dark"\n}\n'],
    ["/* a */\r\n", '/* a */\r\n{\r\n  "theme": "dark"\r\n}\r\n'],
    ["", '{\n  "theme": "dark"\n}\n'],
  ])("%j gets the value beneath them", (text, expected) => {
    expect(rewrite(Settings, text, { theme: "dark" }, jsonc)).toBe(expected);
    expect(edit(Settings, text, (draft) => ({ ...draft, theme: "dark" }), jsonc)).toBe(expected);
    expect(edit(Settings, text, () => {}, jsonc)).toBe(text);
  });

  test("may be a list, and is refused where something is required", () => {
    expect(
      edit(
        z.array(z.int()),
        "// Keys\n",
        doing((list) => list.push(1)),
        jsonc,
      ),
    ).toBe("// Keys\n[\n  1\n]\n");
    expect(rewrite(z.array(z.int()), "// Keys\n", [1], jsonc)).toBe("// Keys\n[\n  1\n]\n");
    expect(issuesOf(safeEdit(Item, "// None\n", () => {}, jsonc))).toEqual(["invalid_type@n"]);
    expect(issuesOf(safeEdit(Settings, "/* Open", () => {}, jsonc))).toEqual(["invalid_json@"]);
  });
});

test("through any series of changes, each object ends with its own undeclared member and comment", async () => {
  const Node = z.object({ n: z.int(), kids: z.array(z.lazy(() => Node)) });
  // The same changes are made to a model, in which the secret is an ordinary member.
  const nodesIn = (node) => [node, ...node.kids.flatMap(nodesIn)];
  const CHANGES = [
    (node) => node.kids.reverse(),
    (node) => node.kids.sort((a, b) => a.n - b.n),
    (node, at) => node.kids.splice(at % 3, 1),
    (node, at) => node.kids.splice(at % 3, 0, { n: at % 2, kids: [] }),
    (node) => Object.assign(node, { kids: node.kids.map((kid) => ({ ...kid, n: 0 })) }),
    (node) => Object.assign(node, { kids: [{ n: 1, kids: node.kids.filter((kid) => kid.n) }] }),
    (node, _, root) => root.kids.unshift(...node.kids.splice(0, 1)),
  ];
  await forAll(150, (rng) => {
    let count = 0;
    const grow = (depth) => ({
      n: rng.below(2),
      secret: count++,
      kids: depth ? rng.times(3, () => grow(depth - 1)) : [],
    });
    const textOf = ({ n, secret, kids }) =>
      `/* ${secret} */ {"n": ${n}, "secret": ${secret}, "kids": [${kids.map(textOf).join(", ")}]}`;
    const model = grow(3);
    const text = textOf(model);
    const steps = rng.times(6, () => [rng.pick(CHANGES), rng.below(1000)]);
    const apply = (root) => {
      for (const [change, at] of steps) change(nodesIn(root)[at % nodesIn(root).length], at, root);
    };
    const result = edit(Node, text, apply, jsonc);
    apply(model);
    expect(wire(z.unknown()).parseJson(result, jsonc), `${text}\n${result}`).toEqual(model);
    const commented = [...result.matchAll(/\/\* (\d+) \*\/\s*\{"n": \d, "secret": \1\b/g)];
    expect(commented, `${text}\n${result}`).toHaveLength(
      nodesIn(model).filter((node) => "secret" in node).length,
    );
  });
});
