/** Every way to hand an assignment out. */

import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { describeProblem } from "../../engine/problem.ts";
import { type Assignment, assignmentLink, titleOf } from "../../formats/assignment.ts";
import { isText } from "../../formats/json.ts";
import { copyText } from "../../platform/files.ts";
import { t } from "../../platform/language.ts";
import { load, store } from "../../platform/storage.ts";
import type { Item } from "../../state/homework/assignment.ts";
import { type HandingOut, handingOutFor, MAX_VARIANTS, type Note } from "../../state/teach/handing-out.ts";
import { describeQuestionFault } from "../../state/teach/question-faults.ts";
import { useNumberField } from "../../ui/controls/number-field.tsx";
import { useIsSlow } from "../../ui/hooks.ts";
import { savePage, saveScorm } from "./downloads.tsx";
import { describeMoodleNote, saveMoodle } from "./moodle-bank.tsx";
import { printPaper, removePaper } from "./paper.tsx";
import { ProgressBar } from "./progress-bar.tsx";
import { QrDialog } from "./qr-dialog.tsx";

const HOST_KEY = "address";

const isHosted = (): boolean => location.protocol.startsWith("http");

function initialHost(): string {
  if (isHosted()) return location.origin + location.pathname;
  const stored = load(HOST_KEY);
  return isText(stored) ? stored : "";
}

export function SharePanel({ assignment, items }: { assignment: Assignment; items: Item[] }): VNode | null {
  const work = handingOutFor(assignment.id);
  useLayoutEffect(() => () => work.leave(), [work]);
  const [host, setHost] = useState(initialHost);
  const link = (host.trim() || location.href).split("#")[0] + assignmentLink(assignment);
  const linkField = useRef<HTMLInputElement>(null);
  const [isQrShown, setIsQrShown] = useState(false);
  const variantCount = useNumberField({
    label: t("share-variants"),
    low: 1,
    high: MAX_VARIANTS,
    value: work.variantCount.value,
    onChange: (count) => {
      work.variantCount.value = Math.round(count);
    },
  });
  const notedLink = useRef(link);
  useLayoutEffect(() => {
    if (link !== notedLink.current) work.note.value = undefined;
    notedLink.current = link;
  }, [link]);
  // Not every browser says when printing is over.
  useLayoutEffect(() => removePaper, []);
  if (items.length === 0) return null;

  const changeHost = (typed: string): void => {
    store(HOST_KEY, typed);
    setHost(typed);
  };
  const copyLink = async (): Promise<void> => {
    linkField.current?.select();
    if (await copyText(link)) work.note.value = { isCopied: true };
  };
  const note = work.note.value;
  return (
    <section class="share">
      <h2>{t("share-students")}</h2>
      {!isHosted() && (
        <label class="answer">
          <span class="hint">{t("share-host")}</span>
          <input type="text" value={host} onInput={(event) => changeHost(event.currentTarget.value)} />
        </label>
      )}
      <input type="text" ref={linkField} readOnly class="address" aria-label={t("share-link")} value={link} />
      <div class="choices">
        <MakeButton work={work} label="share-file" isPrimary={!isHosted()} make={() => savePage(work, assignment)} />
        <button type="button" class={isHosted() ? "primary" : "preset"} onClick={copyLink}>
          {t("share-copy")}
        </button>
        <button type="button" class="preset" onClick={() => setIsQrShown(true)}>
          {t("share-qr")}
        </button>
      </div>
      <p class="hint" role="status">
        {note && "isCopied" in note && `${t("share-copied")} `}
        {host.trim() === "" && t("share-only-here")}
      </p>
      {isQrShown && <QrDialog title={titleOf(assignment)} link={link} onClose={() => setIsQrShown(false)} />}
      <h2>{t("share-elsewhere")}</h2>
      <div class="choices">
        {/* biome-ignore lint/a11y/noLabelWithoutControl: the control is `input` */}
        <label class="choice">
          {t("share-variants")}
          {variantCount.input}
        </label>
        {variantCount.hint}
      </div>
      <div class="choices">
        <MakeButton
          work={work}
          label="share-print"
          mayStart={variantCount.validate}
          make={() => printPaper(work, assignment, items, "variants")}
        />
        <MakeButton
          work={work}
          label="share-key"
          mayStart={variantCount.validate}
          make={() => printPaper(work, assignment, items, "key")}
        />
        <MakeButton
          work={work}
          label="share-moodle"
          mayStart={variantCount.validate}
          make={() => saveMoodle(work, assignment, items, host)}
        />
        <MakeButton work={work} label="share-scorm" make={() => saveScorm(work, assignment, items)} />
      </div>
      <Making work={work} />
      <p class="hint" role="status">
        {note && !("isCopied" in note) && describeNote(note, items)}
      </p>
    </section>
  );
}

interface MakeButtonProps {
  work: HandingOut;
  /** A message's id. */
  label: string;
  make: () => Promise<void>;
  mayStart?: () => boolean;
  isPrimary?: boolean;
}

/** `disabled` would take the focus away from the button that was just pressed. */
function MakeButton({ work, label, make, mayStart = () => true, isPrimary = false }: MakeButtonProps): VNode {
  return (
    <button
      type="button"
      class={isPrimary ? "primary" : "preset"}
      aria-disabled={work.isBusy.value || undefined}
      onClick={() => mayStart() && work.make(make)}
    >
      {t(label)}
    </button>
  );
}

function Making({ work }: { work: HandingOut }): VNode | null {
  if (!useIsSlow(work.isBusy.value)) return null;
  return (
    <div class="choices">
      <ProgressBar progress={work.progress.value} label={t("share-progress")} />
      <button type="button" class="preset" onClick={() => work.cancel()}>
        {t("share-cancel")}
      </button>
    </div>
  );
}

function describeNote(note: Exclude<Note, { isCopied: true }>, items: Item[]): string {
  if ("problem" in note) return describeProblem(note.problem);
  if ("fault" in note) return t("share-failed", { reason: describeQuestionFault(note.fault, items) });
  if ("hasLanguageChanged" in note) return t("share-language-changed");
  if ("wasLeft" in note) return t("share-stopped");
  if ("failure" in note) return t("share-failed", { reason: note.failure });
  if ("scorm" in note) return t(note.scorm.hasScore ? "moodle-scorm-next" : "moodle-scorm-no-score");
  return describeMoodleNote(note.moodle, items);
}
