import { hash } from '../../kernel/hash';

/** The coloured papers that a garment can be cut from. */
const CLOTHS = ['black', 'white', 'grey', 'brown', 'red', 'yellow', 'green', 'blue'] as const;

/** What a costume is made of. `cloth` colours the garment, and `trim` its edging and the hat. */
export const DRESS_PARTS = {
	clothes: ['coat', 'gown', 'apron', 'cloak', 'smock', 'waistcoat', 'fur'],
	cloth: CLOTHS,
	trim: CLOTHS,
	hat: ['none', 'cap', 'bonnet', 'kerchief', 'hood', 'straw', 'tall', 'feathered', 'nightcap', 'crown'],
	holds: ['nothing', 'stick', 'lantern', 'basket', 'book', 'broom', 'sack', 'bell', 'flower']
} as const;

/** Every part of a pack's puppet, and what it can be. */
export const PUPPET_PARTS = {
	height: ['child', 'short', 'middling', 'tall'],
	nose: ['button', 'straight', 'long', 'drooping'],
	hair: ['bald', 'short', 'tousled', 'curls', 'bun', 'plait', 'long'],
	face: ['plain', 'spectacles', 'moustache', 'beard'],
	...DRESS_PARTS
} as const;

type Chosen<Parts extends Record<string, readonly string[]>> = { [Part in keyof Parts]: Parts[Part][number] };

export type Dress = Chosen<typeof DRESS_PARTS>;
export type PuppetParts = Chosen<typeof PUPPET_PARTS>;

/** The shipped scenery that a pack's place can borrow. */
export const LANDMARKS = [
	'den',
	'green',
	'crag',
	'kiln',
	'logjam',
	'windgap',
	'needle',
	'wagon',
	'wardrobe',
	'ferry',
	'dam',
	'moor',
	'island',
	'orchard',
	'smithy',
	'lookout',
	'hut',
	'stones',
	'icehouse'
] as const;

/** Against the woodcutter's height. */
export const SIZES: Record<PuppetParts['height'], number> = {
	child: 0.7,
	short: 0.88,
	middling: 1,
	tall: 1.12
};

/** What a part can be only if the writer says so, since it would tell a story of its own. */
const NEVER_GUESSED: readonly string[] = [
	...['child', 'bald', 'spectacles', 'moustache', 'beard', 'gown', 'fur', 'bonnet', 'nightcap', 'crown'],
	...DRESS_PARTS.holds.slice(1)
];

function complete<Parts extends Record<string, readonly string[]>>(
	parts: Parts,
	id: string,
	given: Partial<Record<string, string>>
): Chosen<Parts> {
	const chosen = { ...given };
	for (const [part, words] of Object.entries(parts)) {
		const open = words.filter(
			(word) => !NEVER_GUESSED.includes(word) && !(part === 'trim' && word === chosen.cloth)
		);
		chosen[part] ??= open[(parseInt(hash(`${id} ${part}`), 36) % 9973) % open.length];
	}
	return chosen as Chosen<Parts>;
}

/** The parts that are not given are picked by the id, so they are the same in every game. */
export function completePuppet(id: string, given: Partial<PuppetParts> = {}): PuppetParts {
	return complete(PUPPET_PARTS, id, given);
}

/** Out in the valley a costume shows by its hat, so it has one unless it says not. */
export function completeDress(id: string, given: Partial<Dress> = {}): Dress {
	return complete({ ...DRESS_PARTS, hat: DRESS_PARTS.hat.filter((hat) => hat !== 'none') }, id, given);
}
