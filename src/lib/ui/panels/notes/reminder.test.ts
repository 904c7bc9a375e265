import { describe, expect, it } from 'vitest';
import { showInSpanish } from '../../../../../tests/support/shown-in';
import { reminderFile } from './reminder';

const NEW_YEARS_EVE = new Date(2027, 11, 31, 19, 30);

function linesOf(hour: number, address = 'https://example.org/heartwood/'): string[] {
	return reminderFile(hour, address, NEW_YEARS_EVE)
		.replace(/\r\n[ \t]/g, '')
		.split('\r\n');
}

describe('the daily reminder', () => {
	it('comes every day in floating time, with an alarm, and books no time', () => {
		expect(linesOf(21)).toEqual(
			expect.arrayContaining([
				'DTSTART:20271231T210000',
				'RRULE:FREQ=DAILY',
				'BEGIN:VALARM',
				'TRIGGER:-PT1M',
				'TRANSP:TRANSPARENT'
			])
		);
	});

	it('begins tomorrow if the hour has gone by', () => {
		expect(linesOf(19)).toContain('DTSTART:20280101T190000');
		expect(linesOf(0)).toContain('DTSTART:20280101T000000');
	});

	it('leads back to the game, wherever it is served', () => {
		expect(linesOf(8, 'http://127.0.0.1:4173/').join('\n')).toContain('http://127.0.0.1:4173/');
	});

	it('is in the player’s language', () => {
		showInSpanish({ 'The kettle is on in Heartwood': 'El té está listo', 'The kettle is on': 'Hay té' });
		expect(linesOf(8)).toEqual(expect.arrayContaining(['SUMMARY:El té está listo', 'DESCRIPTION:Hay té']));
	});

	it('is the same entry at any hour', () => {
		const idAt = (hour: number) => linesOf(hour).filter((line) => line.startsWith('UID:'));
		expect(idAt(8)).toHaveLength(1);
		expect(idAt(8)).toEqual(idAt(20));
	});
});
