import { afterEach, expect, test, vi } from 'vitest';
import { formatLocalTime } from '../../kernel/calendar/dates';
import { isSouthern, localTimeOf } from './wall-clock';

afterEach(() => vi.unstubAllEnvs());

test('local time follows the zone’s daylight saving', () => {
	vi.stubEnv('TZ', 'Europe/London');
	const read = (instant: string) => formatLocalTime(localTimeOf(Date.parse(instant)));
	expect(['2027-03-28T00:59Z', '2027-03-28T01:00Z'].map(read)).toEqual([
		'2027-03-28T00:59',
		'2027-03-28T02:00'
	]);
});

test.each([
	['Australia/Perth', true],
	['America/Sao_Paulo', true],
	['Africa/Johannesburg', true],
	['Pacific/Auckland', true],
	['Europe/London', false],
	['Pacific/Honolulu', false],
	['America/Bahia_Banderas', false],
	['UTC', false]
])('%s is southern: %s, unless the player says otherwise', (zone, south) => {
	expect(['auto', 'north', 'south'].map((setting) => isSouthern(setting, zone))).toEqual([
		south,
		false,
		true
	]);
});
