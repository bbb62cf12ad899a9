import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { at, read } from "./support/project.js";

test("each changeset names its packages in front matter, and says something", () => {
  const wellFormed = /^---\n+(?:"(?:wireshape|@wireshape\/core)": (?:major|minor|patch)\n)+---\n\n\S/;
  const changesets = readdirSync(at(".changeset")).filter((file) => file.endsWith(".md"));
  expect(changesets.filter((file) => !wellFormed.test(read(".changeset", file)))).toEqual([]);
});
