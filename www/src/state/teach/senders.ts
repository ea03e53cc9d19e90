/** Groups hand-ins by who sent them, as far as the hand-ins and their files show it. */

import { hashOf, type Received } from "../../formats/class-entries.ts";
import { writerOf } from "../../formats/hand-in.ts";
import type { Participant } from "../../formats/hand-in-files.ts";
import { addTo, looseKey, nameKey } from "../names.ts";

export interface KeptHandIn extends Received {
  id: string;
}

/** What shows that some hand-ins are one person's, from the surest sign to the weakest. `single` stands alone. */
export type Evidence = "participant" | "writer" | "name" | "single";

export interface Sender {
  key: string;
  evidence: Evidence;
  /** As typed in one of the hand-ins. */
  name: string;
  participant: Participant | undefined;
  handIns: KeptHandIn[];
}

/** One hand-in in two participants' folders has two ids, which start alike. */
export function handInId({ handIn, source }: Received): string {
  const content = hashOf([handIn.name, handIn.language, handIn.time, handIn.answers]);
  return source.participant ? `${content}_${hashOf(source.participant.id)}` : content;
}

/** The same for the copies of a hand-in, and for all that were written from one set of saved answers. */
export const originOf = ({ id, handIn }: KeptHandIn): string => writerOf(handIn) ?? id.replace(/_.*/, "");

/** What the class list says about the signs of who sent a hand-in. */
export interface ListKnowledge {
  /** Such a name is no evidence. */
  hasNamesake(name: string): boolean;
  /** Such a participant may be a group, whose folder holds the work of several students. */
  isStranger(participant: Participant): boolean;
}

/** The participant who sent each hand-in, unless that is a group. */
function participantsOf(handIns: KeptHandIn[], list: ListKnowledge): Map<KeptHandIn, Participant> {
  const names = new Map<string, string[]>();
  const sent = new Map<KeptHandIn, Participant>();
  for (const kept of handIns) {
    const { participant } = kept.source;
    if (participant === undefined) continue;
    sent.set(kept, participant);
    addTo(names, participant.id, looseKey(kept.handIn.name));
  }
  const isGroup = (participant: Participant): boolean =>
    names.get(participant.id)?.length !== 1 && list.isStranger(participant);
  return new Map([...sent].filter(([, participant]) => !isGroup(participant)));
}

/** `apart` has the ids of hand-ins that stand alone. */
export function sendersOf(
  handIns: KeptHandIn[],
  apart: ReadonlyMap<string, true>,
  list: ListKnowledge,
): Map<string, Sender> {
  const participantsByOrigin = new Map<string, string[]>();
  const participants = participantsOf(handIns, list);
  for (const [kept, { id }] of participants) addTo(participantsByOrigin, originOf(kept), id);
  const onlyParticipant = (kept: KeptHandIn): string | undefined => {
    const [first, ...others] = participantsByOrigin.get(originOf(kept)) ?? [];
    return others.every((id) => id === first) ? first : undefined;
  };
  const identify = (kept: KeptHandIn): [Evidence, string] => {
    if (apart.has(kept.id)) return ["single", kept.id];
    const participant = participants.get(kept)?.id ?? onlyParticipant(kept);
    if (participant !== undefined) return ["participant", participant];
    const writer = writerOf(kept.handIn);
    if (writer !== undefined) return ["writer", writer];
    return list.hasNamesake(kept.handIn.name) ? ["single", kept.id] : ["name", nameKey(kept.handIn.name)];
  };

  const senders = new Map<string, Sender>();
  for (const kept of handIns) {
    const [evidence, id] = identify(kept);
    const key = `${evidence}:${id}`;
    const sender = senders.get(key) ?? { key, evidence, name: kept.handIn.name, participant: undefined, handIns: [] };
    if (evidence === "participant") sender.participant ??= kept.source.participant;
    sender.handIns.push(kept);
    senders.set(key, sender);
  }
  return senders;
}
