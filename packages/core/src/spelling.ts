/** Whether `word` is `wanted` but for letter case or a slip of the fingers: at most two letters are not in both. */
export function resembles(word: string, wanted: string): boolean {
  const typed = word.slice(0, 64).toLowerCase();
  return (
    [...(typed + wanted)].filter((letter) => !typed.includes(letter) || !wanted.includes(letter))
      .length < 3
  );
}
