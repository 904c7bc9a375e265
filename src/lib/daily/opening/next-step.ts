import { splitFactName, type FactReader } from '../../kernel/facts';
import type { Phase } from '../../kernel/time/valley-days';
import { own, type Value } from '../../kernel/values';
import type { Hint } from '../../speech/hints/data';
import { hint } from '../hint';
import { CAMP } from '../../world/map/data';
import type { DailyContext } from '../context';

export const STEPS = ['tale', 'scene', 'talk', 'errand', 'free'] as const;

export interface NextStep {
	kind: (typeof STEPS)[number];
	phase: Phase;
	goal: Hint['goal'];
}

/** What the story will want of a woodcutter who is rested and has done nothing yet today. It needs no story files. */
export function nextStep(ctx: DailyContext): NextStep {
	const evening = goalAt(ctx, 'dusk');
	if (evening.do === 'tell_story') return { kind: 'tale', phase: 'dusk', goal: evening };
	const goal = goalAt(ctx, 'day');
	const kind = kindOf(goal);
	// With nothing to do but be there, mornings and evenings take turns.
	return { kind, goal, phase: kind === 'free' && ctx.fact('days_visited') % 2 ? 'dusk' : 'day' };
}

function kindOf({
	command: whole,
	do: command = whole?.do,
	talk,
	have,
	at = CAMP
}: Hint['goal']): NextStep['kind'] {
	if (command === 'perform') return 'scene';
	if (talk) return 'talk';
	return have || command || at !== CAMP ? 'errand' : 'free';
}

function goalAt(ctx: DailyContext, phase: Phase): Hint['goal'] {
	const supposed = { ...ctx.data.visit.supposing, phase, day: ctx.fact('day') + ctx.data.time.absenceDays };
	const lookUp: FactReader = (name) => own<Value>(supposed, splitFactName(name)[0]) ?? ctx.lookUp(name);
	return hint({ ...ctx, lookUp })?.goal ?? {};
}
