import { own } from '../../../kernel/values';
import { lazily } from '../../paper/lazily';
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
import { preparations } from './preparations';

const SUBJECTS = [creatures, finds, gifts, growing, minibeasts, nests, playthings, post, preparations];
const BY_NAME = lazily<Picture>(Object.assign({}, ...SUBJECTS));

export function presentPicture(name: string): Picture {
	return own(BY_NAME, name) ?? parcel;
}
