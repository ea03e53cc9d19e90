/** The help beside an editor: a list of entries to search, of which one is open at a time. */

import { Fragment, type VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Problem } from "../../engine/problem.ts";
import { t } from "../../platform/language.ts";
import { entryFor, helpEntries, searchHelp } from "../../state/help/entries.ts";
import { EntryBody, type HelpTarget, WithCode } from "./entry.tsx";

/** Each new object is a new request, also for the same problem. */
export interface HelpRequest {
  problem?: Problem;
}

export interface HelpProps {
  request: HelpRequest;
  target: HelpTarget;
  onClose: () => void;
}

export function Help({ request, target, onClose }: HelpProps): VNode {
  const entries = helpEntries.value ?? [];
  const [query, setQuery] = useState("");
  const [opened, setOpened] = useState<{ id?: string }>({});
  const panel = useRef<HTMLElement>(null);
  const list = useRef<HTMLDivElement>(null);

  // A figure's style must know that the help is open in it, and the oldest browsers have no `:has`.
  useLayoutEffect(() => {
    const figure = panel.current?.closest("epi-figure");
    figure?.setAttribute("data-help", "");
    return () => figure?.removeAttribute("data-help");
  }, []);
  useLayoutEffect(() => {
    setQuery("");
    setOpened({ id: request.problem && entryFor(entries, request.problem)?.id });
    panel.current?.scrollIntoView({ block: "nearest" });
  }, [request]);
  useLayoutEffect(() => {
    const title = list.current?.querySelector<HTMLElement>("[aria-expanded=true]");
    if (!title) return;
    title.focus({ preventScroll: true });
    list.current?.scrollTo({ top: title.offsetTop });
  }, [opened]);

  const found = searchHelp(entries, query);
  const closeOnEscape = (event: KeyboardEvent): void => {
    if (event.key !== "Escape") return;
    event.stopPropagation();
    onClose();
  };
  return (
    <section class="help" ref={panel} aria-label={t("help-open")} onKeyDown={closeOnEscape}>
      <div class="help-bar">
        <input
          type="text"
          aria-label={t("help-search")}
          placeholder={t("help-search")}
          value={query}
          onInput={(event) => setQuery(event.currentTarget.value)}
        />
        <button type="button" onClick={onClose}>
          {t("help-close")}
        </button>
      </div>
      <div class="help-list" ref={list}>
        {found.map((entry, i) => {
          const isOpen = entry.id === opened.id;
          return (
            <Fragment key={entry.id}>
              {entry.group !== found[i - 1]?.group && <p class="help-group">{t(`help-${entry.group}`)}</p>}
              <button
                type="button"
                class="help-title"
                aria-expanded={isOpen}
                onClick={() => setOpened(isOpen ? {} : { id: entry.id })}
              >
                <WithCode text={entry.title} />
              </button>
              {isOpen && <EntryBody entry={entry} target={target} />}
            </Fragment>
          );
        })}
        <p role="status">{found.length === 0 && t("help-nothing")}</p>
      </div>
    </section>
  );
}
