import { msg } from '../../kernel/wording';
import { t, verbatim } from '../../language';
import type { Values } from '../../language/translator';
import { describeNature } from '../seasons/describe';
import { natureOn } from '../seasons/nature';
import { spoken } from '../spoken';
import type { SceneModel } from './model';

const SHAPES = {
	asleep: msg('You lie asleep.'),
	ghost: msg('You hover here, a ghost.'),
	beaver: msg('You are the Beaver.'),
	moose: msg('You are the Moose.'),
	goose: msg('You are the Goose.')
};
const BUILDS = {
	wimpy: msg('You stand here, thin and stooped.'),
	normal: msg('You stand here.'),
	mighty: msg('You stand here, broad and tall.')
};
const FIRES = { out: msg('The fire is out.'), low: msg('The fire is low.'), lit: msg('A fire is burning.') };

function lightOf({ hour, moon }: SceneModel): string {
	if (hour < 2) return hour < 1 ? 'day' : 'dusk';
	return moon === 0.5 ? 'full' : moon < 0.5 ? 'waxing' : 'waning';
}

function describeSetting(model: SceneModel): string {
	return t(
		'{place}, {light, select, day {by day} dusk {at dusk} full {under a full moon} waxing {under a waxing moon} other {under a waning moon}}{weather, select, rain {, in the rain} other {}}.',
		{ place: model.placeName, light: lightOf(model), weather: model.raining ? 'rain' : 'dry' }
	);
}

function describeAxe({ shape, mood, axe }: SceneModel): string {
	if (axe === 'away') return t(mood ? 'Maud is not in sight.' : 'The axe is not in sight.');
	return t(
		mood
			? 'Maud {where, select, hand {is in your hand} back {rides on your back} other {waits beside you}}{mood, select, pleased {, looking pleased} worried {, looking worried} cross {, looking cross} sad {, looking sad} fond {, looking fond} alarmed {, looking alarmed} sly {, looking sly} other {}}.'
			: 'The axe {where, select, hand {is in your hand} back {rides on your back} other {waits beside you}}.',
		{ where: shape === 'asleep' || shape === 'ghost' ? 'ground' : axe, mood }
	);
}

const namesOf = (things: { name: string }[]): string[] => things.map(({ name }) => t(name));

/** Nothing, if there are no names. They are translated already. */
function listed(names: string[], sentence: (values: Values) => string): string {
	return names.length ? sentence({ names: verbatim(names.join(', ')) }) : '';
}

/** What the picture shows, for someone who cannot see it. */
export function describeScene(model: SceneModel): string {
	const { shape, fire } = model;
	const { tree, ornaments = [], leftOut } = model.camp ?? {};
	const calling = model.calling.at(-1);
	const company = [...model.company, ...model.creatures, ...(model.visitor ? [model.visitor] : [])];
	const buildings = model.buildings.map(({ name, finished }) =>
		finished ? t(name) : t('{building} (unfinished)', { building: verbatim(t(name)) })
	);
	const flats = (model.stage?.flats ?? []).map(({ shows, fine }) =>
		t(fine ? 'a fine {cutout}' : 'a shoddy {cutout}', { cutout: verbatim(spoken(shows)) })
	);
	return [
		describeSetting(model),
		t(shape === 'human' ? BUILDS[model.build] : SHAPES[shape]),
		shape === 'human' && calling && t('You are dressed as the {calling}.', { calling: calling.name }),
		describeAxe(model),
		model.doing === 'ferry' && t('You are in the ferry, out on the lake.'),
		model.alight && t('You are on fire.'),
		fire !== 'none' && t(FIRES[fire]),
		listed(namesOf(company), (names) => t('With you: {names}.', names)),
		listed(namesOf(model.lying), (names) => t('On the ground: {names}.', names)),
		listed(buildings, (names) => t('Built here: {names}.', names)),
		tree &&
			t('Your {tree}, {tree_name}, stands on the rise, in week {week} of its life.', {
				tree: tree.kind.name,
				tree_name: verbatim(tree.name),
				week: tree.week + 1
			}),
		listed(namesOf(ornaments), (names) => t('Put up about the camp: {names}.', names)),
		listed(flats, (names) => t('Standing on the stage: {names}.', names)),
		leftOut && t('On the bird table: {item}.', { item: leftOut.name }),
		describeNature(natureOn(model.timeOfYear))
	]
		.filter(Boolean)
		.join(' ');
}
