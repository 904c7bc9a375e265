<script lang="ts">
	import { t } from '$lib/language';
	import { getSession } from '$lib/runtime/session';
	import { describeStats } from '$lib/runtime/views/panels/stat-wording';
	import { readVocation } from '$lib/runtime/views/panels/vocation';
	import Section from '../parts/Section.svelte';
	import Abilities from './Abilities.svelte';
	import Offers from './Offers.svelte';
	import Slots from './Slots.svelte';

	const session = getSession();
	const { classes, character } = session.data;
	const { classLevel, evolutionLevel } = character.vocation;
	const { status, lineage, creature } = $derived(session.read(readVocation));
	const callings = $derived(lineage.flatMap((id) => classes[id] ?? []));
</script>

<div class="space-y-6">
	{#if status.abilities.length > 0}<Abilities {status} {creature} />{/if}
	<Offers {status} />
	<Slots {status} />
	{#if !status.pendingClassChoice}
		<Section title={t('What the valley calls you')}>
			{#each callings as { name, about, stats } (name)}
				<p class="mt-2"><b>{t(name)}.</b> <i>{t(about)}</i></p>
				<p class="text-sm text-moss">{describeStats(stats)}</p>
			{:else}
				<p class="note">
					{t('Nothing yet. At level {level} it will offer two names that fit what you have done.', {
						level: classLevel
					})}
				</p>
			{/each}
			{#if callings.length === 1 && status.level < evolutionLevel}
				<p class="note mt-1">{t('The name will grow at level {level}.', { level: evolutionLevel })}</p>
			{/if}
		</Section>
	{/if}
</div>
