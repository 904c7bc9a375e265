<script lang="ts">
	import { statusView } from '$lib/character';
	import { lineage } from '$lib/character/vocation/classes';
	import { getSession } from '$lib/runtime/session';
	import { describeStats } from '../parts/stat-wording';
	import Section from '../parts/Section.svelte';
	import Abilities from './Abilities.svelte';
	import Offers from './Offers.svelte';
	import Slots from './Slots.svelte';

	const session = getSession();
	const { classes, character } = session.game.ctx.data;
	const { classLevel, evolutionLevel } = character.vocation;
	const status = $derived(statusView(session.game.ctx));
	const callings = $derived(lineage(session.game.ctx).flatMap((id) => classes[id] ?? []));
</script>

<div class="space-y-6">
	{#if status.abilities.length > 0}<Abilities {status} />{/if}
	<Offers {status} />
	<Slots {status} />
	{#if !status.pendingClassChoice}
		<Section title="What the valley calls you">
			{#each callings as { name, about, stats } (name)}
				<p class="mt-2"><b>{name}.</b> <i>{about}</i></p>
				<p class="text-sm text-moss">{describeStats(stats)}</p>
			{:else}
				<p class="note">
					Nothing yet. At level {classLevel} it will offer two names that fit what you have done.
				</p>
			{/each}
			{#if callings.length === 1 && status.level < evolutionLevel}
				<p class="note mt-1">The name will grow at level {evolutionLevel}.</p>
			{/if}
		</Section>
	{/if}
</div>
