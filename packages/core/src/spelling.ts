/** Whether `word` is `wanted` but for letter case or a slip of the fingers. */
export function resembles(word: string, wanted: string): boolean {
  return isWithin(word.slice(0, 64).toLowerCase(), wanted.toLowerCase(), wanted.length > 4 ? 2 : 1);
}

export function nearest(word: string, choices: readonly string[]): string | undefined {
  return choices.find((choice) => resembles(word, choice));
}

function isWithin(a: string, b: string, slips: number): boolean {
  if (a === b) return true;
  let same = 0;
  while (a[same] === b[same]) same++;
  const after = (skipA: number, skipB: number): boolean =>
    isWithin(a.slice(same + skipA), b.slice(same + skipB), slips - 1);
  const swapped = a[same] === b[same + 1] && a[same + 1] === b[same];
  return slips > 0 && (after(1, 1) || after(1, 0) || after(0, 1) || (swapped && after(2, 2)));
}
