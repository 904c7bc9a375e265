import type { GameEvent } from '../kernel/events';
import type { FactReader } from '../kernel/facts';
import { own } from '../kernel/values';
import type { SpeechContext } from './context';
import type { Fields } from './state';

export function fieldsOf(event: GameEvent): Fields {
	const plain = Object.entries(event).filter(
		([name, value]) => name !== 't' && name !== 'type' && typeof value !== 'object'
	);
	return Object.fromEntries(plain) as Fields;
}

/** Reads the event's fields first, then the game's facts. */
export function readerWith(ctx: SpeechContext, fields: Fields): FactReader {
	return (name) => own(fields, name) ?? ctx.fact(name);
}
