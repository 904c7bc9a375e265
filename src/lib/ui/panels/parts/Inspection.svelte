<script lang="ts">
	import type { Snippet } from 'svelte';
	import { own } from '$lib/kernel/values';
	import { capitalise } from '$lib/kernel/wording';
	import type { TargetType } from '$lib/world/views/inspect';
	import { getSession } from '$lib/runtime/session';
	import { readInspection } from '$lib/runtime/views/panels/work';
	import Fold from './Fold.svelte';

	/** `children` go between the description and the figures. */
	const { type, id, children }: { type: TargetType; id: string; children?: Snippet } = $props();

	const LABELS: Record<string, string> = {
		weight: 'Weight in kg',
		seconds: 'Seconds to walk in',
		hunger: 'Stills hunger by',
		fuel: 'Seconds of fire',
		markup: 'Asks, for each unit of worth',
		creatures: 'Lurking'
	};
	const session = getSession();
	const seen = $derived(session.read(readInspection, type, id));
	const label = (key: string): string => own(LABELS, key) ?? capitalise(key.replace(/[._]/g, ' '));
</script>

<div class="grid grid-cols-1 gap-2">
	{#if seen}<p>{seen.lines.join(' ')}</p>{:else}<p class="note">Too far off to make out.</p>{/if}
	{@render children?.()}
	{#if seen}
		<div class="-mb-2 text-sm">
			<Fold title="Figures">
				<dl class="flex flex-wrap gap-x-4">
					{#each Object.entries(seen.details) as [key, value] (key)}
						<div>
							<dt class="inline text-faded">{label(key)}:</dt>
							<dd class="inline">{typeof value === 'number' ? Math.round(value * 100) / 100 : value}</dd>
						</div>
					{/each}
				</dl>
				{#if seen.more}<p class="note">A sharper eye would see more.</p>{/if}
			</Fold>
		</div>
	{/if}
</div>
