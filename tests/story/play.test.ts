import { describe, expect, it } from 'vitest';
import type { Value } from '../../src/lib/kernel/values';
import { hostFor } from '../../src/lib/speech/director/story-host';
import { noticeOf } from '../../src/lib/speech/stage/notices';
import type { SceneStorylet } from '../../src/lib/speech/stage/repertoire';
import { dryHost } from '../../src/lib/story/dry-host';
import { copyProgress, startProgress, type Progress } from '../../src/lib/story/progress';
import { ofType } from '../support/game';
import { atRandom, NEIGHBOURS, Production, SCENES } from './production';
import { shipped } from './shipped';
import { ENDING_OPTIONS } from './visitor';

const { library } = shipped;
const IDS = SCENES.map(({ id }) => id);
const LAST = SCENES[8]!;
const ENDINGS = Object.entries(ENDING_OPTIONS).map(([ending, option]) => ({ ending, option }));

/** Three games that have little in common: what each remembers, and what happened in it. */
const PASTS: { memories: Record<string, Value>; happened: string[] }[] = [
	{
		memories: {
			prompts: 4,
			ham: 'named',
			window: 'prompted',
			wren_forgiven: true,
			left_behind: 'sister',
			buttons: 'counted',
			came_for: 'wages',
			guest_seated: 'towel',
			stood_by: 'wren',
			comfort: 'soup',
			prompter_offered: 'corner',
			beaver_dried: 'covered',
			letter_to_sabe: true,
			fear: 'dark'
		},
		happened: ['died', 'promise.kept']
	},
	{
		memories: {
			ham: 'bitten',
			window: 'own',
			odo_balanced: true,
			left_behind: 'dog',
			sings: true,
			came_for: 'quiet',
			parting_gift: 'mustard',
			lantern_promise: 'together',
			stood_by: 'odo',
			comfort: 'apples',
			prompter_offered: 'eyes',
			beaver_dried: 'thunder',
			fear: 'water'
		},
		happened: ['form.changed.goose', 'form.changed.moose', 'promise.broken']
	},
	{
		memories: {
			ham: 'confidant',
			window: 'maud',
			left_behind: 'nobody',
			came_for: 'lost',
			parting_gift: 'spring',
			lantern_promise: 'withheld',
			comfort: 'toast',
			prompter_offered: 'time',
			last_log: 'dried',
			sat_with_her: true,
			fear: 'forgotten',
			'stage.play_act_one.the_child.child': 'tam',
			'stage.play_act_one.first_knock.child': 'tam',
			'stage.play_act_two.second_knock.child': 'tam'
		},
		happened: ['form.changed.beaver', 'axe.rained_on', 'work.finished.chop']
	}
];

const each = (scenes: typeof SCENES) => scenes.map((scene) => [scene.id, scene] as const);

describe('every scene', () => {
	const repertory = library.storylets.filter(
		(storylet): storylet is SceneStorylet => storylet.scene !== undefined && !IDS.includes(storylet.id)
	);

	it.each(each([...SCENES, ...repertory]))(
		'%s asks at least twice on every path, and each answer has lines of its own',
		(_, scene) => {
			const host = hostFor(new Production().game.ctx, {});
			const fewest = (progress: Progress): { decisions: number; said: string } => {
				let [said, beat] = ['', library.next(progress, dryHost(host))];
				for (; beat.kind === 'line'; beat = library.next(progress, dryHost(host))) said += beat.text;
				// Being asked whether one is sure is not another decision.
				if (beat.kind === 'end' || beat.options[0]?.text.startsWith('Yes.')) return { decisions: 0, said };
				const branches = beat.options.map((_, index) => {
					const branch = copyProgress(progress);
					library.choose(branch, dryHost(host), index);
					return fewest(branch);
				});
				expect(new Set(branches.map((branch) => branch.said)).size).toBe(branches.length);
				return { decisions: 1 + Math.min(...branches.map(({ decisions }) => decisions)), said };
			};
			expect(fewest(startProgress(scene, 1)).decisions).toBeGreaterThanOrEqual(2);
		}
	);

	// A production has two actors to a part, and productions.test.ts hears both.
	const openlyCast = repertory.filter(({ scene }) => !(scene.play in shipped.data.productions));

	it.each(each(openlyCast))('%s has a part that each actor plays differently', (_, storylet) => {
		const { ctx } = new Production().game;
		const script = (role: string, actor: string): string => {
			const host = dryHost(hostFor(ctx, { [`playing.${role}`]: actor }));
			const progress = startProgress(storylet, 1);
			let said = '';
			for (
				let beat = library.next(progress, host);
				beat.kind !== 'end';
				beat = library.next(progress, host)
			) {
				if (beat.kind === 'line') said += beat.text;
				else library.choose(progress, host, 0);
			}
			return said;
		};
		const versions = storylet.scene.roles.map(
			({ name }) => new Set([...NEIGHBOURS, 'maud', 'mannequin'].map((actor) => script(name, actor))).size
		);
		expect(versions).toContain(5);
	});
});

