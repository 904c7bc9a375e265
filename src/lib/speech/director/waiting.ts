import type { SpeechContext } from '../context';
import { isLeftBehind, reasonToAbort } from './interruptions';
import { open } from './playback';

// In a page the story arrives a volume at a time. The valley goes on meanwhile, and speech waits in its order.

/** Something that should be said first is waiting for its volume, or the storylets of this occasion are. */
export function isWaitingForStory({ library, speech }: SpeechContext, occasion: string): boolean {
	return (
		!library ||
		library.lacksIndex(occasion) ||
		speech.inbox.length > 0 ||
		speech.queue.some(({ storylet }) => library.lacksInk(storylet))
	);
}

/** Begins the telling that was waiting for its file, unless its moment has passed. */
export function beginAwaited(ctx: SpeechContext): void {
	const { library, speech } = ctx;
	const telling = speech.awaited;
	if (!telling || !library || library.lacksInk(telling.progress.storylet)) return;
	delete speech.awaited;
	const storylet = library.find(telling.progress.storylet);
	if (storylet && !speech.floor && !reasonToAbort(ctx, telling) && !isLeftBehind(ctx, telling))
		open(ctx, storylet, telling);
}

/** A library that lacks the ink of one of these would be taken to have lost it. */
export function storyletsInUse({ speech }: SpeechContext): string[] {
	const tellings = [speech.floor ?? [], speech.paused, speech.unfinished].flat();
	return [
		...tellings.map(({ progress }) => progress.storylet),
		...speech.queue.map(({ storylet }) => storylet)
	];
}
