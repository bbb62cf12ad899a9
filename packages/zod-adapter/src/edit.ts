export * from "./edit/diff.js";
export * from "./edit/edit.js";
