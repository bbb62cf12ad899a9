import ts from "typescript-5";
import { expect, test } from "vitest";
import { at, ENTRIES, read } from "./support/project.js";

const entries = [
  ...ENTRIES.map((name) => [
    name === "index" ? "wireshape" : `wireshape/${name}`,
    at(`packages/zod-adapter/dist/esm/${name}.d.ts`),
  ]),
  ["@wireshape/core", at("packages/core/dist/esm/index.d.ts")],
];
const consumer = at("test/consumer/types.ts");
const options = { strict: true, module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, types: [] };
const program = ts.createProgram([consumer, ...entries.map(([, file]) => file)], options);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });
const target = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);

/** The types that compute forms are held by the type tests, and may be rewritten freely. */
const COMPUTING =
  "derive discriminator flatten form helpers hidden merged mistakes object patch pipe presence spell tagged tuple"
    .split(" ")
    .map((name) => `/types/${name}.d.ts`)
    .concat("/form/query-types.d.ts");

const isReported = ({ fileName }) =>
  /\/packages\/[\w-]+\/dist\//.test(fileName) && !COMPUTING.some((path) => fileName.endsWith(path));

test("the public API is the one in the report", async () => {
  const seen = new Set();
  const sections = entries.map(([name, path]) => {
    const file = program.getSourceFile(path);
    const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(file));
    // Whatever an export refers to is part of the API too.
    const queue = [
      ...exported.flatMap((symbol) => target(symbol).declarations),
      ...file.statements.filter(ts.isModuleDeclaration),
    ];
    const visit = (node) => {
      const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
      if (symbol)
        queue.push(
          ...(target(symbol).declarations ?? []).filter(
            (d) => ts.isSourceFile(d.parent ?? d) && !ts.isSourceFile(d),
          ),
        );
      ts.forEachChild(node, visit);
    };
    const printed = [];
    for (const declaration of queue) {
      if (seen.has(declaration) || !isReported(declaration.getSourceFile())) continue;
      seen.add(declaration);
      const text = printer.printNode(ts.EmitHint.Unspecified, declaration, declaration.getSourceFile());
      printed.push(text.replace(/^(export )?(declare )?/, "").replace(/^ +private .*\n/gm, ""));
      visit(declaration);
    }
    const names = exported.map((symbol) => `\`${symbol.name}\``).sort();
    return `## ${name}\n\nExports: ${names.join(", ") || "nothing"}\n\n\`\`\`ts\n${printed.sort().join("\n\n")}\n\`\`\`\n`;
  });
  const reasons = /type Reason = (.*);/.exec(read("packages/core/dist/esm/issues/issues.d.ts"))[1];
  const report = [
    "# Public API\n\nWritten by `api.test.ts`. A change to a line that is here may break users.\n",
    ...sections,
    `## Issue reasons\n\n${reasons}\n`,
  ];
  await expect(report.join("\n")).toMatchFileSnapshot("api-report.md");
});

test("hovers show plain object types", () => {
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(consumer)));
  const hover = (name) =>
    checker.typeToString(checker.getTypeOfSymbol(exported.find((symbol) => symbol.name === name)));
  expect(hover("post")).toBe("{ userId: bigint; body: string; extra: Record<string, unknown>; }");
  expect(hover("pet")).toBe(
    '{ type: "cat"; lives: number; } | { type: "other"; raw: Record<string, unknown>; }',
  );
});
