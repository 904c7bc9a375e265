import { describe, expect, it } from 'vitest';
import { isBeastJob } from '../../src/lib/daily/productions/jobs';
import { Company, pointsOf } from '../support/company';
import { shipped } from './shipped';

const PLAYS = Object.entries(shipped.data.productions);

function staged(play: string, ending: string, aim: number, star: number) {
	return Object.assign(new Company(shipped, play, ending), { aim, star }).putOn();
}

it('there are enough plays for a first year with no revival', () => expect(PLAYS).toHaveLength(16));

describe.each(PLAYS)('%s', (play, { jobs, contested, poster }) => {
	it('has a job that any beast can do, and for every other a better way and a worse that are open to all', () => {
		const [beastly, ...more] = Object.values(jobs).filter(isBeastJob);
		expect(more).toEqual([]);
		expect(
			Object.values(beastly!.ways)
				.map(({ form }) => form)
				.sort()
		).toEqual(['beaver', 'goose', 'moose']);
		for (const job of Object.values(jobs).filter((job) => job !== beastly)) {
			const open = Object.values(job.ways).filter((way) => !way.class && !way.building);
			expect(new Set(open.map(pointsOf).map(Math.sign)), job.title).toEqual(new Set([1, -1]));
		}
	});

	it('is a triumph at its best and a flop at its worst, with either actor and either companion', () => {
		const runs = [staged(play, 'rewritten', 1, 0), staged(play, 'written', -1, 1)];
		expect(runs.map((run) => run.fact('verdict'))).toEqual(['triumph', 'flop']);
		expect(runs.map((run) => run.fact('star'))).toEqual(contested.by);
		for (const run of runs) {
			expect(run.of('content.error')).toEqual([]);
			const told = run.of('story.ended').filter(({ storylet }) => storylet.startsWith(`${play}.`));
			// The casting, the one who minds, the jobs, a rehearsal, trouble, two scenes and the notice.
			expect(told.length).toBeGreaterThanOrEqual(7 + Object.keys(jobs).length);
			expect(run.game.ctx.daily.ornaments?.[poster!]?.place).toBeDefined();
		}
		expect(runs[0]!.said.join('\n')).toContain(runs[0]!.fact('praise'));
		expect(runs[1]!.said.join('\n')).toContain(runs[1]!.fact('blame'));
		expect(runs[1]!.speech.filter(({ actor }) => actor === 'maud')).toEqual([]);
	});
});
