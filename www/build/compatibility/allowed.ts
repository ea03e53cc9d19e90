/** Where the page may use what one of our browsers lacks: by file under `www`, the feature and why it does no harm. */

const THIN_SCROLLBAR = { "css.properties.scrollbar-width": "The scrollbar keeps its usual width." };
const NO_CAPITALS = { "html.global_attributes.autocapitalize": "It is for a phone's keyboard, and iOS has it." };
const FOR_ONE_ENGINE = "Each engine has its own name for a slider's parts, and each has a rule.";
const FOR_TOUCH = "A Mac sends no touch events, so this never runs there, and iOS has it.";

export const ALLOWED: Record<string, Record<string, string>> = {
  "src/features/laboratory/held-values.tsx": NO_CAPITALS,
  "src/features/laboratory/soften-card.tsx": NO_CAPITALS,
  "src/ui/controls/number-field.tsx": NO_CAPITALS,
  "src/ui/drag.ts": {
    "api.TouchEvent.touches": FOR_TOUCH,
    "api.TouchList.length": FOR_TOUCH,
    "api.Touch.clientX": FOR_TOUCH,
    "api.Touch.clientY": FOR_TOUCH,
  },
  "src/ui/question/answer-box.tsx": NO_CAPITALS,
  "styles/base.css": {
    "css.properties.user-select": "esbuild adds the prefixed form.",
  },
  "styles/editor.css": THIN_SCROLLBAR,
  "styles/lab.css": THIN_SCROLLBAR,
  "styles/path.css": {
    "css.properties.user-select": "esbuild adds the prefixed form.",
  },
  "styles/lesson.css": {
    ...THIN_SCROLLBAR,
    "css.properties.font-family.math": "Our own font stands before it.",
  },
  "styles/model.css": {
    "css.properties.math-style": "Fractions in a matrix are set smaller.",
  },
  "styles/play.css": {
    "css.selectors.-webkit-slider-runnable-track": FOR_ONE_ENGINE,
    "css.selectors.-webkit-slider-thumb": FOR_ONE_ENGINE,
    "css.selectors.-moz-range-track": FOR_ONE_ENGINE,
    "css.selectors.-moz-range-thumb": FOR_ONE_ENGINE,
  },
  "styles/preferences.css": {
    "css.properties.forced-color-adjust": "Safari forces no colours.",
  },
  "styles/print.css": {
    "css.at-rules.page": "The paper gets the browser's own margins.",
    "css.properties.break-after.avoid": "A heading may be the last line on a sheet.",
  },
  "styles/teach.css": {
    "css.properties.content.alt_text": "It is behind @supports. Without it, a screen reader names the arrow.",
  },
};
