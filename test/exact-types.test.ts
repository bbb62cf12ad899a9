// The built types under `exactOptionalPropertyTypes`, which the sources themselves are not written for, and in an editor.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import ts from "typescript-5";
import { afterAll, expect, test } from "vitest";
import { at, node, read, TSC } from "./support/project.js";

const folder = at("test/.exact-types");
const files = ["errors", "patch", "reply", "foreign"].map((name) => `${name}.test-d.ts`);

mkdirSync(folder, { recursive: true });
afterAll(() => rmSync(folder, { recursive: true }));

test.each([
  [7, TSC],
  [5, at("test/node_modules/typescript-5/bin/tsc")],
])(
  "the type tests pass under exactOptionalPropertyTypes on TypeScript %i",
  { timeout: 240_000 },
  async (_, tsc) => {
    for (const file of files) {
      const source = read("packages/zod-adapter/src/types", file);
      writeFileSync(`${folder}/${file}`, source.replace(/"\.\/\w+\.js"/g, '"wireshape/internal-types"'));
    }
    const compilerOptions = { noEmit: true, exactOptionalPropertyTypes: true };
    writeFileSync(
      `${folder}/tsconfig.json`,
      JSON.stringify({ extends: "../../tsconfig.base.json", compilerOptions, files }),
    );
    expect(await node([tsc, "-p", folder])).toBe("");
  },
);

test("an editor completes the wire names of a patch, also when their start has been typed", () => {
  const file = `${folder}/editor.ts`;
  const text = `import { wire } from "wireshape";
    import { merge } from "wireshape/mini";
    import * as z from "zod";
    const fields = z.object({ displayName: z.string(), homeAddress: z.object({ zipCode: z.string() }) });
    const User = wire(fields).policy({ casing: "snake_case" });
    User.merge(User.parse(0), { /**/ });
    User.safeMerge(User.parse(0), { home_address: { /**/ } });
    merge(User, User.parse(0), { /**/ });
    User.merge(User.parse(0), { dis/**/ });
    User.merge(User.parse(0), { display_name: "Bob", ho/**/ });
    User.merge(User.parse(0), { home_address: { zi/**/ } });
    merge(User, User.parse(0), { dis/**/ });`;
  writeFileSync(file, text);
  const editor = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getScriptFileNames: () => [file],
    getScriptVersion: () => "0",
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ""),
    getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.NodeNext, types: [] }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  const offered = [...text.matchAll(/\/\*\*\//g)].map(({ index }) =>
    editor.getCompletionsAtPosition(file, index, {})?.entries.map(({ name }) => name),
  );
  const all = ["display_name", "home_address"];
  expect(offered).toEqual([all, ["zip_code"], all, all, ["home_address"], ["zip_code"], all]);
});
