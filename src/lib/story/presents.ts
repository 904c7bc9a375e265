/** At the camp, this picture is the player's tree itself. */
export const OWN_TREE = 'own_tree';

/** The pictures that a present's `shows` tag can name. */
// prettier-ignore
export const PRESENTS = [
	'letter', 'postcard', 'parcel', 'basket', 'jar', 'bottle', 'card', 'notice', 'ticket',
	'book', 'feather', 'tracks', 'paw_prints', 'boot', 'key', 'button', 'stone',
	'cairn', 'flowers', 'seed_pot', 'sprout', 'seedling', 'bloom', 'nest_twigs', 'nest',
	'nest_eggs', 'nest_chicks', 'nest_empty', 'web', 'snail', 'hedgehog', 'mouse', 'moth',
	'chrysalis', 'frog', 'hen', 'owl', 'knitting', 'scarf', 'kite', 'paper_boat', 'lantern',
	'candle', 'pie', 'apples', 'toadstools', 'snow_figure', 'icicle', 'leaf_pile', 'toy_theatre', 'umbrella', 'bell',
	'washing_line', 'bunting', 'hats', 'pay_table', 'lamp', 'trunk', 'shop_sign', 'height_marks', 'ring', 'oar',
	'paint_pot', 'teapot', 'cake', 'call_sheet', OWN_TREE
] as const;
