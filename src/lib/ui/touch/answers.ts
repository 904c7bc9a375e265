import type { TimedEvent } from '../../kernel/events';
import { t } from '../../language';
import type { Tick } from './haptics';

/** What the picture shows of an event, besides the puppets' gestures. `from`, `to` and `over` are selectors. */
export interface Answer {
	tick?: Tick;
	flight?: { item: string; from: string; to: string };
	note?: { text: string; over: string; hurts?: boolean };
}

const PACK = '[data-row=pack]';
const YOU = '[data-actor=woodcutter]';
const thing = (id: string): string => `[data-thing='${id}']`;

function gain(item: string, amount: number, from: string): Answer {
	return { tick: 'gain', flight: { item, from, to: PACK }, note: { text: `+${amount}`, over: PACK } };
}

export function answerTo(event: TimedEvent): Answer | undefined {
	switch (event.type) {
		case 'work.finished':
			return event.item === 'WOOD'
				? { ...gain(event.item, event.amount, thing('chop')), tick: 'thud' }
				: gain(event.item, event.amount, thing(`gather.${event.item}`));
		case 'picked_up':
		case 'received':
			return event.item === 'AXE' ? { tick: 'gain' } : gain(event.item, event.amount, YOU);
		case 'crafted':
			return gain(event.item, 1, thing('make'));
		case 'ate':
			return { flight: { item: event.item, from: thing('eat'), to: YOU } };
		case 'drank':
			return { note: { text: t('Ahh'), over: YOU } };
		case 'fire.tended':
			return { flight: { item: 'WOOD', from: YOU, to: thing('fire') } };
		case 'attacked': {
			const text = event.hit ? `−${Math.round(event.damage)}` : t('Missed');
			const over = event.which
				? `[data-key='${String(event.which)}'] [data-actor]`
				: `[data-actor='${event.creature}']`;
			return { tick: event.hit ? 'bite' : undefined, note: { text, over } };
		}
		case 'creature.struck':
			return event.hit ? { tick: 'thud' } : { note: { text: t('Dodged'), over: YOU } };
		case 'hurt':
			return { note: { text: `−${Math.max(1, Math.round(event.amount))}`, over: YOU, hurts: true } };
		default:
			return undefined;
	}
}
