import { groupBy } from "@stache-backwards/core/internal";

/** Makes a function that takes a key out of these, and tells whether one was left. So each makes up for one loss. */
export function stockOf(keys: string[]): (key: string) => boolean {
  const left = groupBy(keys, (key) => key);
  return (key) => left.get(key)?.pop() !== undefined;
}
