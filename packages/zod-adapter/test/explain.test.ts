import { expect, test } from "vitest";
import { explain, wire } from "wireshape";
import * as z from "zod";

const Config = wire(z.object({ email: z.string().optional(), port: z.number().optional() })).strict();
const explained = (source, schema = Config) => explain(schema.safeParseJson(source).error, source);

test("each issue has its place, an excerpt and a caret, and each unknown member is its own", () => {
  expect(explained('{\r\n\t"port": "80",\r\n\t"emial": 1, "zip": 2\r\n}')).toBe(
    [
      "error: Invalid input: expected number, received string",
      " --> line 2, column 10, at port",
      ' 2 |   "port": "80",',
      "   |           ^^^^",
      "",
      'error: Unrecognized key: "emial". Did you mean "email"?',
      " --> line 3, column 2, at emial",
      ' 3 |   "emial": 1, "zip": 2',
      "   |   ^^^^^^^",
      "",
      'error: Unrecognized key: "zip"',
      " --> line 3, column 14, at zip",
      ' 3 |   "emial": 1, "zip": 2',
      "   |               ^^^^^",
    ].join("\n"),
  );
});

const caretTarget = (text) => {
  const [, , line, carets] = text.split("\n");
  return line.slice(carets.indexOf("^"), carets.length);
};

test("a minified megabyte gives a short excerpt", () => {
  const text = explained(`[${"1,".repeat(250_000)}true${",1".repeat(250_000)}]`, wire(z.array(z.number())));
  expect(text.length).toBeLessThan(300);
  expect(text).toMatch(/column 500002, at \[250000\]\n 1 \| ….*…\n/);
  expect(caretTarget(text)).toBe("true");
});

test("control characters are shown as escapes, in the excerpt and the message", () => {
  const text = explained('{"email":"\u202e\u009b","port":\u001b[31m}') + explained('{"\\u001b[2J\\n":1}');
  expect(text).not.toMatch(/[^\n -~]/);
  expect(text.split("\n")[2].slice(text.split("\n")[3].indexOf("^"))).toMatch(/^\\u001b/);
});

test("wide characters count twice", () => {
  expect(explained('{"email":"日本😀","port":true}').split("\n")[3].indexOf("^")).toBe(
    5 + '{"email":"","port":'.length + 6,
  );
});

test("it takes bytes, bad ones too", () => {
  expect(caretTarget(explained(Buffer.from('\ufeff{"port":null}', "utf16le")))).toBe("null");
  expect(caretTarget(explained(Buffer.from('{"email":"caf\xe9"}', "latin1")))).toBe("\ufffd");
  expect(explained("")).toBe("error: The text is empty\n --> line 1, column 1");
});

test("an issue without a position is listed without an excerpt", () => {
  expect(explain(Config.safeParse({ port: null }).error, "")).toBe(
    "error: Invalid input: expected number, received null\n --> at port",
  );
});
