<script lang="ts">
	import { t } from '$lib/language';
	import type { Call } from '$lib/runtime/views/panels/calls';
	import { dateWords } from './dates';

	const { calls }: { calls: Call[] } = $props();
	const days = $derived(calls.filter(({ date }, index) => date !== calls[index - 1]?.date));
</script>

<ol class="grid grid-cols-1 gap-3">
	{#each days as day (day.date)}
		{@const [heading, aside] = dateWords(day)}
		<li>
			<p class="flex flex-wrap items-baseline gap-x-2 text-[0.85em] leading-tight">
				<time datetime={day.date} class={['font-bold', day.days === 0 && 'text-ember']}>{heading}</time>
				{#if aside}<span class="text-faded">{aside}</span>{/if}
			</p>
			{#each calls.filter(({ date }) => date === day.date) as { title, kind }, index (index)}
				<p class="written mt-0.5 ps-[14px]">
					<span class={[kind === 'festival' && 'ringed']}>{t(title)}</span>
				</p>
			{/each}
		</li>
	{/each}
</ol>

<style>
	/* A festival has a ring drawn round it. */
	.ringed {
		display: inline-block;
		margin-block-start: 2px;
		margin-inline-start: -10px;
		padding: 1px 10px 3px;
		border: 2px solid var(--color-ember);
		border-radius: 40% 22% 36% 20% / 60% 50% 64% 46%;
		font-weight: bold;
		rotate: -1deg;
	}
</style>
