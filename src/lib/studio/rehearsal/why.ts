import type { Verdict } from '../../speech/director/rehearsal';
import { PRIORITIES } from '../../story/storylet';
import type { Why } from './take';

interface Ruling extends Verdict {
	standing: 'chosen' | 'open' | 'out';
	reason: string;
}

const ORDER = ['chosen', 'open', 'out'];

/** Every candidate with its fate: the chosen one, the beaten, then the ruled out, nearest misses first. */
export function rulings({ verdicts, winner }: Why): Ruling[] {
	const chosen = verdicts.find(({ storylet }) => storylet.id === winner);
	const misses = ({ clauses }: Ruling): number => clauses.filter(({ holds }) => !holds).length;
	return verdicts
		.map((verdict): Ruling => {
			if (verdict.ruledOut) return { ...verdict, standing: 'out', reason: verdict.ruledOut };
			if (verdict === chosen)
				return { ...verdict, standing: 'chosen', reason: 'Nothing rules it out, and nothing outranks it.' };
			return {
				...verdict,
				standing: 'open',
				reason: chosen ? whyBeaten(verdict, chosen) : 'Nothing rules it out.'
			};
		})
		.sort((a, b) => ORDER.indexOf(a.standing) - ORDER.indexOf(b.standing) || misses(a) - misses(b));
}

function whyBeaten({ storylet: loser }: Verdict, { storylet: winner }: Verdict): string {
	if (PRIORITIES.indexOf(winner.priority) > PRIORITIES.indexOf(loser.priority)) {
		return `Priority ${winner.priority} outranks its ${loser.priority}.`;
	}
	if (winner.when.length < loser.when.length) return 'It was heard more lately than the one chosen.';
	if (winner.when.length > loser.when.length)
		return `The one chosen has more clauses: ${winner.when.length} to its ${loser.when.length}.`;
	return 'It ranks with the one chosen, but was heard more lately or lost the draw.';
}
