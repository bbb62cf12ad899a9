import { expect, test } from "vitest";
import { spell } from "./casing.js";
import { foldCase } from "./fold.js";
import { suggest } from "./suggest.js";

test.each([
  ["userID", "user_id", "userId"],
  ["HTTPServer", "http_server", "httpServer"],
  ["sha256Sum", "sha256_sum", "sha256Sum"],
  ["line1", "line1", "line1"],
  ["already_snake", "already_snake", "alreadySnake"],
  ["SCREAMING-name", "screaming_name", "screamingName"],
  ["__typeName_", "__type_name_", "__typeName_"],
  ["größeÄlter", "größe_älter", "größeÄlter"],
  ["", "", ""],
])("%s is spelled %s and %s", (name, snake, camel) => {
  expect([spell(name, "snake_case"), spell(name, "camelCase")]).toEqual([snake, camel]);
});

test("folding agrees with the engine's case-insensitive matching on every cased letter", () => {
  const letters = [];
  for (let code = 0; code < 0x1f000; code++) {
    const letter = String.fromCodePoint(code);
    if (letter.toLowerCase() !== letter || letter.toUpperCase() !== letter) letters.push(letter);
  }
  const all = letters.join("");
  const groups = new Map();
  for (const letter of letters) groups.set(foldCase(letter), (groups.get(foldCase(letter)) ?? "") + letter);
  const wrong = letters.filter(
    (letter) => all.match(new RegExp(letter, "giu")).join("") !== groups.get(foldCase(letter)),
  );
  expect(letters.length).toBeGreaterThan(2000);
  expect(wrong).toEqual([]);
});

test("a suggestion is the nearest name, and a name of any kind is its own key", () => {
  expect(suggest(["colr", "colours"], ["colour", "color"])).toEqual({ colr: "color", colours: "colour" });
  expect(Object.keys(suggest(["__proto__"], ["proto"]))).toEqual(["__proto__"]);
  expect(suggest(["x".repeat(1e6)], ["x"])).toBeUndefined();
});
