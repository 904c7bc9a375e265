<script lang="ts">
	import type { Status } from '$lib/character/views/status';
	import { t, tIn } from '$lib/language';
	import ActionButton from '$lib/ui/parts/ActionButton.svelte';
	import { closePanel } from '$lib/ui/parts/panel';
	import { getSession } from '$lib/runtime/session';
	import { METER_NAMES } from '../parts/names';
	import Section from '../parts/Section.svelte';

	const { status, creature }: { status: Status; creature?: string } = $props();
	const { abilities } = getSession().data;
</script>

<Section title={t('Abilities')}>
	<ul class="grid gap-2 @lg:grid-cols-2">
		{#each status.abilities as { id, cooldown } (id)}
			{@const ability = abilities[id]}
			{#if ability}
				{@const price = {
					cost: ability.cost,
					amount: Math.floor(status.meters[ability.pays]?.value ?? 0),
					meter: METER_NAMES[ability.pays]
				}}
				<li class="card flex flex-wrap items-center justify-end gap-x-3 gap-y-2">
					<div class="min-w-0 flex-1 basis-40">
						<p class="font-bold">{t(ability.name)}</p>
						<p class="text-sm leading-tight">{t(ability.about)}</p>
						<p class="note">
							{cooldown
								? t('Costs {cost} of your {amount} {meter}; ready in {seconds} s', {
										...price,
										seconds: cooldown
									})
								: t('Costs {cost} of your {amount} {meter}', price)}
						</p>
					</div>
					<ActionButton
						command={{
							do: 'use_ability',
							abilityId: id,
							targetAgentId: ability.target === 'creature' ? creature : undefined
						}}
						aria-label={t('Use {ability}', { ability: ability.name })}
						ondone={closePanel}
					>
						{tIn('verb', 'Use')}
					</ActionButton>
				</li>
			{/if}
		{/each}
	</ul>
</Section>
