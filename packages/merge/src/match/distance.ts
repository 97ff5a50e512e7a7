// Myers' algorithm, for the number of edits alone. Two lists of 300 new texts ask for it 90,000 times,
// and a library that also builds each diff takes a minute for that.

export type Letters = Int32Array;

export const lettersOf = (text: string): Letters =>
  Int32Array.from(text, (letter) => letter.codePointAt(0)!);

/** How many characters must be added or removed, or `Infinity` if that is more than `most`. */
export function distance(a: Letters, b: Letters, most: number): number {
  const limit = Math.floor(most);
  const goal = a.length - b.length;
  if (Math.abs(goal) > limit) return Infinity;
  /** For each `shift`, which is removals less additions: the longest start of `a` that the edits so far turn into a start of `b`. */
  const reach = new Array<number>(2 * limit + 3).fill(-1);
  for (let edits = 0; edits <= limit; edits++) {
    // From further out, the edits that are left could not get to the goal.
    const first = Math.max(-edits, goal - limit + edits);
    const last = Math.min(edits, goal + limit - edits);
    for (let shift = first + ((first + edits) & 1); shift <= last; shift += 2) {
      const slot = shift + limit + 1;
      let at = Math.max(reach[slot - 1]! + 1, reach[slot + 1]!);
      while (at < a.length && at - shift < b.length && a[at] === b[at - shift]) at++;
      if (shift === goal && at >= a.length) return edits;
      reach[slot] = at;
    }
  }
  return Infinity;
}
