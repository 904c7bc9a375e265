import type { Game } from '../../game/game';
import { t, tIn } from '../../language';
import { readerWith } from '../../speech/director/fields';
import type { Action } from './action';

/** On the day of a scene, its review lies by the stage, and opens the book at that page. */
export function pressNotice(game: Game): Action | undefined {
	const { library, speech } = game.ctx;
	if (!library || !game.lookUp('today.performance.finished.scene')) return undefined;
	const [[storylet] = []] = Object.entries(speech.seen)
		.filter(([id, { count }]) => count && library.find(id)?.scene)
		.sort(([, a], [, b]) => b.at - a.at);
	if (!storylet) return undefined;
	const [reviews] = library.offeredOn('notice').matching(readerWith(game.ctx, { storylet }));
	if (!reviews?.length) return undefined;
	return {
		id: 'notice',
		label: t('Read the notice'),
		caption: tIn('review of a play', 'Notice'),
		icon: 'quill',
		spot: 'water',
		prop: 'newspaper',
		panel: 'book',
		openAt: storylet
	};
}
