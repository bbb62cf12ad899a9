// Prints as JSON the rows of a section's named workload, or without a name the names.
import { documents } from "./documents.js";
import { features } from "./features.js";
import { measure } from "./measure.js";
import { workloads } from "./workloads.js";

const SECTIONS = { documents, messages: workloads, features };

const [, , section, chosen = ""] = process.argv;
const all = SECTIONS[section as keyof typeof SECTIONS]();
const make = all[chosen];
console.log(JSON.stringify(make ? await measure(chosen, make()) : Object.keys(all)));
