// Small inputs that take plain Zod exponential time. They run in a process with little memory, which a blow-up ends.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const program = fileURLToPath(new URL("./work-limits.program.mjs", import.meta.url));

test.each(["wireshape", "wireshape/mini"])(
  "with %s, a few hundred bytes can't stall any operation",
  (entry) => {
    const output = execFileSync(process.execPath, ["--max-old-space-size=256", program, entry], {
      encoding: "utf8",
      timeout: 110_000,
    });
    const outcomes = output
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    expect(outcomes.length).toBeGreaterThan(100);
    for (const { name, expected, codes, messageLength } of outcomes) {
      expect(expected, name).toContain(codes[0]);
      expect(messageLength, name).toBeLessThan(300_000);
    }
  },
  120_000,
);
