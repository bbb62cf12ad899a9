// Invariant: foldCase(a) === foldCase(b) exactly when a and b are equal under Unicode simple case
// folding, the relation that a regular expression with the `iu` flags uses.

// Where upper-casing and then lower-casing disagrees with the folding table: dotless i, and three
// letters whose capitals take several code points.
const EXCEPTIONS: Record<string, string> = {
  "\u0131": "\u0131",
  "\u1fd3": "\u0390",
  "\u1fe3": "\u03b0",
  "\ufb05": "\ufb06",
};

function foldLetter(letter: string): string {
  const simple = (mapped: string, otherwise: string): string =>
    mapped.length === letter.length ? mapped : otherwise;
  const upper = simple(letter.toUpperCase(), letter);
  return EXCEPTIONS[letter] ?? simple(upper.toLowerCase(), upper);
}

export const foldCase = (name: string): string =>
  /[^ -~]/.test(name) ? name.replace(/./gsu, foldLetter) : name.toLowerCase();

export const foldCaseAndSeparators = (name: string): string => foldCase(name).replace(/[-_]/g, "");
