import { describeNature, natureOn } from '../seasons/nature';
import type { SceneModel, Shape } from './model';

const SHAPES: Record<Shape, string> = {
	human: 'You stand here',
	asleep: 'You lie asleep',
	ghost: 'You hover here, a ghost',
	beaver: 'You are the Beaver',
	moose: 'You are the Moose',
	goose: 'You are the Goose'
};
const BUILDS = { wimpy: ', thin and stooped', normal: '', mighty: ', broad and tall' };
const AXE = {
	hand: 'is in your hand',
	back: 'rides on your back',
	ground: 'waits beside you',
	away: 'is not in sight'
};
const FIRES = { none: '', out: 'The fire is out.', low: 'The fire is low.', lit: 'A fire is burning.' };

function time({ hour, moon }: SceneModel): string {
	if (hour < 2) return hour < 1 ? 'by day' : 'at dusk';
	if (moon === 0.5) return 'under a full moon';
	return `under a ${moon < 0.5 ? 'waxing' : 'waning'} moon`;
}

function listed(heading: string, names: string[]): string {
	return names.length ? `${heading}: ${names.join(', ')}.` : '';
}

/** What the picture shows, for someone who cannot see it. */
export function describeScene(model: SceneModel): string {
	const { shape, mood, axe } = model;
	const { tree, ornaments = [], leftOut } = model.camp ?? {};
	const calling = model.calling.at(-1);
	const down = axe !== 'away' && (shape === 'asleep' || shape === 'ghost');
	const looking = mood && mood !== 'neutral' && axe !== 'away' ? `, looking ${mood}` : '';
	return [
		`${model.placeName}, ${time(model)}${model.raining ? ', in the rain' : ''}.`,
		`${SHAPES[shape]}${shape === 'human' ? BUILDS[model.build] : ''}.`,
		shape === 'human' && calling && `You are dressed as the ${calling.name}.`,
		`${mood ? 'Maud' : 'The axe'} ${AXE[down ? 'ground' : axe]}${looking}.`,
		model.doing === 'ferry' && 'You are in the ferry, out on the lake.',
		model.alight && 'You are on fire.',
		FIRES[model.fire],
		listed(
			'With you',
			[...model.company, ...model.creatures, ...(model.visitor ? [model.visitor] : [])].map(
				({ name }) => name
			)
		),
		listed(
			'On the ground',
			model.lying.map(({ name }) => name)
		),
		listed(
			'Built here',
			model.buildings.map(({ name, finished }) => (finished ? name : `${name} (unfinished)`))
		),
		tree && `Your ${tree.kind.name}, ${tree.name}, stands on the rise, in week ${tree.week + 1} of its life.`,
		listed(
			'Put up about the camp',
			ornaments.map(({ name }) => name)
		),
		listed(
			'Standing on the stage',
			model.stage?.flats.map(
				({ shows, fine }) => `a ${fine ? 'fine' : 'shoddy'} ${shows.replaceAll('_', ' ')}`
			) ?? []
		),
		leftOut && `On the bird table: ${leftOut.name}.`,
		describeNature(natureOn(model.timeOfYear))
	]
		.filter(Boolean)
		.join(' ');
}
