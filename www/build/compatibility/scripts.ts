/**
 * Finds what TypeScript code uses and one of our browsers lacks. It asks the compiler for each value's type, so an
 * array's `with` is reported and a `with` of our own is not. It cannot see through `any`, or into libraries.
 * Most syntax is not reported, since esbuild lowers it.
 */

import { relative, resolve } from "node:path";
import * as ast from "typescript/ast";
import { API, type Checker, type Type, type Symbol as TypeScriptSymbol } from "typescript/sync";
import { cssFunction } from "./styles.ts";
import { descendantsOf, firstKnown, isLacking, nameOf, type Use } from "./support.ts";

type Feature = string | undefined;

/** Node's types declare some of the browser's globals a second time. */
const PLATFORM_TYPES = /\/lib\.[\w.]+\.d\.ts$|\/@types\/node\//;

const isOfPlatform = (symbol: TypeScriptSymbol | undefined): boolean =>
  symbol?.declarations.some(({ path }) => PLATFORM_TYPES.test(path)) ?? false;

const textOf = (name: ast.Node | undefined): string =>
  name && (ast.isIdentifier(name) || ast.isStringLiteral(name)) ? name.text : "";

const cssProperty = (name: string): string =>
  `css.properties.${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

/** From TypeScript's name for a type to the data's. */
function nameInData(name: string): string {
  if (name === "IteratorObject") return "Iterator";
  return name.replace(/^Readonly|Constructor$/g, "");
}

/** The names of a type and of all that it extends, nearest first. */
function ancestry(checker: Checker, type: Type): string[] {
  const apparent = checker.getApparentType(type);
  if (apparent.isUnionType() || apparent.isIntersectionType()) {
    return apparent.getTypes().flatMap((part) => ancestry(checker, part));
  }
  if (checker.isTupleType(apparent)) return ["Array"];
  const declared = apparent.isTypeReference() ? apparent.getTarget() : apparent;
  const symbol = declared.getSymbol();
  const names = symbol && isOfPlatform(symbol) ? [nameInData(symbol.name)] : [];
  return [...names, ...(declared.getBaseTypes() ?? []).flatMap((base) => ancestry(checker, base))];
}

/** Where the data may file a member of the named type. */
function placesOfMember(owner: string, member: string): string[] {
  if (owner.startsWith("CSSStyle")) return [`api.${owner}.${member}`, cssProperty(member)];
  return [
    `api.${owner}.${member}`,
    `api.${owner}.${member.replace(/^on(\w+)/, "$1_event")}`,
    `javascript.builtins.${owner}.${member}`,
    `javascript.builtins.Intl.${owner}.${member}`,
    `webassembly.api.${owner}.${member}`,
    ...(/\d\w*Array$/.test(owner) ? [`javascript.builtins.TypedArray.${member}`] : []),
    ...(owner === "Window" ? [`api.${member}`, `javascript.builtins.${member}`] : []),
  ];
}

const globalNamed = (name: string): Feature => firstKnown(placesOfMember("Window", name));

function memberOf(checker: Checker, receiver: ast.Node, member: string): Feature {
  if (textOf(receiver) === "globalThis") return globalNamed(member);
  const type = checker.getTypeAtLocation(receiver);
  // The type of a DOM constructor, such as `URL`, has no name of its own.
  const statics = ast.isIdentifier(receiver) ? [`api.${receiver.text}.${member}_static`] : [];
  return firstKnown([...statics, ...ancestry(checker, type).flatMap((owner) => placesOfMember(owner, member))]);
}

/** What `queueMicrotask` or `list.toSorted` stands for. */
function referredTo(checker: Checker, node: ast.Node): Feature {
  if (ast.isPropertyAccessExpression(node)) return memberOf(checker, node.expression, node.name.text);
  if (ast.isElementAccessExpression(node) && ast.isStringLiteral(node.argumentExpression)) {
    return memberOf(checker, node.expression, node.argumentExpression.text);
  }
  if (!ast.isIdentifier(node)) return undefined;
  const feature = globalNamed(node.text);
  return feature && isOfPlatform(checker.getResolvedSymbol(node)) ? feature : undefined;
}

function keysOf(node: ast.Node | undefined): string[] {
  if (!node || !ast.isObjectLiteralExpression(node)) return [];
  return node.properties.flatMap((property) => (ast.isSpreadAssignment(property) ? [] : textOf(property.name)));
}

/** The events, options and members that a call names in its arguments. */
function inArguments(
  checker: Checker,
  { expression, arguments: given }: ast.CallExpression | ast.NewExpression,
): Feature[] {
  const callee = referredTo(checker, expression);
  const [first, ...others] = given ?? [];
  if (!callee || !first) return [];
  if (callee === "javascript.builtins.Object.assign") {
    return others.flatMap(keysOf).map((key) => memberOf(checker, first, key));
  }
  if (nameOf(callee) === "addEventListener" && ast.isStringLiteral(first)) {
    const handler = `on${first.text}`;
    const hasTarget = ast.isPropertyAccessExpression(expression);
    return [hasTarget ? memberOf(checker, expression.expression, handler) : globalNamed(handler)];
  }
  const options = [first, ...others].flatMap(keysOf).flatMap((key) => [`options_${key}_parameter`, `${key}_option`]);
  return descendantsOf(callee).filter((feature) => options.includes(nameOf(feature)));
}

function inAttribute(tag: string, attribute: ast.JsxAttribute): Feature[] {
  const name = attribute.name.getText();
  const lowerCase = name.toLowerCase();
  const { initializer } = attribute;
  if (name === "style" && initializer && ast.isJsxExpression(initializer)) {
    return keysOf(initializer.expression).map(cssProperty);
  }
  // Preact sets the attribute where the element has no such property. That serves for `role`, but not for `ariaLabel`.
  const member = /^on[A-Z]/.test(name) ? lowerCase : name;
  const members =
    name === lowerCase ? [] : ["Element", "HTMLElement"].flatMap((owner) => placesOfMember(owner, member));
  return [firstKnown([`html.elements.${tag}.${lowerCase}`, `html.global_attributes.${lowerCase}`, ...members])];
}

function inElement({ tagName, attributes }: ast.JsxOpeningElement | ast.JsxSelfClosingElement): Feature[] {
  const tag = tagName.getText();
  const isComponent = !/^[a-z][\w-]*$/.test(tag);
  if (isComponent) return [];
  const named = attributes.properties.filter(ast.isJsxAttribute);
  return [`html.elements.${tag}`, ...named.flatMap((attribute) => inAttribute(tag, attribute))];
}

/** CSS in a string. Only a function with a hyphen in its name is looked up, since `exp(` may be a model's formula. */
function inText(text: string): Feature[] {
  const selectors = text.match(/(?<=:)[a-z-]+(?=\()/g) ?? [];
  const functions = text.match(/[a-z]+-[a-z-]+(?=\()/g) ?? [];
  return [...selectors.map((name) => `css.selectors.${name}`), ...functions.map(cssFunction)];
}

function featuresOf(checker: Checker, node: ast.Node): Feature[] {
  if (ast.isCallExpression(node) || ast.isNewExpression(node)) return inArguments(checker, node);
  if (ast.isJsxOpeningElement(node) || ast.isJsxSelfClosingElement(node)) return inElement(node);
  if (ast.isStringLiteralLikeNode(node) || ast.isTemplateLiteralToken(node)) return inText(node.text);
  // esbuild lowers `using`, but without `Symbol.dispose` wasm-bindgen gives its classes no method for it to call.
  if (ast.isVariableDeclarationList(node) && node.flags & ast.NodeFlags.Using) return ["javascript.statements.using"];
  if (ast.isObjectBindingPattern(node)) {
    return node.elements.map(({ propertyName, name }) => memberOf(checker, node, textOf(propertyName ?? name)));
  }
  const isMemberName =
    "name" in node.parent && node.parent.name === node && !ast.isShorthandPropertyAssignment(node.parent);
  return isMemberName ? [] : [referredTo(checker, node)];
}

function unsupportedInFile(checker: Checker, source: ast.SourceFile, file: string): Use[] {
  const uses: Use[] = [];
  const visit = (node: ast.Node): void => {
    // Types leave nothing in the bundle, but the class that another extends does.
    if ((ast.isTypeNode(node) && !ast.isExpressionWithTypeArguments(node)) || ast.isInterfaceDeclaration(node)) return;
    for (const feature of featuresOf(checker, node)) {
      if (!feature || !isLacking(feature)) continue;
      uses.push({ file, line: source.getLineAndCharacterOfPosition(node.getStart()).line + 1, feature });
    }
    node.forEachChild(visit);
  };
  source.forEachChild(visit);
  return uses;
}

/** Reads the files of a TypeScript project that are under `folder`, and names them from there. */
export function unsupportedInScripts(tsconfig: string, folder: string): Use[] {
  const api = new API();
  try {
    const project = api.createSnapshot({ openProjects: [resolve(tsconfig)] }).getProjects()[0];
    if (!project) throw new Error(`TypeScript cannot open ${tsconfig}`);
    return project.program.getRootFileNames().flatMap((path) => {
      const file = relative(folder, path).replaceAll("\\", "/");
      const source = file.startsWith("..") ? undefined : project.program.getSourceFile(path);
      return source ? unsupportedInFile(project.checker, source, file) : [];
    });
  } finally {
    api.close();
  }
}
