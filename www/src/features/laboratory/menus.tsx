/** The lists of models to open: the course's, and the reader's own drafts. */

import { _modelTitle } from "epilab";
import { Fragment, type VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Draft } from "../../formats/lab-state.ts";
import { addressOf, LAB } from "../../formats/link.ts";
import { language, t } from "../../platform/language.ts";
import { pages } from "../../state/course.ts";
import { inOwnLanguage } from "../../state/course-data.ts";
import { deleteDraft, listDrafts } from "../../state/laboratory/drafts.ts";
import type { LabVisit } from "../../state/laboratory/lab-visit.ts";

export function GalleryMenu(): VNode {
  const withModels = pages.value
    .filter(({ models }) => models.length > 0)
    .sort((a, b) => (a.number ?? 0) - (b.number ?? 0));
  return (
    <div class="menu">
      {withModels.map(({ id, number, title, models }) => (
        <Fragment key={id}>
          <h2>{number === undefined ? t("lab-starting-points") : `${number}. ${title}`}</h2>
          <ul>
            {models.map((name) => (
              <li key={name}>
                <a href={addressOf({ page: LAB, step: name })}>{t(`model-${name}`)}</a>
              </li>
            ))}
          </ul>
        </Fragment>
      ))}
    </div>
  );
}

export function DraftMenu({ labVisit }: { labVisit: LabVisit }): VNode {
  const [deletions, setDeletions] = useState(0);
  const drafts = useMemo(listDrafts, [labVisit.lastSaving.value, deletions]);
  const remove = (draft: Draft): void => {
    deleteDraft(draft);
    setDeletions(deletions + 1);
  };
  return (
    <div class="menu drafts">
      <p class="hint">{t(drafts.length > 0 ? "lab-drafts-help" : "lab-no-drafts")}</p>
      <ul>
        {drafts.map((draft) => (
          <DraftItem
            key={draft.id}
            draft={draft}
            onOpen={() => labVisit.openDraft(draft)}
            onDelete={() => remove(draft)}
          />
        ))}
      </ul>
    </div>
  );
}

/** A damaged draft may hold a time that no date has. */
function formatTime(time: number): string {
  const date = new Date(time);
  if (Number.isNaN(date.getTime())) return "";
  return date.toLocaleString(language.value, { dateStyle: "medium", timeStyle: "short" });
}

function DraftItem({ draft, onOpen, onDelete }: { draft: Draft; onOpen: () => void; onDelete: () => void }): VNode {
  const name = _modelTitle(inOwnLanguage(draft.state.text)) || t("lab-untitled");
  const askToDelete = (): void => {
    if (confirm(t("lab-delete-sure", { name }))) onDelete();
  };
  return (
    <li>
      <button type="button" class="reveal" onClick={onOpen}>
        {name}
      </button>
      <span class="hint">{formatTime(draft.saved)}</span>
      <button type="button" aria-label={t("lab-delete", { name })} onClick={askToDelete}>
        ×
      </button>
    </li>
  );
}
