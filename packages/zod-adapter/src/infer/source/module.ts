// The source as a module, and the schema that running it would give.
import * as z from "zod";
import type { AnyWire } from "../../types/methods.js";
import { numberText, rawJson, tagged, wire } from "../../wire/classic.js";
import { type Definition, definitionsOf } from "./definitions.js";
import { type Expression, evaluate } from "./expression.js";
import type { Outline } from "./outline.js";
import { print } from "./print.js";
import { declareType } from "./types.js";

const IMPORTS = { numberText, rawJson, tagged, wire };

function partsOf(expression: Expression): readonly Expression[] {
  if (expression.kind === "method") return [expression.on, ...expression.args];
  if (expression.kind === "thunk") return [expression.body];
  if (expression.kind === "object") return expression.entries.map(([, value]) => value);
  return "args" in expression ? expression.args : "items" in expression ? expression.items : [];
}

const calls = (expression: Expression, callee: string): boolean =>
  (expression.kind === "call" && expression.callee === callee) ||
  partsOf(expression).some((part) => calls(part, callee));

function printDefinition({ name, model, value }: Definition, outline: Outline): string {
  // The others are not exported, because they get their policies from this one.
  const isRoot = name === outline.name;
  const start = `${isRoot ? "export " : ""}const ${name}`;
  if (!model || !outline.annotated.has(model))
    return `${print(value, "", `${start} = `)};\nexport type ${name} = z.output<typeof ${name}>;`;
  const annotation = `${isRoot ? "AnyWire" : "z.ZodType"}<${name}>`;
  return `${declareType(model, outline)}\n${print(value, "", `${start}: ${annotation} = `)};`;
}

export function moduleOf(outline: Outline): { schema: AnyWire; source: string } {
  const definitions = definitionsOf(outline);
  const scope = new Map<string, unknown>(Object.entries({ ...IMPORTS, z }));
  for (const { name, value } of definitions) scope.set(name, evaluate(value, scope));
  const imports = Object.keys(IMPORTS).filter((name) => definitions.some(({ value }) => calls(value, name)));
  if (outline.root && outline.annotated.has(outline.root)) imports.unshift("type AnyWire");
  const head = `import { ${imports.join(", ")} } from "wireshape";\nimport * as z from "zod";`;
  const source = `${[head, ...definitions.map((each) => printDefinition(each, outline))].join("\n\n")}\n`;
  return { schema: scope.get(outline.name) as AnyWire, source };
}
