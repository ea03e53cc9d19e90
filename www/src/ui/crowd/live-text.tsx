/** Text that follows a crowd through play without a view being rendered. */

import { effect } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

/**
 * Laying text out costs more than painting the dots, so counts skip every other frame. Any longer, and they would be seen
 * to lag the chart. All texts wait for the same timer, so that they always tell of the same moment.
 */
const MIN_REWRITE_GAP_MS = 30;

const waiting = new Map<Text, string>();
let isResting = false;

function writeWaiting(): void {
  isResting = waiting.size > 0;
  for (const [node, text] of waiting) node.data = text;
  waiting.clear();
  if (isResting) setTimeout(writeWaiting, MIN_REWRITE_GAP_MS);
}

function rewrite(node: Text, text: string): void {
  if (text === node.data) waiting.delete(node);
  else waiting.set(node, text);
  if (isResting || waiting.size === 0) return;
  isResting = true;
  queueMicrotask(writeWaiting);
}

/** `text` is called again whenever a signal that it reads changes. */
export function LiveText({ text, class: name }: { text: () => string; class?: string }): VNode {
  const element = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    const node = (element.current?.firstChild ?? element.current?.appendChild(new Text())) as Text;
    return effect(() => rewrite(node, text()));
  });
  return <span ref={element} class={name} />;
}
