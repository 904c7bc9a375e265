import type { ItemKind } from '../../../world/items/data';
import { own } from '../../../kernel/values';
import { lazily } from '../../paper/lazily';
import type { Picture } from '../paper';
import { parcel } from '../parcel';
import { carvings } from './carvings';
import { clothes } from './clothes';
import { costumes } from './costumes';
import { festivals } from './festivals';
import { food } from './food';
import { jewels } from './jewels';
import { materials } from './materials';
import { meals } from './meals';
import { pages } from './pages';
import { props } from './props';
import { remedies } from './remedies';
import { repertory } from './repertory';
import { tools } from './tools';
import { weapons } from './weapons';
import { wilds } from './wilds';

const SUBJECTS = [
	carvings,
	clothes,
	costumes,
	festivals,
	food,
	jewels,
	materials,
	meals,
	pages,
	props,
	remedies,
	repertory,
	tools,
	weapons,
	wilds
];
const BY_ID = lazily<Picture>(Object.assign({}, ...SUBJECTS));

/** The item whose picture best stands for the rest of its kind. */
const TYPICAL: Record<ItemKind, string> = {
	material: 'STONE',
	food: 'APPLE',
	meal: 'MUSHROOM_STEW',
	remedy: 'TONIC',
	carving: 'CARVED_BIRD',
	idol: 'IDOL_BEAVER',
	costume: 'COSTUME_CHILD',
	prop: 'CARVED_MASK',
	page: 'PAGE_SUPPER',
	tool: 'MALLET',
	weapon: 'SPEAR',
	clothing: 'JERKIN',
	jewel: 'GARNET_RING'
};

/** A pack's own items have no drawing, and are shown by their kind. */
export function itemPicture(item: string, kind = ''): Picture {
	return own(BY_ID, item) ?? own(BY_ID, own<string>(TYPICAL, kind) ?? '') ?? parcel;
}
