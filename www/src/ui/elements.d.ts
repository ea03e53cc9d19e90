/** Tags of our own. They have no behaviour: styles and tests find the parts of a page by them. */

import type { HTMLAttributes } from "preact";

declare module "preact" {
  namespace JSX {
    interface IntrinsicElements {
      "epi-figure": HTMLAttributes<HTMLElement>;
      "epi-chart": HTMLAttributes<HTMLElement>;
      "epi-diagram": HTMLAttributes<HTMLElement>;
    }
  }
}
