/** A figure's still picture, which the build drew. It stands in until the solver has arrived. */

import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Still } from "../../formats/content.ts";
import type { Place } from "../../formats/link.ts";
import { escapeXml } from "../../formats/xml.ts";
import { language, t } from "../../platform/language.ts";
import { readJson } from "../../platform/parts.ts";
import { stillFile } from "../../platform/site-index.ts";
import { holdingPlace } from "../../ui/place.ts";
import { figureCode } from "./figure-code.ts";

const loaded = new Map<string, Still>();

/** The figure works without its still, so a failure is not reported. */
export async function loadStill({ page, step }: Required<Place>, code = language.peek()): Promise<void> {
  const file = stillFile(code, page, step);
  if (file === undefined || loaded.has(file) || figureCode.value) return;
  await readJson<Still>(file).then(
    (still) => loaded.set(file, still),
    () => {},
  );
}

interface Props {
  place: Required<Place>;
  /** Whether the figure will show other settings than the lesson's own. */
  isChanged: boolean;
  /** Whether the solver is still on its way. Otherwise it has failed to load, and the page says so. */
  isWaiting: boolean;
}

export function StillFigure({ place, isChanged, isWaiting }: Props): VNode {
  const element = useRef<HTMLElement>(null);
  const file = stillFile(language.value, place.page, place.step);
  const [, setArrived] = useState<string>();
  // On a slow link, pictures that nobody looks at would only hold up the solver.
  useEffect(() => {
    const near = new IntersectionObserver(
      async (entries) => {
        if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
        near.disconnect();
        await loadStill(place);
        holdingPlace(() => setArrived(file));
      },
      { rootMargin: "25% 0px" },
    );
    if (element.current && file !== undefined && !loaded.has(file)) near.observe(element.current);
    return () => near.disconnect();
  }, [file]);

  const still = file === undefined ? undefined : loaded.get(file);
  if (still === undefined) {
    return (
      <epi-figure ref={element} class="still blank">
        <p class="message">{isWaiting && t("page-loading")}</p>
      </epi-figure>
    );
  }
  const message = isWaiting ? t(isChanged ? "still-settings-waiting" : "still-loading") : "";
  const html = still.beforeMessage + escapeXml(message) + still.afterMessage;
  return <epi-figure key="picture" class="still" dangerouslySetInnerHTML={{ __html: html }} />;
}
