// Prints the rows of the named workload as JSON, or with no argument the names.
import { measure } from "./measure.js";
import { workloads } from "./workloads.js";

const [, , chosen] = process.argv;
const all = workloads();
console.log(
  JSON.stringify(
    chosen ? all.filter(({ name }) => name === chosen).flatMap(measure) : all.map(({ name }) => name),
  ),
);
