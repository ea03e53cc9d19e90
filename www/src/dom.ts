/** Builds elements. Strings become text nodes, so a reader's text can never turn into markup. */

type Child = Node | string | undefined | false;
type Attributes = Record<string, string | number | boolean | undefined>;

export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false) element.setAttribute(name, value === true ? "" : String(value));
  }
  element.append(...children.filter((child) => child !== undefined && child !== false));
  return element;
}

export function button(text: string, onClick: () => void, attributes: Attributes = {}): HTMLButtonElement {
  const element = h("button", { type: "button", ...attributes }, text);
  element.addEventListener("click", onClick);
  return element;
}

/** For HTML that the build made from the course's own files, and for nothing else. */
export function courseHtml(tag: "div" | "p", className: string, html: string): HTMLElement {
  const element = h(tag, { class: className });
  element.innerHTML = html;
  return element;
}

/** Leaves the element alone if nothing changes, which spares a layout and a screen reader's announcement. */
export function setText(element: Element, text: string): void {
  const { firstChild, lastChild } = element;
  if (element.textContent === text) return;
  if (text !== "" && firstChild instanceof Text && firstChild === lastChild) firstChild.data = text;
  else element.textContent = text;
}

/** Like `replaceChildren`, but a child that stays is not taken out and put back, and so keeps the focus. */
export function setChildren(parent: Element, children: Element[]): void {
  for (const child of [...parent.children]) if (!children.includes(child)) child.remove();
  for (const [i, child] of children.entries())
    if (parent.children[i] !== child) parent.insertBefore(child, parent.children[i] ?? null);
}

export function save(fileName: string, blob: Blob): void {
  const href = URL.createObjectURL(blob);
  h("a", { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

let lastId = 0;
export const uniqueId = (): string => `e${++lastId}`;
