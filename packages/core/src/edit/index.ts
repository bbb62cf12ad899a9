export { diffText, diffValues } from "./diff.js";
export { edit } from "./edit.js";
export { rewrite } from "./rewrite.js";
