// The internal entry, and the code that edits texts and reads streams. That is apart, so that the main entry doesn't load it.
export * from "./edit/index.js";
export * from "./internal.js";
export * from "./stream/index.js";
