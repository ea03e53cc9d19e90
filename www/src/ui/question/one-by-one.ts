/** Questions appear one at a time: each runs models, and many at once would hold up the page or start many workers. */

import { useState } from "preact/hooks";
import { nextTask } from "../../platform/scheduling.ts";

interface OneByOne {
  /** How many to show now. */
  shownCount: number;
  isDone: boolean;
  /** Call it with a question's index once that is ready. */
  onReady: (index: number) => void;
}

export function useOneByOne(count: number): OneByOne {
  const [readyCount, setReadyCount] = useState(0);
  const onReady = (index: number): void => {
    void nextTask().then(() => setReadyCount((before) => Math.max(before, index + 1)));
  };
  return { shownCount: readyCount + 1, isDone: readyCount >= count, onReady };
}
