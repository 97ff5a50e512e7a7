/** Makes a function that takes a key out of these, and tells whether one was left. So each makes up for one loss. */
export function stockOf<Key>(keys: Key[]): (key: Key) => boolean {
  const counts = new Map<Key, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return (key) => {
    const left = counts.get(key) ?? 0;
    if (left) counts.set(key, left - 1);
    return left > 0;
  };
}
