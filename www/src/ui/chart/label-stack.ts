/** Keeps the labels that travel with curves from covering one another. */

/** In pixels. Curves that run together must not have their labels trade places over a rounding error. */
const OVERTAKING = 2;

export class LabelStack<Key> {
  /** From the top down, as they last stood. */
  #order: Key[] = [];

  /** The heights nearest to those wished for that are `gap` apart, and between `top` and `bottom`. */
  place(wishes: Map<Key, number>, gap: number, top: number, bottom: number): Map<Key, number> {
    const wishOf = (key: Key): number => wishes.get(key) ?? top;
    const order: Key[] = [];
    for (const key of new Set([...this.#order, ...wishes.keys()])) {
      if (!wishes.has(key)) continue;
      order.splice(order.findLastIndex((other) => wishOf(other) <= wishOf(key) + OVERTAKING) + 1, 0, key);
    }
    this.#order = order;

    // Labels that touch form a block, which stands at the mean of their wishes: the pooling of adjacent violators.
    const blocks: { keys: Key[]; start: number }[] = [];
    const blockOf = (keys: Key[]): { keys: Key[]; start: number } => {
      const mean = keys.reduce((sum, key, i) => sum + wishOf(key) - i * gap, 0) / keys.length;
      return { keys, start: Math.max(top, Math.min(bottom - (keys.length - 1) * gap, mean)) };
    };
    for (const key of order) {
      let block = blockOf([key]);
      for (
        let above = blocks.at(-1);
        above && above.start + above.keys.length * gap > block.start;
        above = blocks.at(-1)
      ) {
        blocks.pop();
        block = blockOf([...above.keys, ...block.keys]);
      }
      blocks.push(block);
    }
    return new Map(blocks.flatMap(({ keys, start }) => keys.map((key, i) => [key, start + i * gap] as const)));
  }
}
