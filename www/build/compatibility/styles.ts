/** Finds what a style sheet uses and one of our browsers lacks. Nesting is not reported, since esbuild lowers it. */

import { type CssNode, parse, walk } from "css-tree";
import { firstKnown, isLacking, type Use } from "./support.ts";

/** The data files each function under the type of its result. */
const FUNCTION_GROUPS = [
  "css.types",
  "css.types.color",
  "css.types.image",
  "css.types.gradient",
  "css.types.basic-shape",
  "css.types.filter-function",
  "css.types.transform-function",
];

export const cssFunction = (name: string): string | undefined =>
  name === "linear"
    ? "css.types.easing-function.linear-function"
    : firstKnown(FUNCTION_GROUPS.map((group) => `${group}.${name}`));

/** `property` and `atRule` are those that the node stands in. */
function featuresOf(node: CssNode, property?: string, atRule?: string): (string | undefined)[] {
  switch (node.type) {
    case "Atrule":
      return [`css.at-rules.${node.name}`];
    case "Feature":
      return [`css.at-rules.${atRule}.${node.name}`];
    case "FeatureFunction":
      return node.feature === "style" ? ["css.at-rules.container.style_queries_for_custom_properties"] : [];
    case "PseudoClassSelector":
    case "PseudoElementSelector":
      return [`css.selectors.${node.name}`];
    case "Nth":
      return node.selector ? ["css.selectors.nth-child.of_syntax"] : [];
    case "Declaration":
      return [firstKnown([`css.at-rules.${atRule}.${node.property}`, `css.properties.${node.property}`])];
    case "Value":
      // Safari reads only the line in this shorthand, and drops a declaration that says more.
      return property === "text-decoration" && node.children.size > 1
        ? ["css.properties.text-decoration.includes_color-and-style"]
        : [];
    case "Function": {
      const feature = cssFunction(node.name);
      const { first } = node.children;
      const isRelativeColor = first?.type === "Identifier" && first.name === "from";
      return [feature, isRelativeColor ? `${feature}.relative_syntax` : undefined];
    }
    case "Identifier":
      // Such a property has been reported already.
      if (isLacking(`css.properties.${property}`)) return [];
      return [
        `css.properties.${property}.${node.name}`,
        `css.types.global_keywords.${node.name}`,
        `css.types.color.system-color.${node.name.toLowerCase()}`,
      ];
    case "Dimension":
      return [`css.types.length.${node.unit}`];
    case "Operator":
      return property === "content" && node.value === "/" ? ["css.properties.content.alt_text"] : [];
    default:
      return [];
  }
}

export function unsupportedInStyle(file: string, text: string): Use[] {
  const sheet = parse(text, {
    positions: true,
    parseCustomProperty: true,
    // The parser would otherwise skip what it cannot read, and that would go unchecked.
    onParseError({ message, line }) {
      throw new Error(`${file}:${line}: ${message}`);
    },
  });
  const uses: Use[] = [];
  walk(sheet, function (node) {
    for (const feature of featuresOf(node, this.declaration?.property, this.atrule?.name)) {
      if (feature && isLacking(feature)) uses.push({ file, line: node.loc?.start.line ?? 0, feature });
    }
  });
  return uses;
}
