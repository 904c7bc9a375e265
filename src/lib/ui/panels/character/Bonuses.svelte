<script lang="ts">
	import { stat, STATS } from '$lib/character/being/stats';
	import { capitalise } from '$lib/kernel/wording';
	import { getSession } from '$lib/runtime/session';
	import Section from '../parts/Section.svelte';
	import { describeStat } from '../parts/stat-wording';
	import { sourceName } from './wording';

	const session = getSession();
	const bonuses = $derived.by(() => {
		const { ctx } = session.game;
		return STATS.flatMap((name) => {
			const sources = Object.keys(ctx.character.self.stats[name] ?? {}).map((source) =>
				sourceName(ctx.data, source)
			);
			return sources.length
				? { name, total: describeStat(name, stat(ctx, name)), from: [...new Set(sources)].join(', ') }
				: [];
		});
	});
</script>

<Section title="For and against you">
	<ul class="space-y-1 text-sm leading-tight">
		{#each bonuses as { name, total, from } (name)}
			<li class="flex flex-wrap justify-between gap-x-3">
				{capitalise(total)} <span class="text-faded italic">{from}</span>
			</li>
		{/each}
	</ul>
</Section>
