import { openJobs } from '../../daily/productions/jobs';
import { whatIsNext } from '../../daily/productions/progress';
import type { Game } from '../../game/game';
import { msg } from '../../kernel/wording';
import { t } from '../../language';
import type { Action } from './action';

/** These are offered only when the hint names them. By command. */
export const THEATRE_STEPS: Record<string, Action> = {
	take_call: {
		id: 'call',
		label: msg('Take the call'),
		caption: msg('Call'),
		icon: 'mask',
		key: 'H',
		spot: 'way',
		prop: 'handbell'
	},
	do_job: {
		id: 'job',
		label: msg('Do the job'),
		caption: msg('Job'),
		icon: 'mallet',
		key: 'H',
		spot: 'way',
		prop: 'trestle'
	},
	open_hamper: {
		id: 'hamper',
		label: msg('Open the hamper'),
		caption: msg('Hamper'),
		icon: 'basket',
		key: 'H',
		spot: 'way',
		prop: 'hamper'
	}
};

/** The way to the production's panel. It stands in the picture only at the stage. */
export function companyPanel(game: Game): Action[] {
	const { ctx } = game;
	if (!ctx.daily.theatre.found.length && !whatIsNext(ctx) && !openJobs(ctx).length) return [];
	const spare = game.fact('place') !== 'stage' || game.fact('in_danger') || !game.fact('memory.ending');
	return [
		{
			id: 'company',
			label: t('Company'),
			icon: 'mask',
			panel: 'company',
			spot: 'bed',
			prop: 'playbill',
			spare
		}
	];
}
