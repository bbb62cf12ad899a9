// Prints the tables about `infer`. The arguments "webhooks" and "scale" choose one of them.
import { execFileSync } from "node:child_process";
import { appendFileSync, mkdtempSync, rmSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { score, TOOLS } from "./infer-trial.js";
import { makeOrder, webhooks as payloads } from "./inputs.js";
import { table } from "./measure.js";

async function webhooks(): Promise<string> {
  const rows = [];
  for (const taught of ["even", "odd"] as const) {
    for (const tool of Object.keys(TOOLS)) {
      const { tried, accepted, equal, typed } = await score(tool, taught);
      rows.push([taught, tool, `${accepted} of ${tried}`, `${equal}`, `${(100 * typed).toFixed(0)}%`]);
    }
  }
  return table(["inferred from", "tool", "accepted", "come back equal", "leaves typed"], rows);
}

const COMMAND = join(
  dirname(createRequire(import.meta.url).resolve("wireshape/package.json")),
  "dist/esm/cli.js",
);

function scale(): string {
  const folder = mkdtempSync(join(tmpdir(), "wireshape-bench-"));
  const kinds = {
    orders: (): string[] => Array.from({ length: 2000 }, () => JSON.stringify(makeOrder())),
    webhooks: payloads,
  };
  const rows = Object.entries(kinds).map(([name, lines]) => {
    const file = join(folder, `${name}.jsonl`);
    const seconds = [25, 50, 100].map((megabytes) => {
      do appendFileSync(file, `${lines().join("\n")}\n`);
      while (statSync(file).size < megabytes * 1e6);
      const start = performance.now();
      execFileSync(process.execPath, ["--max-old-space-size=96", COMMAND, "infer", file]);
      return ((performance.now() - start) / 1000).toFixed(1);
    });
    return [name, ...seconds];
  });
  rmSync(folder, { recursive: true });
  return table(["`wireshape infer` on JSON Lines, seconds", "25 MB", "50 MB", "100 MB"], rows);
}

const chosen = process.argv.slice(2);
for (const [name, print] of Object.entries({ webhooks, scale })) {
  if (!chosen.length || chosen.includes(name)) console.log(`${await print()}\n`);
}
