import { clamp, own } from '../../kernel/values';
import type { LineBeat } from '../../story/progress';
import { identifyLine, splitSpeaker, taggedSpeaker } from '../../story/spoken-line';
import type { Storylet } from '../../story/storylet';
import { SCENERY_TAGS, tagValue, type Tag } from '../../story/tags';
import { excerpt, wordingOf, type Wording } from '../../story/text/wording';
import { isElsewhere, isPresent, MAUD, nameOf, prefixesOf } from '../cast/cast';
import type { SpeechContext } from '../context';
import { mayHavePage } from '../keepsakes/book';
import type { LineRecord } from '../keepsakes/record';
import { withCapitalName } from '../naming/naming';
import { countLine } from '../stage/credits';
import { say } from '../talker/talker';
import { recordLine } from './recording';
import { noteHearing, noteWording } from './rests';
import type { Telling } from './state';
import { needsSpeakersHere } from './truth';

/** No tag may hold the floor for longer. */
const LONGEST_PAUSE = 60;

export interface Line {
	id: string;
	/** A cast id or a role. */
	speaker?: string;
	/** As ink gave it, without its speaker. */
	written: string;
	bubbles: (Wording & Pick<LineRecord, 'part'>)[];
	tags: Tag[];
}

/** Works out who says a line that ink has produced, and which line of the source it is. */
export function readLine(ctx: SpeechContext, storylet: Storylet, beat: LineBeat): Line {
	const { tags, spans, part: [first, of] = [0, spans.length] } = beat;
	const { patterns = [], variables = [], pack } = ctx.library?.fileOf(storylet.id) ?? {};
	const prefixes = prefixesOf(ctx.data.cast, pack === undefined ? 'game' : 'pack');
	const { speaker = taggedSpeaker(tags, prefixes, storylet), text } = splitSpeaker(
		beat.text,
		prefixes,
		storylet
	);
	const bubbles = spans
		.map(([from, to]) => excerpt(beat, Math.max(from, beat.text.length - text.length), to))
		.map((bubble) => (variables.includes('player') ? withCapitalName(ctx, bubble) : bubble))
		.map((bubble, index) => (of > 1 ? { ...bubble, part: [first + index, of] as [number, number] } : bubble));
	const written = splitSpeaker(beat.written, prefixes, storylet).text;
	return {
		id: tagValue(tags, 'id') || identifyLine(written, storylet, patterns),
		speaker,
		written,
		bubbles: bubbles.filter(({ text }) => text),
		tags
	};
}

/** Hands a line to its talker. False if they cannot say it. */
export function deliver(ctx: SpeechContext, telling: Telling, storylet: Storylet, line: Line): boolean {
	const part = line.speaker ?? telling.speaker;
	const actor = own(telling.cast, part) ?? part;
	const speaker = nameOf(ctx.data.cast, part);
	dress(telling, line.tags);
	if (line.bubbles.length === 0) return false;
	// Whoever has lines in a scene comes to the stage.
	if (telling.kind === 'scene' && isElsewhere(ctx, actor)) ctx.stagehand.fetch(actor);
	if (!telling.forced && isElsewhere(ctx, actor) && needsSpeakersHere(ctx, storylet)) return false;
	const aloud = storylet.aloud ?? (telling.kind === 'scene' || telling.kind === 'monologue');
	const manner = {
		speaker,
		storylet: storylet.id,
		line: line.id,
		duration: seconds(line.tags, 'duration'),
		mood: word(line.tags, 'mood'),
		voice: word(line.tags, 'voice'),
		colour: word(line.tags, 'colour'),
		animated: !storylet.force,
		private: aloud ? false : undefined,
		echo: storylet.echo ?? (telling.kind === 'chatter' ? 1 : 2)
	};
	const force = telling.forced ?? storylet.force ?? telling.voices.includes(actor);
	const then = { timer: 'director.next', wait: seconds(line.tags, 'wait') ?? 0 };
	const record = recordLine(ctx, telling, line.id, line.written);
	const script = line.bubbles.map(({ part, ...bubble }) => ({
		...manner,
		...bubble,
		record: { ...record, ...(part && { part }) }
	}));
	if (!say(ctx, actor, script, { force, then })) return false;
	if (storylet.echo === 0) keepForTheBook(ctx, telling, storylet, [line]);
	countLine(telling, part);

	cue(ctx, actor, line.tags);
	if (aloud && actor === MAUD && telling.prompt?.actor !== MAUD) overhear(ctx);
	noteHearing(ctx, storylet, line.id);
	if (storylet.lasting) noteWording(ctx, storylet, line.written);
	const spoken = own(ctx.speech.talkers, actor)?.line;
	telling.prompt = {
		actor,
		speaker,
		...wordingOf(spoken ?? { text: '' }),
		...(spoken?.record && { record: spoken.record })
	};
	return true;
}

/** Carries out tags that stand before the options or the end. Gives the seconds for which an end should wait. */
export function deliverTags(ctx: SpeechContext, telling: Telling, tags: readonly Tag[]): number {
	const before = JSON.stringify(telling.scenery);
	dress(telling, tags);
	cue(ctx, telling.prompt?.actor ?? telling.speaker, tags);
	const shows = SCENERY_TAGS.some((name) => (tagValue(tags, name) ?? 'none').toLowerCase() !== 'none');
	const isNew = shows && before !== JSON.stringify(telling.scenery);
	return seconds(tags, 'wait') ?? (isNew ? ctx.data.speech.line.maxSeconds * ctx.options.readingTime : 0);
}

function cue(ctx: SpeechContext, actor: string, tags: readonly Tag[]): void {
	const [animation = '', sound = '', camera = ''] = ['animation', 'sound', 'camera'].map((name) =>
		word(tags, name)
	);
	if (animation || sound || camera) ctx.emit({ type: 'cue', actor, animation, sound, camera });
}

function word(tags: readonly Tag[], name: string): string | undefined {
	return /^[a-z]+$/i.exec(tagValue(tags, name) ?? '')?.[0].toLowerCase();
}

/** Gives the book lines that the journal will not show. */
export function keepForTheBook(ctx: SpeechContext, telling: Telling, storylet: Storylet, kept: Line[]): void {
	if (kept.length === 0 || !mayHavePage(ctx, storylet)) return;
	const lines = kept.flatMap(({ id, written, bubbles, speaker = telling.speaker }) => {
		const by = { speaker: own(telling.cast, speaker) ?? speaker, name: nameOf(ctx.data.cast, speaker) };
		return bubbles.map((bubble) => ({ ...by, ...bubble, ...recordLine(ctx, telling, id, written) }));
	});
	for (const line of lines.slice(1)) delete line.opens;
	ctx.emit({ type: 'recorded', storylet: storylet.id, as: 'skipped', lines });
}

function dress(telling: Telling, tags: readonly Tag[]): void {
	for (const name of SCENERY_TAGS) {
		const value = tagValue(tags, name)?.toLowerCase().replaceAll(' ', '');
		if (value === 'none') delete telling.scenery?.[name];
		else if (value) (telling.scenery ??= {})[name] = value;
	}
}

function overhear(ctx: SpeechContext): void {
	for (const [who, { chatterSeconds }] of Object.entries(ctx.data.cast)) {
		if (chatterSeconds && isPresent(ctx, who)) ctx.emit({ type: 'overheard', who });
	}
}

function seconds(tags: readonly Tag[], name: string): number | undefined {
	const value = Number.parseFloat(tagValue(tags, name) ?? '');
	return Number.isNaN(value) ? undefined : clamp(value, 0, LONGEST_PAUSE);
}
