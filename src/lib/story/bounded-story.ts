import { Story } from 'inkjs';
import type { Value } from '../kernel/values';
import { INK_FUNCTIONS, QUESTIONS } from './functions';
import { Counted } from './lasting';
import { LIMITS } from './limits';
import { StoryError } from './progress';

const WARNING = 1;
/** The control command that prints the value of an expression. */
const PRINT = 1;
const LOGIC = ['!', '&&', '||'];

/** What the limits read of ink's instructions and values, whose classes the runtime does not export. */
interface Instruction {
	value?: unknown;
	commandType?: number;
	variableName?: string;
	isNewDeclaration?: boolean;
	contextIndex?: number;
	name?: string;
	numberOfParameters?: number;
}

/** An ink story that cannot hang the game. After it has thrown, its state is not to be trusted. */
export class BoundedStory extends Story {
	/** Steps since the line began. Declared only: the base constructor already steps. */
	declare steps: number;
	declare private absent?: Set<string>;
	/** It was started inside a tunnel, perhaps, so a return with nowhere to go is its end. */
	begunMidway = false;
	/** In place of the story's seed, for shuffles alone. */
	shuffleSeed?: number;
	private countedParts?: Counted;
	onCall: (name: string, args: Value[]) => Value | undefined = () => undefined;

	constructor(ink: string) {
		super(ink);
		this.allowExternalFunctionFallbacks = true;
		for (const name of Object.keys(INK_FUNCTIONS)) {
			// ink reads ahead of each line and then rewinds, which is safe for questions only.
			this.BindExternalFunctionGeneral(name, (args) => this.onCall(name, args.map(plain)), name in QUESTIONS);
		}
		this.onError = (message, type) => {
			const forgiven =
				type === WARNING ||
				message.includes('ran out of content') ||
				(this.begunMidway && message.includes('tunnel onwards'));
			if (!forgiven) throw new StoryError(message.replace(/^RUNTIME ERROR: (\(.*?\): )?/, ''));
		};
	}

	get counted(): Counted {
		return (this.countedParts ??= new Counted(this));
	}

	override Step(): void {
		this.steps = (this.steps || 0) + 1;
		if (this.steps > LIMITS.stepsPerLine) {
			throw new StoryError('One line took more than 50,000 ink steps. Is there a loop with no way out?');
		}
		const { outputStream, evaluationStack } = this.state;
		const top = (evaluationStack.at(-1) as Instruction | undefined)?.value;
		if (
			outputStream.length > LIMITS.piecesPerLine ||
			(typeof top === 'string' && top.length > LIMITS.textLength)
		) {
			throw new StoryError('One line keeps growing. Is there a loop with no way out?');
		}
		if (
			Math.max(this.state.generatedChoices.length, this.state.callStack._threads.length) > LIMITS.branches
		) {
			throw new StoryError(
				'It opens more than 1,000 options or threads at once. Is there a loop with no way out?'
			);
		}
		super.Step();
	}

	/** ink would refuse the whole story for one function that is missing, though it may never be called. */
	override ValidateExternalBindings(): void {}

	/** A function of some other game's does nothing: it prints nothing, and counts as 0. */
	override CallExternalFunction(name: string | null, argumentCount: number): undefined {
		if (
			name &&
			!Object.hasOwn(INK_FUNCTIONS, name) &&
			!this.KnotContainerWithName(name) &&
			!this.absent?.has(name)
		) {
			(this.absent ??= new Set()).add(name);
			this.BindExternalFunctionGeneral(name, () => (this.isAboutToPrint() ? undefined : 0), true);
		}
		return super.CallExternalFunction(name, argumentCount);
	}

	// Compiled ink can be made by hand, and so ask for endless work within a single step in these two ways.

	override NextSequenceShuffleIndex(): number {
		if (Number((this.state.evaluationStack.at(-1) as Instruction | undefined)?.value) > LIMITS.branches) {
			throw new StoryError('A shuffle has more than 1,000 alternatives.');
		}
		const { storySeed } = this.state;
		this.state.storySeed = this.shuffleSeed ?? storySeed;
		const index = super.NextSequenceShuffleIndex();
		this.state.storySeed = storySeed;
		return index;
	}

	override PerformLogicAndFlowControl(content: Parameters<Story['PerformLogicAndFlowControl']>[0]): boolean {
		let link = content as Instruction | null;
		if (link?.numberOfParameters && LOGIC.includes(link.name ?? ''))
			this.takeTextAsTruth(link.numberOfParameters);
		if (link?.isNewDeclaration === false) {
			for (let hops = 0; link?.variableName; hops++) {
				if (hops > LIMITS.branches) throw new StoryError('A variable refers to itself.');
				const { variableName, contextIndex = -1 }: Instruction = link;
				link = this.state.variablesState.GetRawVariableWithName(
					variableName,
					contextIndex
				) as Instruction | null;
			}
		}
		return super.PerformLogicAndFlowControl(content);
	}

	/** ink takes text as a condition, but refuses it to `not`, `and` and `or`. A memory may be text or not. */
	private takeTextAsTruth(operands: number): void {
		const stack = this.state.evaluationStack;
		for (let at = Math.max(0, stack.length - operands); at < stack.length; at++) {
			const operand = stack[at] as Instruction;
			const values = operand.constructor as unknown as { Create(value: boolean): (typeof stack)[number] };
			if (typeof operand.value === 'string') stack[at] = values.Create(operand.value !== '');
		}
	}

	private isAboutToPrint(): boolean {
		const { container, index } = this.state.currentPointer;
		return (container?.content[index + 1] as Instruction | undefined)?.commandType === PRINT;
	}
}

/** Lists and divert targets leave ink as their text. */
function plain(value: unknown): Value {
	return typeof value === 'number' || typeof value === 'boolean' ? value : String(value ?? '');
}
