/** A decoded text file. Paths use `/`. */
export interface SourceFile {
	path: string;
	text: string;
}

export interface Problem {
	file: string;
	line: number;
	severity: 'error' | 'warning';
	message: string;
}

export function describeProblem({ file, line, severity, message }: Problem): string {
	return `${file}:${line}: ${severity}: ${message}`;
}
