<script lang="ts">
	interface Props {
		/** The names of its two buttons. */
		less: string;
		more: string;
		/** How many have been chosen, out of the most that can be. */
		count: number;
		most: number;
		/** Added to the count in what is shown. */
		base?: number;
		onchange: (count: number) => void;
	}

	const { less, more, count, most, base = 0, onchange }: Props = $props();
</script>

{#snippet step(label: string, sign: string, to: number)}
	{@const off = to < 0 || to > most}
	<button
		type="button"
		class="btn px-0"
		aria-label={label}
		aria-disabled={off}
		onclick={() => off || onchange(to)}
	>
		{sign}
	</button>
{/snippet}

<div class="flex items-center">
	{@render step(less, '−', count - 1)}
	<span
		class={['min-w-9 text-center text-lg lining-nums', count > 0 && 'font-bold text-ember']}
		aria-live="polite"
	>
		{base + count}
	</span>
	{@render step(more, '+', count + 1)}
</div>
