import type { Storylet } from '../storylet';
import type { Knot, Outline } from './outline';

const MENTION = /(?:->|<-)\s*([\p{L}\p{M}\p{N}_]+)|(?<![\p{L}\p{M}\p{N}_])([\p{L}\p{M}\p{N}_]+)\s*\(/gu;

/** Without a divert, a thread or a call of one of these knots, ink cannot come back to where it has been. */
export function courseOf({ name, body }: Knot, knots: ReadonlySet<string>): Storylet['course'] {
	const code = body.map(({ text }) => text).join('\n');
	const diverts = /<-|->(?![ \t]*(?:END|DONE)$)/m.test(code);
	const calls = [...code.matchAll(MENTION)].some(([, , called]) => called && knots.has(called));
	if (!name || diverts || calls) return undefined;
	// An option may follow a gather or a condition on the same line.
	return /[*+]/.test(code) ? 'forked' : 'straight';
}

/** Each knot that some storylet leads to, by diverts, threads or calls, with the first storylet that does. */
export function reachedKnots(family: Outline[], storylets: Map<Knot, Storylet>): Map<Knot, Storylet> {
	const knots = family.flatMap((file) => file.knots);
	const byName = new Map(knots.filter(({ name }) => name).map((knot) => [knot.name, knot]));
	const reached = new Map(storylets);
	const follow = (text: string, storylet: Storylet): void => {
		for (const [, diverted, called] of text.matchAll(MENTION)) {
			const knot = byName.get(diverted ?? called ?? '');
			if (knot && !reached.has(knot)) reached.set(knot, storylet);
		}
	};
	const spread = (): void => {
		for (const [{ body }, storylet] of reached) for (const { text } of body) follow(text, storylet);
	};
	const [[top, first] = []] = storylets;
	if (!top || !first) return reached;
	// A plain story begins with the tops of all its files, or else with its first knot.
	if (!top.name) for (const knot of knots) if (knot.name === first.knot) reached.set(knot, first);
	spread();
	// A divert kept in a variable can be taken from anywhere.
	for (const { code } of family) follow(code.match(/^[ \t]*(VAR|CONST)\s.*/gm)?.join('\n') ?? '', first);
	spread();
	return reached;
}
