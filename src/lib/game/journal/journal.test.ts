import { describe, expect, it } from 'vitest';
import { data, silentGame } from '../../../../tests/support/game';
import { knot, Sitting } from '../../../../tests/support/story';
import type { GameEvent } from '../../kernel/events';
import { events } from '../catalogue';
import { journalLines } from './journal';

const { ctx } = silentGame();

function written(event: GameEvent) {
	return journalLines(ctx, [event]).map(({ text }) => text);
}

function speech(echo: number) {
	const line = { speaker: 'Maud', actor: 'maud', text: 'Mind your feet.', storylet: 'work.feet' };
	return { type: 'speech', ...line, echo } as GameEvent;
}

describe('the journal', () => {
	it('keeps a spoken line with its speaker', () => {
		expect(journalLines(ctx, [speech(2)])).toEqual([
			{
				day: 1,
				kind: 'speech',
				speaker: 'maud',
				name: 'Maud',
				text: 'Mind your feet.',
				storylet: 'work.feet'
			}
		]);
	});

	it('keeps an answer as the woodcutter’s line, in its storylet', () => {
		const [line] = journalLines(ctx, [
			{ type: 'chose', index: 0, text: 'I will.', record: { storylet: 'work.feet' } } as GameEvent
		]);
		expect(line).toMatchObject({
			speaker: 'woodcutter',
			text: 'I will.',
			storylet: 'work.feet',
			chosen: true
		});
	});

	it.each([undefined, ' ', 'Ash', 'Bo'])(
		'leaves out the label of a choice that asks for a name, given %j',
		(text) => {
			const sitting = new Sitting(
				knot('a', 'on: talk', 'Name?', '* [Give your name # input: name]', 'Noted.')
			);
			sitting.do('rename', { name: 'Ash' }).do('talk').listen().do('choose', { index: 0, text });
			expect(
				journalLines(sitting.game.ctx, sitting.events).flatMap((line) => (line.speaker ? line.text : []))
			).toEqual(['Name?', 'Noted.']);
		}
	);

	it('leaves out a line with no echo, and an event with no wording', () => {
		expect(journalLines(ctx, [speech(0), { type: 'tale.ticked' }])).toEqual([]);
	});

	it('uses the first wording that holds, and counts the goods', () => {
		const work = { type: 'work.finished', item: 'WOOD' } as const;
		expect(written({ ...work, action: 'chop', amount: 3 })).toEqual(['You felled a tree: 3 logs.']);
		expect(written({ ...work, action: 'gnaw', amount: 1 })).toEqual(['You gnawed through a tree: 1 log.']);
	});

	it('writes places and parts by name, as they are in the middle of a sentence', () => {
		expect(written({ type: 'sighted', place: 'orchard' })).toEqual([
			'You made out the orchard in the distance.'
		]);
		expect(written({ type: 'part.restored', part: 'leftHand' })).toEqual(['You had your left hand again.']);
	});

	it('writes a secret in its own words', () => {
		expect(written({ type: 'discovered', secret: 'tally' })).toEqual([
			data.places.camp!.secrets!.tally!.text
		]);
	});

	it('takes what the player says as text, not as gaps', () => {
		expect(written({ type: 'said', mode: 'NORMAL', message: '{day} $&' })).toEqual(['You said, “{day} $&”']);
	});

	it('has no gap or clause that its event cannot fill', () => {
		const unknown = Object.entries(data.journal).flatMap(([type, wordings]) => {
			const fields = events[type]?.fields ?? {};
			const names = wordings.flatMap(({ when = [], text }) => [
				...when.map(({ fact }) => fact),
				...(text
					.toLowerCase()
					.replace('{goods}', '{item}{amount}')
					.match(/(?<=\{)\w+/g) ?? [])
			]);
			return names
				.filter((name) => !(name in fields) && ctx.fact(name) === undefined)
				.map((name) => `${type}: ${name}`);
		});
		expect(unknown).toEqual([]);
	});
});
