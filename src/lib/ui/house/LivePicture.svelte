<script lang="ts">
	import { onMount, tick, untrack } from 'svelte';
	import { prefersReducedMotion } from 'svelte/motion';
	import { fade } from 'svelte/transition';
	import type { TimedEvent } from '$lib/kernel/events';
	import { own } from '$lib/kernel/values';
	import { isFirstLineShown } from '$lib/ui/first-line/hand-over';
	import { getSession } from '$lib/runtime/session';
	import { pictureOf } from './picture-of';
	import { hurryCurtain, perform } from './gestures';
	import Picture from './Picture.svelte';
	import PullButton from './PullButton.svelte';

	const { onpull }: { onpull: () => void } = $props();

	/** The height of the title and its buttons. */
	const HEADROOM = 56;
	const TUGS_TO_FREE = 3;
	const session = getSession();
	let root: HTMLElement;
	let tugs = $state(0);
	/** The telling whose first line has been said. Cues before that line are dropped, as there is no picture yet. */
	let underWay: string | undefined;

	const model = $derived(session.view.house!);
	const set = $derived(model.set);
	const still = $derived(session.settings.reducedMotion || prefersReducedMotion.current);
	const telling = $derived(session.view.telling);
	const said = $derived(telling?.prompt?.text);
	/** Until its first line there is no knowing where a cutscene is set. */
	const lit = $derived(Boolean(said || set || telling?.choices));
	const performance = $derived(['scene', 'monologue'].includes(model.kind) || set === 'stump');

	function gesture(name: string, actor?: string): void {
		void tick().then(() => still || !root || perform(root, name, actor));
	}

	/** Counts a tap as a pull on the axe. True while the axe is still stuck. */
	export function resists(): boolean {
		if (set !== 'pull') return false;
		tugs++;
		navigator.vibrate?.(tugs * 15);
		if (tugs < TUGS_TO_FREE) gesture('tug', 'woodcutter');
		return tugs < TUGS_TO_FREE;
	}

	function hear(event: TimedEvent): void {
		const first = underWay !== telling?.id;
		if (event.type === 'speech') {
			if (!first) hurryCurtain(root);
			underWay = telling?.id;
		}
		if (event.type !== 'cue' || first) return;
		// A first line's curtain was raised when the picture appeared.
		const raised = event.animation === 'curtain' && (telling?.beats ?? 0) <= 1;
		if (!raised) gesture(event.animation, event.actor);
		gesture(event.sound);
	}

	onMount(() => session.onEvents((events) => events.forEach(hear)));

	$effect(() => {
		// No curtain closes on a picture that has been seen already.
		if (performance && !isFirstLineShown()) gesture('curtainUp');
	});
	$effect(() => {
		if (set === 'pulled') gesture('wrench', 'woodcutter');
	});
	$effect(() => {
		if (!said) return;
		untrack(() => {
			const actor = telling?.prompt?.actor ?? '';
			// The first line's event comes before this component listens.
			underWay = telling?.id;
			const hops = own(session.data.cast, actor)?.hops;
			if (root && !still) perform(root, actor === 'maud' ? 'chatter' : hops ? 'hop' : 'talk', actor);
		});
	});
</script>

<div bind:this={root} class="absolute inset-0" data-close={model.closeUp || undefined}>
	{#if lit}
		<div class="absolute inset-0" in:fade|global={{ duration: still ? 0 : 500 }}>
			<Picture picture={pictureOf({ ...model, packs: session.data.packs })} {still} headroom={HEADROOM} />
		</div>
	{/if}
	<div
		class="pointer-events-none absolute inset-x-0 top-0 h-[84px] bg-linear-to-b from-night/85 via-night/55 to-transparent"
	></div>
	<div
		class="pointer-events-none absolute inset-y-0 end-0 hidden w-[32px] bg-linear-to-l rtl:bg-linear-to-r from-night to-transparent short:wide:block"
	></div>
	{#if set === 'pull'}<PullButton {tugs} onclick={onpull} />{/if}
</div>
