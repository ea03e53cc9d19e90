/** The help on the model language, as the build makes it from `www/help`, which describes the fields. */

export interface HelpEntry {
  id: string;
  group: string;
  /** Here and in the paragraphs, code stands between backticks. */
  title: string;
  /** The first goes before the example. The others say what is left to do once it is in the model. */
  paragraphs: string[];
  example?: string;
  forEquations?: string;
  isWhole?: boolean;
  errors: string[];
}
