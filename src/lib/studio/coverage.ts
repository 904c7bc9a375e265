import { OFFERS } from '../authoring/names';
import { FORMS } from '../character/forms/state';
import { clauseHolds } from '../kernel/conditions';
import type { Storylet } from '../story/storylet';

export const COLUMNS = ['any', ...FORMS] as const;

/** The forms that a storylet is written for, or `any` if it does not say. For a change, the form changed to. */
function columnsOf({ when }: Storylet, event: string): readonly string[] {
	const clauses = when.filter(
		({ fact }) => fact === 'form' || fact === 'beast' || (fact === 'to' && event === 'form.changed')
	);
	if (clauses.length === 0) return ['any'];
	return FORMS.filter((form) =>
		clauses.every((clause) => clauseHolds(clause, clause.fact === 'beast' ? form !== 'human' : form))
	);
}

/** For each event, the number of lines under each of `COLUMNS`. */
export function coverage(storylets: readonly Storylet[]): Map<string, number[]> {
	const rows = new Map(Object.keys(OFFERS).map((event) => [event, COLUMNS.map(() => 0)]));
	for (const storylet of storylets) {
		for (const event of storylet.on) {
			const columns = columnsOf(storylet, event);
			const counts = rows
				.get(event)
				?.map((count, index) => count + (columns.includes(COLUMNS[index] ?? '') ? storylet.lines.length : 0));
			if (counts) rows.set(event, counts);
		}
	}
	return rows;
}
