/** What dollar signs mean in an exercise's prose. */

export const ESCAPED_DOLLAR = "\\$";

/**
 * Matches `\$`, or else mathematics by Pandoc's rule, which leaves prices alone: no space just inside either dollar
 * sign, and no digit after the closing one.
 */
export const DOLLAR_OR_FORMULA = /\\\$|\$(?!\s)[^$]*[^$\s\\]\$(?!\d)/;
