// Documents as people write them, and edits of their data.
import { toText } from "./to-text.js";

const isPlain = (value) => value?.constructor === Object || Object.hasOwn(Object(value), "constructor");

const BLANKS = ["", "", "", " ", "\n  ", "\r\n\t", "\n\n"];
const COMMENTS = [
  " // a, b ]\n",
  '/* "c", */',
  "\n  // d\n  ",
  "\n// e\n\n",
  "/* f\n g */ ",
  '\n// "h": 1,\n',
];

/** Text for wire data with blanks, escapes and members in any order, and under `jsonc` comments and trailing commas. */
export function untidyText(rng, data, jsonc) {
  const gap = () => (jsonc && rng.chance(0.2) ? rng.pick(COMMENTS) : rng.pick(BLANKS));
  const string = (text) => JSON.stringify(text).replace(/^"a/, rng.pick(['"a', '"\\u0061']));
  const list = (open, entries, close) =>
    `${open}${entries.map((entry) => gap() + entry + gap())}${jsonc && entries.length && rng.chance(0.3) ? "," : ""}${gap()}${close}`;
  const write = (value) => {
    if (typeof value === "string") return string(value);
    if (Array.isArray(value)) return list("[", value.map(write), "]");
    if (!isPlain(value))
      return toText(value ?? null).replace(/^-?\d+\.\d+$/, rng.pick(["$&", "$&0", "$&e0"]));
    const members = rng.shuffle(Object.entries(value).filter(([, member]) => member !== undefined));
    return list(
      "{",
      members.map(([name, member]) => `${string(name)}${gap()}:${gap()}${write(member)}`),
      "}",
    );
  };
  return gap() + write(data) + gap();
}

/** `data` with members that no schema declares, and with some names in capitals. */
export function withStrangers(rng, data) {
  if (Array.isArray(data)) return data.map((element) => withStrangers(rng, element));
  if (!isPlain(data)) return data;
  const members = Object.entries(data).map(([name, member]) => [
    rng.chance(0.1) ? name.toUpperCase() : name,
    withStrangers(rng, member),
  ]);
  return Object.fromEntries(rng.chance(0.4) ? [...members, ["stranger", [1]]] : members);
}

/** Wire data that has most of `data` and some of `other`, with elements moved, inserted and removed. */
export function blend(rng, data, other) {
  if (Array.isArray(data) && Array.isArray(other) && rng.chance(0.9)) {
    const blended = data.map((element, i) => (i < other.length ? blend(rng, element, other[i]) : element));
    return rng.chance(0.6) ? blended : rng.shuffle([...blended, ...other]).slice(rng.below(3));
  }
  if (!isPlain(data) || !isPlain(other) || rng.chance(0.1)) return rng.chance(0.4) ? other : data;
  const member = (name) => {
    const holders = [data, other].filter((holder) => Object.hasOwn(holder, name));
    if (holders.length === 2) return [[name, blend(rng, data[name], other[name])]];
    return rng.chance(holders[0] === data ? 0.8 : 0.3) ? [[name, holders[0][name]]] : [];
  };
  return Object.fromEntries(Object.keys({ ...data, ...other }).flatMap(member));
}
