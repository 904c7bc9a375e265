import { ConditionError, parseCondition, type Clause } from '../../kernel/conditions';
import { splitFactName } from '../../kernel/facts';
import { hash } from '../../kernel/hash';
import { own } from '../../kernel/values';
import type { Problem } from '../source';
import { nameKey } from '../spoken-line';
import { PRIORITIES, type Role, type Scene, type Storylet } from '../storylet';
import { readMarkup } from '../text/markup';
import type { Knot, Outline } from './outline';
import type { Vocabulary } from './vocabulary';

class TagError extends Error {}

interface Draft extends Storylet {
	place: Partial<Scene>;
}

type TagReader = (draft: Draft, value: string, file: Outline, vocabulary: Vocabulary) => unknown;

const READERS: Record<string, TagReader> = {
	on: (draft, value) => draft.on.push(...listOf(value.toLowerCase())),
	when: (draft, value, file) =>
		draft.when.push(...parseCondition(filled(value)).map((clause) => localise(clause, file))),
	pick: (draft, value) => (draft.pickOne = oneOf(value, ['one']) && true),
	priority: (draft, value) => (draft.priority = oneOf(value, PRIORITIES)),
	cooldown: (draft, value) => (draft.cooldown = amount(value)),
	speaker: (draft, value, _, { prefixes }) => {
		// At the top of a plain story, a stranger's name is only the first line's.
		if (!draft.knot && !prefixes.has(nameKey(value))) return;
		const name = nameKey(filled(value));
		draft.speaker = prefixes.get(name) ?? name;
	},
	title: (draft, value) => (draft.title = readMarkup(filled(value)).text),
	shows: (draft, value) => (draft.shows = filled(value).toLowerCase()),
	echo: (draft, value) => (draft.echo = Number(oneOf(value, ['0', '1', '2']))),
	play: ({ place }, value) => (place.play = filled(value)),
	act: ({ place }, value) => (place.act = amount(value)),
	scene: ({ place }, value) => (place.scene = amount(value)),
	cast: ({ place }, value) => (place.roles = listOf(value).map(toRole)),
	once: flag('once'),
	lasting: flag('lasting'),
	cutscene: flag('cutscene'),
	aloud: flag('aloud'),
	force: flag('force')
};

/** The tags that belong at the head of a storylet. */
export const STORYLET_TAGS = Object.keys(READERS);

/** Makes a storylet of a knot's tags. `on` is given for a plain story, which has no such tag. */
export function readStorylet(
	file: Outline,
	knot: Knot,
	vocabulary: Vocabulary,
	on: string[] = []
): { storylet: Storylet; problems: Problem[] } {
	const draft: Draft = {
		id: knot.name ? `${file.name}.${knot.name}` : file.name,
		knot: knot.name,
		line: knot.line,
		on,
		when: [],
		priority: knot.tags.some(({ name }) => name === 'cutscene') ? 'story' : 'normal',
		speaker: '',
		hash: hash(knot.name ? knot.body.map(({ text }) => text).join('\n') : file.code),
		lines: [],
		voices: [],
		place: {}
	};
	const problems: Problem[] = [];
	const fault = (line: number, message: string): unknown =>
		problems.push({ file: file.path, line, severity: 'error', message });
	for (const { name, value, line } of knot.tags) {
		try {
			own(READERS, name)?.(draft, value, file, vocabulary);
		} catch (error) {
			if (!(error instanceof TagError || error instanceof ConditionError)) throw error;
			fault(line, `The tag "${name}": ${error.message}`);
		}
	}
	if (knot.callable) fault(knot.line, 'A storylet cannot be a function or take parameters.');
	const choice = draft.pickOne && knot.body.find(({ text }) => /^[*+]/.test(text));
	if (choice) fault(choice.line, 'A "pick: one" storylet says a single line, so it cannot offer choices.');

	const { place, ...storylet } = draft;
	if (place.play) storylet.scene = { play: place.play, act: 1, scene: 1, roles: [], ...place };
	if (!storylet.speaker && storylet.on.includes('stage') && !storylet.scene) storylet.general = true;
	storylet.speaker ||= storylet.on.some((on) => on === 'tale' || on === 'stage') ? 'woodcutter' : 'maud';
	return { storylet, problems };
}

/** Within its own file, a storylet goes by its knot's name alone. */
function localise(clause: Clause, file: Outline): Clause {
	const [written, key] = splitFactName(clause.fact);
	const family = written.toLowerCase();
	const local = ['seen', 'days_since'].includes(family) && file.knots.some(({ name }) => name === key);
	return { ...clause, fact: key ? `${family}.${local ? `${file.name}.` : ''}${key}` : family };
}

function toRole(text: string): Role {
	const [name = '', costume] = text.split('=').map((part) => part.trim());
	return costume ? { name, costume } : { name };
}

function flag(name: 'once' | 'lasting' | 'cutscene' | 'aloud' | 'force'): TagReader {
	return (draft, value) => {
		if (oneOf(value || 'true', ['true', 'false']) === 'true') draft[name] = true;
	};
}

function filled(value: string): string {
	if (!value) throw new TagError('it needs a value after a colon.');
	return value;
}

function listOf(value: string): string[] {
	return filled(value)
		.split(',')
		.map((part) => part.trim())
		.filter(Boolean);
}

function oneOf<Word extends string>(value: string, words: readonly Word[]): Word {
	const word = words.find((word) => word === value.toLowerCase());
	if (!word) throw new TagError(`"${value}" should be ${words.join(' or ')}.`);
	return word;
}

function amount(value: string): number {
	if (!/^\d{1,9}(\.\d+)?$/.test(value)) throw new TagError(`"${value}" should be a number, 0 or more.`);
	return Number(value);
}
