import { clauseHolds, describeClause, type Clause } from '../kernel/conditions';
import type { FactReader } from '../kernel/facts';
import type { Value } from '../kernel/values';
import { PRIORITIES, type Storylet } from './storylet';

/** Storylets that share their first clauses share a path, so one failed clause rules out all of them. */
interface Branch {
	storylets: Storylet[];
	next: Map<number, Branch>;
}

/** Storylets of one priority and one number of clauses, between which only history and chance decide. */
interface Rank {
	priority: number;
	clauses: number;
	root: Branch;
}

/** The storylets of one event, arranged so that choosing among thousands stays quick. */
export class Shelf {
	private readonly clauses: Clause[] = [];
	private readonly ranks: Rank[];

	constructor(readonly storylets: readonly Storylet[]) {
		const numbers = new Map<string, number>();
		const numberOf = (clause: Clause): number => {
			const key = `${describeClause(clause)} ${'value' in clause ? typeof clause.value : ''}`;
			if (!numbers.has(key)) numbers.set(key, this.clauses.push(clause) - 1);
			return numbers.get(key) ?? 0;
		};
		const ranks = new Map<string, Rank>();
		for (const storylet of storylets) {
			const priority = PRIORITIES.indexOf(storylet.priority);
			const key = `${priority} ${storylet.when.length}`;
			const rank = ranks.get(key) ?? { priority, clauses: storylet.when.length, root: sprout() };
			ranks.set(key, rank);
			// Equalities go first: they rule out the most.
			const path = storylet.when.toSorted((a, b) => Number(b.op === '=') - Number(a.op === '='));
			path.map(numberOf).reduce(grow, rank.root).storylets.push(storylet);
		}
		this.ranks = [...ranks.values()].sort((a, b) => b.priority - a.priority || b.clauses - a.clauses);
	}

	/** The storylets whose conditions hold, a rank at a time: highest priority first, then most clauses. */
	*matching(read: FactReader): Generator<Storylet[]> {
		const values = new Map<string, Value | undefined>();
		const verdicts = new Int8Array(this.clauses.length);
		const holds = (number: number): boolean => {
			const clause = this.clauses[number];
			if (clause && verdicts[number] === 0) {
				if (!values.has(clause.fact)) values.set(clause.fact, read(clause.fact));
				verdicts[number] = clauseHolds(clause, values.get(clause.fact)) ? 1 : -1;
			}
			return verdicts[number] === 1;
		};
		const collect = (branch: Branch, found: Storylet[]): Storylet[] => {
			for (const storylet of branch.storylets) found.push(storylet);
			branch.next.forEach((next, clause) => holds(clause) && collect(next, found));
			return found;
		};
		for (const { root } of this.ranks) {
			const found = collect(root, []);
			if (found.length) yield found;
		}
	}
}

function sprout(): Branch {
	return { storylets: [], next: new Map() };
}

function grow(branch: Branch, clause: number): Branch {
	const next = branch.next.get(clause) ?? sprout();
	branch.next.set(clause, next);
	return next;
}
