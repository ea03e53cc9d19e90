/** XML in which every string is text. */

export interface XmlElement {
  markup: string;
}

/** XML has no way to write most control characters, or half of a surrogate pair. */
const legal = (text: string): string => text.replace(/[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, "");

export const escapeXml = (text: string): string =>
  legal(text).replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;").replaceAll('"', "&quot;");

/** An element whose text needs no entities. Moodle's parser drops a space that stands alone between two of those. */
export const cdataElement = (name: string, text: string): XmlElement => ({
  markup: `<${name}><![CDATA[${legal(text).replaceAll("]]>", "]]]]><![CDATA[>")}]]></${name}>`,
});

export function element(
  name: string,
  attributes: Record<string, string>,
  ...children: (XmlElement | string)[]
): XmlElement {
  const opening = [name, ...Object.entries(attributes).map(([key, value]) => `${key}="${escapeXml(value)}"`)].join(" ");
  const content = children.map((child) => (typeof child === "string" ? escapeXml(child) : `\n${child.markup}`));
  return { markup: `<${opening}>${content.join("")}</${name}>` };
}

export const toXml = (root: XmlElement): string => `<?xml version="1.0" encoding="UTF-8"?>\n${root.markup}\n`;
