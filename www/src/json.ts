/** Tests of the form of JSON that came from a link, a file or storage. */

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);
export const isText = (value: unknown): value is string => typeof value === "string";
export const isTextOrAbsent = (value: unknown): boolean => value === undefined || isText(value);
export const isRecordOf = (value: unknown, test: (item: unknown) => boolean): boolean =>
  isRecord(value) && Object.values(value).every(test);
export const isListOf = (value: unknown, most: number, test: (item: unknown) => boolean): boolean =>
  Array.isArray(value) && value.length <= most && value.every(test);
export const isNumbers = (value: unknown): boolean => isRecordOf(value, Number.isFinite);
export const isPair = (value: unknown): boolean =>
  Array.isArray(value) && value.length === 2 && value.every(Number.isFinite);
