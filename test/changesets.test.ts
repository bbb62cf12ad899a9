import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { at, emptyProject, node, read } from "./support/project.js";

const PACKAGES = ["packages/core", "packages/zod-adapter"];
const changesets = readdirSync(at(".changeset")).filter((file) => file.endsWith(".md"));
const manifestOf = (folder) => JSON.parse(read(folder, "package.json"));
const { version } = manifestOf("packages/zod-adapter");
const versionsIn = (changelog) => changelog.match(/(?<=^## ).+/gm);

test("each changeset names its packages in front matter, and says something", () => {
  const wellFormed = /^---\n+(?:"(?:wireshape|@wireshape\/core)": (?:major|minor|patch)\n)+---\n\n\S/;
  expect(changesets.filter((file) => !wellFormed.test(read(".changeset", file)))).toEqual([]);
});

test.each(PACKAGES)("%s has the shared version, and its changelog leads from the first to that", (folder) => {
  const listed = versionsIn(read(folder, "CHANGELOG.md"));
  expect([manifestOf(folder).version, listed[0], listed.at(-1)]).toEqual([version, version, "0.1.0"]);
});

test("the root, which npm installs from git, presents itself as wireshape does", () => {
  const [root, adapter] = [".", "packages/zod-adapter"].map(manifestOf);
  for (const field of ["version", "exports", "typesVersions", "bin", "sideEffects", "peerDependencies"])
    expect(root[field], field).toEqual(adapter[field]);
});

test.runIf(changesets.length)(
  "the pending changesets take both packages to the next version, with no major step",
  async ({ onTestFinished }) => {
    const { folder, remove } = emptyProject();
    onTestFinished(remove);
    const files = PACKAGES.flatMap((name) => [`${name}/package.json`, `${name}/CHANGELOG.md`]);
    for (const file of [".changeset", "pnpm-workspace.yaml", "package.json", ...files])
      cpSync(at(file), join(folder, file), { recursive: true });
    await node([at("node_modules/@changesets/cli/bin.js"), "version"], folder);

    const [major, minor, patch] = version.split(".").map(Number);
    const addsFeatures = changesets.some((file) => /": minor$/m.test(read(".changeset", file)));
    const next = addsFeatures ? `${major}.${minor + 1}.0` : `${major}.${minor}.${patch + 1}`;
    for (const name of PACKAGES) {
      const changelog = readFileSync(join(folder, name, "CHANGELOG.md"), "utf8");
      expect(versionsIn(changelog).slice(0, 2)).toEqual([next, version]);
    }
  },
);
