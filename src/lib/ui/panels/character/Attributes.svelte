<script lang="ts">
	import type { Attribute } from '$lib/character/levels/state';
	import { capitalise, msg } from '$lib/kernel/wording';
	import { t, tIn, verbatim } from '$lib/language';
	import ActionButton from '$lib/ui/parts/ActionButton.svelte';
	import Stepper from '../parts/Stepper.svelte';

	const NAMES: Record<Attribute, string> = {
		strength: msg('strength'),
		dexterity: msg('dexterity'),
		constitution: msg('constitution'),
		perception: msg('perception'),
		intelligence: msg('intelligence'),
		luck: msg('luck')
	};
	const USES: Record<Attribute, string> = {
		strength: msg('Carry 5 kg a point; more health as you level'),
		dexterity: msg('Aim and dodging; more stamina as you level'),
		constitution: msg('Slower needs; more health and stamina as you level'),
		perception: msg('Notice more, and much more at 5 and 15'),
		intelligence: msg('5 mana a point, for abilities'),
		luck: msg('Finer things from your own hands')
	};

	const { attributes, points }: { attributes: Record<Attribute, number>; points: number } = $props();
	let plan: Partial<Record<Attribute, number>> = $state({});
	const planned = $derived(Object.entries(plan).filter(([, count]) => count > 0));
	const left = $derived(planned.reduce((rest, [, count]) => rest - count, points));
	const deltas = $derived(Object.fromEntries(planned.map(([name, count]) => [name.toUpperCase(), count])));
	const additions = $derived(
		planned
			.map(([name, count]) =>
				tIn('points added', '{count} {attribute}', { count, attribute: NAMES[name as Attribute] })
			)
			.join(', ')
	);
</script>

<div class={[points > 0 && 'card border-ember']}>
	{#if points > 0}<p role="status" class="mb-2 text-ember">
			{t('{count, plural, one {# point} other {# points}} to spend', { count: left })}
		</p>{/if}
	<ul class="grid grid-cols-1 gap-x-8 gap-y-2 @lg:grid-cols-2">
		{#each Object.keys(USES) as Attribute[] as name (name)}
			<li class="flex flex-wrap items-center justify-end gap-x-2">
				<div class="min-w-min flex-1 basis-28">
					<p class="leading-tight">{capitalise(t(NAMES[name]))}</p>
					<p class="text-xs leading-tight text-faded">{t(USES[name])}</p>
				</div>
				{#if points > 0}
					{@const count = plan[name] ?? 0}
					<Stepper
						less={t('Less {attribute}', { attribute: NAMES[name] })}
						more={t('More {attribute}', { attribute: NAMES[name] })}
						{count}
						most={count + left}
						base={attributes[name]}
						onchange={(next) => (plan[name] = next)}
					/>
				{:else}
					<span class="text-lg font-bold lining-nums">{attributes[name]}</span>
				{/if}
			</li>
		{/each}
	</ul>
	{#if points > 0}
		<ActionButton
			command={{ do: 'allocate_points', deltas }}
			primary
			class="mt-3 w-full"
			confirm={t('Add {points}? Points cannot be taken back.', { points: verbatim(additions) })}
			ondone={() => (plan = {})}
		>
			{t('Spend points')}
		</ActionButton>
	{/if}
</div>
