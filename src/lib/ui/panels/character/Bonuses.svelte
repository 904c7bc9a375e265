<script lang="ts">
	import { capitalise } from '$lib/kernel/wording';
	import { t } from '$lib/language';
	import type { Sheet } from '$lib/runtime/views/panels/character';
	import Section from '../parts/Section.svelte';

	const { bonuses }: Pick<Sheet, 'bonuses'> = $props();
</script>

<Section title={t('For and against you')}>
	<ul class="space-y-1 text-sm leading-tight">
		{#each bonuses as { name, total, from } (name)}
			<li class="flex flex-wrap justify-between gap-x-3">
				{capitalise(total)} <span class="text-faded italic">{from}</span>
			</li>
		{/each}
	</ul>
</Section>
