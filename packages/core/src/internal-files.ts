// The part of the internal entry that edits texts and reads streams. It is apart, so that the main entry doesn't load it.
export * from "./edit/index.js";
export * from "./stream/index.js";
