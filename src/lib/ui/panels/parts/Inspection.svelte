<script lang="ts">
	import { own } from '$lib/kernel/values';
	import { capitalise } from '$lib/kernel/wording';
	import { inspectView, type TargetType } from '$lib/world/views/inspect';
	import { getSession } from '$lib/ui/session';

	const { type, id }: { type: TargetType; id: string } = $props();

	const LABELS: Record<string, string> = {
		weight: 'Weight in kg',
		seconds: 'Seconds to walk in',
		hunger: 'Stills hunger by',
		fuel: 'Seconds of fire',
		markup: 'Asks, for each unit of worth',
		creatures: 'Lurking'
	};
	const session = getSession();
	const seen = $derived(inspectView(session.game.ctx, type, id));
	const label = (key: string): string => own(LABELS, key) ?? capitalise(key.replace(/[._]/g, ' '));
</script>

{#if seen}
	<div>
		<p>{seen.lines.join(' ')}</p>
		{#if seen.more}<p class="note">A sharper eye would see more.</p>{/if}
		<dl class="mt-1 flex flex-wrap gap-x-4 text-sm">
			{#each Object.entries(seen.details) as [key, value] (key)}
				<div>
					<dt class="inline text-faded">{label(key)}:</dt>
					<dd class="inline">{typeof value === 'number' ? Math.round(value * 100) / 100 : value}</dd>
				</div>
			{/each}
		</dl>
	</div>
{:else}
	<p class="note">Too far off to make out.</p>
{/if}
