import { commands } from '../../game/catalogue';
import type { GameData } from '../../game/context';
import type { PackTable } from '../../game/packs/pack-data';
import type { Clause } from '../../kernel/conditions';
import { own } from '../../kernel/values';
import type { Problem } from '../../story/source';
import type { LoadedData } from '../load-data';
import { OFFERS } from '../names';
import { suggest } from '../nearest';
import { checkCondition } from './conditions';
import { error, type Finding, type Scope } from './scope';

const isCondition = (value: unknown): value is Clause[] =>
	Array.isArray(value) && value.length > 0 && value.every((item) => item?.fact && item.op);

/** Checks the conditions, events and commands named anywhere in the data files. */
export function checkData(
	{ problemAt }: Pick<LoadedData, 'problemAt'>,
	scope: Scope,
	data: Partial<Pick<GameData, PackTable>> = scope.names.data
): Problem[] {
	const problems: Problem[] = [];
	const visit = (value: unknown, path: string[], on: string[]): void => {
		const [table = '', ...keys] = path;
		const report = (findings: Finding[]): unknown =>
			problems.push(
				...findings.map(({ severity, message }) => ({ ...problemAt(table, keys, message), severity }))
			);
		if (isCondition(value)) report(checkCondition(value, on, scope).map(([, finding]) => finding));
		else if (typeof value === 'string') report(checkName(path, value));
		else if (typeof value === 'object' && value !== null) {
			const event = (value as { on?: unknown }).on;
			for (const [key, child] of Object.entries(value)) {
				const named = typeof event === 'string' ? event : key;
				const types = Object.keys(OFFERS).filter((type) => named === type || named.startsWith(`${type}.`));
				visit(child, [...path, key], types.length ? types : on);
			}
		}
	};
	visit(data, [], []);
	// Only a story item is remembered once it has been held, which is what `met` reads.
	for (const [id, { item }] of Object.entries(data.cast ?? {})) {
		if (!item || scope.names.data.items[item]?.story) continue;
		problems.push(problemAt('cast', [id, 'item'], `"${item}" needs "story: true" to be one of the cast.`));
	}
	return problems;
}

function checkName(path: string[], value: string): Finding[] {
	const setting = `${path[0]} ${path.at(-1)}`;
	if (setting === 'regard on' && !own(OFFERS, value))
		return [error(`Unknown event "${value}".${suggest(value, Object.keys(OFFERS))}`)];
	if (setting !== 'hints do' || own(commands, value)) return [];
	return [error(`Unknown command "${value}".${suggest(value, Object.keys(commands))}`)];
}
