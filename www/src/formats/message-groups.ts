/** The messages that arrive with the code that uses them. `build/message-groups.ts` says which those are. */

import { TEACHER_PREFIX } from "../platform/single-file.ts";

export const MESSAGE_GROUPS = ["laboratory", "homework", "teacher"] as const;
export type MessageGroup = (typeof MESSAGE_GROUPS)[number];

export const messagesPart = (group: MessageGroup, language: string): string =>
  group === "teacher" ? `${TEACHER_PREFIX}messages-${language}.json` : `${language}-${group}-messages.json`;
