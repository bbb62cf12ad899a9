import { constrains } from "../plan/constrains.js";
import { rereads } from "../plan/facts.js";
import { givenByText } from "./from-text.js";
import { noteOthers } from "./members.js";
import { UnionRanking } from "./union-ranking.js";

/** What the interpreter does only for text. It is handed in, so that a program that never reads text doesn't hold it. */
export const TEXT_RULES = { UnionRanking, constrains, givenByText, noteOthers, rereads };

export type TextRules = typeof TEXT_RULES;
