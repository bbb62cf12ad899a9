// npm run fuzz -- [SECONDS] [SEED]
import fc from "fast-check";
import { checkFractions, fractions } from "./fractions.js";
import { checkLongText, longTexts } from "./long-texts.js";
import { checkText, texts } from "./oracle.js";

const [seconds = 120, firstSeed = Date.now() % 1e9] = process.argv.slice(2).map(Number);
const counts = { valid: 0, broken: 0, long: 0, fractions: 0 };
const deadline = Date.now() + seconds * 1000;
for (let seed = firstSeed; Date.now() < deadline; seed++) {
  const run = (inputs, numRuns, check) => fc.assert(fc.property(inputs, check), { seed, numRuns });
  run(texts, 2000, (text) => void counts[checkText(text) ? "valid" : "broken"]++);
  run(longTexts, 50, (pair) => {
    checkLongText(pair);
    counts.long++;
  });
  run(fractions, 1000, (literals) => {
    checkFractions(literals);
    counts.fractions += literals.length;
  });
}
console.log(
  `From seed ${firstSeed}: ${counts.valid} valid, ${counts.broken} broken and ${counts.long} long texts, and ${counts.fractions} fractions; no disagreement`,
);
