/** Takes in the reader's table: opened, dropped or pasted. It shows what was understood, and asks about the rest. */

import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { TableImportProps } from "../../state/table-import/props.ts";
import { TableInput } from "../../state/table-import/table-input.ts";
import { FaultBoundary } from "../../ui/fault-boundary.tsx";
import { useOwned } from "../../ui/hooks.ts";
import { DropZone } from "./drop-zone.tsx";
import { FormatOptions } from "./format-options.tsx";
import { Report } from "./report.tsx";
import { TimeOptions, YearOption } from "./time-options.tsx";

export function TableImport({ onData, removals }: TableImportProps): VNode {
  const latestOnData = useRef(onData);
  latestOnData.current = onData;
  const input = useOwned(() => new TableInput((data) => latestOnData.current(data)));
  const root = useRef<HTMLDivElement>(null);

  const knownRemovals = useRef(removals);
  useLayoutEffect(() => {
    if (knownRemovals.current === removals) return;
    knownRemovals.current = removals;
    // The button that removed the table has gone, and had the focus.
    root.current?.querySelector("input")?.focus();
    input.closeIfTaken();
  }, [input, removals]);

  const source = input.source.value;
  return (
    <div ref={root} class="table-input" aria-busy={source?.isReading.value}>
      <DropZone input={input} />
      <FaultBoundary onReset={() => input.close()}>
        <Report input={input} />
        {source && (
          <div key={source}>
            <YearOption source={source} />
            <TimeOptions source={source} />
            <FormatOptions source={source} />
          </div>
        )}
      </FaultBoundary>
    </div>
  );
}
