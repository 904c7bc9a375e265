import { Story } from 'inkjs';
import type { Value } from '../kernel/values';
import { INK_FUNCTIONS, QUESTIONS } from './functions';
import { LIMITS } from './limits';
import { StoryError } from './progress';

const WARNING = 1;

/** An ink story that cannot hang the game. After it has thrown, its state is not to be trusted. */
export class BoundedStory extends Story {
	/** Steps since the line began. Declared only: the base constructor already steps. */
	declare steps: number;
	onCall: (name: string, args: Value[]) => Value | undefined = () => undefined;

	constructor(ink: string) {
		super(ink);
		this.allowExternalFunctionFallbacks = true;
		for (const name of Object.keys(INK_FUNCTIONS)) {
			// ink reads ahead of each line and then rewinds, which is safe for questions only.
			this.BindExternalFunctionGeneral(name, (args) => this.onCall(name, args.map(plain)), name in QUESTIONS);
		}
		this.onError = (message, type) => {
			const forgiven = type === WARNING || message.includes('ran out of content');
			if (!forgiven) throw new StoryError(message.replace(/^RUNTIME ERROR: (\(.*?\): )?/, ''));
		};
	}

	override Step(): void {
		this.steps = (this.steps || 0) + 1;
		if (this.steps > LIMITS.stepsPerLine) {
			throw new StoryError('One line took more than 50,000 ink steps. Is there a loop with no way out?');
		}
		const { outputStream, evaluationStack } = this.state;
		const top = (evaluationStack.at(-1) as { value?: unknown } | undefined)?.value;
		if (
			outputStream.length > LIMITS.piecesPerLine ||
			(typeof top === 'string' && top.length > LIMITS.textLength)
		) {
			throw new StoryError('One line keeps growing. Is there a loop with no way out?');
		}
		super.Step();
	}
}

/** Lists and divert targets leave ink as their text. */
function plain(value: unknown): Value {
	return typeof value === 'number' || typeof value === 'boolean' ? value : String(value ?? '');
}
