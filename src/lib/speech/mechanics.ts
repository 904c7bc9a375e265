import * as cast from './cast';
import * as conversation from './conversation';
import * as diary from './diary';
import * as director from './director';
import * as hints from './hints';
import * as idleTalk from './idle-talk';
import * as keepsakes from './keepsakes';
import * as memory from './memory';
import * as naming from './naming';
import * as notes from './notes';
import * as stage from './stage';
import * as tales from './tales';
import * as talker from './talker';

/** Memory comes first, so that the event being answered has already been counted. */
export const speechMechanics = [
	memory,
	cast,
	naming,
	notes,
	diary,
	talker,
	conversation,
	tales,
	stage,
	director,
	idleTalk,
	hints,
	keepsakes
] as const;

declare module '../kernel/mechanic' {
	interface Layers {
		speech: typeof speechMechanics;
	}
}
