<script lang="ts">
	import type { SaidLine } from '$lib/language/lines';
	import { shownLine, t, verbatim } from '$lib/language';
	import Card from './Card.svelte';
	import { drawLineCard, LOOKS } from './draw-card';

	const { line }: { line: SaidLine } = $props();
	const shown = $derived(shownLine(line));
	let open = $state(false);
	let turns = $state(0);
</script>

<button
	type="button"
	aria-label={t('Make a card: {line}', { line: verbatim(shown.text) })}
	class="-my-[9px] -me-[10px] grid size-[44px] shrink-0 place-items-center rounded-xl text-ember"
	title={t('Make a card')}
	onclick={() => (open = true)}
>
	<svg viewBox="0 0 20 20" class="w-[20px] fill-none stroke-current" stroke-width="1.5" aria-hidden="true">
		<path d="M6.5 7.5h-3v11h13v-11h-3M10 12.5v-11M6.8 4.5l3.2-3.2 3.2 3.2" stroke-linejoin="round" />
	</svg>
</button>
{#if open}
	<Card
		draw={(canvas) => drawLineCard(canvas, shown, LOOKS[turns % LOOKS.length]!)}
		description={t('Maud in her stump, saying: {line}', { line: verbatim(shown.text) })}
		fileName="maud-says.png"
		onclose={() => (open = false)}
	>
		<button type="button" class="btn" onclick={() => turns++}>{t('Another face')}</button>
	</Card>
{/if}
