/** Tests of the form of JSON that came from a link, a file or storage. */

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);
export const isText = (value: unknown): value is string => typeof value === "string";
export const isTextOrAbsent = (value: unknown): boolean => value === undefined || isText(value);
export const isRecordOf = (value: unknown, test: (item: unknown) => boolean): boolean =>
  isRecord(value) && Object.values(value).every(test);
export const isListOf = (value: unknown, maxLength: number, test: (item: unknown) => boolean): boolean =>
  Array.isArray(value) && value.length <= maxLength && value.every(test);
export const isNumbers = (value: unknown): boolean => isRecordOf(value, Number.isFinite);
export const isPair = (value: unknown): boolean =>
  Array.isArray(value) && value.length === 2 && value.every(Number.isFinite);

/** Looks up a name that the reader chose. It may be `constructor`, which every object seems to have. */
export const ownValue = <T>(record: Record<string, T> | undefined, name: string): T | undefined =>
  record && Object.hasOwn(record, name) ? record[name] : undefined;

/** Whether two pieces of plain data are equal. Buffers and other special objects are equal only to themselves. */
export function isSameData(one: unknown, other: unknown): boolean {
  if (Object.is(one, other)) return true;
  if (isSequence(one) && isSequence(other))
    return one.length === other.length && one.every((item, i) => isSameData(item, other[i]));
  if (!isPlainObject(one) || !isPlainObject(other)) return false;
  return (
    Object.keys(one).every((key) => isSameData(one[key], ownValue(other, key))) &&
    Object.keys(other).every((key) => other[key] === undefined || Object.hasOwn(one, key))
  );
}

const isSequence = (value: unknown): value is unknown[] => Array.isArray(value) || value instanceof Float64Array;
const isPlainObject = (value: unknown): value is Record<string, unknown> =>
  isRecord(value) && Object.getPrototypeOf(value) === Object.prototype;
