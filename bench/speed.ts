// Prints as JSON the rows of a section's named workload, or without a name the names.
import { documents } from "./documents.js";
import { features } from "./features.js";
import { measure } from "./measure.js";
import { workloads } from "./workloads.js";

const SECTIONS = { documents, messages: workloads, features };

const [, , section, chosen = ""] = process.argv;
const all = SECTIONS[section as keyof typeof SECTIONS]();
const make = all[chosen];
// The features are many, and their code is small.
const settings = section === "features" ? { warmMs: 400 } : {};
console.log(JSON.stringify(make ? await measure(chosen, { ...settings, ...make() }) : Object.keys(all)));
