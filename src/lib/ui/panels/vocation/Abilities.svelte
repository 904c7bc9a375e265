<script lang="ts">
	import type { Status } from '$lib/character/views/status';
	import ActionButton from '$lib/ui/parts/ActionButton.svelte';
	import { closePanel } from '$lib/ui/parts/panel';
	import { getSession } from '$lib/runtime/session';
	import Section from '../parts/Section.svelte';

	const { status, creature }: { status: Status; creature?: string } = $props();
	const { abilities } = getSession().data;
</script>

<Section title="Abilities">
	<ul class="grid gap-2 @lg:grid-cols-2">
		{#each status.abilities as { id, cooldown } (id)}
			{@const ability = abilities[id]}
			{#if ability}
				<li class="card flex flex-wrap items-center justify-end gap-x-3 gap-y-2">
					<div class="min-w-0 flex-1 basis-40">
						<p class="font-bold">{ability.name}</p>
						<p class="text-sm leading-tight">{ability.about}</p>
						<p class="note">
							Costs {ability.cost} of your {Math.floor(status.meters[ability.pays]?.value ?? 0)}
							{ability.pays}{cooldown ? `; ready in ${cooldown} s` : ''}
						</p>
					</div>
					<ActionButton
						command={{
							do: 'use_ability',
							abilityId: id,
							targetAgentId: ability.target === 'creature' ? creature : undefined
						}}
						aria-label="Use {ability.name}"
						ondone={closePanel}
					>
						Use
					</ActionButton>
				</li>
			{/if}
		{/each}
	</ul>
</Section>
