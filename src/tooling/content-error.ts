import { describeProblem, type Problem } from '../lib/story/source';

/** Files have faults that nothing can be built on. The message lists each with its file and line. */
export class ContentError extends Error {
	override name = 'ContentError';

	constructor(readonly problems: Problem[]) {
		super(problems.map(describeProblem).join('\n'));
	}
}
