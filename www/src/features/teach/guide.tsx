/** The teacher's guide, and the links to its sections from the other pages. */

import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { type Guide, guideAddress, guidePart, guideStep } from "../../formats/guide.ts";
import { t } from "../../platform/language.ts";
import { TranslatedPart } from "../../state/course.ts";

class GuideText extends TranslatedPart<Guide> {
  override fileIn(code: string): string {
    return guidePart(code);
  }
}

export const guideText = new GuideText("guide");

/** `guideText` must have been loaded. `step` is the address's, and may name a section. */
export function GuideView({ step }: { step: string | undefined }): VNode | null {
  const guide = guideText.value;
  const asked = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    asked.current?.focus({ preventScroll: true });
    asked.current?.scrollIntoView({ block: "start" });
  }, []);
  if (guide === undefined) return null;
  return (
    <div class="guide">
      <header class="prose">
        <h1>{guide.title}</h1>
        <p dangerouslySetInnerHTML={{ __html: guide.summary }} />
      </header>
      <nav aria-label={t("guide-contents")}>
        <ul>
          {guide.sections.map(({ id, title }) => (
            <li key={id}>
              <a href={guideAddress(id)}>{title}</a>
            </li>
          ))}
        </ul>
        <button type="button" class="preset" onClick={() => print()}>
          {t("guide-print")}
        </button>
      </nav>
      {guide.sections.map(({ id, title, html, language }) => (
        <section key={id} class="prose" lang={language} tabIndex={-1} ref={guideStep(id) === step ? asked : undefined}>
          <h2>
            <a href={guideAddress(id)}>{title}</a>
          </h2>
          <div dangerouslySetInnerHTML={{ __html: html }} />
        </section>
      ))}
    </div>
  );
}

/** Each section needs a message `guide-to-SECTION`, since the guide's own titles are not loaded until it is opened. */
export function GuideLinks({ sections }: { sections: string[] }): VNode {
  return (
    <p class="hint guide-links">
      {t("guide-see")}
      {sections.map((section) => (
        <a key={section} href={guideAddress(section)}>
          {t(`guide-to-${section}`)}
        </a>
      ))}
    </p>
  );
}
