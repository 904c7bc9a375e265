import type { Picture } from '../paper';
import { parcel } from '../parcel';
import { creatures } from './creatures';
import { finds } from './finds';
import { gifts } from './gifts';
import { growing } from './growing';
import { minibeasts } from './minibeasts';
import { nests } from './nests';
import { playthings } from './playthings';
import { post } from './post';

const SUBJECTS = [creatures, finds, gifts, growing, minibeasts, nests, playthings, post];
const BY_NAME = new Map(SUBJECTS.flatMap((subject) => Object.entries(subject)));

export function presentPicture(name: string): Picture {
	return BY_NAME.get(name) ?? parcel;
}
