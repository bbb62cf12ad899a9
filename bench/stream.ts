// Prints the tables about streams. The arguments "speed", "drip" and "memory" choose some of them.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { makeOrder } from "./inputs.js";
import { table } from "./measure.js";

const FORMATS = [
  { format: "lines", reader: "`readLines`", writer: "`writeLines`" },
  { format: "items", reader: "`readItems`", writer: "`writeItems`" },
];

function part<Output>(name: string, args: string[], flags: string[] = []): Output {
  const script = fileURLToPath(new URL(`stream-${name}.js`, import.meta.url));
  return JSON.parse(execFileSync(process.execPath, [...flags, script, ...args], { encoding: "utf8" }));
}

const whole = (figure: number): string => figure.toFixed(0);

function speed(): string {
  const folder = mkdtempSync(join(tmpdir(), "wireshape-bench-"));
  const texts = Array.from({ length: 40_000 }, () => JSON.stringify(makeOrder()));
  const rows = FORMATS.flatMap(({ format, reader }) => {
    const file = join(folder, format);
    writeFileSync(file, format === "lines" ? `${texts.join("\n")}\n` : `[${texts}]`);
    return part<[string, number, number, number][]>("speed", [format, file]).map(
      ([peer, ours, theirs, ratio]) => [reader, peer, whole(ours), whole(theirs), ratio.toFixed(2)],
    );
  });
  rmSync(folder, { recursive: true });
  return table(["a file of orders", "peer", "ours, MB/s", "peer, MB/s", "ratio"], rows);
}

const drip = (): string =>
  table(
    ["one record in one-byte chunks", "250 KB, ms", "1 MB, ms", "4 MB, ms"],
    FORMATS.map(({ format, reader }) => [
      reader,
      ...["250000", "1000000", "4000000"].flatMap((size) =>
        part<number[]>("drip", [format, size]).map(whole),
      ),
    ]),
  );

const memory = (): string =>
  table(
    ["with a heap limit of 64 MB", "MB sent", "seconds", "peak of the heap, MB"],
    FORMATS.map(({ format, reader, writer }) => [
      `${writer} into ${reader}`,
      ...part<number[]>(
        "memory",
        [format, "1000"],
        ["--max-old-space-size=40", "--max-semi-space-size=8"],
      ).map(whole),
    ]),
  );

const chosen = process.argv.slice(2);
for (const [name, print] of Object.entries({ speed, drip, memory })) {
  if (!chosen.length || chosen.includes(name)) console.log(`${print()}\n`);
}