describe('The Winter Guest', () => {
	const first = new Production().performAll();
	const random = [1, 2, 3, 4].map((seed) => new Production(atRandom(seed)).performAll());

	it('is played through, each scene in under three minutes', () => {
		for (const { events, game } of [first, ...random]) {
			const at = (type: 'story.started' | 'story.ended', id: string): number =>
				ofType(events, type).find(({ storylet }) => storylet === id)?.t ?? NaN;
			// Hesitating at the door takes as long as the player likes.
			for (const id of events === first.events ? IDS : IDS.slice(0, -1))
				expect(at('story.ended', id) - at('story.started', id), id).toBeLessThan(180);
			expect([game.fact('scenes.winter_guest'), game.fact('act')]).toEqual([9, 3]);
			expect(ofType(events, 'content.error')).toEqual([]);
		}
	});

	it('differs in a quarter of its lines between first and random choices', () => {
		const asWritten = new Set(first.linesOf(...IDS));
		for (const production of random) {
			const lines = production.linesOf(...IDS);
			expect(lines.filter((line) => !asWritten.has(line)).length / lines.length).toBeGreaterThanOrEqual(0.25);
		}
	});

	it("is followed by Maud's notes on all but the last scene, and a notice on every one", () => {
		for (const production of [first, ...random]) {
			const noted = IDS.filter((id) => production.linesOf(id.replace(/^\w+/, 'play_notes')).length);
			expect(noted).toEqual(IDS.slice(0, -1));
			for (const id of IDS) expect(noticeOf(production.game.ctx, id).length, id).toBeGreaterThan(1);
		}
	});

	it.each(each(SCENES.slice(1)))(
		'%s has a line that only this actor brings, whoever is cast',
		(id, scene) => {
			const versions = [...NEIGHBOURS, 'maud', 'mannequin'].map((star) =>
				new Production().perform(scene, star).linesOf(id)
			);
			const own = versions.map((lines) =>
				lines.some((line) => versions.filter((other) => other.includes(line)).length === 1)
			);
			expect(own).toEqual([true, true, true, true, true]);
		}
	);
});

describe('what the player has done', () => {
	const HISTORIES = {
		standing: [(made: Production) => made.standing(1), (made: Production) => made.standing(-1)],
		promises: [
			(made: Production) => made.promised('kept', 3),
			(made: Production) => made.promised('broken', 1)
		],
		prompts: [(made: Production) => made.remember({ prompts: 4 }), (made: Production) => made]
	};

	it.each(Object.entries(HISTORIES))(
		'in %s changes the last scene, the offer and how Tam hears the truth',
		(_, ways) => {
			for (const id of ['tam.the_truth', 'prompter.offer', LAST.id]) {
				const [one, other] = ways.map((way) => way(new Production()).hear(id));
				expect(one, id).not.toEqual(other);
			}
		}
	);

	it('decides who comes to the door', () => {
		const companion = (...trusted: string[]) => {
			const production = new Production().standing(-1);
			production.game.act(({ stagehand }) => trusted.forEach((who) => stagehand.change(`trust.${who}`, 200)));
			return production.perform(SCENES[5]!).game.fact('memory.stood_by');
		};
		expect([...NEIGHBOURS.map((who) => companion(who)), companion()]).toEqual([...NEIGHBOURS, 'nobody']);
	});

	describe.each(ENDINGS)('and the ending "$ending"', ({ ending, option }) => {
		it.each([1, -1] as const)('is open with regard and trust at their limit, %d', (sign) => {
			const production = new Production((options) => Math.max(0, options.indexOf(option)));
			production.promised(sign > 0 ? 'kept' : 'broken', 5).standing(sign);
			expect(production.perform(LAST).game.fact('memory.ending')).toBe(ending);
		});

		it('has an epilogue with sixteen or more things to tell', () => {
			const id = `endings.${ending}`;
			const bare = new Production().hear(id);
			const epilogues = PASTS.map(({ memories, happened }) => {
				const production = new Production().remember(memories);
				production.game.act(({ speech }) => {
					for (const key of happened)
						speech.tallies.byKey[key] = { count: 2, at: 0, onDay: 0, dayBefore: 0, streak: 0, recent: [] };
				});
				return production.hear(id);
			});
			const told = new Set(epilogues.flat().filter((line) => !bare.includes(line)));
			expect(told.size).toBeGreaterThanOrEqual(16);
		});
	});
});
