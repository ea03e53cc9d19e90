/** A crowd at one moment: the town, a hospital if there are beds, and a legend whose counts a screen reader can read too. */

import { computed, type ReadonlySignal } from "@preact/signals";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { ModelShape } from "../../engine/core.ts";
import { describeProblem, type Problem } from "../../engine/problem.ts";
import { t } from "../../platform/language.ts";
import { Lazy } from "../../platform/lazy.ts";
import { formatCount, formatNumber, formatSetting } from "../../platform/numbers.ts";
import { type CrowdData, countAt, frameAt, type LiveCrowd } from "../../state/crowd.ts";
import { Loaded } from "../warning.tsx";
import { HospitalView } from "./hospital.tsx";
import { LiveText } from "./live-text.tsx";
import { type Group, groupsOf, type Looks } from "./looks.ts";
import { type Moment, Town } from "./town.tsx";

const blocksCode = new Lazy(() => import("./blocks.tsx"));

export interface CrowdProps {
  source: Pick<LiveCrowd, "data" | "problem">;
  /** While it is undefined, the crowd shows the end of the run, or the busiest moment of its hospital. */
  time: ReadonlySignal<number | undefined>;
  looks: Looks;
  /** The states that may be seen. Everyone else is drawn alike. */
  only?: string[];
  shape: ModelShape;
  /** What to write under the block of a group's member. By default, its name in the model. */
  nameOfMember?: (member: string) => string;
  /** The message that words a time. */
  timeMessage?: string;
}

/** It fills the box that it is given. */
export function Crowd({
  source,
  time,
  looks,
  only,
  shape,
  nameOfMember,
  timeMessage = "play-time",
}: CrowdProps): VNode {
  const [moment, isWhole] = useMemo(() => {
    const frame = computed(() => (source.data.value ? frameAt(source.data.value, time.value) : 0));
    return [
      computed((): Moment | undefined => source.data.value && { crowd: source.data.value, frame: frame.value }),
      computed(() => time.value === undefined),
    ] as const;
  }, [source, time]);
  const crowd = source.data.value;
  const problem = source.problem.value;
  if (problem) return <p class="crowd hint">{sentenceFor(problem)}</p>;
  if (crowd === undefined) return <CrowdStandIn />;

  const { hospital } = crowd;
  // A model without an infection may as well be about animals.
  const isOfPeople = shape.infected.length > 0;
  const groups = groupsOf(crowd.states, looks, only);
  const town = { moment, count: crowd.start.length, groups };
  const patients = groups.find(({ name, states }) => hospital && name !== "" && states.includes(hospital.state));
  const hasGroups = shape.groups.some(({ isState }) => isState);
  // A count is rounded to whole dots, and that of a group member by member.
  const about = crowd.peoplePerDot > 1 || hasGroups ? "≈" : "";
  const longestCount = about + formatCount(crowd.start.length * crowd.peoplePerDot);
  const longestName = Math.max(...groups.map(({ label }) => label.length));
  const countOf = ({ states }: Group): string => {
    const { crowd: latest = crowd, frame = 0 } = moment.value ?? {};
    const dots = states.reduce((sum, state) => sum + countAt(latest, frame, state), 0);
    return (dots > 0 ? about : "") + formatCount(dots * latest.peoplePerDot);
  };
  return (
    // biome-ignore lint/a11y/useSemanticElements: these are counts to read, not the fields of a form.
    <div class="crowd" role="group" aria-label={t("crowd-label")}>
      <p class="caption">
        <span>{scaleOf(crowd, isOfPeople)}</span> <span>{isWhole.value && momentOfWhole(crowd, timeMessage)}</span>
      </p>
      {hasGroups ? (
        <Loaded lazy={blocksCode}>
          {({ MemberBlocks }) => <MemberBlocks {...town} shape={shape} nameOfMember={nameOfMember} />}
        </Loaded>
      ) : (
        <Town {...town} />
      )}
      <ul class="legend" style={`--name: ${1.05 * longestName}ch; --count: ${1.1 * longestCount.length - 0.5}ch`}>
        {groups.map((group) => (
          <li key={group.name} data-state={group.name}>
            <i class={`q-${group.color}`} data-shape={group.shape} />
            <span>{group.label}</span>{" "}
            <div>
              <div class="sealed">
                <LiveText class={`count q-${group.color}`} text={() => countOf(group)} />
              </div>
            </div>
          </li>
        ))}
      </ul>
      {hospital && patients && <HospitalView moment={moment} hospital={hospital} color={patients.color} />}
    </div>
  );
}

/** Takes a crowd's room until there is one. */
export function CrowdStandIn({ hasBeds }: { hasBeds?: boolean }): VNode {
  return (
    <div class="crowd">
      <div class="town stand-in" />
      {hasBeds && (
        <div class="hospital">
          <p class="sealed" />
          <div class="wards" />
        </div>
      )}
    </div>
  );
}

function sentenceFor(problem: Problem): string {
  if (problem.code === "no-flows") return t("crowd-no-flows");
  return problem.code === "too-many" ? `${t("crowd-too-large")} ${describeProblem(problem)}` : describeProblem(problem);
}

function scaleOf({ peoplePerDot }: CrowdData, isOfPeople: boolean): string {
  const people = Number(peoplePerDot.toPrecision(3));
  if (people === 1) return t(isOfPeople ? "crowd-one-each" : "crowd-one-individual");
  return t(isOfPeople ? "crowd-many-each" : "crowd-many-individuals", {
    people: people < 100 ? formatSetting(people) : formatCount(people),
  });
}

function momentOfWhole(crowd: CrowdData, timeMessage: string): string {
  const time = t(timeMessage, { time: formatNumber(crowd.t[frameAt(crowd, undefined)] ?? 0) });
  return t(crowd.hospital ? "crowd-at-peak" : "crowd-at-end", { time });
}
