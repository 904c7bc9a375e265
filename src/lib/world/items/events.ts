import type { EventDefinitions } from '../../kernel/events';
import { ITEM_KINDS } from './data';
import { SLOTS } from './state';

const item = { item: 'items' } as const;
const who = { who: 'cast' } as const;

export const events = {
	ate: { about: 'The woodcutter eats something.', fields: item },
	used: { about: 'A remedy, an idol or a page is used up.', fields: { ...item, kind: ITEM_KINDS } },
	drank: { about: 'The woodcutter drinks from a spring, a well or open water.' },
	picked_up: { about: 'Something is taken from the ground.', fields: { ...item, amount: 'number' } },
	dropped: { about: 'Something is put on the ground.', fields: { ...item, amount: 'number' } },
	received: { about: 'The story gives the woodcutter something.', fields: { ...item, amount: 'number' } },
	'item.returned': {
		about: 'Something that the story needs was missing from a saved game, and is back in the pack.',
		fields: item
	},
	stored: { about: 'Something is put in a chest.', fields: { ...item, amount: 'number' } },
	withdrew: { about: 'Something is taken from a chest.', fields: { ...item, amount: 'number' } },
	equipped: { about: 'Something is worn or taken in hand.', fields: { ...item, slot: SLOTS } },
	unequipped: { about: 'Something worn or held goes back in the pack.', fields: { ...item, slot: SLOTS } },
	'pack.full': { about: 'There was no room for something, so it lies on the ground.', fields: item },
	'axe.dropped': { about: 'Maud is put on the ground.' },
	'axe.picked_up': { about: 'Maud is taken from the ground or a chest.' },
	'axe.packed': { about: 'Maud goes from the hand to the pack.' },
	'axe.drawn': { about: 'Maud goes from the pack to the hand.' },
	'axe.stored': { about: 'Maud is shut in a chest.' },
	'axe.left': { about: 'The woodcutter is setting out without her. She is still near enough to speak.' },
	'axe.rejoined': { about: 'The woodcutter is back where she was left.', fields: { seconds: 'number' } },
	'axe.rained_on': { about: 'Rain falls on her as she lies in the open. Once a shower.' },
	'axe.refused_owner': { about: 'She was offered in trade, and will not go.', fields: who },
	'axe.jealous': { about: 'Another axe is picked up, made or taken in hand in front of her.', fields: item }
} as const satisfies EventDefinitions;
