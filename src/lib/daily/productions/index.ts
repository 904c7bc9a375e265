import { noArguments } from '../../kernel/arguments';
import { defineCommand } from '../../kernel/commands';
import type { EventDefinitions } from '../../kernel/events';
import type { DailyContext } from '../context';
import { doJob, openHamper } from './jobs';
import { VERDICTS } from './state';
import { choosePlay, takeCallCommand } from './steps';
import { productionSystem } from './verdict';
import { productionView } from './view';

export { data } from './data';
export { facts } from './facts';
export { state } from './state';

export const events = {
	'production.begun': { about: 'The player chooses a script.', fields: { play: 'productions' } },
	'production.opened': {
		about: 'The last scene of a production’s first night has been played.',
		fields: { play: 'productions', verdict: VERDICTS }
	},
	'job.done': {
		about: 'A job is done for a production, or for the play `winter_guest`.',
		fields: { play: 'text', job: 'text', way: 'text', fine: 'boolean' }
	},
	'hamper.opened': { about: 'The player takes from the hamper what will bring on a beast.' },
	'theatre.mended': { about: 'The takings mend a part of the theatre.', fields: { job: 'text' } }
} as const satisfies EventDefinitions;

export const commands = {
	get_production: defineCommand({
		about:
			'Reads what the company is to do next, the scripts in hand, the jobs and their ways, and the past first nights.',
		args: noArguments,
		rejections: [],
		reads: true,
		apply: (ctx: DailyContext) => productionView(ctx)
	}),
	choose_play: choosePlay,
	take_call: takeCallCommand,
	do_job: doJob,
	open_hamper: openHamper
};

export const systems = [productionSystem];
