import { events } from '../../game/catalogue';
import { own } from '../../kernel/values';
import { namesakeOf } from '../../speech/stage/casting';
import type { SourceKnot } from '../../story/compile';
import type { Knot, PlacedTag } from '../../story/compile/outline';
import type { Problem } from '../../story/source';
import { nameKey } from '../../story/spoken-line';
import type { Storylet } from '../../story/storylet';
import { OFFERS } from '../names';
import { suggest } from '../nearest';
import { HEAD_TAGS, LINE_TAGS } from '../tags';
import { checkCondition } from './conditions';
import { error, placed, warning, type Finding, type Scope } from './scope';

const ALL_TAGS = { ...HEAD_TAGS, ...LINE_TAGS };

/** Checks a knot's tags. A plain story's may be meant for another player of ink, so most are let be. */
export function checkKnot(
	{ file, knot, storylet, lineTags }: SourceKnot,
	plain: boolean,
	scope: Scope
): Problem[] {
	const problems = (plain ? [] : [...knot.tags, ...lineTags]).flatMap((tag) =>
		placed(file, tag.line, checkTag(tag))
	);
	if (storylet) {
		const lineOf = (tag: string, word = ''): number => {
			const named = knot.tags.filter(({ name }) => name === tag);
			return (named.find(({ value }) => value.toLowerCase().includes(word.toLowerCase())) ?? named[0] ?? knot)
				.line;
		};
		for (const [tag, word, finding] of checkStorylet(storylet, scope)) {
			problems.push({ file, line: lineOf(tag, word), ...finding });
		}
	} else if (knot.name) {
		const stray = strayTag(knot);
		const message = `"${knot.name}" has no "# on: EVENT" tag, so it is no storylet and its tag "${stray?.name}" does nothing.`;
		if (stray) problems.push(...placed(file, stray.line, [warning(message)]));
	}
	return problems;
}

/** A tag which shows that a knot was meant to be a storylet. */
export function strayTag({ tags }: Knot): PlacedTag | undefined {
	return tags.find(
		({ name, value }) =>
			/^(when|pick|priority|once|lasting|cooldown)$/.test(name) ||
			(/^(on|no)\b|^on.$/.test(name) && own(OFFERS, value || name.slice(3)))
	);
}

function checkTag({ name, value }: PlacedTag): Finding[] {
	if (!own(ALL_TAGS, name)) {
		const [first = ''] = name.split(' ');
		if (own(ALL_TAGS, first)) return [warning(`The tag "${first}" needs a colon before its value.`)];
		return [
			warning(
				`Unknown tag "${name}".${suggest(name, Object.keys(ALL_TAGS)) || ' To say a # aloud, write \\#.'}`
			)
		];
	}
	const wanted = own(LINE_TAGS, name)?.value;
	if (wanted === undefined || value.includes('{')) return [];
	if (wanted === 'SECONDS' && !/^\d*\.?\d+$/.test(value))
		return [warning(`The tag "${name}" takes a number of seconds, not "${value}".`)];
	if (typeof wanted === 'string') return [];
	const given = own(LINE_TAGS, name)?.several ? value.split(',').map((word) => word.trim()) : [value];
	return given
		.filter((word) => !wanted.includes(word.toLowerCase()))
		.map((word) =>
			warning(`Unknown ${name} "${word}".${suggest(word, wanted) || ` It can be ${wanted.join(', ')}.`}`)
		);
}

function* checkStorylet(storylet: Storylet, scope: Scope): Generator<[tag: string, word: string, Finding]> {
	const { names } = scope;
	for (const type of storylet.on.filter((type) => !own(OFFERS, type))) {
		const quiet = `The event "${type}" is bookkeeping, which no storylet can answer.`;
		yield [
			'on',
			type,
			error(own(events, type) ? quiet : `Unknown event "${type}".${suggest(type, Object.keys(OFFERS))}`)
		];
	}
	for (const [fact, finding] of checkCondition(storylet.when, storylet.on, scope)) {
		yield ['when', fact.split('.').at(-1) ?? '', finding];
	}
	if (storylet.when.some(({ fact, op }) => fact === `seen.${storylet.id}` && op === 'is')) {
		yield [
			'when',
			'seen',
			warning('This condition can never hold: the storylet waits until it has itself been seen.')
		];
	}
	const roles = storylet.scene?.roles ?? [];
	const { speaker } = storylet;
	if (!own(names.data.cast, speaker) && !roles.some(({ name }) => nameKey(name) === speaker)) {
		const help =
			suggest(speaker, names.speakers) ||
			` The cast is ${names.speakers.join(', ')}. A pack adds to it with a cast.yaml.`;
		yield ['speaker', '', error(`Unknown speaker "${speaker}".${help}`)];
	}
	const { costumes } = names.data.speech;
	for (const { name, costume } of roles) {
		if (namesakeOf(names.data, { name, costume })) continue;
		// A production dresses its own.
		if (costume === undefined && own(names.data.productions, storylet.scene?.play ?? '')) continue;
		if (costume === undefined && !own(costumes, name.toLowerCase())) {
			const help =
				suggest(name, [...Object.keys(costumes), ...names.speakers]) ||
				` Add ${name} to the cast, to play it as themselves, or give the role a costume: "${name}=COSTUME_KEEPER".`;
			yield ['cast', name, error(`Unknown role "${name}".${help}`)];
		} else if (costume !== undefined && !names.idsOf('items').includes(costume)) {
			yield ['cast', name, error(`Unknown item "${costume}".${suggest(costume, names.idsOf('items'))}`)];
		}
	}
}
