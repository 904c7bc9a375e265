<script lang="ts">
	import type { Snippet } from 'svelte';
	import { t, tIn } from '$lib/language';
	import type { TargetType } from '$lib/world/views/inspect';
	import { getSession } from '$lib/runtime/session';
	import { readInspection } from '$lib/runtime/views/panels/work';
	import Fold from './Fold.svelte';
	import { figuresOf } from './figures';

	/** `children` go between the description and the figures. */
	const { type, id, children }: { type: TargetType; id: string; children?: Snippet } = $props();

	const session = getSession();
	const seen = $derived(session.read(readInspection, type, id));
</script>

<div class="grid grid-cols-1 gap-2">
	{#if seen}<p>{seen.lines.map((line) => t(line)).join(' ')}</p>{:else}<p class="note">
			{t('Too far off to make out.')}
		</p>{/if}
	{@render children?.()}
	{#if seen}
		<div class="-mb-2 text-sm">
			<Fold title={tIn('numbers', 'Figures')}>
				<dl class="flex flex-wrap gap-x-4">
					{#each figuresOf(seen.details) as { key, label, value } (key)}
						<div>
							<dt class="inline text-faded">{label}:</dt>
							<dd class="inline">{value}</dd>
						</div>
					{/each}
				</dl>
				{#if seen.more}<p class="note">{t('A sharper eye would see more.')}</p>{/if}
			</Fold>
		</div>
	{/if}
</div>
