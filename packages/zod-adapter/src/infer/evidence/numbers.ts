/** Matches a text that may have a number whose value doesn't tell how it was written. */
export const TELLING_SPELLING: RegExp = /(?:\.0+|\d[eE][-+]?\d+)(?![\w".-])|\.(?:\d{8}|(?<=\d{8}\.))/;

const significant = (literal: string): string => literal.replace(/[eE].*|\D/g, "").replace(/^0+|0+$/g, "");

const losesDigits = (value: number, literal: string): boolean =>
  significant(literal) !== significant(`${value}`);

/** Which schemas can hold all the numbers at one place. */
export class Numbers {
  count = 0;
  /** One was not written as an integer. */
  fractions = false;
  /** One has digits that a double would lose. */
  inexact = false;
  negatives = false;
  /** The most bits that an integer past 2^53 needs, apart from its sign. */
  bits = 0;

  /** Without `literal`, a whole value is known to have been written as an integer. */
  add(value: number | bigint, literal?: string): void {
    this.count++;
    this.negatives ||= value < 0;
    const isWhole = typeof value === "bigint" || (Number.isInteger(value) && !Object.is(value, -0));
    if (!isWhole || /[.eE]/.test(literal ?? "")) {
      this.fractions = true;
      this.inexact ||= !!literal && losesDigits(Number(value), literal);
    } else if (!Number.isSafeInteger(value)) {
      // The reader gives a double only if it prints as it was written, which may not be its exact value.
      const integer = BigInt(`${value}`);
      this.bits = Math.max(this.bits, (integer < 0 ? ~integer : integer).toString(2).length);
    }
  }

  absorb(other: Numbers): this {
    this.count += other.count;
    this.fractions ||= other.fractions;
    this.inexact ||= other.inexact;
    this.negatives ||= other.negatives;
    this.bits = Math.max(this.bits, other.bits);
    return this;
  }
}
