/** A step as a slide: the text of the present stage, a page at a time, beside the figure. */

import type { ComponentChildren, RefObject, VNode } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import type { Block } from "../../formats/content.ts";
import { t } from "../../platform/language.ts";
import type { Figure } from "../../state/figure/figure.ts";
import type { Slide } from "../../state/lesson/slide.ts";
import { showsQuestion } from "../../state/lesson/stages.ts";
import { Blocks } from "./blocks.tsx";
import type { BlockTools } from "./html.tsx";
import { fitFigure, layOutPages, pageOf, showPage } from "./presenter-layout.ts";
import { ChoiceVotes, VoteControls } from "./presenter-votes.tsx";

interface Props {
  slide: Slide;
  tools: BlockTools;
  figure: Figure | undefined;
  picture: ComponentChildren;
  /** The lesson's title, on its first slide. */
  title: ComponentChildren;
  lang: string | undefined;
}

export function SlideView({ slide, tools, figure, picture, title, lang }: Props): VNode {
  useLayoutEffect(() => slide.attach(figure), [slide, figure]);
  const stage = slide.stage.value;
  const blocks = blocksOf(slide);
  const { hands } = slide;
  const isQuestion = showsQuestion(stage);
  const hasTitle = Boolean(title) && (stage === "opening" || stage === "play");
  const hasText = isQuestion || (slide.source.isTextShown() && (hasTitle || blocks.length > 0));
  useEffect(() => {
    fitFigure();
    addEventListener("resize", fitFigure);
    return () => removeEventListener("resize", fitFigure);
  }, [figure, stage, hasText]);
  const slideTools: BlockTools = {
    ...tools,
    underChoice: hands && ((choice) => <ChoiceVotes hands={hands} choice={choice} />),
  };
  return (
    <>
      {hasText && (
        <PagedText
          key={isQuestion || blocks}
          slide={slide}
          lang={lang}
          hasEditor={blocks.some(({ kind }) => kind === "editor")}
        >
          {hasTitle && title}
          <Blocks blocks={blocks} tools={slideTools} />
          {isQuestion && hands && <VoteControls hands={hands} />}
          {stage === "question" && !hands && (
            <p class="vote-controls" role="status">
              {slide.isVoteRefused.value && t("vote-by-drawing")}
            </p>
          )}
        </PagedText>
      )}
      {picture}
    </>
  );
}

function blocksOf(slide: Slide): Block[] {
  const { opening, prediction, explanation } = slide.text.value;
  const stage = slide.stage.value;
  if (prediction && showsQuestion(stage)) return [prediction];
  if (stage === "game") return [];
  return stage === "explanation" ? explanation : opening;
}

interface TextProps {
  slide: Slide;
  lang: string | undefined;
  hasEditor: boolean;
  children: ComponentChildren;
}

function PagedText({ slide, lang, hasEditor, children }: TextProps): VNode {
  const box = useRef<HTMLDivElement>(null);
  usePages(box, slide);
  // The Tab key may reach a button on another page.
  const followFocus = ({ target }: FocusEvent): void => {
    if (!box.current || !(target instanceof Element) || target === box.current) return;
    slide.textPage.value = pageOf(box.current, target);
    showPage(box.current, slide.textPage.value);
  };
  const noteTry = ({ target }: MouseEvent): void => {
    const index = buttonsOf(box.current).findIndex((button) => button.contains(target as Node));
    if (index >= 0) slide.noteTry(index);
  };
  const tried = slide.tried.value;
  useLayoutEffect(() => {
    const button = buttonsOf(box.current)[tried];
    button?.setAttribute("aria-current", "true");
    return () => button?.removeAttribute("aria-current");
  }, [tried]);
  return (
    <div
      ref={box}
      class={`prose slide-text${hasEditor ? " with-editor" : ""}`}
      lang={lang}
      onFocusIn={followFocus}
      onClickCapture={noteTry}
    >
      {children}
    </div>
  );
}

/** Those in a question are left to the mouse, since they might give its answer away. */
function buttonsOf(box: HTMLElement | null): HTMLElement[] {
  return [...(box?.querySelectorAll<HTMLElement>(":scope > .text button.set, .reply button.set") ?? [])];
}

/** The text is laid out anew whenever it or its room changes: a vote is added, an editor or a font arrives. */
function usePages(box: RefObject<HTMLElement | null>, slide: Slide): void {
  const layOut = (): void => {
    const element = box.current;
    if (!element) return;
    slide.setPageCount(layOutPages(element, showsQuestion(slide.stage.peek())));
    slide.textButtons.value = buttonsOf(element).map((button) => ({
      settings: button.dataset.set ?? "",
      page: pageOf(element, button),
    }));
    showPage(element, slide.textPage.peek());
  };
  useLayoutEffect(layOut, [slide.stage.value, slide.textPage.value]);
  useLayoutEffect(() => {
    const element = box.current;
    if (!element) return;
    const resizes = new ResizeObserver(layOut);
    resizes.observe(element);
    // An editor's lines come and go as it scrolls, within a box of one size.
    const changes = new MutationObserver((records) => {
      if (records.some(({ target }) => !target.parentElement?.closest(".cm-editor"))) layOut();
    });
    changes.observe(element, { childList: true, subtree: true });
    document.fonts.addEventListener("loadingdone", layOut);
    return () => {
      resizes.disconnect();
      changes.disconnect();
      document.fonts.removeEventListener("loadingdone", layOut);
      slide.textPageCount.value = 1;
      slide.textButtons.value = [];
    };
  }, []);
}
