import type { Kind } from '../../kernel/values';
import type { Prefixes } from '../spoken-line';

/** What the compiler must know of the game. */
export interface Vocabulary {
	/** The facts and event fields that ink can read as variables. */
	variables: ReadonlyMap<string, { about: string; kind: Kind }>;
	prefixes: Prefixes;
}
