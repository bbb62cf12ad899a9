// Prints rows as JSON. Arguments pick workloads by a part of their name.
import { measure } from "./measure.js";
import { workloads } from "./workloads.js";

const filters = process.argv.slice(2);
const chosen = workloads().filter(
  ({ name }) => !filters.length || filters.some((filter) => name.includes(filter)),
);
console.log(JSON.stringify(chosen.flatMap(measure)));
