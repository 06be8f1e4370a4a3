/** Items and lists of them, among which some may not apply, as `hasFee && figure(…)` gives it. */
export type Applying<Item> = (Item | readonly Item[] | false | undefined | null | "" | 0)[];

/** The items that apply, in one list. */
export function applying<Item extends object | string>(...items: Applying<Item>): Item[] {
  return items.flatMap((item) => item || []) as Item[];
}

/** What `make` gives for 0, 1, 2 and so on, `count` in all. */
export function listOf<Item>(count: number, make: (at: number) => Item): Item[] {
  return Array.from({ length: count }, (_, at) => make(at));
}

/** A record with the same keys, and each value changed. */
export function mapValues<Key extends string, From, To>(
  record: Readonly<Record<Key, From>>,
  change: (value: From, key: Key) => To,
): Record<Key, To> {
  const entries = Object.entries(record) as [Key, From][];
  return Object.fromEntries(entries.map(([key, value]) => [key, change(value, key)])) as Record<Key, To>;
}

export function ascending(figures: Iterable<number>): number[] {
  return [...figures].sort((one, other) => one - other);
}

/** Rows in the order of the date or period that each starts with. Those of one day keep their order. */
export function inOrder<Row extends readonly [number, ...unknown[]]>(rows: Iterable<Row>): Row[] {
  return [...rows].sort(([one], [other]) => one - other);
}
