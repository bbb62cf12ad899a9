// Puts a container together again from its old entries and new ones.

import { countLines, endsInLineComment, type Gap, gapBefore } from "./gap.js";
import type { Span } from "./span.js";
import type { Formatter, Style } from "./style.js";

/** One entry of the result. */
export interface Item {
  /** The index that it had, unless it is new. */
  readonly from?: number | undefined;
  /** A new entry in full, or the value of an old one if that has changed. */
  readonly text?: string | undefined;
  /** The name of an old member, as JSON, if that has changed. */
  readonly name?: string | undefined;
  /** The comments that a new entry brings from elsewhere. */
  readonly comments?: Pick<Gap, "above" | "after" | "tail"> | undefined;
}

/** Collects text, and sees to it that nothing lands in a line comment. */
class Output {
  text = "";
  private inComment = false;

  /** `indent` starts a line that has to be broken. */
  constructor(private readonly style: Style) {}

  add(piece: string, indent: string = this.style.indent): void {
    if (!piece) return;
    const breaks = this.inComment && !/^[\r\n]/.test(piece);
    const rest = breaks ? piece.trimStart() : piece;
    this.text += breaks && !/^\s*[\r\n]/.test(piece) ? this.style.lineEnd + indent + rest : piece;
    this.inComment = false;
  }

  addComments(piece: string): void {
    this.add(piece);
    if (piece) this.inComment = endsInLineComment(piece);
  }
}

function replaceValues({ text }: Formatter, old: Span, items: readonly Item[]): string | undefined {
  let result: string | undefined;
  let copied = old.start;
  for (const [i, entry] of old.entries.entries()) {
    const value = items[i]?.text;
    if (value === undefined) continue;
    result = (result ?? "") + text.slice(copied, entry.start) + value;
    copied = entry.end;
  }
  return result && result + text.slice(copied, old.end);
}

/**
 * The blanks and free-standing comments in front of each entry that stays, and lastly in front of the closing bracket.
 * They stay where they are when entries change places. Those in front of a removed entry pass to the next one.
 */
function placesOf(gaps: readonly Gap[], items: readonly Item[]): Pick<Gap, "notes" | "space">[] {
  const stays = new Set(items.map(({ from }) => from));
  const places: Pick<Gap, "notes" | "space">[] = [];
  let [notes, space] = ["", ""];
  for (const [i, gap] of gaps.entries()) {
    const isClosing = i === gaps.length - 1;
    // What follows the opening bracket is placed apart, and goes to whichever entry comes first.
    if (i > 0 && (gap.notes || isClosing || countLines(gap.space) >= countLines(space))) space = gap.space;
    if (i > 0) notes += gap.notes;
    if (!stays.has(i) && !isClosing) continue;
    places.push({ notes, space });
    [notes, space] = ["", ""];
  }
  return places;
}

/** An old entry with the comments above it, and with the name and the value of `item` if those have changed. */
function writeEntry(output: Output, text: string, entry: Span, before: Gap, item: Item): void {
  const nameEnd = item.name ? entry.source.end(entry.entry) : entry.entry;
  output.addComments(before.above);
  output.add(
    (item.name ?? "") + text.slice(nameEnd, entry.start) + (item.text ?? text.slice(entry.start, entry.end)),
  );
}

/** The comma after an entry, among the comments of the gap that followed it. */
function endEntry(output: Output, following: Partial<Gap> | undefined, comma: string): void {
  const { after = "", tail = "" } = following ?? {};
  // Where commas start the lines, the end of a line comes before its comma.
  const isCommaLast = countLines(comma) > 0 && !following?.comma;
  for (const piece of isCommaLast ? [after, tail, comma] : [after, comma, tail]) output.addComments(piece);
}

/** The text of `old` with `items` as its entries, or nothing if that is the text it has. It stands at `outer`. */
export function splice(
  formatter: Formatter,
  old: Span,
  items: readonly Item[],
  outer: Style,
): string | undefined {
  const { entries } = old;
  if (items.length === entries.length && items.every(({ from, name }, i) => from === i && !name))
    return replaceValues(formatter, old, items);
  const { text } = formatter;
  const gaps = Array.from({ length: entries.length + 1 }, (_, i) => gapBefore(text, old, i));
  const [opening, closing] = [gaps[0] as Gap, gaps.at(-1) as Gap];
  const style = formatter.styleIn(old, outer);
  const separator = style.isMultiline ? style.lineEnd + style.indent : style.gap;
  const usualComma = (entries.length > 1 && gaps.at(-2)?.comma) || ",";
  const places = placesOf(gaps, items);
  const last = places.pop() as Gap;
  const output = new Output(style);
  let placed = 0;

  output.add(text[old.start] as string);
  output.addComments(opening.notes);
  for (const [i, item] of items.entries()) {
    const { from, comments } = item;
    const place = from === undefined ? undefined : places[placed++];
    output.addComments(place?.notes ?? "");
    if (i || place?.notes) output.add(place?.space || (place && placed > 1 ? "" : separator));
    else output.add(entries.length ? opening.space : style.isMultiline ? separator : opening.space);

    const following = from === undefined ? undefined : gaps[from + 1];
    output.addComments(comments?.above ?? "");
    if (from === undefined) output.add(item.text as string);
    else writeEntry(output, text, entries[from] as Span, gaps[from] as Gap, item);
    const ownComma = following !== closing && following?.comma;
    endEntry(output, following ?? comments, i < items.length - 1 ? ownComma || usualComma : closing.comma);
  }
  output.addComments(last.notes);
  if (!entries.length && style.isMultiline && !countLines(last.space))
    output.add(style.lineEnd + outer.indent);
  else if (items.length || opening.notes || last.notes) output.add(last.space, outer.indent);
  output.add(text[old.end - 1] as string, outer.indent);
  return output.text;
}
