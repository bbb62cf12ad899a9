// Holds every way of reading text against JSON.parse, for the property tests and the fuzzer.
import { deepStrictEqual, equal, ok } from "node:assert/strict";
import fc from "fast-check";
import { REFUSED } from "../src/issues/outcome.js";
import { parseNatively } from "../src/json/native.js";
import { readExactly } from "../src/json/reader.js";
import { Source } from "../src/json/source.js";
import { leaf, object, planOf } from "./support.js";

const untyped = planOf(leaf("unknown"));
const scanning = planOf({ kind: "array", element: leaf("unknown") });
const skipping = planOf(object({}));
const raw = planOf(leaf("raw"));
const typed = planOf({
  kind: "array",
  element: { kind: "union", options: ["number", "string", "boolean"].map(leaf) },
});
const SYNC = { async: false };

const space = fc.constantFrom("", "", "", " ", "\r\n\t");
const numbers = fc.oneof(
  fc.stringMatching(/^-?(0|[1-9]\d{0,22})(\.\d{1,20})?([eE][+-]?\d{1,3})?$/),
  // Past 2^53: one that a double prints the same, and its neighbours, which mostly it doesn't.
  fc
    .tuple(fc.constantFrom("", "-"), fc.bigInt(2n ** 53n - 9n, 10n ** 21n), fc.constantFrom(0n, 0n, 1n))
    .map(([sign, integer, step]) => `${sign}${BigInt(`${Number(integer)}`.replace("1e+21", "0")) + step}`),
  fc.double({ noNaN: true, noDefaultInfinity: true }).map(String),
);
const pieces = fc.constantFrom(
  "a",
  "a",
  "\\u0061",
  "bcd",
  "é",
  "\u0169",
  "😀",
  "\\ud800",
  "\\n",
  '\\"',
  "\\\\",
  "\\/",
  ":",
  " ",
  "true",
  ":9007199254740992,",
  "__proto__",
  "\u007f",
);
const strings = fc.array(pieces, { maxLength: 4 }).map((parts) => `"${parts.join("")}"`);
const padded = (inner) => fc.tuple(space, inner, space).map((parts) => parts.join(""));

const { document } = fc.letrec((tie) => ({
  document: padded(
    fc.oneof(
      { maxDepth: 4 },
      fc.oneof(numbers, strings, fc.constantFrom("true", "false", "null")),
      fc.array(tie("document"), { maxLength: 4 }).map((elements) => `[${elements}]`),
      fc
        .array(fc.tuple(padded(strings), tie("document")), { maxLength: 4 })
        .map((members) => `{${members.map((member) => member.join(":"))}}`),
    ),
  ),
}));

const edit = fc.tuple(
  fc.nat(),
  fc.nat(2),
  fc.constantFrom("", ...'"\\,:[]{}0-+.eEu tn\0\n\u001f\u00a0\u0122\u015c\ufeff\udc00'),
);

/** JSON texts, half of them with a few edits. */
export const texts = fc
  .tuple(document, fc.oneof(fc.constant([]), fc.array(edit, { minLength: 1, maxLength: 3 })))
  .map(([text, edits]) =>
    edits.reduce(
      (sofar, [at, removed, added]) =>
        sofar.slice(0, at % (sofar.length + 1)) + added + sofar.slice((at % (sofar.length + 1)) + removed),
      text,
    ),
  );

/** Where valid text is documented to read differently, found by a tokenizer that shares nothing with the reader. */
function differences(text) {
  const found = new Set();
  const open = [];
  for (const [token, string, colon] of text.matchAll(/("(?:[^"\\]|\\.)*")(\s*:)?|[{}]|-?\d[\d.eE+-]*/g)) {
    if (token === "{") open.push(new Set());
    else if (token === "}") open.pop();
    else if (colon) {
      const name = JSON.parse(string);
      if (name === "__proto__" || open.at(-1).has(name)) found.add("name");
      open.at(-1).add(name);
    } else if (!string) {
      if (/^-?\d+$/.test(token) && !Number.isSafeInteger(+token) && `${+token}` !== token)
        found.add("integer");
      else if (!Number.isFinite(+token)) found.add("range");
    }
  }
  return found;
}

const rounded = (value) => {
  if (typeof value !== "object" || !value) return typeof value === "bigint" ? Number(value) : value;
  return Array.isArray(value)
    ? value.map(rounded)
    : Object.fromEntries(Object.entries(value).map(([name, member]) => [name, rounded(member)]));
};

/** `JSON.parse` of a valid text. Node 24 can misread a name with an escape, so each name is parsed apart and a number stands for it. */
function parseByEngine(text) {
  const names = [];
  const numbered = text.replace(/("(?:[^"\\]|\\.)*")(\s*:)?/g, (token, string, colon) =>
    colon ? `"${names.push(JSON.parse(string)) - 1}":` : token,
  );
  const named = (value) =>
    typeof value !== "object" || !value || Array.isArray(value)
      ? value
      : Object.fromEntries(Object.entries(value).map(([index, member]) => [names[index], member]));
  return JSON.parse(numbered, (_, value) => named(value));
}

/** Throws if any reader disagrees with JSON.parse. Returns whether the text is JSON. */
export function checkText(given) {
  const text = given.replace(/^\ufeff+/, "");
  let [expected, valid] = [undefined, true];
  try {
    JSON.parse(text);
    expected = parseByEngine(text);
  } catch {
    valid = false;
  }
  const lenient = readExactly(new Source(text), {
    duplicateKeys: "last",
    protoKeys: "keep",
    unsafeIntegers: "round",
  });
  if (valid) deepStrictEqual(lenient, expected);
  else equal(lenient.issues.at(-1).params.reason, "invalid_json");

  for (const maxDepth of [2, 512]) {
    const proved = parseNatively(text, maxDepth, true);
    if (proved !== REFUSED) deepStrictEqual(proved, readExactly(new Source(text), { maxDepth }));
  }

  const odd = valid ? differences(text) : new Set(["name"]);
  const accepted = !odd.has("name") && !odd.has("range");
  const result = untyped.read(text, undefined, SYNC);
  equal(!result.issues.length, accepted);
  if (accepted) deepStrictEqual(rounded(result.value), expected);
  for (const { position } of result.issues) ok(position.offset <= text.length);
  const verbatim = raw.read(text, undefined, SYNC);
  equal(verbatim.value, odd.has("name") ? undefined : text.trim());
  if (!valid) {
    // Brackets around broken text can make it whole, so the verdict is asked for again.
    for (const [plan, whole] of [
      [skipping, `{"x":${text}}`],
      [scanning, `[${text}]`],
      [typed, `[${text}]`],
    ]) {
      if (!plan.read(whole, undefined, SYNC).issues.length) JSON.parse(whole);
    }
    return false;
  }
  equal(!skipping.read(`{"x":${text}}`, undefined, SYNC).issues.length, !odd.has("name"));
  deepStrictEqual(scanning.read(`[${text}]`, undefined, SYNC).value, accepted ? [result.value] : undefined);
  if (typeof expected !== "object")
    deepStrictEqual(typed.read(`[${text}]`, undefined, SYNC).value, odd.size ? undefined : [expected]);
  return true;
}
