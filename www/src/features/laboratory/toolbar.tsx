/** Ways into and out of the laboratory: the gallery, drafts, files, scripts and a link. */

import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { describeProblem, type Problem } from "../../engine/problem.ts";
import { labLink } from "../../formats/lab-state.ts";
import { saveText } from "../../platform/files.ts";
import { fullAddress } from "../../platform/history.ts";
import { t } from "../../platform/language.ts";
import type { ScriptLanguage } from "../../state/laboratory/file-jobs.ts";
import { isTableFile, modelFileName, modelFileOf, scriptOf, stateFromFile } from "../../state/laboratory/files.ts";
import type { LabVisit } from "../../state/laboratory/lab-visit.ts";
import { betweenMoves } from "../../state/sliders.ts";
import { lateModules } from "../../state/solver.ts";
import { LinkField } from "../../ui/controls/copy-field.tsx";
import { Tab, TabPanel, useOpenTab } from "../../ui/controls/tabs.tsx";
import { Group, type LabProps } from "./card.tsx";
import { drawnStyles } from "./curves-card.tsx";
import { DraftMenu, GalleryMenu } from "./menus.tsx";

const SCRIPT_FILES: Record<ScriptLanguage, string> = { python: "epilab_model.py", octave: "epilab_model.m" };

/** `refusal` is a message's id. */
type Failure = { refusal: string; fileName: string } | { problem: Problem };

const describeFailure = (failure: Failure): string =>
  "problem" in failure ? describeProblem(failure.problem) : t(failure.refusal, { name: failure.fileName });

export function Toolbar({ labVisit }: { labVisit: LabVisit }): VNode {
  const { lab } = labVisit;
  const openTab = useOpenTab();
  const failure = useSignal<Failure | undefined>(undefined);
  const picker = useRef<HTMLInputElement>(null);
  // A failure is about the text as it was.
  useEffect(
    () =>
      lab.text.subscribe(() => {
        failure.value = undefined;
      }),
    [lab],
  );

  const openFile = async (input: HTMLInputElement): Promise<void> => {
    const file = input.files?.[0];
    if (file === undefined) return;
    // Otherwise choosing the same file again would fire no event.
    input.value = "";
    if (isTableFile(file)) return lab.path.openFiles([file]);
    // Reading a file's text takes the decoder, which comes with the exercises.
    const opened = await lateModules.exercises.load().then(
      () => stateFromFile(file),
      () => ({ refusal: "part-failed" }),
    );
    if ("refusal" in opened) failure.value = { refusal: opened.refusal, fileName: file.name };
    else labVisit.openState(opened.state);
  };
  const exportScript = async (language: ScriptLanguage): Promise<void> => {
    const study = lab.study.value;
    const { output, problem } = await scriptOf(lab, language, study && [...drawnStyles(lab, study).keys()]);
    failure.value = problem && { problem };
    if (output !== undefined) saveText(SCRIPT_FILES[language], output);
  };

  const panels = { gallery: <GalleryMenu />, drafts: <DraftMenu labVisit={labVisit} />, link: <LabLink lab={lab} /> };
  return (
    <div class="doors">
      <Group class="toolbar" label={t("lab-tools")}>
        <Tab open={openTab} name="gallery" label={t("lab-gallery")} />
        <Tab open={openTab} name="drafts" label={t("lab-drafts")} />
        <button type="button" onClick={() => picker.current?.click()}>
          {t("lab-open")}
        </button>
        <button type="button" title={t("lab-save-help")} onClick={() => saveText(modelFileName(lab), modelFileOf(lab))}>
          {t("lab-save")}
        </button>
        <Tab open={openTab} name="link" label={t("tool-link")} />
        <button type="button" title={t("lab-python")} onClick={() => exportScript("python")}>
          Python
        </button>
        <button type="button" title={t("lab-octave")} onClick={() => exportScript("octave")}>
          Octave
        </button>
      </Group>
      <TabPanel open={openTab} panels={panels} />
      <p class="alert" role="alert">
        {failure.value && describeFailure(failure.value)}
      </p>
      <input ref={picker} type="file" hidden onChange={(event) => openFile(event.currentTarget)} />
    </div>
  );
}

function LabLink({ lab }: LabProps): VNode {
  const link = useMemo(() => betweenMoves(lab.model.isMoving, () => labLink(lab.state)), [lab]);
  return <LinkField address={fullAddress(link.value)} />;
}
