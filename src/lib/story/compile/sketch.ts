import { damagedInk } from './compiled-json';

// The format is described in ink's Documentation/ink_JSON_runtime_format.md.

type Fields = Record<string, unknown>;

/** Far deeper than ink nests, and far shallower than the stack. */
const DEEPEST = 400;
const CHOICE_HAS = { start: 2, label: 4 };
/** Calls whose first argument names something that other stories may read. */
const DEFINING = /^(remember|note_down|make_promise)$/;

const isFields = (item: unknown): item is Fields =>
	typeof item === 'object' && item !== null && !Array.isArray(item);

const escaped = (text: string): string => text.replace(/[\\{}|#[\]<>*+=~/-]/g, '\\$&').replaceAll('\n', ' ');

function namedIn(container: unknown[]): [string, unknown[]][] {
	const last = container.at(-1);
	return Object.entries(isFields(last) ? last : {}).filter((entry): entry is [string, unknown[]] =>
		Array.isArray(entry[1])
	);
}

/**
 * Writes a compiled story out as ink again, with its knots, tags, lines, options and diverts, and without its logic.
 * The sketch is never compiled: it lets the storylets, the lines and the checks be read as they are from a source.
 */
export function sketch(root: unknown[]): string {
	const knots = new Map(namedIn(root));
	const draw = (container: unknown[], knot: string): string => {
		const pen = new Pen((name) => name !== knot && knots.has(name));
		pen.container(container, new Map(), 0);
		return [pen.text, ...pen.logic].join('\n');
	};
	const parts = [...knots].map(([name, container]) => {
		const body = draw(container, name);
		if (name === 'global decl') return body.replace(/^~ /gm, 'VAR ');
		const callable = container.includes('~ret') || (isFields(container[0]) && 'temp=' in container[0]);
		return `=== ${name}${callable ? '(…)' : ''} ===\n${body}`;
	});
	return [draw([...root.slice(0, -1), null], ''), ...parts].join('\n');
}

/** Each piece of text is used once, so that a small file cannot make a vast sketch. */
class Pen {
	private done = '';
	private line = '';
	/** Calls, and diverts held as values. They follow the text, so that they break no line. */
	readonly logic: string[] = [];
	/** The strings and the tag being put together, innermost last. */
	private readonly open: string[] = [];
	private strings: string[] = [];
	private variable = '';
	private branches: string[] = [];

	constructor(private readonly isOtherKnot: (name: string) => boolean) {}

	get text(): string {
		return this.done + this.line;
	}

	/** `starts` holds the words that each option of this weave says again when it is chosen. */
	container(container: unknown[], starts: Map<string, string>, depth: number): void {
		if (depth > DEEPEST) throw damagedInk('it is nested too deeply');
		const named = namedIn(container);
		const inner = (part: unknown[]): string => {
			const pen = new Pen(this.isOtherKnot);
			pen.container(part, starts, depth + 1);
			for (const line of pen.logic) this.logic.push(line);
			return pen.text;
		};
		const start = depth > 0 ? named.find(([name]) => name === 's')?.[1] : undefined;
		const unused = start ? [inner(start)] : [];
		for (const item of container.slice(0, -1)) {
			if (Array.isArray(item)) this.container(item, starts, depth + 1);
			else if (typeof item === 'string') this.command(item);
			else if (isFields(item) && '*' in item) this.option(item, unused.pop() ?? '', starts);
			else if (isFields(item)) this.instruction(item);
		}
		for (const [name, part] of named) {
			if (depth > 0 && /^(b|s\d+)$/.test(name)) this.branches.push(inner(part));
			else if (part !== start) {
				this.write(depth > 0 || name.includes('-') ? '\n' : `\n= ${name}\n`);
				this.write(starts.get(name) ?? '');
				starts.delete(name);
				this.container(part, new Map(), depth + 1);
			}
		}
		if (named.some(([name]) => name === 's0')) this.joinBranches();
	}

	private command(command: string): void {
		if (command.startsWith('^')) this.write(escaped(command.slice(1)));
		else if (command === '\n' || command === '<>') this.write(command);
		else if (command === 'nop') this.joinBranches();
		else if (command === 'ev') [this.strings, this.variable] = [[], ''];
		else if (command === 'out') this.write(`{${this.variable.slice(0, 60) || 'value'}}`);
		else if (command === 'str' || command === '#') this.open.push('');
		else if (command === '/str') this.strings.push(this.open.pop() ?? '');
		else if (command === '/#') this.tag((this.open.pop() ?? '').replace(/\\(.)/g, '$1'));
	}

	private instruction(fields: Fields): void {
		const [[kind, value] = []] = Object.entries(fields);
		if (typeof value !== 'string') return;
		const [name = ''] = value.split('.');
		if (kind === '#') this.tag(value);
		else if (kind === 'VAR?') this.variable = name;
		else if (kind === 'f()' || kind === 'x()') {
			const [subject] = this.strings.splice(0);
			this.logic.push(`~ ${name}(${subject && DEFINING.test(name) ? `"${subject}"` : ''})`);
		} else if (!this.isOtherKnot(name)) return;
		else if (kind === '^->') this.logic.push(`~ target = -> ${name}`);
		else if (kind === '->' || kind === '->t->') this.write(` -> ${name}\n`);
	}

	private option(point: Fields, start: string, starts: Map<string, string>): void {
		const flags = typeof point.flg === 'number' ? point.flg : 0;
		const label = flags & CHOICE_HAS.label ? this.strings.splice(0)[flags & CHOICE_HAS.start ? 1 : 0] : '';
		starts.set(typeof point['*'] === 'string' ? point['*'].replace(/^.*\./, '') : '', start);
		this.write(`\n* [${start}${label ?? ''}]\n`);
	}

	private tag(text: string): void {
		const tag = `# ${text.replace(/[#\n]/g, ' ')}`;
		this.write(this.open.length > 0 || this.line ? ` ${tag}` : `${tag}\n`);
	}

	/** The branches of one condition or sequence: lines of their own, or alternatives within a line. */
	private joinBranches(): void {
		const branches = this.branches.splice(0);
		if (branches.some((branch) => branch.includes('\n'))) this.write(`\n${branches.join('\n')}\n`);
		else if (branches.length === 1) this.write(`{if:${branches[0]}}`);
		else if (branches.length) this.write(`{${branches.join('|').replaceAll(':', '\\:')}}`);
	}

	private write(text: string): void {
		if (this.open.length > 0) return void (this.open[this.open.length - 1] += text);
		const end = text.lastIndexOf('\n') + 1;
		if (end > 0) [this.done, this.line] = [this.done + this.line + text.slice(0, end), ''];
		this.line += this.line ? text.slice(end) : text.slice(end).trimStart();
	}
}
