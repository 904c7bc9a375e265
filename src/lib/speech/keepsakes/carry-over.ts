import type { SpeechContext } from '../context';
import { ownTime } from '../director/own-time';
import { book } from './book';

function only<T>(record: Record<string, T>, keeps: (key: string, value: T) => boolean): Record<string, T> {
	return Object.fromEntries(Object.entries(record).filter(([key, value]) => keeps(key, value)));
}

/** Gives a new game the old one's book and all that Maud has learned of the player. The plot is forgotten, but for what it `keeps`. */
export function carryOver(
	old: SpeechContext,
	{ speech }: SpeechContext,
	keeps: (id: string) => boolean
): void {
	const { seen, heard, memory, notes, diary, earlier } = structuredClone(old.speech);
	// Times fall between "never" and the new game's first second, in their order, so what is new is still told first.
	const before = (time: number): number => (time + 1) / (ownTime(old) + 2) - 1;
	const moved = (times: Record<string, number>): Record<string, number> =>
		Object.fromEntries(Object.entries(times).map(([id, time]) => [id, before(time)]));
	const finished = Object.entries(only(seen, (_, { count }) => count > 0));
	const { keptOnBeginningAgain } = old.data.speech;

	speech.earlier = {
		runs: (earlier?.runs ?? 0) + 1,
		heardAt: moved({ ...earlier?.heardAt, ...Object.fromEntries(finished.map(([id, { at }]) => [id, at])) }),
		pages: [
			...new Set([...(earlier?.pages ?? []), ...book(old).flatMap(({ pages }) => pages.map(({ id }) => id))])
		],
		// A note stays in one place, so that striking it out still forgets it.
		memory: { ...earlier?.memory, ...only(memory, (key) => !Object.hasOwn(notes, key)) }
	};
	speech.notes = notes;
	if (diary) speech.diary = diary;
	speech.memory = only(memory, (key) => Object.hasOwn(notes, key));
	speech.heard = moved(heard);
	if (old.speech.heardOn) speech.heardOn = { ...old.speech.heardOn };
	speech.seen = Object.fromEntries(
		finished
			.filter(
				([id]) =>
					keeps(id) || old.library?.find(id)?.on.some((occasion) => keptOnBeginningAgain.includes(occasion))
			)
			.map(([id, entry]) => [id, { ...entry, at: before(entry.at) }])
	);
}
