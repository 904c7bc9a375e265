import { expect, test } from 'vitest';
import { SEASONS } from '../../kernel/calendar/dates';
import { natureOn } from '../seasons/nature';
import { darkness, lighting } from './sky';

function luminance(channels: number[]): number {
	const [red = 0, green = 0, blue = 0] = channels.map((value) => ((value / 255 + 0.055) / 1.055) ** 2.4);
	return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

test('the horizon is at least 4.5 times as bright as the puppets at every hour and season, wet or dry', () => {
	const days = SEASONS.flatMap((season) =>
		[1, 46, 92].map((day) => natureOn({ season, day, thawed: false }))
	);
	const ink = luminance([0x17, 0x12, 0x1c]);
	for (const nature of [undefined, ...days])
		for (const raining of [false, true])
			for (let hour = 0; hour < 3; hour += 0.05) {
				const horizon = /--horizon:rgb\((.*?)\)/
					.exec(lighting(hour, raining, nature))![1]!
					.split(',')
					.map(Number);
				expect((luminance(horizon) + 0.05) / (ink + 0.05), `hour ${hour}`).toBeGreaterThan(4.5);
			}
});

test('night ends in the light that day begins with', () => {
	expect(lighting(3, false)).toBe(lighting(0, false));
});

test('stars are hidden by day and full at midnight', () => {
	expect([darkness(0.5), darkness(2.5)]).toEqual([0, 1]);
});
