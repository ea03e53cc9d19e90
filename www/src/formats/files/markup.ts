/** Walks through XML or HTML in one pass. A worker has no DOMParser, and nothing here may load or run anything. */

export interface Tag {
  /** In lower case, without its namespace's prefix. */
  name: string;
  /** `<a/>` both opens and closes. */
  opens: boolean;
  closes: boolean;
  /** The tag as it is written. */
  source: string;
  /** Where it starts. */
  index: number;
  /** What stands between the tag before and this one, still escaped. */
  textBefore: string;
}

/** Ends with a tag that has no name, which carries the last text. */
export function* tagsIn(markup: string): Generator<Tag> {
  let end = 0;
  for (const { 0: source, index } of markup.matchAll(/<[^<>]*>|$/g)) {
    const name = /^<\/?(?:[\w.-]+:)?([\w.-]*)/.exec(source)?.[1]?.toLowerCase() ?? "";
    const opens = source[1] !== "/";
    yield { name, opens, closes: !opens || source.endsWith("/>"), source, index, textBefore: markup.slice(end, index) };
    end = index + source.length;
  }
}

/** `name` is without its namespace's prefix. */
export const attributeOf = ({ source }: Tag, name: string): string =>
  unescaped(new RegExp(`[\\s:]${name}\\s*=\\s*(["'])(.*?)\\1`).exec(source)?.[2] ?? "");

const ENTITIES = new Map(
  Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", nbsp: " " }).concat(
    Object.entries({ lsqb: "[", lbrack: "[", rsqb: "]", rbrack: "]", plus: "+", sol: "/", colon: ":" }),
  ),
);

/** Knows the entities of XML, and those of HTML for the signs in a hand-in. */
export const unescaped = (text: string): string =>
  text.replace(/&(?:#(\d{1,7}|x[\da-f]{1,6})|(\w{1,8}));/gi, (whole, number?: string, name?: string) => {
    if (name !== undefined) return ENTITIES.get(name) ?? whole;
    const code = Number(`0${number}`);
    return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });

/** Code and styles; text that an editor has deleted; and Word's second copy of a text box. */
const UNSEEN = new Set(["script", "style", "deltext", "movefrom", "instrtext", "tracked-changes", "fallback"]);
/** The position of a picture in Word, and a comment in LibreOffice, may stand in the middle of a line. */
const ASIDES = new Set(["posoffset", "align", "annotation"]);

/** The text that a reader would see. Nothing is put between elements, since Word splits words into runs. */
export function visibleText(markup: string): string {
  const pieces: string[] = [];
  let unseen: string | undefined;
  for (const { name, opens, closes, textBefore } of tagsIn(markup)) {
    if (unseen === undefined) {
      if (textBefore) pieces.push(textBefore);
      if (!closes && (UNSEEN.has(name) || ASIDES.has(name))) unseen = name;
    } else if (!opens && name === unseen) unseen = undefined;
  }
  return unescaped(pieces.join(""));
}
