/** Buttons that each open something in one shared panel. */

import { type Signal, useSignal } from "@preact/signals";
import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

/** The name of the tab that is open, if any. */
export type OpenTab = Signal<string | undefined>;

export const useOpenTab = (): OpenTab => useSignal<string | undefined>(undefined);

interface TabProps {
  open: OpenTab;
  name: string;
  label: string;
  title?: string;
}

export function Tab({ open, name, label, title }: TabProps): VNode {
  const isOpen = open.value === name;
  const toggle = (): void => {
    open.value = isOpen ? undefined : name;
  };
  return (
    <button type="button" aria-expanded={isOpen} title={title} onClick={toggle}>
      {label}
    </button>
  );
}

/** `panels` holds each tab's content by its name. Only that of the open tab is made. */
export function TabPanel({ open, panels }: { open: OpenTab; panels: Record<string, ComponentChildren> }): VNode {
  const name = open.value;
  const element = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (name !== undefined) element.current?.scrollIntoView({ block: "nearest" });
  }, [name]);
  return (
    <div key={name} ref={element} class="panel" hidden={name === undefined}>
      {name !== undefined && panels[name]}
    </div>
  );
}
