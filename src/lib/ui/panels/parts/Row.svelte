<script lang="ts">
	import type { Snippet } from 'svelte';
	import { capitalise } from '$lib/kernel/wording';
	import { t } from '$lib/language';

	interface Props {
		/** As the game has it. */
		name: string;
		note?: string;
		picture?: Snippet;
		/** Its buttons. */
		children?: Snippet;
		/** Shown once the name is pressed. */
		more?: Snippet;
	}

	const { name, note, picture, children, more }: Props = $props();
	let open = $state(false);
</script>

{#snippet label()}
	{@render picture?.()}
	<span class="min-w-0">
		{capitalise(t(name))}
		{#if note}<span class="note block leading-tight">{note}</span>{/if}
	</span>
{/snippet}

<li class="border-b border-line/60 py-1.5 last:border-0">
	<div class="flex flex-wrap items-center justify-end gap-2">
		{#if more}
			<button
				type="button"
				class="flex min-h-[44px] min-w-0 grow basis-36 items-center gap-2 text-start"
				aria-expanded={open}
				onclick={() => (open = !open)}
			>
				<svg
					viewBox="0 0 10 10"
					class={['w-2.5 shrink-0 fill-ember', open ? 'rotate-90' : 'rtl:rotate-180']}
					aria-hidden="true"
				>
					<path d="M2 0l7 5-7 5z" />
				</svg>
				{@render label()}
			</button>
		{:else}
			<div class="flex min-h-[44px] min-w-0 grow basis-36 items-center gap-2">{@render label()}</div>
		{/if}
		{@render children?.()}
	</div>
	{#if open}<div class="mt-1 mb-2 grid grid-cols-1 gap-2 ps-[18px]">{@render more?.()}</div>{/if}
</li>
