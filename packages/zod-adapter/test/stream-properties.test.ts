import { deepStrictEqual } from "node:assert";
import { expect, test } from "vitest";
import { explain, wire } from "wireshape";
import { readItems, readLines, writeItems, writeLines } from "wireshape/stream";
import * as z from "zod";
import { damage, forAll } from "./support/random.js";
import { bytesOf, chunked, collect } from "./support/streams.js";

const Row = wire(
  z.object({ userId: z.int64(), tags: z.array(z.union([z.string(), z.object({ n: z.number() })])) }),
)
  .policy({ casing: "snake_case" })
  .strict();
const Any = wire(z.unknown());

const STRINGS = ["", "é", "😀", '"]},{', "\\", "a\nb", "\ufffd", "// /* */", "\u0001", "日本"];
const SCALARS = ["0", "-1.5e+3", "9007199254740993", "true", "null", '"\\ud83d\\ude00"', '"\\\\"'];

function recordText(rng, blank) {
  if (rng.chance(0.15)) return rng.pick([...SCALARS, '{"a":1,"a":2}', `${"[".repeat(14)}${"]".repeat(14)}`]);
  const row = { user_id: rng.below(99), tags: rng.times(2, () => rng.pick([...STRINGS, { n: 1.5 }])) };
  return JSON.stringify(rng.chance(0.3) ? damage(rng, row, true) : row, undefined, 1).replace(/\n */g, blank);
}

const blanks = (rng, options, inLine) => () =>
  rng.pick([
    ...["", "", " ", "\t"],
    ...(inLine ? [] : ["\n", "\r\n", "\r"]),
    ...(options.syntax ? ['/*"],**/', ...(inLine ? [] : ['// [" \n', "/*\n*/"])] : []),
  ]);

const optionsOf = (rng) =>
  rng.pick([{}, {}, { syntax: "jsonc" }, { syntax: "jsonc" }, { maxBytes: 30 }, { duplicateKeys: "last" }]);

/** What `parseJson` gives for a record, with the positions that it has after the text `before`. */
function expected(text, before, options) {
  const result = Row.safeParseJson(text, options);
  const place = (key, position) => {
    if (key !== "position") return position;
    const lines = (before + text.slice(0, position.offset)).split(/\r\n|\r|\n/);
    return { offset: before.length + position.offset, line: lines.length, column: lines.at(-1).length + 1 };
  };
  return result.success ? result.data : JSON.parse(JSON.stringify(result.error.issues, place));
}

const plain = (result) => (result.success ? result.data : JSON.parse(JSON.stringify(result.error.issues)));

/** The stream in two chunks for each place that it can be cut at, and in chunks of one. */
function* cuts(rng, text) {
  const encoding = rng.pick(["string", "utf-8", "utf-8", "utf-16le", "utf-16be"]);
  const mark = encoding.includes("16") || rng.chance(0.3) ? "\ufeff" : "";
  const whole = encoding === "string" ? text : bytesOf(mark + text, encoding);
  for (let at = 0; at < whole.length; at++) yield [whole.slice(0, at), whole.slice(at)];
  yield chunked(whole, 1);
}

async function expectAtEveryCut(rng, text, read, results) {
  for (const chunks of cuts(rng, text)) deepStrictEqual((await collect(read(chunks))).map(plain), results);
}

test("lines that are cut at any byte give the results of parseJson", () =>
  forAll(15, async (rng) => {
    const options = optionsOf(rng);
    const blank = blanks(rng, options, true);
    let text = "";
    const results = Array.from({ length: 4 }, (_, i) => {
      // A broken first line may be taken for another format, and a broken comment has no end.
      let record = i ? recordText(rng, blank) : '{"user_id":1,"tags":[]}';
      if (i && !options.syntax && rng.chance(0.2)) record = [...record].slice(0, 1 + rng.below(20)).join("");
      text += (i ? rng.pick(["\n", "\r\n", "\r", "\n \n"]) : "") + blanks(rng, options, false)();
      const result = expected(record, text, options);
      text += record;
      return result;
    });
    text += rng.pick(["", "\n", "\r\n\r\n"]);
    await expectAtEveryCut(rng, text, (chunks) => readLines(Row, chunks, options), results);
  }));

test("an array that is cut at any byte gives the results of parseJson", () =>
  forAll(15, async (rng) => {
    const options = optionsOf(rng);
    const blank = blanks(rng, options, false);
    const [head, tail, at] = rng.pick([
      ["", "", ""],
      [
        `{"a":[[],"]\\"",${rng.pick(SCALARS)}],${blank()}"\\u0062/":[0,`,
        `],"c":{"b/":[]}${blank()}}`,
        "/b~1/1",
      ],
    ]);
    let text = `${head}[`;
    const results = rng.times(3, (i) => {
      const record = recordText(rng, blank);
      text += i ? `${blank()},${blank()}` : blank();
      const result = expected(record, text, options);
      text += record;
      return result;
    });
    text += `${options.syntax && results.length ? "," : ""}${blank()}]${tail}${blank()}`;
    await expectAtEveryCut(rng, text, (chunks) => readItems(Row, chunks, { ...options, at }), results);
  }));

test("a damaged document ends with the syntax error of parseJson, if it has one, however it is cut", () =>
  forAll(300, async (rng) => {
    const options = { ...rng.pick([{}, { syntax: "jsonc" }]), duplicateKeys: "last" };
    const blank = blanks(rng, options, false);
    const parts = [
      ...`{"x":${recordText(rng, blank)},"a":[${rng.times(3, () => recordText(rng, blank))}],"y":1}`,
    ];
    const at = rng.below(parts.length);
    if (rng.chance(0.3)) parts.length = at;
    else parts.splice(at, rng.below(2), rng.pick(["", ..."\"\\,:[]{}x1.-/\n'é", "NaN", "tru"]));
    const text = parts.join("");
    const issue = Any.safeParseJson(text, options).error?.issues.at(-1);
    for (const size of [1, 7, 1000]) {
      const results = await collect(readItems(Any, chunked(bytesOf(text), size), { ...options, at: "/a" }));
      const last = results.find((result) => result.fatal)?.error.issues[0];
      if (issue?.params.reason !== "invalid_json") expect(last?.params?.reason, text).toBeUndefined();
      else if (options.syntax) expect(last?.params.reason, text).toBe("invalid_json");
      else {
        const told = ({ message, position }) => [message.replace(/; if this is JSON Lines.*/, ""), position];
        expect(told(last), text).toEqual(told(issue));
      }
    }
  }));

test("explain shows a record as it would in the whole text", () =>
  forAll(100, async (rng) => {
    const record = recordText(rng, () => rng.pick(["", "\n  "]));
    const before = `[${"\n".repeat(1 + rng.below(12))}`;
    const [result] = await collect(readItems(Row, chunked(`${before}${record}\n]`, 5)));
    const whole = before.replace("[", " ") + record;
    const { error } = Row.safeParseJson(whole);
    expect(result.error && explain(result.error, result.text)).toBe(error && explain(error, whole));
  }));

test("what is written is what stringify writes, and reads back", () =>
  forAll(50, async (rng) => {
    const rows = rng.times(5, () => ({ userId: 2n ** 62n, tags: rng.some(STRINGS, 3) }));
    const options = { space: rng.pick([0, 2, "\t"]), escapeHtml: rng.chance(0.5) };
    const text = await new Response(writeItems(Row, rows, options)).text();
    expect(text).toBe(wire(z.array(Row)).stringify(rows, options));
    expect((await collect(readLines(Row, writeLines(Row, rows)))).map(plain)).toEqual(rows);
  }));
