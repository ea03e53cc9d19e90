/** A text to take elsewhere. It is selected and copied as soon as it appears. */

import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { copyText } from "../../platform/files.ts";
import { t } from "../../platform/language.ts";

interface CopyFieldProps {
  text: string;
  label: string;
  whenCopied: string;
  /** Without HTTPS there is no clipboard, and a browser may refuse it. The selected field then serves. */
  whenNotCopied: string;
  /** Makes it a box of several lines. */
  rows?: number;
}

export function CopyField({ text, label, whenCopied, whenNotCopied, rows }: CopyFieldProps): VNode {
  const field = useRef<HTMLInputElement & HTMLTextAreaElement>(null);
  const [copied, setCopied] = useState<string>();
  useLayoutEffect(() => {
    const first = field.current?.value ?? "";
    field.current?.select();
    void copyText(first).then((isCopied) => isCopied && setCopied(first));
  }, []);
  const common = { ref: field, readOnly: true, class: "address", "aria-label": label, value: text };
  return (
    <>
      {rows === undefined ? <input type="text" {...common} /> : <textarea rows={rows} {...common} />}
      <p class="hint" role="status">
        {copied === text ? whenCopied : whenNotCopied}
      </p>
    </>
  );
}

export function LinkField({ address }: { address: string }): VNode {
  return (
    <CopyField
      text={address}
      label={t("link-label")}
      whenCopied={t(location.protocol === "file:" ? "link-copied-file" : "link-copied")}
      whenNotCopied={t("link-copy-yourself")}
    />
  );
}
