import { own, setOwn, type Table, type Value } from '../../kernel/values';
import { capitalise } from '../../kernel/wording';
import type { Effect, Question, StoryHost } from '../../story/functions';
import { StoryError } from '../../story/progress';
import type { SpeechContext } from '../context';
import { makePromise } from '../memory/promises';
import { changeRegard } from '../memory/regard';
import { noteDown } from '../notes/notes';
import { readerWith } from './fields';
import { inWords } from './number-words';
import type { Fields } from './state';

const NAMED: Table[] = [
	'items',
	'places',
	'creatures',
	'buildings',
	'terrains',
	'cast',
	'skills',
	'effects',
	'classes',
	'abilities',
	'trees',
	'ornaments',
	'visitors'
];

/** Connects a story's functions to the game. */
export function hostFor(ctx: SpeechContext, fields: Fields): StoryHost {
	const read = readerWith(ctx, fields);
	const answers: Record<Question, (subject: Value) => Value | undefined> = {
		fact: (name) => read(String(name)),
		recall: (key) => own(ctx.speech.memory, String(key)),
		words: (number) => inWords(ctx.data.speech.numbers, Number(number)),
		Words: (number) => capitalise(inWords(ctx.data.speech.numbers, Number(number))),
		name_of: (id) => nameIn(ctx, String(id))
	};
	return {
		ask: (question, subject) => answers[question](subject),
		apply: (effect, args) => EFFECTS[effect](ctx, args),
		lasted: (file) => own(ctx.speech.lasting ?? {}, file),
		keep(file, { seed, counts }) {
			// Another telling of the file may have gone further meanwhile.
			const all = { ...own(ctx.speech.lasting ?? {}, file)?.counts };
			for (const [name, count] of Object.entries(counts))
				setOwn(all, name, Math.max(count, own(all, name) ?? 0));
			setOwn((ctx.speech.lasting ??= {}), file, { seed, counts: all });
		}
	};
}

const EFFECTS: Record<Effect, (ctx: SpeechContext, args: Value[]) => void> = {
	remember(ctx, [key, value = true]) {
		setOwn(ctx.speech.memory, String(key), typeof value === 'number' ? numberFor('remember', value) : value);
	},
	note_down(ctx, [key, value = true, sentence = '']) {
		EFFECTS.remember(ctx, [String(key), value]);
		noteDown(ctx, String(key), String(sentence));
	},
	give(ctx, [item, count]) {
		const given = ctx.stagehand.give(String(item), Math.trunc(numberFor('give', count)));
		if (!given) throw new StoryError(`give: there is no item "${item}".`);
	},
	change(ctx, [meter, amount]) {
		if (meter === 'regard') return changeRegard(ctx, numberFor('change', amount));
		const changed = ctx.stagehand.change(String(meter), numberFor('change', amount));
		if (!changed) throw new StoryError(`change: there is no meter "${meter}".`);
	},
	give_part(ctx, [who]) {
		if (!ctx.stagehand.givePart(String(who)))
			throw new StoryError(`give_part: "${who}" is not one of the two who want it.`);
	},
	make_amends: (ctx, [trust]) => ctx.stagehand.makeAmends(numberFor('make_amends', trust)),
	review: (ctx, [points, sentence = '']) =>
		ctx.stagehand.review(numberFor('review', points), String(sentence)),
	tend_tree(ctx, [mark]) {
		if (!ctx.stagehand.tendTree(String(mark))) throw new StoryError(`tend_tree: there is no mark "${mark}".`);
	},
	make_promise(ctx, [name, keptBy = '', brokenBy = '', seconds]) {
		const terms = { keptBy: String(keptBy), brokenBy: String(brokenBy) };
		makePromise(ctx, String(name), terms, numberFor('make_promise', seconds));
	}
};

function numberFor(effect: Effect, value: Value | undefined): number {
	if (typeof value === 'number' && Math.abs(value) <= 1e12) return value;
	throw new StoryError(`${effect}: "${value}" is not a number that the game can use.`);
}

function nameIn(ctx: SpeechContext, id: string): string {
	// Every table's entries have names; speech need know no more of other layers' data.
	const tables = ctx.data as Partial<Record<Table, Record<string, { name: string }>>>;
	return NAMED.map((table) => own(tables[table] ?? {}, id)?.name).find(Boolean) ?? id;
}
