import type { System } from '../../kernel/system';
import { clamp, own, setOwn } from '../../kernel/values';
import { readingLength } from '../../story/text/scripts';
import { wordingOf } from '../../story/text/wording';
import { isSilenced, nameOf } from '../cast/cast';
import type { SpeechContext } from '../context';
import type { ScriptLine, SpokenLine, Talker } from './state';
import { filterText } from './text-filter';

export interface SayOptions {
	/** Speak though dead, asleep or ignoring. */
	force?: boolean;
	/** The callback, in a form that can be saved: a play timer started `wait` seconds after the last line. */
	then?: Talker['then'];
}

/** Begins a script of timed lines in place of whatever this talker was saying. False if they cannot speak. */
export function say(
	ctx: SpeechContext,
	actor: string,
	script: ScriptLine[],
	{ force, then }: SayOptions = {}
): boolean {
	const talker = talkerOf(ctx, actor);
	if (!force && (talker.ignoring.length > 0 || isSilenced(ctx, actor))) return false;
	shutUp(ctx, actor);
	talker.script = [...script];
	if (then) talker.then = then;
	nextLine(ctx, actor);
	return true;
}

/** Stops at once. The callback does not run. */
export function shutUp(ctx: SpeechContext, actor: string): void {
	if (own(ctx.speech.talkers, actor)?.line) fallSilent(ctx, actor, false);
}

export function setIgnoring(ctx: SpeechContext, actor: string, source: string, ignoring: boolean): void {
	if (!ignoring && !own(ctx.speech.talkers, actor)?.ignoring.length) return;
	const talker = talkerOf(ctx, actor);
	talker.ignoring = talker.ignoring.filter((other) => other !== source);
	if (ignoring) talker.ignoring.push(source);
}

/** Ends a talker's present line early, as if its time were up. */
export function nextLine(ctx: SpeechContext, actor: string): void {
	const talker = talkerOf(ctx, actor);
	const next = talker.script.shift();
	if (!next) {
		if (talker.then) ctx.playTimers.restart(talker.then.timer, talker.then.wait);
		return fallSilent(ctx, actor, true);
	}
	talker.line = complete(ctx, actor, next);
	ctx.playTimers.restart('talker.line', talker.line.duration, { key: actor });
	ctx.emit({ type: 'speech', ...talker.line });
}

export function linesBeingSpoken({ speech }: SpeechContext): SpokenLine[] {
	const lines: SpokenLine[] = [];
	for (const actor in speech.talkers) {
		const line = speech.talkers[actor]?.line;
		if (line) lines.push(line);
	}
	return lines;
}

function waitsForTap(ctx: SpeechContext): boolean {
	return ctx.options.tapToGoOn && ctx.fact('lights_down');
}

/** A line is within its reading time, and not merely waiting for a tap. */
export function isAnyoneMidLine(ctx: SpeechContext): boolean {
	return linesBeingSpoken(ctx).some(
		({ actor }) => ctx.playTimers.remaining('talker.line', actor) !== undefined
	);
}

function complete(ctx: SpeechContext, actor: string, line: ScriptLine): SpokenLine {
	const { seconds, maxSeconds, lettersPerSecond } = ctx.data.speech.line;
	const member = own(ctx.data.cast, actor);
	const [written, shown] = [readingLength(line.text), readingLength(ctx.shownText?.(line) ?? line.text)];
	// A translation is not cut into more bubbles, so a longer one may stay for longer.
	const longest = maxSeconds * clamp(shown / written || 1, 1, 2);
	const duration = line.duration ?? clamp(shown / lettersPerSecond, seconds, longest);
	const text = filterText(ctx, actor, line.text);
	return {
		speaker: line.speaker ?? nameOf(ctx.data.cast, actor),
		...(text === line.text ? wordingOf(line) : { text }),
		storylet: line.storylet ?? '',
		line: line.line ?? '',
		actor,
		duration: duration * ctx.options.readingTime,
		mood: line.mood ?? 'neutral',
		voice: line.voice ?? 'normal',
		colour: line.colour ?? member?.colour ?? '',
		animated: line.animated ?? true,
		private: line.private ?? member?.private ?? false,
		echo: line.echo ?? 2,
		...(line.record && { record: text === line.text ? line.record : { ...line.record, noises: true } })
	};
}

function fallSilent(ctx: SpeechContext, actor: string, completed: boolean): void {
	const talker = talkerOf(ctx, actor);
	delete talker.line;
	delete talker.then;
	talker.script = [];
	ctx.playTimers.cancel('talker.line', actor);
	ctx.emit({ type: 'speech.ended', actor, completed });
}

function talkerOf({ speech }: SpeechContext, actor: string): Talker {
	const talker = own(speech.talkers, actor) ?? { ignoring: [], script: [] };
	setOwn(speech.talkers, actor, talker);
	return talker;
}

export const talkerSystem: System<SpeechContext> = {
	timers: {
		'talker.line'(ctx, { key }) {
			if (!waitsForTap(ctx)) nextLine(ctx, key);
		}
	},
	on: {
		'options.changed'(ctx) {
			if (waitsForTap(ctx)) return;
			for (const { actor } of linesBeingSpoken(ctx))
				if (ctx.playTimers.remaining('talker.line', actor) === undefined) nextLine(ctx, actor);
		}
	}
};
