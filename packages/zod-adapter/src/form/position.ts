// The state of converting one form.

import type { Issue, Result } from "@wireshape/core";
import type { Node } from "@wireshape/core/internal";
import type { Path, Sent } from "./names.js";

/** Asks the caller to decode `data` with `node`. That may take a promise, which is why converting is a generator. */
export type Trial = readonly [node: Node, data: unknown];
export type Converting<Data = unknown> = Generator<Trial, Data, Result>;

/** Where in the form a value is, and where its issues go. */
export interface Position {
  readonly path: Path;
  /** Texts that aren't what their leaf takes. The rest of the form is still decoded, for its own issues. */
  readonly misread: Issue[];
  /** Names that don't fit the schema. With one of these, nothing is decoded. */
  readonly misnamed: Issue[];
  /** How many filled-in names no object declares. */
  readonly unknown: { count: number };
  /** Shared by the whole form: how many unions have read each part, and whether that became too many. */
  readonly work: { readonly unions: Map<Sent, number>; isExhausted: boolean };
  /** The lazy nodes that were followed since the last name that was sent. */
  readonly unsent: number;
}

export const below = (at: Position, step: string | number): Position => ({ ...at, path: [...at.path, step] });
