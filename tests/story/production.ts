import { expect } from 'vitest';
import { Game } from '../../src/lib/game/game';
import type { TimedEvent } from '../../src/lib/kernel/events';
import { Random, seedRandom } from '../../src/lib/kernel/random';
import type { Value } from '../../src/lib/kernel/values';
import { playStorylet } from '../../src/lib/speech/director/rehearsal';
import { changeRegard } from '../../src/lib/speech/memory/regard';
import type { SceneStorylet } from '../../src/lib/speech/stage/repertoire';
import { fetchNeighbour } from '../../src/lib/world';
import { ofType } from '../support/game';
import { standAt } from '../support/world';
import { shipped } from './shipped';

export const SCENES = shipped.library.storylets
	.filter((storylet): storylet is SceneStorylet => storylet.scene?.play === 'winter_guest')
	.sort(({ scene: a }, { scene: b }) => a.act - b.act || a.scene - b.scene);

export const NEIGHBOURS = ['odo', 'wren', 'tam'];

type Chooser = (options: string[]) => number;

export function atRandom(seed: number): Chooser {
	const random = new Random(seedRandom(seed));
	return (options) => random.integer(0, options.length - 1);
}

/** The shipped game, with everyone at the stage and all that the nine scenes wait for. */
export class Production {
	readonly game = Game.create(shipped, { seed: 1 });
	readonly events: TimedEvent[] = [];

	constructor(private readonly choose: Chooser = () => 0) {
		standAt(this.game, 'stage');
		this.game.act((ctx) => {
			for (const costume of Object.values(ctx.data.speech.costumes)) ctx.stagehand.give(costume, 1);
			ctx.stagehand.give('MANNEQUIN', 2);
			for (const who of NEIGHBOURS) fetchNeighbour(ctx, who);
			for (const who of NEIGHBOURS) ctx.world.neighbours[who]!.lingersUntil = 1e9;
		});
		this.game.pause(true);
	}

	remember(memories: Record<string, Value>): this {
		this.game.act(({ speech }) => Object.assign(speech.memory, memories));
		return this;
	}

	/** Sets Maud's regard and every neighbour's trust as high as they go, or as low. */
	standing(sign: 1 | -1): this {
		this.game.act((ctx) => {
			changeRegard(ctx, sign * 1000);
			for (const who of NEIGHBOURS) ctx.stagehand.change(`trust.${who}`, sign * 1000);
		});
		expect(this.game.fact('regard_points')).toBe(shipped.data.regard.range[sign > 0 ? 1 : 0]);
		return this;
	}

	promised(outcome: 'kept' | 'broken', times: number): this {
		this.game.act((ctx) => {
			for (let time = 0; time < times; time++) ctx.emit({ type: `promise.${outcome}`, promise: 'any' });
		});
		return this;
	}

	/** Plays a scene by the `perform` command, and sits through whatever follows it. `star` takes the last open part. */
	perform({ id, when, scene }: SceneStorylet, star?: string): this {
		const role = scene.roles.findLast(({ name }) => name !== 'Guest' && name !== 'Keeper');
		this.game.act(({ speech }) => {
			for (const { fact } of when) {
				if (fact.startsWith('seen.')) speech.seen[fact.slice(5)] = { count: 1, at: 0 };
				if (fact.startsWith('memory.') && fact !== 'memory.choice') speech.memory[fact.slice(7)] = true;
			}
			speech.stage.plays.winter_guest = {
				...scene,
				scene: scene.scene - 1,
				performed: SCENES.findIndex((other) => other.id === id)
			};
		});
		this.sit();
		const command = { do: 'perform', storylet: id, cast: role && star ? { [role.name]: star } : {} } as const;
		expect(this.game.whyNot(command)).toBeUndefined();
		this.events.push(...this.game.command(command));
		return this.sit();
	}

	performAll(): this {
		return SCENES.reduce((production, scene) => production.perform(scene), this);
	}

	/** Plays one storylet, whatever its conditions, and gives its words. */
	hear(id: string): string[] {
		this.sit().events.push(...this.game.act((ctx) => playStorylet(ctx, id)));
		return this.sit().linesOf(id);
	}

	linesOf(...ids: string[]): string[] {
		return ofType(this.events, 'speech').flatMap(({ storylet = '', text }) =>
			ids.includes(storylet) ? text : []
		);
	}

	private sit(): this {
		const { game, events } = this;
		for (let quiet = 0, turns = 0; quiet < 3; turns++) {
			if (turns > 2000) throw new Error('It never ends.');
			const options = game.ctx.speech.floor?.choices?.map(({ text }) => text);
			events.push(
				...(options ? game.command({ do: 'choose', index: this.choose(options) }) : game.advance(1))
			);
			quiet = game.fact('telling') === 'nothing' ? quiet + 1 : 0;
		}
		return this;
	}
}
