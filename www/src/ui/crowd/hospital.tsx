/** Beds that fill, and the ill who wait outside. */

import type { ReadonlySignal } from "@preact/signals";
import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import type { ColorName } from "../../formats/quantities.ts";
import { t } from "../../platform/language.ts";
import { formatCount } from "../../platform/numbers.ts";
import { countAt, type Hospital } from "../../state/crowd.ts";
import { LiveText } from "./live-text.tsx";
import { hospitalPlan } from "./plan.ts";
import { bedSprite, blankSprite, waitingSprite } from "./sprites.ts";
import { type Moment, PERSON_SIZE } from "./town.tsx";
import { useSheet } from "./use-sheet.ts";

/** In CSS pixels. */
const WALL = 4;
const GREATEST_BED_HEIGHT = 14;

const FREE_BED = 0;
const TAKEN_BED = 1;
const NOBODY = 2;
const WAITING = 3;

interface Props {
  moment: ReadonlySignal<Moment | undefined>;
  hospital: Hospital;
  color: ColorName;
}

export function HospitalView({ moment, hospital: { state, beds, greatestLoad }, color }: Props): VNode {
  const building = useRef<HTMLDivElement>(null);
  const load = (): number => (moment.value ? countAt(moment.value.crowd, moment.value.frame, state) : 0);
  const inPeople = (dots: number): string => formatCount(dots * (moment.value?.crowd.peoplePerDot ?? 1));
  const canvas = useSheet(
    (sheet, { size, ratio, palette }) => {
      const plan = hospitalPlan(beds, greatestLoad, size, GREATEST_BED_HEIGHT * ratio, Math.round(WALL * ratio));
      const { pitch } = plan;
      const sprites = [];
      sprites[FREE_BED] = bedSprite(palette("muted"), pitch, false);
      sprites[TAKEN_BED] = bedSprite(palette(color), pitch, true);
      sprites[NOBODY] = blankSprite(pitch, pitch);
      sprites[WAITING] = waitingSprite(palette(color), pitch, pitch >= PERSON_SIZE.least * ratio);
      sheet.layOut(plan, sprites, size);
      const { width, height } = plan.building;
      building.current?.setAttribute("style", `width: ${width / ratio}px; height: ${height / ratio}px`);
      return () => {
        const ill = load();
        sheet.show((cell) => {
          if (cell < plan.beds) return cell < ill ? TAKEN_BED : FREE_BED;
          return cell - plan.beds < ill - beds ? WAITING : NOBODY;
        });
      };
    },
    [moment, state, beds, greatestLoad, color],
  );
  return (
    <div class="hospital">
      <p class="sealed">
        <LiveText
          class="in-beds"
          text={() => t("crowd-beds-taken", { taken: inPeople(Math.min(load(), beds)), beds: inPeople(beds) })}
        />{" "}
        <LiveText
          class={`outside q-${color}`}
          text={() => (load() > beds ? t("crowd-waiting", { count: inPeople(load() - beds) }) : "")}
        />
      </p>
      <div class="wards" aria-hidden="true">
        <div class="building" ref={building} />
        <canvas ref={canvas} />
      </div>
    </div>
  );
}
