// What must hold wherever wireshape has been installed, from tarballs or from git.
import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build, transform } from "esbuild";
import { expect, test } from "vitest";
import { at, blocksOf, node, read, run, TSC } from "./project.js";

const inFourForms = (...names) =>
  names
    .flatMap((name) => [name, `safe${name[0].toUpperCase()}${name.slice(1)}`])
    .flatMap((name) => [name, `${name}Async`]);

export function testInstallation(folder, compilers = [TSC]) {
  const write = (name, text) => writeFileSync(join(folder, name), text);

  test.each(["esm", "cjs"])("the README's first example runs as %s", async (format) => {
    const blocks = blocksOf(read("README.md"));
    const file = format === "esm" ? "readme.mjs" : "readme.cjs";
    write(file, (await transform(blocks.find(({ language }) => language === "ts").text, { format })).code);
    // Without the flag, a Node that can require an ES module would hide a missing CommonJS build.
    const flags = process.features.require_module ? ["--no-experimental-require-module"] : [];
    expect(await node([...flags, file], folder)).toBe(
      blocks.find(({ language }) => language === "text").text,
    );
  });

  test("every entry loads both ways with no framework installed, and both copies work together", async () => {
    expect(
      ["express", "fastify", "hono"].filter((name) => existsSync(join(folder, "node_modules", name))),
    ).toEqual([]);
    write(
      "entries.cjs",
      `const names = ["", "/mini", "/extend", "/edit", "/form", "/stream", "/infer", "/http", "/express", "/fastify", "/hono"].map((path) => "wireshape" + path);
      Promise.all(names.map((name) => import(name))).then((imported) => {
        const inner = require("wireshape").wire(require("zod").object({ aB: require("zod").int64() }));
        const outer = imported[0].wire(inner.array()).policy({ casing: "snake_case" });
        const keys = (module) => Object.keys(module).sort();
        console.log(JSON.stringify([imported.map(keys), names.map(require).map(keys), outer.stringify(outer.parseJson('[{"a_b":1}]'))]));
      });`,
    );
    const schemas = [
      "embeddedJson",
      "explain",
      "numberText",
      "preprocess",
      "rawJson",
      "recase",
      "tagged",
      "wire",
      "wireForm",
    ];
    const exported = [
      [...schemas, "fromQuery"].sort(),
      [...schemas, ...inFourForms("parseJson", "stringify", "merge", "mergeJson")].sort(),
      [],
      inFourForms("edit", "rewrite", "diff", "diffJson").sort(),
      ["fieldErrors", ...inFourForms("parseForm"), "toSearchParams"].sort(),
      ["readDocuments", "readEntries", "readItems", "readLines", "writeItems", "writeLines"],
      ["infer"],
      ["ProblemError", "jsonResponse", "jsonResponseAsync", "problemResponse", "readBody", "readResponse"],
      ["ProblemError", "body", "reply"],
      ["ProblemError", "default"],
      ["ProblemError", "body", "reply"],
    ];
    expect(JSON.parse(await node(["entries.cjs"], folder))).toEqual([exported, exported, '[{"a_b":1}]']);
  });

  test.each(compilers)(
    "the types work from both module systems, and a user's declarations can name them (%#)",
    async (tsc) => {
      for (const extension of ["mts", "cts"])
        cpSync(at("test/consumer/types.ts"), join(folder, `types.${extension}`));
      const compilerOptions = {
        strict: true,
        module: "nodenext",
        target: "es2022",
        types: [],
        declaration: true,
        outDir: "out",
      };
      for (const file of ["types.mts", "types.cts"]) {
        write("tsconfig.json", JSON.stringify({ compilerOptions, files: [file] }));
        expect(await node([tsc, "-p", "."], folder)).toBe("");
      }
    },
  );

  test("the command runs, and writes a module that reads its sample", async () => {
    const wireshape = (...args) => run("npx", ["--no", "--", "wireshape", ...args], folder);
    const { version } = JSON.parse(readFileSync(join(folder, "node_modules/wireshape/package.json")));
    expect(await wireshape("--version")).toBe(`${version}\n`);
    const sample = '{"user_id":9007199254740993}';
    write("sample.json", sample);
    const source = await wireshape("infer", "sample.json", "--name", "User");
    const use = `console.log(User.stringify(User.parseJson('${sample}')));`;
    write("user.mjs", (await transform(source + use, { loader: "ts" })).code);
    expect(await node(["user.mjs"], folder)).toBe(`${sample}\n`);
  });

  test("a bundle for browsers needs nothing of Node, and keeps wireshape/extend", async () => {
    cpSync(at("test/consumer/smoke.js"), join(folder, "smoke.mjs"));
    write("entry.mjs", 'import { smoke } from "./smoke.mjs"; console.log(await smoke());');
    await build({
      absWorkingDir: folder,
      entryPoints: ["entry.mjs"],
      outfile: "bundle.mjs",
      bundle: true,
      minify: true,
      format: "esm",
      platform: "browser",
    });
    expect(await node(["bundle.mjs"], folder)).toBe("ok\n");
  });
}
