import { own } from '../../kernel/values';

export function isRecord(value: unknown): value is Record<string, unknown> {
	return kindOf(value) === 'object';
}

/**
 * Names the first part of a saved state that is of another kind than in a new game.
 * Only the top level must be all there: below it, keys come and go in play and with the content.
 */
export function shapeFault(saved: unknown, fresh: unknown, path: string[] = []): string | undefined {
	if (path.length > 1 && (saved == null || fresh == null)) return undefined;
	if (kindOf(saved) !== kindOf(fresh)) {
		return `${path.join('.') || 'the state'} is ${kindOf(saved)}, not ${kindOf(fresh)}`;
	}
	if (!isRecord(saved) || !isRecord(fresh)) return undefined;
	for (const [key, part] of Object.entries(fresh)) {
		const fault = shapeFault(own(saved, key), part, [...path, key]);
		if (fault) return fault;
	}
	return undefined;
}

function kindOf(value: unknown): string {
	if (value == null) return 'missing';
	return Array.isArray(value) ? 'list' : typeof value;
}
