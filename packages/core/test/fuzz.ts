// npm run fuzz -- [SECONDS] [SEED]
import fc from "fast-check";
import { checkText, texts } from "./oracle.js";

const [seconds = 120, firstSeed = Date.now() % 1e9] = process.argv.slice(2).map(Number);
const counts = { valid: 0, broken: 0 };
const deadline = Date.now() + seconds * 1000;
for (let seed = firstSeed; Date.now() < deadline; seed++) {
  fc.assert(
    fc.property(texts, (text) => void counts[checkText(text) ? "valid" : "broken"]++),
    { seed, numRuns: 2000 },
  );
}
console.log(
  `From seed ${firstSeed}: ${counts.valid} valid and ${counts.broken} broken texts, no disagreement`,
);
