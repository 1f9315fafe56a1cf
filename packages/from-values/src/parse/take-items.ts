import type { CST } from "yaml";

interface ParsedCollection<Item> {
  readonly items: Item[];
  readonly srcToken?: CST.Token | undefined;
}

/**
 * The items of a parsed collection with their indexes, to be read once. Each is dropped from the collection and its
 * tokens after its turn, so that the parser's trees shrink while ours grows. They are the larger by far.
 */
export function* takeItems<Item>({ items, srcToken }: ParsedCollection<Item>): Generator<[number, Item]> {
  const tokens = srcToken && "items" in srcToken ? srcToken.items : [];
  for (const entry of items.entries()) {
    yield entry;
    delete items[entry[0]];
    delete tokens[entry[0]];
  }
}
