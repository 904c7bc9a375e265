import type { Game } from '$lib/game/game';
import { own } from '$lib/kernel/values';
import { EPITAPHS } from '../views/epitaphs';

// Pausing would not do: it stops the valley, and talk goes on. None of this is saved.
let dialogs = 0;
let cardRead = false;

export function isEnding({ ctx }: Game): boolean {
	return Boolean(own(EPITAPHS, ctx.speech.floor?.progress.storylet ?? ''));
}

/** No time passes behind a dialog in the house, or while an ending's card waits to be read. */
export function isTellingHeld(game: Game): boolean {
	return dialogs > 0 || (!cardRead && isEnding(game) && Boolean(game.ctx.speech.floor?.closing));
}

/** Stops the telling for as long as the component that calls this is on screen. */
export function holdTheTelling(): void {
	$effect(() => {
		dialogs++;
		return () => dialogs--;
	});
}

/** For the closing card. Gives the way to let the ending finish. */
export function waitForReader(): () => void {
	$effect(() => () => (cardRead = false));
	return () => (cardRead = true);
}
