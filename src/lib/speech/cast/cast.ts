import { conditionHolds } from '../../kernel/conditions';
import { own } from '../../kernel/values';
import { nameKey, type Prefixes } from '../../story/spoken-line';
import type { Storylet } from '../../story/storylet';
import type { SpeechContext, SpeechData } from '../context';

export const MAUD = 'maud';
export const WOODCUTTER = 'woodcutter';

/** One of the game's minor voices, whose name a pack may give to a character of its own. */
export function isWalkOn(id: string): boolean {
	return id.startsWith('walk_on_');
}

const prefixes = new WeakMap<SpeechData['cast'], Record<'pack' | 'game', Prefixes>>();

/** A name that a walk-on shares with a pack's character means the walk-on only in the game's own files. */
export function prefixesOf(cast: SpeechData['cast'], inFilesOf: 'pack' | 'game' = 'pack'): Prefixes {
	if (!prefixes.has(cast)) {
		const names = Object.entries(cast).flatMap(([id, { name, aliases }]) =>
			[name, ...aliases].map((name) => [nameKey(name), id] as const)
		);
		const walkOns = names.filter(([, id]) => isWalkOn(id));
		prefixes.set(cast, { pack: new Map(names), game: new Map([...names, ...walkOns]) });
	}
	return prefixes.get(cast)![inFilesOf];
}

/** A role, or anyone else whom the cast list does not know, goes by the name given. */
export function nameOf(cast: SpeechData['cast'], id: string): string {
	return own(cast, id)?.name ?? id;
}

export function isSilenced(ctx: SpeechContext, id: string): boolean {
	return own(ctx.data.cast, id)?.silentWhen.some((clauses) => conditionHolds(clauses, ctx.lookUp)) ?? false;
}

/** Here, and able to answer. */
export function isPresent(ctx: SpeechContext, id: string): boolean {
	const present = own(ctx.data.cast, id)?.present;
	return present !== undefined && conditionHolds(present, ctx.lookUp) && !isSilenced(ctx, id);
}

/** A neighbour. Those with a `silentWhen` merely keep quiet when they are away, and the rest goes on without them. */
export function comesAndGoes({ data }: SpeechContext, id: string): boolean {
	const member = own(data.cast, id);
	return member?.present !== undefined && member.silentWhen.length === 0;
}

export function isElsewhere(ctx: SpeechContext, id: string): boolean {
	return comesAndGoes(ctx, id) && !isPresent(ctx, id);
}

/** Fetches whoever has lines in it, and is wanted. */
export function callSpeakers(
	ctx: SpeechContext,
	{ speaker, voices = [] }: Storylet,
	wanted: (who: string) => boolean = () => true
): void {
	for (const who of [speaker, ...voices]) if (isElsewhere(ctx, who) && wanted(who)) ctx.stagehand.fetch(who);
}

/** Who answers when `id` is spoken to, if anyone does. */
export function answering(ctx: SpeechContext, id: string): string | undefined {
	const standIns = Object.keys(ctx.data.cast).filter((other) => ctx.data.cast[other]?.standsInFor === id);
	return [id, ...standIns].find((member) => isPresent(ctx, member));
}
