import type { SpeechContext } from '../context';
import { choose, type Offer } from './eligibility';
import { isFloorFree } from './floor';
import { begin, type Opening } from './playback';
import { wouldBeWalkedOutOf } from './truth';
import { isWaitingForStory } from './waiting';

/** Starts the best storylet for an occasion that has something new to say, if the floor is free. */
export function speakUp(ctx: SpeechContext, offer: Offer, opening: Opening): boolean {
	if (isWaitingForStory(ctx, offer.occasion)) return false;
	const tried = new Set<string>();
	const accept: Offer['accept'] = (storylet) =>
		!tried.has(storylet.id) && !wouldBeWalkedOutOf(ctx, storylet) && (offer.accept?.(storylet) ?? true);
	for (
		let storylet;
		isFloorFree(ctx) && (storylet = choose(ctx, { ...offer, accept }));
		tried.add(storylet.id)
	) {
		if (begin(ctx, storylet, opening)) return true;
	}
	return false;
}
