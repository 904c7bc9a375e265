import { splitFactName } from '../kernel/facts';
import { own, type Value } from '../kernel/values';
import type { GameContext } from './context';
import { facts } from './catalogue';

type Reader = (ctx: GameContext) => Value | undefined;

/** A story can make up names as it runs, so the cache has a ceiling. */
const MOST_KEPT = 10_000;
const readers = new Map<string, Reader>();

/** Choosing a line reads the same few hundred names again and again, so each is taken apart only once. */
export function readerOf(name: string): Reader {
	let reader = readers.get(name);
	if (!reader) {
		const [family, key] = own(facts, name) ? [name, ''] : splitFactName(name);
		const fact = own(facts, family);
		reader = fact && Boolean(fact.key) === Boolean(key) ? (ctx) => fact.read(ctx, key) : () => undefined;
		if (readers.size < MOST_KEPT) readers.set(name, reader);
	}
	return reader;
}
