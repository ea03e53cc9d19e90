/** The page as a frame for one figure. */

import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { EmbeddedFigure } from "../features/lesson/embedded.tsx";
import { FaultBoundary } from "../ui/fault-boundary.tsx";
import { loadAfterFirstFigure } from "./late-parts.ts";
import { UncaughtFault } from "./notices.tsx";

export function EmbeddedPage(): VNode {
  const [hash, setHash] = useState(location.hash);
  useEffect(() => {
    addEventListener("hashchange", () => setHash(location.hash));
    setHash(location.hash);
    void loadAfterFirstFigure();
  }, []);
  return (
    <>
      <main class="embedded">
        <FaultBoundary key={hash}>
          <EmbeddedFigure hash={hash} />
        </FaultBoundary>
      </main>
      <UncaughtFault />
    </>
  );
}
