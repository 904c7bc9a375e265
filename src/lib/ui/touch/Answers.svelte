<script lang="ts">
	import { onMount } from 'svelte';
	import ItemPicture from '$lib/ui/pictures/ItemPicture.svelte';
	import { getSession } from '$lib/runtime/session';
	import { answerTo, type Answer } from './answers';
	import { tick } from './haptics';

	/** `speaking`: a bubble is up. `horizon`: how far down the picture the figures' feet are. */
	const { speaking, horizon }: { speaking: boolean; horizon: number } = $props();
	const SHOWN_MS = 1700;
	/** In time with the swing in scene/motion.css. */
	const [STROKE_MS, LANDS_MS] = [900, 540];
	const MOST = 6;
	const session = getSession();
	const swinging = $derived(['chop', 'mine'].includes(session.view.ambience.work));
	let shown: (Answer & { id: number; places: string })[] = $state.raw([]);
	let count = 0;
	let layer: HTMLElement;

	/** Custom properties for the middle and the top of an element, within the picture. */
	function placeOf(name: string, selector: string): string {
		const element = document.querySelector(selector) ?? document.querySelector('[data-actor=woodcutter]');
		const { x, y, width, height } = element?.getBoundingClientRect() ?? new DOMRect();
		const { left, top } = layer.getBoundingClientRect();
		return `--${name}-x:${x - left + width / 2}px;--${name}-y:${y - top + (name === 'over' ? 0 : height / 2)}px;`;
	}

	function show(answer: Answer): void {
		const { flight, note } = answer;
		const id = count++;
		const places =
			(flight ? placeOf('from', flight.from) + placeOf('to', flight.to) : '') +
			(note ? placeOf('over', note.over) : '');
		if (answer.tick) tick(answer.tick);
		shown = [...shown, { ...answer, id, places }].slice(-MOST);
		setTimeout(() => (shown = shown.filter((other) => other.id !== id)), SHOWN_MS);
	}

	onMount(() =>
		session.onEvents((events) => {
			// What was gathered during an absence is not shown.
			if (events.some(({ type }) => type === 'player.returned')) return;
			for (const answer of events.map(answerTo)) if (answer) show(answer);
		})
	);

	$effect(() => {
		if (!swinging) return;
		const bite = (): void => {
			tick('bite');
			timer = setTimeout(bite, STROKE_MS);
		};
		let timer = setTimeout(bite, LANDS_MS);
		return () => clearTimeout(timer);
	});
</script>

<!-- The announcer says all this in words. -->
<div
	bind:this={layer}
	dir="ltr"
	class="pointer-events-none absolute inset-0 z-1"
	style:--horizon-y="{horizon}px"
	aria-hidden="true"
>
	{#each shown as { id, flight, note, places } (id)}
		<div class="contents" style={places}>
			{#if flight}
				<div class="across" data-flight={flight.item}>
					<div class="arc"><ItemPicture item={flight.item} size={44} /></div>
				</div>
			{/if}
			{#if note}<b
					class={['figure', { late: flight, low: speaking && !flight, hurts: note.hurts }]}
					dir="auto"
					data-note
				>
					{note.text}
				</b>{/if}
		</div>
	{/each}
</div>

<style>
	.across,
	.figure {
		position: absolute;
	}
	.across {
		margin: -22px;
		opacity: 0;
		animation: across 0.8s linear;
	}
	.arc {
		animation: arc 0.8s cubic-bezier(0.35, -0.75, 0.8, 0.6);
	}
	.figure {
		left: var(--over-x);
		top: var(--over-y);
		/* Clear of a health bar. */
		translate: -50% calc(-100% - 16px);
		padding: 0 8px 2px;
		border-radius: 999px;
		font-size: 18px;
		font-variant-numeric: lining-nums;
		color: var(--color-ink);
		background: var(--color-paper);
		animation: pop 0.3s cubic-bezier(0.3, 2, 0.5, 1) backwards;
	}
	/* A bubble has the room over the heads, and never comes down as far as the feet. */
	.low {
		top: var(--horizon-y);
		translate: -50% -100%;
	}
	.late {
		translate: -50% -80%;
		background: var(--color-ember);
		animation-delay: 0.7s;
	}
	.hurts {
		background: var(--color-danger);
	}

	@keyframes across {
		from {
			opacity: 1;
			translate: var(--from-x);
		}
		to {
			opacity: 1;
			translate: var(--to-x);
		}
	}
	@keyframes arc {
		from {
			translate: 0 var(--from-y);
		}
		to {
			translate: 0 var(--to-y);
			rotate: -200deg;
			scale: 0.6;
		}
	}
	@keyframes pop {
		from {
			opacity: 0;
			scale: 0.3;
		}
	}
</style>
