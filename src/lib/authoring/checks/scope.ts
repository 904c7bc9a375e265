import type { Problem } from '../../story/source';
import type { Known } from '../known';
import type { Names } from '../names';

/** The names that a check may take as defined. */
export interface Scope {
	names: Names;
	/** Left out where no story is loaded, and then every memory and storylet passes. */
	known?: Known;
}

/** A problem that does not yet know its place. */
export type Finding = Pick<Problem, 'severity' | 'message'>;

export const error = (message: string): Finding => ({ severity: 'error', message });
export const warning = (message: string): Finding => ({ severity: 'warning', message });

export function placed(file: string, line: number, findings: readonly Finding[]): Problem[] {
	return findings.map((finding) => ({ file, line, ...finding }));
}
