/** Fits a slide to the screen. Each page of its text is a CSS column as wide as the text's box, so no line is ever cut. */

/** The text may shrink to these shares of its size, if that saves a page. */
const TEXT_SCALES = [1, 0.94, 0.88];
/** A question is as large as it can be. A room must see all of it at once, so it may also shrink further. */
const QUESTION_SCALES = [1.15, 1.07, ...TEXT_SCALES, 0.82, 0.76, 0.7];
const FIGURE_SCALES = [1, 0.9, 0.8, 0.7];
const UNBREAKABLE = ".equation, .wide";

/** From the start of one page to the start of the next. */
function pageWidth(box: HTMLElement): number {
  const { columnGap, paddingLeft } = getComputedStyle(box);
  return box.getBoundingClientRect().width - 2 * Number.parseFloat(paddingLeft) + Number.parseFloat(columnGap);
}

/** Returns the number of pages. */
export function layOutPages(box: HTMLElement, isQuestion: boolean): number {
  let best = { scale: 1, pages: Number.POSITIVE_INFINITY };
  for (const scale of isQuestion ? QUESTION_SCALES : TEXT_SCALES) {
    const pages = countPages(box, scale);
    if (pages < best.pages) best = { scale, pages };
    if (pages === 1) return pages;
  }
  return countPages(box, best.scale);
}

function countPages(box: HTMLElement, scale: number): number {
  box.style.setProperty("--text-scale", String(scale));
  for (const element of box.querySelectorAll<HTMLElement>(UNBREAKABLE)) shrinkToFit(element);
  return Math.max(1, Math.round(box.scrollWidth / pageWidth(box)));
}

function shrinkToFit(element: HTMLElement): void {
  element.style.fontSize = "";
  for (let percent = 95; percent >= 50 && element.scrollWidth > element.clientWidth; percent -= 5) {
    element.style.fontSize = `${percent}%`;
  }
}

export function showPage(box: HTMLElement, page: number): void {
  box.scrollLeft = page * pageWidth(box);
}

export function pageOf(box: HTMLElement, element: Element): number {
  const left = element.getBoundingClientRect().left - box.getBoundingClientRect().left + box.scrollLeft;
  return Math.max(0, Math.floor((left + 1) / pageWidth(box)));
}

/** Charts take what room there is, but matrices and many sliders must shrink, since a clicker cannot scroll. */
export function fitFigure(): void {
  const figure = document.querySelector<HTMLElement>(".slide epi-figure:not(.open)");
  for (const scale of FIGURE_SCALES) {
    figure?.style.setProperty("--figure-scale", String(scale));
    if (!figure || figure.scrollHeight <= figure.clientHeight + 1) return;
  }
}
