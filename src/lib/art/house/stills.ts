import { own } from '../../kernel/values';
import type { Storylet } from '../../story/storylet';
import { costumeOf } from '../puppets/roles';
import type { HouseModel } from './model';

/** The picture that stands for a piece, where that is not its first. */
export const STILLS: Record<string, Partial<HouseModel>> = {
	'tale_any_night.three_wishes': { shadow: 'jug' },
	'tale_any_night.slow_race': { shadow: 'oak' },
	'tale_any_night.echo': { shadow: 'quarry' },
	'tale_any_night.lantern_bearer': { shadow: 'lantern_bearer' },
	'tale_any_night.lodger': { shadow: 'inn' },
	'tale_any_night.last_page': { shadow: 'walkers' },
	'tale_early.sleeper': { shadow: 'sleeper' },
	'tale_early.lent_voice': { shadow: 'girl_on_bucket' },
	'tale_early.one_over': { shadow: 'pennies' },
	'tale_early.last_nail': { shadow: 'carpenter' },
	'tale_middle.magistrate': { shadow: 'bull' },
	'tale_middle.coach': { shadow: 'coach' },
	'tale_middle.cold_hand': { shadow: 'dancers' },
	'tale_middle.one_sheep_over': { shadow: 'odd_sheep' },
	'tale_late.no_ending': { shadow: 'barn' },
	'tale_late.manners': { shadow: 'winter' },
	'tale_late.rope': { shadow: 'giantess' },
	'tale_late.seventh': { shadow: 'axe_in_stump' },
	'play_act_one.the_inn': { set: 'inn', props: ['fire', 'woodpile', 'ham', 'candle'] },
	'play_act_one.the_child': { set: 'inn', props: ['fire', 'woodpile', 'ham', 'candle', 'lantern'] },
	'play_act_one.first_knock': { set: 'inn', props: ['fire', 'woodpile', 'ham', 'candle', 'open_door'] },
	'play_act_two.second_knock': { set: 'inn', props: ['fire', 'woodpile', 'ham', 'candle'] },
	'play_act_two.third_knock': { set: 'inn', props: ['fire', 'few_logs', 'ham', 'candle', 'soup'] },
	'play_act_two.fourth_knock': {
		set: 'inn',
		props: ['fire', 'few_logs', 'candle', 'open_door', 'at_door', 'cold', 'snow']
	},
	'play_act_three.the_stay': { set: 'frozen_inn', props: ['embers', 'few_logs', 'ham_bone', 'ferns'] },
	'play_act_three.the_terms': { set: 'frozen_inn', props: ['embers', 'last_log', 'ferns', 'lantern'] },
	'play_act_three.the_door': { set: 'frozen_inn', props: ['ferns', 'lantern', 'open_door', 'snow'] },
	'monologues.messenger': { set: 'castle', shadow: 'pear_tree', props: ['tabard'] },
	'monologues.dentist': { set: 'parlour', shadow: 'tooth', props: ['white_coat'] },
	'monologues.horse': { set: 'field', shadow: 'horse', props: ['hindquarters'] },
	'monologues.queen': { set: 'castle', shadow: 'crown', props: ['robes'] },
	'monologues.scarecrow': { set: 'field', shadow: 'crow', props: ['straw'] },
	'monologues.ghost': { set: 'castle', shadow: 'moon', props: ['sheet'] },
	'monologues.lighthouse': { set: 'sea', shadow: 'lighthouse', props: ['oilskins'] },
	'monologues.dragon': { shadow: 'spoon', props: ['scales'] },
	'monologues.villain': { set: 'parlour', shadow: 'bottle', props: ['cloak'] },
	'monologues.management': { shadow: 'curtain', props: ['tailcoat'] },
	'monologues.snowman': { set: 'field', shadow: 'flower', props: ['snowsuit'] },
	'monologues.sweeper': { shadow: 'moon', props: ['overalls'] },
	'monologues.prompt_copy': { set: 'sea', shadow: 'storm' },
	'monologues.all_the_parts': { set: 'castle', shadow: 'swords' },
	'monologues.front_of_house': { shadow: 'crowd' },
	'prompter.opening': { set: 'pull', hour: 0 },
	'prompter.company': { place: 'stage', fire: 'none', props: ['book'] },
	'prompter.interval': { hour: 1.4, mood: 'cross' },
	'prompter.false_spring': { hour: 1.2, props: ['primrose'] },
	'prompter.last_act': { place: 'stage', fire: 'none', mood: 'worried', props: ['snow'] },
	'prompter.stones': { place: 'stones', terrain: 'moor', hour: 1.1, fire: 'none', props: ['book'] },
	'prompter.guest': { place: 'icehouse', fire: 'none', props: ['guest', 'snow'] },
	'endings.written': { set: 'parting' },
	'endings.rewritten': { set: 'guest_at_home', speakers: [] },
	'endings.book': { set: 'prompter_leaves' }
};

function kindOf(storylet?: Storylet): HouseModel['kind'] {
	if (!storylet || storylet.on.includes('tale')) return 'tale';
	if (storylet.on.includes('stage')) return storylet.scene ? 'scene' : 'monologue';
	return 'cutscene';
}

/** A piece as it is remembered. `tagged` dresses one that has no still of its own. */
export function stillOf(id: string, storylet?: Storylet, tagged: Partial<HouseModel> = {}): HouseModel {
	const roles = storylet?.scene?.roles ?? [];
	return {
		...{ hour: 2.4, moon: 0.35, raining: false, terrain: 'clearing', place: 'wild', placeName: '', seed: 1 },
		...{
			fire: 'lit',
			buildings: [],
			shape: 'human',
			build: 'normal',
			calling: [],
			axe: 'hand',
			mood: 'neutral'
		},
		kind: kindOf(storylet),
		lead: storylet?.speaker ?? 'woodcutter',
		speakers:
			kindOf(storylet) === 'cutscene'
				? (storylet?.voices ?? []).filter((voice) => voice !== 'maud' && voice !== 'woodcutter')
				: [],
		bystanders: [],
		gathered: 0,
		roles: roles.map((role, index) => ({
			role: costumeOf(role),
			body: index ? `player-${index}` : 'woodcutter'
		})),
		...{ set: '', shadow: '', props: [], present: '', closeUp: false },
		...(own(STILLS, id) ?? tagged)
	};
}
