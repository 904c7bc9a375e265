import { own } from '../../kernel/values';
import { describeNature } from '../seasons/describe';
import { natureOn } from '../seasons/nature';
import type { Composition, HouseModel } from './model';
import { atTheTree, meeting } from './at-camp';
import { boards } from './boards';
import { closeView } from './close-view';
import { ENDINGS } from './endings';
import { fireside } from './fireside';
import { OPENING } from './opening';
import { presenting } from './present';

/** Sets that bring their own people, and take the place of whatever the kind of telling would show. */
const SET_PIECES: Record<string, (model: HouseModel) => Composition> = { ...OPENING, ...ENDINGS };

/** How much of the view is left when a line's tag closes in: not so little that a face is lost at the edge. */
const CLOSE_UP = 0.9;

function arrange(model: HouseModel): Composition {
	const setPiece = own(SET_PIECES, model.set);
	// An ending has its own weather.
	if (setPiece) return setPiece(own(ENDINGS, model.set) ? { ...model, timeOfYear: undefined } : model);
	if (model.subject) return (model.visitor ? meeting : atTheTree)(model, model.subject);
	if (model.present) return presenting(model);
	if (model.kind === 'tale') return fireside(model);
	return model.kind === 'scene' || model.kind === 'monologue' ? boards(model) : closeView(model);
}

/** On the stage the play's season is the one that matters. */
function withSeasonTold(picture: Composition): Composition {
	const { timeOfYear, floor, description } = picture;
	if (!timeOfYear || floor) return picture;
	return { ...picture, description: `${description} ${describeNature(natureOn(timeOfYear))}` };
}

/** Decides what stands where, and how much of it is seen. The festivals' sets are fetched apart, and handed in. */
export function compose(
	model: HouseModel,
	gathering?: (model: HouseModel) => Composition | undefined
): Composition {
	const picture = gathering?.(model) ?? withSeasonTold(arrange(model));
	if (!model.closeUp) return picture;
	const { width, height, centre } = picture.view;
	return { ...picture, view: { width: width * CLOSE_UP, height: height * CLOSE_UP, centre } };
}
