import type { Completion, CompletionSource } from '@codemirror/autocomplete';
import { CATALOGUE } from '$lib/authoring/catalogue';
import { describeKind, type Listing } from '../../authoring/catalogue';
import { meaningsOf } from '../../authoring/checks/facts';
import { baseName } from '../../authoring/file-names';
import type { Known } from '../../authoring/known';
import { fieldsOf, type Names } from '../../authoring/names';
import { HEAD_TAGS, LINE_TAGS } from '../../authoring/tags';
import { facts } from '../../game/catalogue';
import { splitFactName } from '../../kernel/facts';
import { own } from '../../kernel/values';

const plain = (text: string): string => text.replaceAll('`', '');
const words = (labels: Iterable<string> = []): Completion[] => [...labels].map((label) => ({ label }));

function listed(entries: readonly Listing[], apply = (name: string): string => name): Completion[] {
	return entries.map(({ name, about }) => ({ label: name, apply: apply(name), info: plain(about) }));
}

/** Offers what can stand at the cursor. Logic and tags get offers; prose is left in peace. */
export function completions(names: Names, known: Known): CompletionSource {
	const factsAt = (word: string, on: string[]): Completion[] => {
		const [family] = splitFactName(word);
		const key = word.includes('.') ? own(facts, family)?.key : undefined;
		if (!key) {
			const fields = on.flatMap(fieldsOf).map(([label, kind]) => ({
				label,
				info: `A field of the event: ${plain(describeKind(kind))}.`,
				boost: 10
			}));
			return [...fields, ...listed(CATALOGUE.facts, (name) => name.replace(/NAME$/, ''))];
		}
		const { memories, promises, plays, storylets } = known;
		const open = { memory: memories, promise: promises, scenes: plays, seen: storylets.map(([id]) => id) };
		const keys = key === 'event' ? [...names.eventKeys] : (names.valuesOf(key) ?? own(open, family) ?? []);
		return words(keys.map((name) => `${family}.${name}`));
	};

	const inTag = (tag: string, before: string, word: string, on: string[]): Completion[] => {
		if (tag === 'on') return listed(CATALOGUE.events);
		if (tag === 'speaker') return words(names.speakers);
		if (tag === 'image')
			return words(names.data.packs?.flatMap(({ data }) => Object.keys(data.pictures).map(baseName)));
		const values = own({ ...HEAD_TAGS, ...LINE_TAGS }, tag)?.value;
		if (tag !== 'when') return words(typeof values === 'string' ? [] : values);
		const compared = /([\w.]+)\s*[=!<>]+\s*$/.exec(before)?.[1];
		if (!compared) return factsAt(word, on);
		return words(
			new Set(meaningsOf(compared, on).flatMap(({ kind }) => names.valuesOf(kind, compared) ?? []))
		);
	};

	const offers = (before: string, word: string, above: string): Completion[] => {
		const knot = above.slice(Math.max(0, above.lastIndexOf('\n==')));
		const on = [...knot.matchAll(/#\s*on\s*:([^#\n]*)/gi)].flatMap(([, list = '']) =>
			list.split(',').map((name) => name.trim())
		);
		const tag = /#\s*(\w+)\s*:[^#]*$/.exec(before)?.[1]?.toLowerCase();
		if (tag) return inTag(tag, before, word, on);
		if (/#\s*$/.test(before)) {
			const withColon = (name: string): string =>
				own({ ...HEAD_TAGS, ...LINE_TAGS }, name)?.value ? `${name}: ` : name;
			return listed(/^\s*#/.test(before) ? CATALOGUE.headTags : CATALOGUE.lineTags, withColon);
		}
		const called = /(\w+)\(\s*"$/.exec(before)?.[1];
		if (called === 'fact') return factsAt(word, on);
		const subjects = {
			give: names.idsOf('items'),
			name_of: names.idsOf('items'),
			change: names.meters,
			recall: known.memories,
			remember: known.memories
		};
		if (called) return words(own(subjects, called));
		const inLogic = /^\s*~|\{[^{}:|]*$/.test(before) && before.split('"').length % 2 === 1;
		if (!inLogic || !word) return [];
		const variables = factsAt('', on).filter(({ label }) => !label.includes('.'));
		return [...listed(CATALOGUE.functions, (name) => `${name}(`), ...variables];
	};

	return ({ state, pos }) => {
		const line = state.doc.lineAt(pos);
		const [, before = '', word = ''] =
			/^(.*?)([\w.]*)$/.exec(line.text.slice(0, pos - line.from).slice(-300)) ?? [];
		const options = before.includes('//') ? [] : offers(before, word, state.sliceDoc(0, line.from));
		return options.length ? { from: pos - word.length, options } : null;
	};
}
