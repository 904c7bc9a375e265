import { clauseHolds, conditionHolds } from '../../kernel/conditions';
import { own } from '../../kernel/values';
import type { Scene, Storylet } from '../../story/storylet';
import { titleOf } from '../../story/titles';
import type { SpeechContext } from '../context';
import type { ChapterData } from './data';

/** A picture that says nothing of what a page is about. */
const WRAPPED = 'parcel';

interface Reading {
	storylet: string;
	title: string;
}

export interface Page {
	id: string;
	title: string;
	caption?: string;
	/** Its picture is of this person or item; failing both, of its latest present or its first reading. */
	portrait?: string;
	item?: string;
	present?: string;
	/** The latest of its readings that was a festival's gathering, whose set is shown before any present. */
	gathering?: string;
	scene?: Scene;
	/** What has been heard to its end, in the order of hearing. */
	readings: Reading[];
	/** When it was last added to, on the play clock. */
	heardAt: number;
}

/** Nothing in it tells of a page that has not been found. */
export interface Chapter {
	id: string;
	title: string;
	pages: Page[];
	blank: string;
	blanks: number;
	/** `blanks` is the true number of pages still to find. */
	counted: boolean;
}

function heardAt({ speech }: SpeechContext, { id }: Storylet): number | undefined {
	const seen = own(speech.seen, id);
	return seen?.count ? seen.at : own(speech.earlier?.heardAt ?? {}, id);
}

export function wasHeard(ctx: SpeechContext, storylet: Storylet): boolean {
	return heardAt(ctx, storylet) !== undefined;
}

function seenAt(ctx: SpeechContext, storylet: Storylet): number {
	return heardAt(ctx, storylet) ?? -1;
}

function kindOf({ on, scene, cutscene, gathering }: Storylet): ChapterData['gathers'] {
	if (on.includes('tale')) return 'tale';
	if (on.includes('present')) return gathering ? 'gathering' : 'present';
	if (on.includes('stage')) return scene ? 'scene' : 'monologue';
	return cutscene && 'cutscene';
}

/** A file stands for those of its storylets that have titles. */
function isNamedIn(tellings: string[], { id, title }: Storylet): boolean {
	return tellings.some((name) => id === name || (title !== undefined && id.startsWith(`${name}.`)));
}

/** Whether the book could ever show a telling of it. */
export function mayHavePage({ data }: SpeechContext, storylet: Storylet): boolean {
	const lists = ({ pages }: ChapterData): boolean =>
		pages.some(({ tellings }) => isNamedIn(tellings, storylet));
	return Boolean(kindOf(storylet)) || Object.values(data.keepsakes).some(lists);
}

function readingsOf(
	ctx: SpeechContext,
	storylets: Storylet[]
): Pick<Page, 'readings' | 'heardAt' | 'present' | 'gathering'> {
	const heard = storylets
		.filter((storylet) => wasHeard(ctx, storylet))
		.sort((a, b) => seenAt(ctx, a) - seenAt(ctx, b));
	const pictures = heard.flatMap(({ shows }) => shows ?? []);
	return {
		readings: heard.map((storylet) => ({ storylet: storylet.id, title: titleOf(storylet) })),
		present: pictures.findLast((picture) => picture !== WRAPPED) ?? pictures[0],
		gathering: heard.findLast(({ gathering }) => gathering)?.id,
		heardAt: Math.max(-1, ...heard.map((storylet) => seenAt(ctx, storylet)))
	};
}

function inPlayOrder({ scene: a }: Storylet, { scene: b }: Storylet): number {
	if (!a || !b) return 0;
	return a.play === b.play ? a.act - b.act || a.scene - b.scene : a.play < b.play ? -1 : 1;
}

function isRuledOut(ctx: SpeechContext, { when }: Storylet, final: string[]): boolean {
	return when.some((clause) => {
		const value = final.includes(clause.fact) && ctx.lookUp(clause.fact);
		return value && !clauseHolds(clause, value);
	});
}

/** Each page that the chapter lists, or nothing where it has not been found. */
function listedPages(ctx: SpeechContext, chapter: ChapterData, storylets: Storylet[]): (Page | undefined)[] {
	return chapter.pages.map(({ when, tellings, ...page }) => {
		const heard = readingsOf(
			ctx,
			storylets.filter((storylet) => isNamedIn(tellings, storylet))
		);
		const id = `${chapter.title}: ${page.title}`;
		const found = when ? conditionHolds(when, ctx.lookUp) : heard.readings.length > 0;
		return found || ctx.speech.earlier?.pages.includes(id) ? { id, ...page, ...heard } : undefined;
	});
}

function gatheredPages(ctx: SpeechContext, chapter: ChapterData, loose: Storylet[]): (Page | undefined)[] {
	const kind = loose.filter((storylet) => chapter.gathers && kindOf(storylet) === chapter.gathers);
	// A scene may be written in several versions, of which one is played.
	const wasPlayed = (storylet: Storylet): boolean =>
		kind.some((other) => other.scene && !inPlayOrder(storylet, other) && wasHeard(ctx, other));
	return kind
		.sort((a, b) => inPlayOrder(a, b) || seenAt(ctx, a) - seenAt(ctx, b))
		.flatMap((storylet) => {
			const { id, scene } = storylet;
			if (wasHeard(ctx, storylet))
				return { id, title: titleOf(storylet), scene, ...readingsOf(ctx, [storylet]) };
			return isRuledOut(ctx, storylet, chapter.final) || wasPlayed(storylet) ? [] : [undefined];
		});
}

/** The chapters that the player may know of. */
export function book(ctx: SpeechContext): Chapter[] {
	const storylets = ctx.library?.storylets ?? [];
	const chapters = Object.entries(ctx.data.keepsakes);
	const listed = chapters.flatMap(([, { pages }]) => pages.flatMap(({ tellings }) => tellings));
	const loose = storylets.filter((storylet) => kindOf(storylet) && !isNamedIn(listed, storylet));
	return chapters.flatMap(([id, chapter]) => {
		const { title, blank, when = [] } = chapter;
		const places = [...listedPages(ctx, chapter, storylets), ...gatheredPages(ctx, chapter, loose)];
		const pages = places.filter((page) => page !== undefined);
		if (!pages.length && !(places.length && conditionHolds(when, ctx.lookUp))) return [];
		const counted = Array.isArray(chapter.counted)
			? conditionHolds(chapter.counted, ctx.lookUp)
			: chapter.counted;
		const missing = places.length - pages.length;
		return { id, title, pages, blank, counted, blanks: counted ? missing : Math.min(1, missing) };
	});
}
