import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { percentile } from './figures';

// Prints the game seconds that a checkout plays in a second of processor time. It may use only what every version has.
const MOST_MINUTES = 480;
const REPLAYS = 9;

const from = (path: string) => import(pathToFileURL(join(process.argv[2], 'src', path)).href);
const { Game } = await from('lib/game/game.ts');
const { playBot } = await from('lib/playtest/bot/play.ts');
const { Library } = await from('lib/story/library.ts');
const { shippedData, shippedStories } = await from('tooling/shipped-content.ts');
const [data, stories] = [shippedData(), shippedStories()];
const content = () => ({ data, library: new Library(stories) });

// The bot's moves are recorded and replayed, so that its own thinking is not timed.
const moves = [];
const { command, advance, returnAfter } = Game.prototype;
for (const method of [command, advance, returnAfter]) {
	Game.prototype[method.name] = function (...args) {
		moves.push([method, args]);
		return method.apply(this, args);
	};
}
const until = (game) => Boolean(game.fact('memory.ending'));
const played = playBot(content(), { seed: 1, minutes: MOST_MINUTES, temperament: 'story', until }).game;
Object.assign(Game.prototype, { command, advance, returnAfter });
if (!until(played)) throw new Error('The bot did not reach an ending.');

const times = Array.from({ length: REPLAYS }, () => {
	const game = Game.create(content(), { seed: 1, intro: true });
	const since = process.cpuUsage();
	for (const [method, args] of moves) method.apply(game, args);
	const { user, system } = process.cpuUsage(since);
	if (game.serialise() !== played.serialise()) throw new Error('The replay went another way.');
	return (user + system) / 1e6;
});
console.log(played.ctx.clock.play / percentile(times, 0.5));
