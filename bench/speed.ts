// Prints the rows of the named workload as JSON, or with no argument the names.
import { documents } from "./documents.js";
import { features } from "./features.js";
import { measure } from "./measure.js";
import { workloads } from "./workloads.js";

const [, , chosen = ""] = process.argv;
const all = { ...documents(), ...workloads(), ...features() };
const make = all[chosen];
console.log(JSON.stringify(make ? await measure(chosen, make()) : Object.keys(all)));
