/** What sliders and a chart's handles need of whatever they set: a lesson's figure, or the laboratory. */

export interface SliderSpec {
  name: string;
  label: string;
  low: number;
  high: number;
  step: number;
}

export interface Settings {
  /** Whether a slider is in the reader's hand, so that axes must hold still. */
  readonly isMoving: boolean;
  /** The very same array for as long as the sliders stay the same. */
  readonly sliders: SliderSpec[];
  settingOf(name: string): number | undefined;
  /** Follows a slider or a handle that is still held. */
  move(name: string, value: number): void;
  /** The reader has let go. */
  commit(name: string): void;
  set(name: string, value: number): void;
  /** Calls the listener now, and after each change. */
  subscribe(listener: () => void): void;
}

/** With a step that gives it a hundred positions or more. */
export function sliderSpec(name: string, label: string, [low, high]: [number, number], step?: number): SliderSpec {
  return { name, label, low, high, step: step ?? Number(`1e${Math.floor(Math.log10(high - low)) - 2}`) };
}
