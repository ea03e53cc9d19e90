/** Reads a run's values between the times at which the core gave them. */

/** How many of these rising times are not after `time`. */
export function countUpTo(times: Float64Array, time: number): number {
  let low = 0;
  let high = times.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((times[middle] ?? Infinity) <= time) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** On the straight line that is drawn between two points. It is NaN before the first, and stays the same after the last. */
export function valueAt(times: Float64Array, values: Float64Array, time: number): number {
  const next = countUpTo(times, time);
  const from = values[next - 1] ?? Number.NaN;
  const start = times[next - 1];
  const end = times[next];
  if (start === undefined || end === undefined || start === time) return from;
  return from + (((values[next] ?? Number.NaN) - from) * (time - start)) / (end - start);
}
