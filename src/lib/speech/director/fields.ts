import type { GameEvent } from '../../kernel/events';
import type { FactReader } from '../../kernel/facts';
import { own, type Value } from '../../kernel/values';
import type { SpeechContext } from '../context';
import type { Fields } from './state';

export function fieldsOf(event: GameEvent): Fields {
	const fields: Fields = {};
	for (const [name, value] of Object.entries(event)) {
		if (name !== 't' && name !== 'type' && typeof value !== 'object') fields[name] = value as Value;
	}
	return fields;
}

/** Reads the event's fields first, then the game's facts. */
export function readerWith(ctx: SpeechContext, fields: Fields): FactReader {
	return (name) => own(fields, name) ?? ctx.lookUp(name);
}
