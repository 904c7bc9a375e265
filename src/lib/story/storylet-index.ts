import { clauseHolds, describeClause, type Clause } from '../kernel/conditions';
import type { FactReader } from '../kernel/facts';
import type { Value } from '../kernel/values';
import { PRIORITIES, type Priority, type Storylet } from './storylet';

/** Storylets that share their first clauses share a path, so one failed clause rules out all of them. */
interface Branch {
	storylets: Storylet[];
	/** The number of the clause that leads here. */
	clause: number;
	next: Branch[];
}

interface NumberedClause {
	clause: Clause;
	/** Clauses about one fact share this number. */
	fact: number;
}

/** What one search has learned so far: each fact is read once (null if it has no value), each clause tried once. */
interface Search {
	read: FactReader;
	values: (Value | null)[];
	verdicts: (boolean | undefined)[];
}

/** Storylets of one priority and one number of clauses, between which only history and chance decide. */
interface Rank {
	priority: number;
	clauses: number;
	storylets: Storylet[];
	/** Grown when first searched. A search seldom goes far down the ranks. */
	root?: Branch;
}

/** The storylets of one event, arranged so that choosing among thousands stays quick. */
export class StoryletIndex {
	private readonly clauses: NumberedClause[] = [];
	private readonly clauseNumbers = new Map<string, number>();
	private readonly factNumbers = new Map<string, number>();
	private readonly ranks: Rank[];
	private readonly bySpeaker = new Map<string, StoryletIndex>();

	constructor(readonly storylets: readonly Storylet[]) {
		const ranks = new Map<number, Rank>();
		for (const storylet of storylets) {
			const [priority, clauses] = [PRIORITIES.indexOf(storylet.priority), storylet.when.length];
			const key = clauses * PRIORITIES.length + priority;
			if (!ranks.get(key)?.storylets.push(storylet))
				ranks.set(key, { priority, clauses, storylets: [storylet] });
		}
		this.ranks = [...ranks.values()].sort((a, b) => b.priority - a.priority || b.clauses - a.clauses);
	}

	spokenBy(who: string): StoryletIndex {
		const index =
			this.bySpeaker.get(who) ?? new StoryletIndex(this.storylets.filter(({ speaker }) => speaker === who));
		this.bySpeaker.set(who, index);
		return index;
	}

	/** The storylets whose conditions hold, a rank at a time: highest priority first, then most clauses. */
	*matching(read: FactReader, least: Priority = 'ambient'): Generator<Storylet[]> {
		const search: Search = {
			read,
			values: Array(this.factNumbers.size),
			verdicts: Array(this.clauses.length)
		};
		const lowest = PRIORITIES.indexOf(least);
		for (const rank of this.ranks) {
			if (rank.priority < lowest) return;
			const found = this.collect((rank.root ??= this.treeOf(rank)), search, []);
			if (found.length) yield found;
		}
	}

	private treeOf({ storylets }: Rank): Branch {
		const root = sprout();
		for (const storylet of storylets) {
			// Equalities go first: they rule out the most.
			const path = storylet.when.toSorted((a, b) => Number(b.op === '=') - Number(a.op === '='));
			path
				.map((clause) => this.numberOf(clause))
				.reduce(grow, root)
				.storylets.push(storylet);
		}
		return root;
	}

	private numberOf(clause: Clause): number {
		const { clauseNumbers, factNumbers } = this;
		const key = `${describeClause(clause)} ${'value' in clause ? typeof clause.value : ''}`;
		const fact = factNumbers.get(clause.fact) ?? factNumbers.size;
		factNumbers.set(clause.fact, fact);
		if (!clauseNumbers.has(key)) clauseNumbers.set(key, this.clauses.push({ clause, fact }) - 1);
		return clauseNumbers.get(key) ?? 0;
	}

	private collect(branch: Branch, search: Search, found: Storylet[]): Storylet[] {
		for (const storylet of branch.storylets) found.push(storylet);
		for (const next of branch.next) if (this.holds(next.clause, search)) this.collect(next, search, found);
		return found;
	}

	private holds(number: number, { read, values, verdicts }: Search): boolean {
		const known = verdicts[number];
		if (known !== undefined) return known;
		const { clause, fact } = this.clauses[number] as NumberedClause;
		if (values[fact] === undefined) values[fact] = read(clause.fact) ?? null;
		return (verdicts[number] = clauseHolds(clause, values[fact] ?? undefined));
	}
}

function sprout(clause = -1): Branch {
	return { storylets: [], clause, next: [] };
}

function grow(branch: Branch, clause: number): Branch {
	const next = branch.next.find((other) => other.clause === clause);
	if (next) return next;
	const sprouted = sprout(clause);
	branch.next.push(sprouted);
	return sprouted;
}
