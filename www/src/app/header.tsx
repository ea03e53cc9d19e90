/** The header: the way to every page, the language and the theme. On a narrow screen most of it folds into a menu. */

import type { VNode } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { PresentButton } from "../features/lesson/presenter-controls.tsx";
import type { Page } from "../formats/content.ts";
import { addressOf, HOME, LAB, TEACH, WORK } from "../formats/link.ts";
import { language, t } from "../platform/language.ts";
import { theme, toggleTheme } from "../platform/screen.ts";
import { readIndex } from "../platform/site-index.ts";
import { lessons, pages } from "../state/course.ts";
import { LoadFailure } from "../ui/warning.tsx";
import type { Session } from "./session.ts";

export function Header({ session }: { session: Session }): VNode {
  const header = useRef<HTMLElement>(null);
  const opener = useRef<HTMLButtonElement>(null);
  const menuId = useId();
  const [isOpen, setIsOpen] = useState(false);
  const close = (): void => setIsOpen(false);
  const current = session.router.wanted.value;
  const failure = session.languageFailure.value;

  useLayoutEffect(close, [current]);
  useLayoutEffect(() => {
    if (!isOpen) return;
    const listening = new AbortController();
    const { signal } = listening;
    const closeIfOutside = ({ target }: Event): void => {
      if (!header.current?.contains(target as Node)) close();
    };
    const closeOnEscape = ({ key }: KeyboardEvent): void => {
      if (key !== "Escape") return;
      close();
      opener.current?.focus();
    };
    addEventListener("pointerdown", closeIfOutside, { signal });
    addEventListener("focusin", closeIfOutside, { signal });
    addEventListener("keydown", closeOnEscape, { signal });
    return () => listening.abort();
  }, [isOpen]);

  const tools = pages.value.filter(({ id }) => id === LAB || id === (session.exported ? WORK : TEACH));
  return (
    <header ref={header} class="masthead">
      <a class="brand" href={addressOf({ page: HOME })}>
        {t("brand")}
      </a>
      <button
        ref={opener}
        type="button"
        class="opener"
        aria-expanded={isOpen}
        aria-controls={menuId}
        onClick={() => setIsOpen(!isOpen)}
      >
        {t("menu")}
      </button>
      <div class="places" id={menuId}>
        <nav aria-label={t("lessons")}>
          {[...lessons.value, ...tools].map((page) => (
            <PageLink key={page.id} page={page} isCurrent={page.id === current} onFollow={close} />
          ))}
        </nav>
        <PresentButton presenter={session.presenter} onPress={close} />
        <button type="button" onClick={toggleTheme}>
          {t(theme.value === "dark" ? "theme-light" : "theme-dark")}
        </button>
      </div>
      <select
        class="language"
        aria-label={t("language-label")}
        value={session.loadingLanguage.value ?? language.value}
        onChange={(event) => session.changeLanguage(event.currentTarget.value)}
      >
        {Object.entries(readIndex().languages).map(([code, messages]) => (
          <option key={code} value={code} lang={code}>
            {messages["language-name"]}
          </option>
        ))}
      </select>
      {failure !== undefined && <LoadFailure failure={failure} />}
    </header>
  );
}

function PageLink({ page, isCurrent, onFollow }: { page: Page; isCurrent: boolean; onFollow: () => void }): VNode {
  const { id, number, title } = page;
  return (
    <a
      href={addressOf({ page: id })}
      title={title}
      class={number === undefined ? "tool" : undefined}
      aria-current={isCurrent ? "page" : undefined}
      onClick={onFollow}
    >
      {number === undefined ? (
        <b>{t(`${id}-short`)}</b>
      ) : (
        <>
          <b>{number}</b> <span>{title}</span>
        </>
      )}
    </a>
  );
}
