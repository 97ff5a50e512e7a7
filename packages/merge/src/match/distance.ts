// How far apart two texts are. Two lists of 300 new texts ask that 90,000 times, and a library that
// builds each diff takes a minute. This only counts the longest common subsequence, with the
// bit-parallel algorithm of Hyyrö, and gives up as soon as too many characters have found no partner.

/** So many characters share one integer, which leaves room for a carry. */
const BITS = 30;
const ALL = 2 ** BITS - 1;

export interface Letters {
  points: number[];
  /** For each run of 30 characters: by code point, a bit for each place that has it. */
  places: Map<number, number>[];
}

export function lettersOf(text: string): Letters {
  const points = Array.from(text, (letter) => letter.codePointAt(0)!);
  const places: Letters["places"] = [];
  points.forEach((point, at) => {
    const run = (places[Math.floor(at / BITS)] ??= new Map());
    run.set(point, (run.get(point) ?? 0) | (1 << (at % BITS)));
  });
  return { points, places };
}

/** How many characters must be added or removed, or `Infinity` if that is more than `most`. */
export function distance(a: Letters, b: Letters, most: number): number {
  const growth = b.points.length - a.points.length;
  if (Math.abs(growth) > most) return Infinity;
  const [mostAdded, mostRemoved] = [(most + growth) / 2, (most - growth) / 2];
  /** A zero for each place in `a` at which the subsequence gets longer. */
  const steps = a.places.map(() => ALL);
  let added = 0;
  for (let at = 0; at < b.points.length; at++) {
    // A partner that is further away would take too many edits.
    const first = Math.max(0, Math.floor((at - mostAdded) / BITS));
    const last = Math.min(steps.length - 1, Math.floor((at + mostRemoved) / BITS));
    let carry = 0;
    for (let run = first; run <= last; run++) {
      const matches = steps[run]! & (a.places[run]!.get(b.points[at]!) ?? 0);
      const sum = steps[run]! + matches + carry;
      steps[run] = (sum | (steps[run]! - matches)) & ALL;
      carry = sum >> BITS;
    }
    // A carry out of the last run means that the subsequence has grown.
    if (!carry && ++added > mostAdded) return Infinity;
  }
  return 2 * added - growth;
}
