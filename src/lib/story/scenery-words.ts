// The words of the line tags `shadow`, `set` and `prop`. docs/art.md says what each shows.

const words = (list: string): readonly string[] => ['none', ...list.trim().split(/\s+/)];

export const SHADOWS = words(`
	axe axe_in_stump barn beaver book bottle bull carpenter chair child child_with_lantern children
	cliff_edge clock coach cottage cow cracked_jug crow crowd crown curtain cut_rope dancer dancers death
	dog door dragon fear ferns ferry fiddle field fish flock flood flower forest gate giantess
	girl_on_bucket goose hand hare heart hen horse inn judge jug key lantern_bearer lanterns lighthouse man
	mask mirror moon moose mountains mugs nail oak odd_sheep old_couple pear_tree pencils pennies pudding
	quarry runner seasons sheep shepherd ship singer sleeper snow soldier soup spoon stopped_night storm sun
	sweethearts swords table tally teapot tooth umbrella village walkers wilted_flower window winter woman
	woodcutter
`);

/** The sets in which the company gathers. */
export const FESTIVAL_SETS: readonly string[] = [
	'airing',
	'understudies',
	'short_night',
	'wet_matinee',
	'treasury',
	'ghost_light',
	'longest_night',
	'get_out'
];

export const SETS = words(`
	inn frozen_inn bare castle field sea parlour
	stump arrival pull pulled
	lantern_hung last_steps threshold parting pass thaw axe_on_step
	hat_hung guest_at_home late_fire tomorrow
	handover prompter_lit prompter_leaves out_of_the_light
	${FESTIVAL_SETS.join(' ')}
`);

export const COSTUMES = words(`
	tabard white_coat hindquarters robes straw sheet oilskins scales cloak tailcoat snowsuit overalls tweeds
`);

export const PROPS = words(`
	snow
	fire embers woodpile few_logs last_log ham ham_bone candle ferns soup hat_on_peg lantern
	open_door caller at_door cold
	${COSTUMES.slice(1).join(' ')}
	supper primrose book folded_coat guest guest_seated
`);
