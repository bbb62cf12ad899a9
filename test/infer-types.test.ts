import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { afterAll, expect, test } from "vitest";
import { infer } from "wireshape/infer";
import { random } from "../packages/zod-adapter/test/support/random.js";
import { samplesOf } from "../packages/zod-adapter/test/support/samples.js";
import { at, node, TSC } from "./support/project.js";

const folder = at("test/.inferred");
afterAll(() => rmSync(folder, { recursive: true, force: true }));

const deliveries = createRequire(import.meta.url)("@octokit/webhooks-examples").flatMap(
  ({ name, examples }) => examples.map((payload) => JSON.stringify({ event: name, payload })),
);

const USE = `import { Root as Pet } from "./pets.js";
import { Root as Tree } from "./tree.js";
const pet: Pet = Pet.parseJson("");
export const lives: number | undefined = pet.type === "cat" ? pet.livesLeft : undefined;
// @ts-expect-error: only a cat has them
pet.livesLeft;
export const id: bigint | undefined = Tree.parseJson("").children[0]?.children[0]?.nodeId;
// @ts-expect-error: a bigint
export const wrong: string | undefined = Tree.parseJson("").children[0]?.children[0]?.nodeId;`;

test("inferred sources pass strict TypeScript, with declarations", async () => {
  const count = 40 * Number(process.env.PROPERTY_SCALE ?? 1);
  const sources = {
    ...Array.from(
      { length: count },
      (_, seed) => infer(samplesOf(random(seed)), { strict: seed % 3 === 0 }).source,
    ),
    webhooks: infer(deliveries).source,
    pets: infer(['{"type":"cat","lives_left":9}', '{"type":"dog","is_good":true}']).source,
    tree: infer(['{"node_id":9007199254740993,"children":[{"node_id":1,"children":[]}]}']).source,
    use: USE,
  };
  mkdirSync(folder, { recursive: true });
  for (const [name, source] of Object.entries(sources)) writeFileSync(`${folder}/${name}.ts`, source);
  const compilerOptions = {
    declaration: true,
    emitDeclarationOnly: true,
    outDir: "out",
    noUnusedLocals: true,
  };
  writeFileSync(
    `${folder}/tsconfig.json`,
    JSON.stringify({ extends: "../../tsconfig.base.json", compilerOptions }),
  );
  expect(await node([process.env.TSC ?? TSC, "-p", folder])).toBe("");
}, 180_000);
