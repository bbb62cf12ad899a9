// Sets of JSON texts that have something in common, as the payloads of one API do.

const NAMES = [
  ...[
    "id",
    "user_id",
    "userId",
    "UserID",
    "user-id",
    "USER_ID",
    "_id",
    "created_at",
    "line_1",
    "data",
    "children",
  ],
  ...["extra", "raw", "other", "constructor", "toString", "length", "then", "z", "wire", "object", "root"],
  ...["", "-1", "+1", "0", "@type", "$ref", "a.b", "größe", "名前", "\u2028", "\ud800"],
  ...['"); throw 1; ("', "`$\u007bx}`", "*/ // \\", "line\nbreak", "</script>"],
];
const DATA_NAMES = ["17", "2026-01-01", "en-GB", "a/b", "U024BE7LH", "99"];
const TAGS = [
  "cat",
  "dog",
  "other",
  "__proto__",
  "constructor",
  "1",
  "",
  '"}); throw 1; //',
  "\u202e",
  1,
  -2,
  true,
  false,
];

const SCALARS = [
  ["0", "-7", "42"],
  ["1.5", "-0", "1.0", "1e3", "2E-2", "1e21"],
  ["9007199254740993", "-9223372036854775808", "9007199254740992", "3"],
  ["18446744073709551615", "123456789012345678901234567890", "5"],
  [
    "12345678901234567.89",
    "0.1234567890123456789012",
    "1e-999",
    "900719925474099.33",
    "1712345678.1234568",
    `${"[".repeat(10)}0.10000000000000000001${"]".repeat(10)}`,
    "9007199254740993.0",
    "1.2345e-322",
  ],
  ["true", "false"],
  ['"text"', '""', '"12"', '"\\u00e9\\n"'],
  ['"2026-01-01T00:00:00Z"', '"2026-02-28T10:00:00.5+01:00"'],
  ['"2026-01-01"', '"2026-02-30"', '"2026-01-01T10:00"'],
  ['"https://example.com"', '"http://EXAMPLE.com/a b"', '"https://é.example/{x}"'],
  ['"6f1c2f0e-9f43-4c0e-8a56-0f3b7f1f9d11"'],
];

const objectOf = (members) =>
  `{${[...new Map(members)].map(([name, text]) => `${JSON.stringify(name)}:${text}`)}}`;

/** A function that makes texts of one kind. `earlier` has the kinds of object so far, which may recur. */
function kind(rng, depth, earlier) {
  const inner = () => kind(rng, depth + 1, earlier);
  const fields = () => {
    const list = rng.some(NAMES, 5).map((name) => [name, inner(), rng.pick([1, 1, 0.5])]);
    return (room) => list.flatMap(([name, make, odds]) => (rng.chance(odds) ? [[name, make(room - 1)]] : []));
  };
  const remembered = (build) => {
    const self = (room) => (room > 0 ? made(room) : "null");
    earlier.push(self);
    const made = build();
    return self;
  };
  const scalar =
    (texts = rng.pick(SCALARS)) =>
    () =>
      rng.pick(texts);
  const either = (a, b) => (room) => (rng.chance(0.7) ? a : b)(room);
  const object = () =>
    remembered(
      (members = fields()) =>
        (room) =>
          objectOf(members(room)),
    );
  const tagged = () =>
    remembered(() => {
      const [key, content, common] = [rng.pick(["type", "event_type", "@type"]), rng.pick(NAMES), fields()];
      const adjacent =
        (make = inner()) =>
        (room) => [[content, make(room - 1)]];
      const layout = rng.pick([fields, adjacent]);
      const variants = rng
        .shuffle(TAGS)
        .slice(0, 2 + rng.below(2))
        .map((tag) => [tag, layout()]);
      return (room) => {
        const [tag, own] = rng.pick(variants);
        return objectOf([...common(room), ...own(room), [key, JSON.stringify(tag)]]);
      };
    });
  const containers = [
    object,
    object,
    tagged,
    (element = inner()) =>
      (room) =>
        `[${rng.times(2, () => element(room - 1))}]`,
    (items = [inner(), inner()]) =>
      (room) =>
        `[${items.map((item) => item(room - 1))}]`,
    (value = inner()) =>
      (room) =>
        objectOf(rng.some(DATA_NAMES, 2).map((name) => [name, value(room - 1)])),
    () => either(inner(), inner()),
    () => either(inner(), () => "null"),
    () => rng.pick(earlier) ?? scalar(),
  ];
  return depth > 2 || rng.chance(depth / 4) ? scalar() : rng.pick(containers)();
}

export function samplesOf(rng) {
  const make = kind(rng, 0, []);
  return Array.from({ length: 1 + rng.below(12) }, () => make(5));
}

/** A JSON text's value with each number as its exact digits and exponent, so that `1.0` equals `1` and nothing rounds. */
export function exactly(text) {
  const marked = text.replace(
    /"(?:\\.|[^"\\])*"|(-?)(\d+)\.?(\d*)(?:[eE]([-+]?\d+))?/g,
    (string, sign, whole, part, power) => {
      if (!whole) return string;
      const digits = (whole + part).replace(/0+$/, "");
      const exponent = digits ? Number(power ?? 0) + whole.length - digits.length : 0;
      return `["number","${sign}${digits.replace(/^0+/, "")}e${exponent}"]`;
    },
  );
  return JSON.parse(marked);
}
