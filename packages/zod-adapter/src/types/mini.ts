import type { SomeType } from "zod/v4/core";
import type { TaggedFunction, Wire } from "./wire.js";

export type MiniWire<T extends SomeType, W = object> = Wire<T, W>;
export type MiniWireFunction = <T extends SomeType>(schema: T) => MiniWire<T>;
export type MiniTaggedFunction<T extends SomeType, W> = TaggedFunction<T, W>;
