/** Where a table comes from: a file, or text in the box. Each new one takes the place of the one before. */

import { batch, type ReadonlySignal, signal } from "@preact/signals";
import type { DataSet } from "../../formats/data-set.ts";
import type { Counting } from "../../formats/lab-tools.ts";
import { readBytes } from "../../platform/files.ts";
import type { TableContent } from "./jobs.ts";
import { type OnData, TableSource } from "./table-source.ts";

/** The core's own limit. A larger file is refused before it is loaded. */
const MAX_FILE_BYTES = 20_000_000;
/** A longer text is read but not shown in the box, where laying it out would stall the page. */
export const MAX_SHOWN_CHARACTERS = 50_000;
export const TYPING_PAUSE_MS = 250;

/** Why a file was not even opened. */
export interface FileProblem {
  /** A message's id. */
  code: string;
  arguments: Record<string, string | number>;
}

export class TableInput {
  readonly #text = signal("");
  readonly #source = signal<TableSource | undefined>(undefined);
  readonly #fileProblem = signal<FileProblem | undefined>(undefined);
  readonly #onData: OnData;
  #typingTimer: ReturnType<typeof setTimeout> | undefined;
  #loadingFile: File | undefined;

  /** Whether the source is text that is being typed key by key, rather than pasted. */
  isTyped = false;
  /** What the box holds. */
  readonly text: ReadonlySignal<string> = this.#text;
  readonly source: ReadonlySignal<TableSource | undefined> = this.#source;
  readonly fileProblem: ReadonlySignal<FileProblem | undefined> = this.#fileProblem;

  constructor(onData: OnData) {
    this.#onData = onData;
  }

  /** Stops whatever is under way. */
  dispose(): void {
    clearTimeout(this.#typingTimer);
    this.#loadingFile = undefined;
    this.#source.peek()?.dispose();
  }

  /** The text is read once the reader pauses. */
  type(text: string, isTyped = true): void {
    this.#text.value = text;
    clearTimeout(this.#typingTimer);
    this.#typingTimer = setTimeout(
      () => (text.trim() === "" ? this.close() : this.#open(text, undefined, isTyped)),
      TYPING_PAUSE_MS,
    );
  }

  /** Reads a text that is too long for the box. */
  openLongText(text: string): void {
    this.#text.value = "";
    this.#open(text);
  }

  async openFiles([file, ...others]: File[]): Promise<void> {
    if (file === undefined || others.length > 0) return this.#refuse("table-one-file");
    if (file.size > MAX_FILE_BYTES) return this.#refuse("error-table-too-large", { megabytes: MAX_FILE_BYTES / 1e6 });
    this.close();
    this.#loadingFile = file;
    const bytes = await readBytes(file);
    if (this.#loadingFile !== file) return;
    if (bytes === undefined) return this.#refuse("file-unreadable", { name: file.name });
    this.#text.value = "";
    this.#open(bytes, file.name);
  }

  /** Forgets the table. The box keeps its text. */
  close(): void {
    this.dispose();
    batch(() => {
      this.#source.value = undefined;
      this.#fileProblem.value = undefined;
    });
  }

  /** Forgets the table, and empties the box. */
  clear(): void {
    this.#text.value = "";
    this.close();
  }

  /** Takes up a stored data set. `counts` says what each of its columns counts, where that is known. */
  reopen(data: DataSet, counts: (Counting | undefined)[]): void {
    this.clear();
    const source = new TableSource("", data.name, this.#onData);
    this.#source.value = source;
    source.reopen(data, counts);
  }

  #open(content: TableContent, fileName?: string, isTyped = false): void {
    this.close();
    this.isTyped = isTyped;
    const source = new TableSource(content, fileName, this.#onData);
    this.#source.value = source;
    source.restart();
  }

  #refuse(code: string, given: FileProblem["arguments"] = {}): void {
    this.close();
    this.#fileProblem.value = { code, arguments: given };
  }
}
