/** A button that asks for files. */

import type { VNode } from "preact";

interface FileButtonProps {
  label: string;
  /** Never called with none. */
  onFiles: (files: [File, ...File[]]) => void;
  multiple?: boolean;
}

export function FileButton({ label, onFiles, multiple = false }: FileButtonProps): VNode {
  const take = (input: HTMLInputElement): void => {
    const [first, ...others] = input.files ?? [];
    // Otherwise choosing the same file again would be no change.
    input.value = "";
    if (first) onFiles([first, ...others]);
  };
  return (
    <label class="preset file">
      {label}
      <input type="file" class="unseen" multiple={multiple} onChange={(event) => take(event.currentTarget)} />
    </label>
  );
}
