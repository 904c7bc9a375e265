<script lang="ts">
	import { guardTaps } from '$lib/ui/parts/tap-guard';
	import { getSession } from '$lib/ui/session';
	import { holdTheTelling } from './hold.svelte';

	const { title, epitaph }: { title: string; epitaph: string } = $props();
	const session = getSession();

	holdTheTelling(session);
</script>

<section
	class="card-in flex min-h-0 grow flex-col items-center gap-2 overflow-y-auto px-[20px] py-3 text-center outline-none"
	aria-label="The end"
	tabindex="-1"
	{@attach (card) => card.focus()}
>
	<p class="heading mt-auto flex items-center gap-3">
		<span class="h-px w-10 bg-ember/60"></span>The end<span class="h-px w-10 bg-ember/60"></span>
	</p>
	<h2 class="text-[min(2.25rem,11vmin)] leading-none italic">{title}</h2>
	<p class="max-w-md text-lg leading-tight text-balance text-faded">{epitaph}</p>
	<div class="mt-2 mb-auto">
		<button
			type="button"
			class="btn rounded-full px-6"
			onclick={() => (session.paused = false)}
			{@attach guardTaps}
		>
			Back to the valley
		</button>
	</div>
</section>

<style>
	.card-in {
		animation: appear 2.4s ease-out;
	}
</style>
