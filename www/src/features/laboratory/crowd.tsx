/** The laboratory's crowd, which stands beside the curves once it is asked for, and its settings. */

import type { ComponentChildren, VNode } from "preact";
import { MAX_BEDS } from "../../formats/lab-state.ts";
import { t } from "../../platform/language.ts";
import { LiveCrowd } from "../../state/crowd.ts";
import { bedsOf, crowdInputOf } from "../../state/laboratory/crowd.ts";
import { byName, Choice, Toggle } from "../../ui/controls/choices.tsx";
import { NumberField } from "../../ui/controls/number-field.tsx";
import { Crowd } from "../../ui/crowd/crowd.tsx";
import { looksOf } from "../../ui/crowd/looks.ts";
import { useOwned } from "../../ui/hooks.ts";
import { stateStyles } from "./appearance.ts";
import type { LabProps } from "./card.tsx";
import { RewriteAsFlows } from "./offers.tsx";

/** `children` is the chart. */
export function WithCrowd({ lab, children }: LabProps & { children: ComponentChildren }): VNode {
  const isShown = lab.settings.value.crowd?.isShown;
  return (
    <div class={isShown ? "with-crowd" : undefined}>
      {isShown && <LabCrowd lab={lab} />}
      {children}
    </div>
  );
}

function LabCrowd({ lab }: LabProps): VNode | null {
  const { model, study, settings } = lab;
  const source = useOwned(
    () => new LiveCrowd(() => study.value && crowdInputOf(study.value, settings.value.crowd), model.isMoving),
    [lab],
  );
  const shape = model.shape.value;
  if (shape === undefined) return null;
  const looks = looksOf(shape, stateStyles(shape));
  return <Crowd source={source} time={lab.playback.time} looks={looks} shape={shape} />;
}

export function CrowdControls({ lab }: LabProps): VNode {
  const settings = lab.settings.value.crowd;
  const states = lab.model.shape.value?.states ?? [];
  const beds = bedsOf(states, settings);
  const change = (changes: typeof settings): void => lab.change({ crowd: { ...settings, ...changes } });
  return (
    <>
      <Toggle label={t("tool-crowd")} isOn={Boolean(settings?.isShown)} onChange={(isShown) => change({ isShown })} />
      {settings?.isShown && (
        <Choice
          label={t("crowd-beds-for")}
          entries={[["", t("crowd-beds-nobody")], ...byName(states)]}
          value={beds?.for}
          onChange={(bedsFor) => change({ bedsFor })}
        />
      )}
      {settings?.isShown && beds && (
        <NumberField
          label={t("crowd-beds-count")}
          low={0}
          high={MAX_BEDS}
          value={beds.people}
          onChange={(count) => change({ beds: count })}
        />
      )}
      {settings?.isShown && <RewriteAsFlows lab={lab} />}
    </>
  );
}
